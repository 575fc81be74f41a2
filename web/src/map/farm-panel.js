/** @import { Position } from "../types.js" */
/** @import { OnMap } from "./point-panel.js" */
import { useEffect, useState } from "preact/hooks";
import { url, useAnswer, useChange } from "../api.js";
import { Check, Choice, Field } from "../fields.js";
import { fixed } from "../format.js";
import { html } from "../html.js";
import { bound, change } from "../route.js";
import { Downloads, Sheet, save } from "../sheet.js";
import { namesOf } from "../site/series-names.js";
import { Problem } from "../states.js";
import { t, word } from "../words.js";
import { FarmStart, farmPath } from "./farm-start.js";
import { readPositions, wrapped } from "./settings.js";

/** @typedef {Position & {id: string, hubHeight: number, turbine: string, wakeLoss?: number}} Turbine */

const WAKES = ["niayifar", "jensen", "bastankhah", "turbopark"];
const BUDGET = ["availability-loss", "electrical-loss", "performance-loss", "environment-loss", "curtailment-loss"];
const parameterOf = (/** @type {string} */ item) => item.replace("-l", "L");

/** @param {OnMap} props */
export function FarmPanel(props) {
  const { route } = props;
  /** @type {{id: string}[] | undefined} */
  const farms = useAnswer("api/v1/windfarms").data;
  const names = farms?.map((farm) => farm.id) ?? [];
  return html`
    <div class="row">
      <${Choice} label=${t("Wind farm")} options=${["", ...names]} value=${route.farm ?? ""}
        text=${(/** @type {string} */ name) => name || t("A new one")} onChange=${(/** @type {string} */ farm) => change({ farm, placing: "", neighbours: "" })} />
    </div>
    ${route.farm ? farms && html`<${Farm} key=${route.farm} ...${props} names=${names} />` : html`<${FarmStart} ...${props} />`}`;
}

/**
 * Paints the percent by which the wind is slowed as shades of navy.
 * @param {{columns: number, rows: number, deficits: number[]}} field
 */
function pictureOf({ columns, rows, deficits }) {
  const canvas = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
  const pixels = Uint8ClampedArray.from(deficits.flatMap((deficit) => [16, 24, 96, 42 * Math.sqrt(deficit)]));
  canvas.getContext("2d")?.putImageData(new ImageData(pixels, columns, rows), 0, 0);
  return canvas;
}

/** @param {OnMap & {names: string[]}} props */
function Farm({ route, sites, settings, map, names }) {
  const path = farmPath(route.farm);
  // A farm that is placed by hand is stored with its first turbine.
  const stored = names.includes(route.farm);
  const farm = useAnswer(stored ? path : "");
  const [run, state] = useChange();
  const [picked, setPicked] = useState("");
  const neighbour = route.neighbours?.split(";") ?? [];
  const wakes = { wake: route.wake, ti: route.ti, neighbour };
  const { height, level, dem, corrected, ...period } = settings.wind;
  const losses = Object.fromEntries(BUDGET.map(parameterOf).map((name) => [name, route[name]]));
  const wind = route.farmWind ? { of: route.farmWind } : { model: settings.model.id, dem, corrected };
  const query = { ...wind, ...period, ...wakes, ...losses };
  // One model's answer comes first, so that the map follows a dragged turbine at once.
  const quick = useAnswer(stored ? url(`${path}/yield`, { ...query, compare: "false" }) : "");
  const flow = useAnswer(stored ? url(`${path}/flow`, { ...wakes, direction: route.direction }) : "");
  /** @type {Turbine[]} */
  const turbines = farm.data?.local === false ? farm.data.turbines : [];
  /** @param {Turbine[]} layout */
  function store(layout) {
    const features = layout.map(({ id, lat, lon, hubHeight, turbine }) => ({
      type: "Feature",
      properties: { id, hubHeight, turbine },
      geometry: { type: "Point", coordinates: [wrapped(lon), lat] },
    }));
    return run(path, "PUT", { type: "FeatureCollection", features });
  }
  useEffect(() => {
    const [at] = readPositions(route.placed);
    if (!at) return;
    change({ placed: "" });
    const id = String(1 + Math.max(turbines.length, ...turbines.map((one) => Number(one.id) || 0)));
    const like = turbines.at(-1) ?? { hubHeight: Number(height ?? 100), turbine: settings.turbine };
    store([...turbines, { ...like, ...at, id }]);
  }, [route.placed]);
  useEffect(() => {
    const lossOf = new Map(quick.data?.turbines.map((/** @type {Turbine} */ one) => [one.id, fixed(one.wakeLoss, 0)]));
    map.showMarks(
      "turbines",
      turbines.map((one) => ({
        lat: one.lat,
        lon: one.lon,
        kind: one.id === picked ? "turbine chosen" : "turbine",
        text: String(lossOf.get(one.id) ?? ""),
        onClick: () => setPicked(one.id),
        onDrag: (to) => store(turbines.map((other) => (other === one ? { ...one, ...to } : other))),
      })),
    );
    return () => map.showMarks("turbines", []);
    // A refused move is drawn back where it was.
  }, [farm.data, quick.data, picked, state.error && state]);
  useEffect(() => {
    if (flow.data?.bbox.length) map.showPicture(pictureOf(flow.data.field), flow.data.bbox);
    return () => map.showPicture();
  }, [flow.data]);
  useEffect(() => {
    const [lats, lons] = [turbines.map((one) => one.lat), turbines.map((one) => one.lon)];
    const bbox = [
      Math.min(...lons) - 0.01,
      Math.min(...lats) - 0.01,
      Math.max(...lons) + 0.01,
      Math.max(...lats) + 0.01,
    ];
    if (turbines.length > 0 && !route.placing) map.frame({ bbox }, 14);
  }, [turbines.length > 0]);
  async function remove() {
    if (!confirm(t("Delete the wind farm {0}?", route.farm))) return;
    change({ farm: "", placing: "" });
    await run(path, "DELETE");
  }
  const series = sites.flatMap((site) => site.datasets.flatMap(namesOf).map((name) => `${site.id}/${name}`));
  return html`
    <div class="row">
      <button type="button" aria-pressed=${Boolean(route.placing)} disabled=${farm.data?.local} onClick=${() => change({ placing: route.placing ? "" : "on" })}>${t("Add turbines by clicking")}</button>
      ${
        turbines.length > 1 &&
        turbines.some((one) => one.id === picked) &&
        html`<button type="button" onClick=${() => store(turbines.filter((one) => one.id !== picked))}>${t("Remove turbine {0}", picked)}</button>`
      }
      ${stored && html`<button type="button" onClick=${remove}>${t("Delete")}</button>`}
    </div>
    <p class="quiet">${t("Drag a turbine to move it. Each shows its wake loss in percent, and the shade is the waked wind at 8 m/s.")}</p>
    <${Problem} error=${state.error} />
    <div class="row">
      <${Choice} label=${t("Wind")} options=${["", ...series]} text=${(/** @type {string} */ name) => name || settings.model.id.toUpperCase()} ...${bound(route, "farmWind", route.farmWind ?? "")} />
      <${Choice} label=${t("Wake model")} options=${WAKES} ...${bound(route, "wake", route.wake ?? WAKES[0])} />
      <${Field} label=${t("Turbulence intensity")} type="number" min="0.01" placeholder=${t("Automatic")} ...${bound(route, "ti")} />
      <${Field} label="${t("Wakes from")} (°)" type="number" min="0" max="360" placeholder="270" ...${bound(route, "direction")} />
      ${names
        .filter((name) => name !== route.farm)
        .map(
          (name) => html`<${Check} label=${t("{0} is a neighbour", name)} checked=${neighbour.includes(name)}
            onChange=${(/** @type {boolean} */ on) => change({ neighbours: [...neighbour.filter((other) => other !== name), ...(on ? [name] : [])].join(";") })} />`,
        )}
    </div>
    <details>
      <summary>${t("Other losses")}</summary>
      <div class="row">
        ${BUDGET.map((item) => html`<${Field} label="${word(item)} (%)" type="number" min="0" max="100" placeholder=${t("Automatic")} ...${bound(route, parameterOf(item))} />`)}
      </div>
    </details>
    ${
      stored &&
      html`<${Sheet} path="${path}/yield" settings=${{ ...query, direction: route.direction ?? "270" }} />
        <div class="row">
          <${Downloads} path="${path}/yield" settings=${query} name="${route.farm}_yield" />
          ${quick.data && html`<button type="button" onClick=${() => save(`${route.farm}.geojson`, JSON.stringify({ type: "FeatureCollection", features: quick.data.features }))}>GeoJSON</button>`}
        </div>`
    }`;
}
