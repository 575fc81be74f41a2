import { useState } from "preact/hooks";
import { url, useAnswer, useChange, useUpload } from "../api.js";
import { Choice, Field, Form } from "../fields.js";
import { fixed } from "../format.js";
import { html } from "../html.js";
import { FileDrop, nameFor, partsOf } from "../import/file-drop.js";
import { Problem, Warnings } from "../states.js";
import { Table } from "../table.js";
import { t } from "../words.js";

/** @typedef {{id: string, ratedKw: number, diameter: ?number, density: number, thrust: ?number[]}} Turbine */

export function PowerCurves() {
  /** @type {Turbine[]} */
  const turbines = useAnswer("api/v1/turbines").data ?? [];
  const [files, setFiles] = useState(/** @type {File[]} */ ([]));
  const [name, setName] = useState("");
  const [options, setOptions] = useState(/** @type {Record<string, string>} */ ({}));
  const [send, sending] = useUpload();
  const [run, state] = useChange();
  const path = (/** @type {string} */ id) => `api/v1/turbines/${encodeURIComponent(id)}`;
  const set = (/** @type {string} */ setting) => ({
    value: options[setting] ?? "",
    onChange: (/** @type {string} */ text) => setOptions({ ...options, [setting]: text }),
  });
  /** @param {File[]} chosen */
  function take(chosen) {
    setFiles(chosen.slice(0, 1));
    setName(nameFor(chosen));
  }
  async function add() {
    const replacing = turbines.some((each) => each.id === name);
    if (replacing && !confirm(t("Replace the power curve {0}?", name))) return;
    if (await send(url(path(name), options), partsOf(files), "PUT")) setFiles([]);
  }
  const remove = (/** @type {string} */ id) => confirm(t("Delete the power curve {0}?", id)) && run(path(id), "DELETE");
  /** @type {import("../table.js").Column<Turbine>[]} */
  const columns = [
    { title: t("Turbine"), cell: (each) => each.id },
    { title: t("Rated"), unit: "kW", number: true, cell: (each) => fixed(each.ratedKw, 0) },
    { title: t("Rotor"), unit: "m", number: true, cell: (each) => fixed(each.diameter, 1) },
    { title: t("Air density"), unit: "kg/m³", number: true, cell: (each) => fixed(each.density, 3) },
    { title: t("Thrust"), cell: (each) => (each.thrust ? t("Yes") : t("No")) },
    {
      title: "",
      cell: ({ id }) =>
        !id.startsWith("generic-") &&
        html`<button type="button" aria-label="${t("Delete")} ${id}" onClick=${() => remove(id)}>${t("Delete")}</button>`,
    },
  ];
  return html`
    <${Table} rows=${turbines} columns=${columns} />
    <${FileDrop} label=${t("A power curve: a table, .wtg or .pow")} files=${files} onChange=${take} />
    ${
      files.length > 0 &&
      html`<${Form} onSubmit=${add}>
        <${Field} label=${t("Turbine")} required value=${name} onChange=${setName} />
        <${Field} label="${t("Rotor")} (m)" type="number" placeholder=${t("Automatic")} ...${set("diameter")} />
        <${Field} label="${t("Air density")} (kg/m³)" type="number" placeholder=${t("Automatic")} ...${set("density")} />
        <${Field} label=${t("Which of the file's curves")} placeholder=${t("Automatic")} size="10" ...${set("curve")} />
        <${Choice} label=${t("Unit of power")} options=${["", "W", "kW", "MW"]} text=${(/** @type {string} */ unit) => unit || t("Automatic")} ...${set("powerUnit")} />
        <button class="primary" disabled=${sending.share !== undefined}>${t("Add")}</button>
      <//>`
    }
    <${Problem} error=${sending.error ?? state.error} />
    <${Warnings} warnings=${sending.data?.warnings ?? []} />`;
}
