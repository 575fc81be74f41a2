/** @import { Home, OwnLayer } from "../types.js" */
/** @import { Route } from "../route.js" */
/** @import { MapSettings } from "./settings.js" */
/** @import { WindMap } from "./wind-map.js" */
import { useEffect } from "preact/hooks";
import { url } from "../api.js";
import { Check } from "../fields.js";
import { html } from "../html.js";
import { change, linkTo } from "../route.js";
import { t, word } from "../words.js";

// A layer's name starts with a letter or a digit, so these two are nobody's.
const WIND = "_wind";
const DIRECTION = "_direction";

/** @param {string} role of a layer. A zone alone would read as a time zone in Japanese. */
export const roleTitle = (role) => (role === "zone" ? t("Building zone") : word(role));

/** @param {OwnLayer} layer */
export const isRaster = (layer) => layer.rows !== undefined;

/**
 * The opacity of each layer in percent, which is 0 for one that is off. A screening's own layers start as shown.
 * @param {Route} route
 * @returns {Map<string, number>}
 */
export function opacities(route) {
  const screened = route.panel === "area" ? `${route.exclude ?? ""};${route.within ?? ""}`.split(";") : [];
  const chosen = (route.show ?? "").split(";").map((item) => item.split(":"));
  return new Map(
    [[WIND, "85"], ...screened.map((id) => [id, "100"]), ...chosen].map(([id, percent]) => [id, Number(percent) || 0]),
  );
}

/** @param {Home & {settings: MapSettings, map: WindMap}} props */
export function LayerList({ route, ownLayers, settings, map }) {
  const shown = opacities(route);
  const { height, level, from, to } = settings.wind;
  const template = (/** @type {string} */ name, query = {}) =>
    url(`tiles/${encodeURIComponent(name)}/{z}/{x}/{y}.png`, query);
  const when = settings.layer.kind === "speed" && route.time ? { time: route.time, nearest: "true" } : { from, to };
  const overlays = [
    ...[...ownLayers.filter(isRaster), ...ownLayers.filter((layer) => !isRaster(layer))].map((layer) => ({
      id: layer.id,
      title: `${layer.id} (${roleTitle(layer.role)})`,
      template: template(`layer_${layer.id}`),
    })),
    {
      id: DIRECTION,
      title: t("Prevailing direction"),
      template: template(`${settings.model.id}_direction`, { height, level, ...when }),
    },
  ];
  const drawn = overlays
    .map((overlay) => ({ template: overlay.template, opacity: (shown.get(overlay.id) ?? 0) / 100 }))
    .filter(({ opacity }) => opacity > 0);
  useEffect(() => map.showOverlays(drawn), [JSON.stringify(drawn)]);
  useEffect(() => {
    map.windOpacity = (shown.get(WIND) ?? 0) / 100;
  }, [shown.get(WIND)]);
  /** @type {(id: string, percent: number) => void} */
  function set(id, percent) {
    const others = (route.show ?? "").split(";").filter((item) => item && !item.startsWith(`${id}:`));
    change({ show: [...others, `${id}:${percent}`].join(";") });
  }
  return html`
    <details open=${ownLayers.length > 0}>
      <summary>${t("What is drawn")}</summary>
      <div class="layer-list">
        ${[...overlays.toReversed(), { id: WIND, title: t("Wind") }].map(
          ({ id, title }) => html`
            <${Check} label=${title} checked=${Boolean(shown.get(id))} onChange=${(/** @type {boolean} */ on) => set(id, on ? 85 : 0)} />
            <input type="range" min="0" max="100" step="5" value=${shown.get(id) ?? 0} aria-label=${t("Opacity of {0}", title)}
              onChange=${(/** @type {{target: HTMLInputElement}} */ { target }) => set(id, Number(target.value))} />`,
        )}
      </div>
      <a href=${linkTo({ view: "data" })}>${t("Add depths, terrain or closed areas")}</a>
    </details>`;
}
