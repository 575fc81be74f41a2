/** @import { Home } from "../types.js" */
/** @import { Route } from "../route.js" */
import { Check, Choice, Field } from "../fields.js";
import { html } from "../html.js";
import { bound, change } from "../route.js";
import { t, word } from "../words.js";
import { isRaster } from "./layer-list.js";
import { orNone } from "./settings.js";

/** @param {string | undefined} text of names with semicolons between */
const names = (text) => text?.split(";") ?? [];

/**
 * The limits on where one may build, as the API takes them. One whose layer is not chosen is left out.
 * @param {Route} route
 */
export function sitingQuery(route) {
  const { surface, minShoreKm, maxShoreKm, depth, minDepth, maxDepth, dem, minElevation, maxElevation, maxSlope } =
    route;
  return {
    surface,
    minShoreKm,
    maxShoreKm,
    exclude: names(route.exclude),
    within: names(route.within),
    ...(depth ? { depth, minDepth, maxDepth } : {}),
    ...(dem ? { dem, minElevation, maxElevation, maxSlope } : {}),
  };
}

/** @param {string} reason for which points were removed, as the API gives it */
export function reasonTitle(reason) {
  const [limit, layer] = reason.split(":");
  return (
    {
      exclude: t("Within {0}", layer),
      within: t("Outside {0}", layer),
      "little-data": t("Little data"),
      "depth-unknown": t("Depth unknown"),
      "elevation-unknown": t("Elevation unknown"),
      "slope-unknown": t("Slope unknown"),
    }[limit] ?? word(limit)
  );
}

/** @param {Home} props */
export function SitingLimits({ route, ownLayers }) {
  /** @type {(label: string, name: string, unit?: string) => unknown} */
  const number = (label, name, unit = "m") =>
    html`<${Field} label="${label} (${unit})" type="number" ...${bound(route, name)} />`;
  const depths = ownLayers
    .filter((layer) => layer.role === "depth" || (layer.least ?? 0) < -10)
    .map((layer) => layer.id);
  const shapes = ownLayers
    .filter((layer) => !isRaster(layer))
    .map(({ id, role }) => {
      const setting = role === "zone" ? "within" : "exclude";
      const others = names(route[setting]).filter((name) => name !== id);
      return html`
        <${Check} label=${role === "zone" ? t("Keep within {0}", id) : t("Keep out of {0}", id)} checked=${names(route[setting]).includes(id)}
          onChange=${(/** @type {boolean} */ on) => change({ [setting]: [...others, ...(on ? [id] : [])].join(";") })} />`;
    });
  return html`
    <div class="row">
      <${Choice} label=${t("Surface")} options=${["any", "land", "sea"]} text=${word} ...${bound(route, "surface", route.surface ?? "any")} />
      ${number(t("Shore, least"), "minShoreKm", "km")} ${number(t("Shore, most"), "maxShoreKm", "km")}
      ${
        depths.length > 0 &&
        html`<${Choice} label=${t("Depths from")} options=${["", ...depths]} text=${orNone} ...${bound(route, "depth", route.depth ?? "")} />`
      }
      ${route.depth && [number(t("Depth, least"), "minDepth"), number(t("Depth, most"), "maxDepth")]}
      ${route.dem && [number(t("Elevation, least"), "minElevation"), number(t("Elevation, most"), "maxElevation"), number(t("Slope, most"), "maxSlope", "°")]}
    </div>
    ${shapes.length > 0 && html`<div class="row">${shapes}</div>`}`;
}

/**
 * The area as a request's body, which is empty where a zone is screened whole.
 * @param {import("../types.js").Position[]} corners
 */
export function areaBody(corners) {
  const ring = [...corners, ...corners.slice(0, 1)].map(({ lat, lon }) => [lon, lat]);
  return corners.length < 3 ? "" : JSON.stringify({ type: "Polygon", coordinates: [ring] });
}
