const ANGLE = String.raw`(-?\d+(?:\.\d+)?)\s*(?:[°度]\s*(?:(\d+(?:\.\d+)?)\s*['′分]\s*(?:(\d+(?:\.\d+)?)\s*(?:["秒]|′′|'')\s*)?)?)?`;
const PAIR = new RegExp(
  String.raw`^(?:北緯)?\s*${ANGLE}([NS]?)(?:\s*[,、]\s*|\s+|(?<=[NS度分秒]))(?:東経)?\s*${ANGLE}([EW]?)$`,
  "i",
);

/**
 * Takes decimal degrees, or degrees, minutes and seconds, in either script.
 * @param {string} text
 * @returns {import("../types.js").Position | undefined}
 */
export function readCoordinates(text) {
  const parts = PAIR.exec(text.normalize("NFKC").replaceAll("−", "-").trim());
  if (!parts) return undefined;
  const [lat, lon] = [parts.slice(1, 5), parts.slice(5)].map(([degrees, minutes = "0", seconds = "0", side]) => {
    const size = Math.abs(+degrees) + +minutes / 60 + +seconds / 3600;
    if (+minutes >= 60 || +seconds >= 60) return Number.NaN;
    return degrees.startsWith("-") || /[SW]/i.test(side) ? -size : size;
  });
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 360 ? { lat, lon } : undefined;
}
