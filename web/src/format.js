/**
 * @param {number | null | undefined} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  return value == null
    ? "–"
    : value
        .toFixed(decimals)
        .replace(/^-(?=[0.]*$)/, "")
        .replace("-", "−");
}

/** @param {number} count */
export function whole(count) {
  return count.toLocaleString("en");
}

/**
 * As 2024-01-31 09:00.
 * @param {number} millis since 1970
 * @param {string} zone
 */
export function clock(millis, zone) {
  return new Date(millis).toLocaleString("sv-SE", { timeZone: zone, dateStyle: "short", timeStyle: "short" });
}

/** @param {string} zone */
export function zoneName(zone) {
  return zone === "Asia/Tokyo" || zone === "+09:00" ? "JST" : zone;
}

/** @param {string} duration ISO 8601, in hours, minutes and seconds */
export function millisOf(duration) {
  const [, hours = 0, minutes = 0, seconds = 0] = /^PT(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/.exec(duration) ?? [];
  return 1000 * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
}
