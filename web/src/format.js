/**
 * @param {number | null | undefined} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  return value == null
    ? "–"
    : value
        .toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
        .replace(/^-(?=[0.]*$)/, "")
        .replace("-", "−");
}

/** @param {number} count */
export function bytes(count) {
  return count < 1e9 ? `${fixed(count / 1e6, 1)} MB` : `${fixed(count / 1e9, 1)} GB`;
}

/** @param {{lat: number, lon: number}} point */
export function position({ lat, lon }) {
  return `${fixed(lat, 4)}°, ${fixed(lon, 4)}°`;
}

/**
 * As 2024-01-31 09:00.
 * @param {number | string} time milliseconds since 1970, or ISO 8601
 * @param {string} zone
 */
export function clock(time, zone) {
  return new Date(time).toLocaleString("sv-SE", { timeZone: zone, dateStyle: "short", timeStyle: "short" });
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

/**
 * The instant at which a zone's clocks show a time, as ISO 8601; empty for none.
 * @param {string | undefined} local as 2024-01-31 or 2024-01-31T09:00
 * @param {string} zone
 * @param {number} [days] to add first
 */
export function instantOf(local, zone, days = 0) {
  const shown = Date.parse(`${local?.length === 10 ? `${local}T00:00` : local}Z`) + days * 86_400_000;
  if (Number.isNaN(shown)) return "";
  const ahead = (/** @type {number} */ time) => Date.parse(`${clock(time, zone).replace(" ", "T")}Z`) - time;
  return new Date(shown - ahead(shown - ahead(shown))).toISOString().replace(".000", "");
}

/**
 * The API's from and to for whole days, the last one included.
 * @param {{from?: string, to?: string}} days
 * @param {string} zone
 */
export function periodOf({ from, to }, zone) {
  return { from: instantOf(from, zone), to: instantOf(to, zone, 1) };
}

/** @param {string} duration ISO 8601 */
export function stepName(duration) {
  return duration === "P1M"
    ? "1 month"
    : duration.slice(2).replace("H", " h ").replace("M", " min ").replace("S", " s").trim();
}
