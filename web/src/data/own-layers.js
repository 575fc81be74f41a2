/** @import { OwnLayer } from "../types.js" */
import { useState } from "preact/hooks";
import { url, useChange, useUpload } from "../api.js";
import { Choice, Field, Form } from "../fields.js";
import { fixed } from "../format.js";
import { html } from "../html.js";
import { FileDrop, nameFor, partsOf } from "../import/file-drop.js";
import { roleTitle } from "../map/layer-list.js";
import { linkTo } from "../route.js";
import { Problem, Progress, Warnings } from "../states.js";
import { Table } from "../table.js";
import { t } from "../words.js";

const path = (/** @type {string} */ id) => `api/v1/layers/${encodeURIComponent(id)}`;

/** @param {OwnLayer} layer */
function onMap({ id, bbox: [west, south, east, north] }) {
  const zoom = Math.max(2, Math.min(14, Math.floor(Math.log2(700 / Math.max(east - west, 1.4 * (north - south))))));
  return linkTo({ view: "map", show: `${id}:85`, centre: `${(south + north) / 2},${(west + east) / 2},${zoom}` });
}

/** @param {OwnLayer} layer */
function size({ features, buffer, rows = 0, columns = 0, cellMetres = 0, least = 0, most = 0 }) {
  return features === undefined
    ? t("{0} × {1} cells of {2} m; {3} to {4} m", rows, columns, fixed(cellMetres, 0), fixed(least, 0), fixed(most, 0))
    : t("Features: {0}; buffer {1} m", fixed(features, 0), buffer ?? 0);
}

/** @param {{layers: OwnLayer[]}} props */
export function OwnLayers({ layers }) {
  const [files, setFiles] = useState(/** @type {File[]} */ ([]));
  const [name, setName] = useState("");
  const [options, setOptions] = useState(/** @type {Record<string, string>} */ ({}));
  const [send, sending] = useUpload();
  const [run, state] = useChange();
  const set = (/** @type {string} */ setting) => ({
    value: options[setting] ?? "",
    onChange: (/** @type {string} */ text) => setOptions({ ...options, [setting]: text }),
  });
  /** @param {File[]} chosen */
  function take(chosen) {
    setFiles(chosen);
    setName(nameFor(chosen));
    setOptions({});
  }
  async function add() {
    if (layers.some((each) => each.id === name) && !confirm(t("Replace the layer {0}?", name))) return;
    if (await send(url(path(name), options), partsOf(files), "PUT")) setFiles([]);
  }
  const remove = (/** @type {string} */ id) => confirm(t("Delete the layer {0}?", id)) && run(path(id), "DELETE");
  /** @type {import("../table.js").Column<OwnLayer>[]} */
  const columns = [
    { title: t("Name"), cell: (layer) => html`<a href=${onMap(layer)}>${layer.id}</a>` },
    { title: t("Role"), cell: (layer) => roleTitle(layer.role) },
    { title: t("Size"), cell: size },
    { title: t("Coordinate system"), cell: (layer) => layer.crs },
    {
      title: "",
      cell: ({ id }) =>
        html`<button type="button" aria-label="${t("Delete")} ${id}" onClick=${() => remove(id)}>${t("Delete")}</button>`,
    },
  ];
  const signs = { "": t("Automatic"), down: t("Depths are positive"), up: t("Depths are negative") };
  return html`
    ${layers.length > 0 && html`<${Table} rows=${layers} columns=${columns} />`}
    <${Warnings} warnings=${layers.flatMap(({ id, assumptions, warnings, unread }) =>
      [...assumptions, ...warnings, ...unread.map((part) => `${part.name}: ${part.reason}`)].map(
        (text) => `${id}: ${text}`,
      ),
    )} />
    <${FileDrop} label=${t("GeoJSON, Shapefile, GeoPackage, KML, GeoTIFF, NetCDF, ESRI ASCII or GSI's elevation GML")} files=${files} onChange=${take} />
    ${
      files.length > 0 &&
      html`<${Form} onSubmit=${add}>
        <${Field} label=${t("Name")} required value=${name} onChange=${setName} />
        <${Choice} label=${t("Role")} options=${["", "exclusion", "zone", "depth", "elevation"]}
          text=${(/** @type {string} */ role) => (role ? roleTitle(role) : t("Automatic"))} ...${set("role")} />
        <${Field} label="${t("Buffer")} (m)" type="number" min="0" ...${set("buffer")} />
        <${Field} label=${t("Coordinate system")} placeholder="EPSG:6668" size="12" ...${set("crs")} />
        <${Field} label=${t("Only features with")} placeholder="CLASS=1" size="12" ...${set("where")} />
        <${Choice} label=${t("Sign")} options=${Object.keys(signs)} text=${(/** @type {keyof typeof signs} */ sign) => signs[sign]} ...${set("positive")} />
        <button class="primary" disabled=${sending.share !== undefined}>${t("Add")}</button>
      <//>`
    }
    ${sending.share !== undefined && html`<${Progress} share=${sending.share} />`}
    <${Problem} error=${sending.error ?? state.error} />`;
}
