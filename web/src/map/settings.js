/** @import { Home, Layer, Model, Position } from "../types.js" */
import { url } from "../api.js";
import { periodOf } from "../format.js";
import { t } from "../words.js";

/**
 * The map's settings, from the address bar.
 * @typedef {{model: Model, layer: Layer, kinds: string[], turbine: string, zone: string,
 *   wind: {height?: string, level?: string, exponent?: string, dem?: string, corrected?: string, from: string,
 *   to: string}}} MapSettings
 */

/** @param {string} kind of a layer */
export function titleOf(kind) {
  return (
    {
      speed: t("Speed at one time"),
      "mean-speed": t("Mean speed"),
      "power-density": t("Power density"),
      "weibull-a": t("Weibull A"),
      "weibull-k": t("Weibull k"),
      "capacity-factor": t("Capacity factor"),
      terrain: t("Terrain"),
    }[kind] ?? kind
  );
}

/**
 * @param {Home} home
 * @param {Layer[]} layers
 * @returns {MapSettings | undefined} none without a model
 */
export function settingsOf({ route, models, turbines }, layers) {
  const drawn = models.filter((model) => layers.some((layer) => layer.model === model.id));
  const model = [route.model, "msm"].map((id) => drawn.find((each) => each.id === id)).find(Boolean) ?? drawn[0];
  if (!model) return undefined;
  const own = layers.filter((layer) => layer.model === model.id && layer.kind !== "direction");
  const level =
    model.heights.length > 0 && !route.level
      ? { height: route.height ?? "100", exponent: route.exponent, dem: route.dem, corrected: route.corrected }
      : { level: route.level ?? String(model.levels[0]) };
  return {
    model,
    layer: [route.layer, "mean-speed"].map((kind) => own.find((each) => each.kind === kind)).find(Boolean) ?? own[0],
    kinds: own.map((layer) => layer.kind),
    turbine: route.turbine ?? turbines[0],
    // A chosen period is of UTC days, which another zone would spill into a further month.
    zone: route.zone ?? (!route.from && !route.to && isJapanese(model) ? "JST" : "UTC"),
    // Whole UTC months are quick to map, so the days are UTC's.
    wind: { ...level, ...periodOf(route, "UTC") },
  };
}

/** @param {Model} model */
function isJapanese(model) {
  return (
    covers(model, { lat: (model.bbox[1] + model.bbox[3]) / 2, lon: Math.min(150, Math.max(122, model.bbox[0])) }) &&
    model.bbox[3] > 24
  );
}

/**
 * @param {Model} model
 * @param {Position} at
 */
export function covers({ bbox: [west, south, east, north] }, { lat, lon }) {
  return lat >= south && lat <= north && (wrapped(lon) - west + 360) % 360 <= (east < west ? east + 360 : east) - west;
}

/**
 * What the tiles, the legend and the value under the cursor all take.
 * @param {MapSettings} settings
 * @param {import("../route.js").Route} route
 * @param {string} time of the layer of one time
 */
export function layerQuery({ layer, wind, turbine }, route, time) {
  const timed = layer.kind === "speed";
  const style = timed && route.arrows ? "arrows" : hasIsolines(layer, route) ? "contours" : "";
  const when = timed ? { from: "", to: "", time } : { minusTime: otherPeriod(route) };
  return { ...wind, ...when, style, turbine: layer.kind === "capacity-factor" ? turbine : "", minus: route.minus };
}

/**
 * Isolines are drawn unless they were switched off. Those of one time, which crowd, are drawn when switched on.
 * @param {Layer} layer
 * @param {import("../route.js").Route} route
 */
export function hasIsolines(layer, route) {
  return route.isolines ? route.isolines === "on" : layer.kind !== "speed";
}

/**
 * What the colours are fitted to. A played series keeps one scale, so that its times can be compared.
 * @param {Layer} layer
 * @param {import("../route.js").Route} route
 */
export function fitOf(layer, route) {
  return route.range ? "none" : (route.fit ?? (layer.kind === "speed" ? "none" : "any"));
}

/** @param {import("../route.js").Route} route */
function otherPeriod({ minusFrom, minusTo }) {
  return minusFrom || minusTo ? `${minusFrom ?? ".."}/${minusTo ? `${minusTo}T23:59:59Z` : ".."}` : "";
}

/**
 * The service's address with these settings as its defaults. The time of a single moment is left to the client's slider.
 * @param {MapSettings} settings
 * @param {import("../route.js").Route} route
 */
export function wmsAddress({ layer, wind, turbine }, route) {
  const ranged = layer.kind !== "speed" && (wind.from || wind.to);
  const address = url("wms", {
    ELEVATION: wind.height,
    DIM_LEVEL: wind.level,
    DIM_EXPONENT: wind.exponent,
    DIM_TURBINE: route.turbine && turbine,
    TIME: ranged ? `${route.from ?? ".."}/${route.to ? `${route.to}T23:59:59Z` : ".."}` : "",
    DIM_DEM: wind.dem,
    DIM_CORRECTED: wind.corrected,
    DIM_MINUS: route.minus,
    DIM_MINUS_TIME: layer.kind === "speed" ? "" : otherPeriod(route),
    COLORSCALERANGE: route.range,
  });
  return new URL(address, location.href).href;
}

/**
 * @param {string | undefined} text as lat,lon;lat,lon
 * @returns {Position[]}
 */
export function readPositions(text) {
  return (text ?? "")
    .split(";")
    .map((pair) => pair.split(",").map(Number.parseFloat))
    .filter(([lat, lon]) => Math.abs(lat) <= 90 && Number.isFinite(lon))
    .map(([lat, lon]) => ({ lat, lon }));
}

/** @param {Position[]} positions */
export function writePositions(positions) {
  return positions.map(({ lat, lon }) => `${+lat.toFixed(5)},${+lon.toFixed(5)}`).join(";");
}

/**
 * The settings of a question about one position.
 * @param {MapSettings} settings
 * @param {Position} at
 */
export function pointQuery({ model, wind }, { lat, lon }) {
  return { model: model.id, lat: String(lat), lon: String(+wrapped(lon).toFixed(5)), ...wind };
}

/** @param {number} lon from a map that was panned round the world */
export function wrapped(lon) {
  return lon - 360 * Math.round(lon / 360);
}

/** @param {string} option of a list that may be left empty */
export const orNone = (option) => option || "–";
