/** @import { Home, Layer, Position } from "../types.js" */
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useAnswer } from "../api.js";
import { html } from "../html.js";
import { change, currentRoute, go } from "../route.js";
import { NoModel, Pending } from "../states.js";
import { t } from "../words.js";
import { FarmPanel } from "./farm-panel.js";
import { LayerControls } from "./layer-controls.js";
import { isRaster, opacities } from "./layer-list.js";
import { PinsPanel, pinName } from "./pins-panel.js";
import { PointPanel } from "./point-panel.js";
import { ScreeningPanel } from "./screening-panel.js";
import { readPositions, settingsOf, writePositions } from "./settings.js";
import { ValidationPanel } from "./validation-panel.js";
import { WindLayer } from "./wind-layer.js";
import { WindMap } from "./wind-map.js";

const PANELS = new Map([
  ["point", { title: () => t("Point"), body: PointPanel }],
  ["area", { title: () => t("Screen an area"), body: ScreeningPanel }],
  ["pins", { title: () => t("Compare pins"), body: PinsPanel }],
  ["errors", { title: () => t("Validation"), body: ValidationPanel }],
  ["farm", { title: () => t("Wind farm"), body: FarmPanel }],
]);

/** @param {Position} at */
function pick(at) {
  const route = currentRoute();
  // The farm's panel takes a click for a new turbine's place, and a stray one must not close it.
  if (route.panel === "farm") return route.placing && change({ placed: writePositions([at]) });
  change(
    route.drawing && route.panel === "area"
      ? { area: writePositions([...readPositions(route.area), at]) }
      : { at: writePositions([at]), panel: "point" },
  );
}

/** @param {Home} home */
export function MapPage(home) {
  const { route, sites } = home;
  const element = useRef(/** @type {?HTMLElement} */ (null));
  const [map, setMap] = useState(/** @type {?WindMap} */ (null));
  const [cursor, setCursor] = useState(/** @type {Position | undefined} */ (undefined));
  const layers = useAnswer("tiles");
  const settings = settingsOf(home, /** @type {Layer[]} */ (layers.data ?? []));
  useLayoutEffect(() => {
    if (!element.current) return;
    const onMove = (/** @type {string} */ centre) => (currentRoute().view ?? "map") === "map" && change({ centre });
    const made = new WindMap(element.current, { onPick: pick, onHover: setCursor, onMove });
    setMap(made);
    return () => made.remove();
  }, []);
  useEffect(() => {
    // Not this drawing's route: the map may have moved on since, and the two would chase each other.
    const { centre } = currentRoute();
    if (map && centre) map.view = centre;
    else if (settings) map?.frame(settings.model);
  }, [map, settings?.model.id, route.centre]);
  useEffect(() => {
    map?.showMarks(
      "sites",
      sites.map(({ id, name, lat, lon }) => ({
        lat,
        lon,
        name,
        kind: "site",
        onClick: () => go({ view: "site", site: id }),
      })),
    );
  }, [map, sites]);
  useEffect(() => {
    map?.showMarks(
      "pins",
      readPositions(route.pins).map((at, i) => ({ ...at, kind: "pin", text: pinName(i), onClick: () => pick(at) })),
    );
  }, [map, route.pins]);
  useEffect(() => map?.showArea(readPositions(route.area)), [map, route.area]);
  useEffect(() => {
    const [at] = route.panel === "point" && settings ? readPositions(route.at) : [];
    if (at) map?.reveal(at);
  }, [map, settings?.model.id, route.at, route.panel]);
  const rasters = home.ownLayers
    .filter((own) => isRaster(own) && (opacities(route).get(own.id) || [route.depth, route.dem].includes(own.id)))
    .map((own) => own.id);
  const panel = settings && map && PANELS.get(route.panel);
  return html`
    <main class="map-page ${["pins", "errors"].includes(route.panel) ? "broad" : ""}">
      <div class="map">
        ${settings && map && html`<${LayerControls} ...${home} settings=${settings} map=${map} />`}
        <div class="canvas" ref=${element} role="application" aria-label=${t("Wind map. Arrow keys move it, and Enter picks its centre.")}></div>
        ${
          settings && map
            ? html`<${WindLayer} key=${settings.model.id} route=${route} settings=${settings} map=${map} cursor=${cursor} rasters=${rasters} />`
            : html`<div class="card middle">${layers.data ? html`<${NoModel} />` : html`<${Pending} answer=${layers} />`}</div>`
        }
        ${settings && !panel && html`<div class="card tools"><${Tabs} /></div>`}
      </div>
      ${
        panel &&
        html`<aside aria-label=${panel.title()}>
          <div class="top">
            <${Tabs} open=${route.panel} />
            <button type="button" aria-label=${t("Close")} title=${t("Close")} onClick=${() => change({ panel: "", drawing: "" })}>✕</button>
          </div>
          <${panel.body} ...${home} settings=${settings} map=${map} />
        </aside>`
      }
    </main>`;
}

/** @param {{open?: string}} props */
function Tabs({ open }) {
  const pins = readPositions(currentRoute().pins).length;
  return html`
    <div class="tabs">
      ${[...PANELS].map(
        ([name, { title }]) => html`
          <button type="button" aria-pressed=${name === open} onClick=${() => change({ panel: name })}>
            ${title()}${name === "pins" && pins > 0 && ` (${pins})`}
          </button>`,
      )}
    </div>`;
}
