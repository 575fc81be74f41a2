/** @import { Position } from "../types.js" */
/** @import { OnMap } from "./point-panel.js" */
import { useState } from "preact/hooks";
import { ask, refresh, url, useAnswer, useUpload } from "../api.js";
import { Field, Form } from "../fields.js";
import { html } from "../html.js";
import { FileDrop, partsOf } from "../import/file-drop.js";
import { bound, change } from "../route.js";
import { Problem } from "../states.js";
import { t } from "../words.js";
import { readPositions, writePositions } from "./settings.js";
import { areaBody, sitingQuery } from "./siting-limits.js";

/** @param {string} name */
export const farmPath = (name) => `api/v1/windfarms/${encodeURIComponent(name)}`;

/**
 * Opens the form for a new farm on a square of about 10 km around a place, with the screening's limits.
 * @param {Position} at
 */
export function startFarmAt({ lat, lon }) {
  const [north, east] = [0.045, 0.045 / Math.cos((lat * Math.PI) / 180)];
  const corners = [-1, 1, 1, -1].map((side, i) => ({ lat: lat + (i < 2 ? -north : north), lon: lon + side * east }));
  change({ panel: "farm", farm: "", plot: writePositions(corners), count: "20" });
}

/**
 * The three ways to a new farm: fill an area, read a file, or place turbines one by one.
 * @param {OnMap} props
 */
export function FarmStart({ route, settings }) {
  /** @type {{id: string}[]} */
  const farms = useAnswer("api/v1/windfarms").data ?? [];
  const free = [...Array(farms.length + 1).keys()]
    .map((i) => `farm-${i + 1}`)
    .find((id) => !farms.some((farm) => farm.id === id));
  const name = route.newFarm ?? free ?? "";
  const [state, setState] = useState({ busy: false, error: "" });
  const [crs, setCrs] = useState("");
  const [send, sending] = useUpload();
  const corners = readPositions(route.plot ?? route.area);
  const machine = { turbine: settings.turbine, hubHeight: settings.wind.height };
  const mayStore = () => !farms.some((farm) => farm.id === name) || confirm(t("Replace the wind farm {0}?", name));
  const open = (placing = "") => change({ farm: name, newFarm: "", plot: "", placing });
  async function fill() {
    if (!mayStore()) return;
    setState({ busy: true, error: "" });
    const { height, level, ...wind } = settings.wind;
    const limits = { ...sitingQuery(route), minSpeed: route.minSpeed, spacing: route.diameters, count: route.count };
    const address = url(`${farmPath(name)}/layout`, { model: settings.model.id, ...wind, ...machine, ...limits });
    const answer = await ask(address, { method: "POST", body: areaBody(corners) });
    setState({ busy: false, error: answer.error ?? "" });
    if (answer.error) return;
    refresh();
    open();
  }
  /** @param {File[]} files */
  async function read(files) {
    if (mayStore() && (await send(url(farmPath(name), { ...machine, crs }), partsOf(files), "PUT"))) open();
  }
  return html`
    <div class="row"><${Field} label=${t("Name")} ...${bound(route, "newFarm", name)} /></div>
    <p class="quiet">${t("Its turbines are {0} at {1} m, as in the map's settings.", settings.turbine, settings.wind.height ?? "")}</p>
    <h3>${t("Fill an area")}</h3>
    ${
      corners.length < 3 && !route.within
        ? html`<p><button type="button" onClick=${() => change({ panel: "area" })}>${t("Screen an area first")}</button></p>`
        : html`<${Form} onSubmit=${fill}>
            <${Field} label=${t("Diameters apart")} type="number" min="1" placeholder="6" ...${bound(route, "diameters")} />
            <${Field} label=${t("Turbines, most")} type="number" min="1" ...${bound(route, "count")} />
            <button class="primary" disabled=${state.busy}>${t("Fill it")}</button>
          <//>
          <p class=${state.busy ? "loading" : "quiet"} role="status">${t("The rows keep to the screening's limits, and are turned and staggered for the best yield.")}</p>`
    }
    <h3>${t("Or bring a layout")}</h3>
    <div class="row"><${Field} label=${t("Coordinate system")} placeholder="EPSG:6678" value=${crs} onChange=${setCrs} /></div>
    <${FileDrop} label=${t("A table of lat and lon or of x and y, or points in a vector format.")} files=${[]} onChange=${read} />
    <${Problem} error=${state.error || sending.error} />
    <p><button type="button" disabled=${farms.some((farm) => farm.id === name)} onClick=${() => open("on")}>${t("Or place turbines on the map")}</button></p>`;
}
