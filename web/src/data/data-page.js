/** @import { Gap, Home, Model, Site } from "../types.js" */

import { useAnswer, useChange } from "../api.js";
import { bytes, clock, fixed, position, stepName } from "../format.js";
import { html } from "../html.js";
import { linkTo } from "../route.js";
import { Pending, Problem } from "../states.js";
import { Table } from "../table.js";
import { t } from "../words.js";
import { AddModels } from "./add-models.js";
import { OwnLayers } from "./own-layers.js";
import { PowerCurves } from "./power-curves.js";
import { Stations } from "./stations.js";
import { StormData } from "./storm-data.js";

const LISTED_GAPS = 200;
const japan = (/** @type {string} */ time) => clock(time, "Asia/Tokyo");

/** @param {Home} props */
export function DataPage({ models, sites, ownLayers }) {
  const storage = useAnswer("api/v1/storage");
  return html`
    <main class="page">
      <section>
        <h2>${t("Models")}</h2>
        ${models.length === 0 && html`<p class="quiet">${t("No weather model is stored yet")}</p>`}
        ${models.map((model) => html`<${ModelCard} key=${model.id} model=${model} size=${storage.data?.models[model.id]} />`)}
      </section>
      <section><h2>${t("Add model files")}</h2><${AddModels} /></section>
      <section><h2>${t("Depths, terrain and closed areas")}</h2><${OwnLayers} layers=${ownLayers} /></section>
      <section><h2>${t("Power curves")}</h2><${PowerCurves} /></section>
      <section><h2>${t("JMA's stations")}</h2><${Stations} /></section>
      <section><h2>${t("Typhoons and annual maxima")}</h2><${StormData} /></section>
      <section>
        <h2>${t("Sites")}</h2>
        ${sites.length > 0 ? html`<${SiteTable} sites=${sites} />` : html`<p class="quiet">${t("There is no site yet.")}</p>`}
        <p><a class="button" href=${linkTo({ view: "import" })}>${t("Import measurements")}</a></p>
      </section>
      <section>
        <h2>${t("Disk use")}</h2>
        ${storage.data ? html`<${Disk} ...${storage.data} />` : html`<${Pending} answer=${storage} />`}
      </section>
      <p><a href="api">${t("API reference")}</a></p>
    </main>`;
}

/** @param {{model: Model, size?: number}} props */
function ModelCard({ model, size }) {
  const [run, state] = useChange();
  const remove = () =>
    confirm(t("Remove the model {0} and all its wind? This cannot be undone.", model.id)) &&
    run(`api/v1/models/${model.id}`, "DELETE");
  const [first, last] = [model.first, model.last].map(Date.parse);
  const share = (/** @type {string} */ time) => (100 * (Date.parse(time) - first)) / (last - first || 1);
  const [west, south, east, north] = model.bbox.map((edge) => fixed(edge, 2));
  const facts = [
    [t("Time steps"), `${fixed(model.steps, 0)} × ${stepName(model.step)}`],
    [
      t("Heights"),
      [
        model.heights.length ? `${model.heights.join(", ")} m` : [],
        model.levels.length ? `${model.levels.join(", ")} hPa` : [],
      ]
        .flat()
        .join("; "),
    ],
    [t("Latitude"), `${south}° – ${north}°`],
    [t("Longitude"), `${west}° – ${east}°`],
    [t("Disk use"), size == null ? "–" : bytes(size)],
  ];
  return html`
    <div class="heading">
      <h3><a href=${linkTo({ view: "map", model: model.id })}>${model.id.toUpperCase()}</a></h3>
      <button type="button" disabled=${state.busy} aria-label="${t("Delete")} ${model.id}" onClick=${remove}>${t("Delete")}</button>
    </div>
    <${Problem} error=${state.error} />
    <dl class="tiles small">${facts.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
    ${model.heights.length > 0 && model.levels.length > 0 && html`<p class="quiet">${t("The times are those of the heights; the pressure levels may have others.")}</p>`}
    <div class="span" aria-hidden="true">
      ${model.gaps.map((gap) => html`<i style=${{ left: `${share(gap.from)}%`, width: `${share(gap.to) - share(gap.from)}%` }}></i>`)}
    </div>
    <p class="ends quiet"><span>${japan(model.first)} JST</span>${model.gaps.length === 0 && t("No gaps")}<span>${japan(model.last)} JST</span></p>
    ${
      model.gaps.length > 0 &&
      html`<details>
        <summary>${t("Gaps: {0}", model.gaps.length)}</summary>
        <${Table} caption=${model.gaps.length > LISTED_GAPS && t("The first {0}", LISTED_GAPS)} rows=${model.gaps.slice(0, LISTED_GAPS)} columns=${[
          { title: t("First missing"), unit: "JST", cell: (/** @type {Gap} */ gap) => japan(gap.from) },
          { title: t("Next stored"), unit: "JST", cell: (/** @type {Gap} */ gap) => japan(gap.to) },
          { title: t("Time steps"), number: true, cell: (/** @type {Gap} */ gap) => fixed(gap.steps, 0) },
        ]} />
      </details>`
    }`;
}

/** @param {{sites: Site[]}} props */
function SiteTable({ sites }) {
  /** @type {import("../table.js").Column<Site>[]} */
  const columns = [
    { title: t("Name"), cell: (site) => html`<a href=${linkTo({ view: "site", site: site.id })}>${site.name}</a>` },
    { title: t("Position"), cell: position },
    { title: t("Datasets"), cell: (site) => site.datasets.map((dataset) => dataset.id).join(", ") || "–" },
  ];
  return html`<${Table} rows=${sites} columns=${columns} />`;
}

/** @param {{models: Record<string, number>, sums: number, catalogue: number, uploads: number, layers: number, free: number}} props */
function Disk({ models, sums, catalogue, uploads, layers, free }) {
  /** @type {[string, number][]} */
  const parts = [
    [t("Models"), Object.values(models).reduce((sum, size) => sum + size, 0)],
    [t("Monthly sums"), sums],
    [t("Measurements"), catalogue],
    [t("Original files"), uploads],
    [t("Layers"), layers],
    [t("Free"), free],
  ];
  return html`<dl class="tiles small">${parts.map(([name, size]) => html`<div><dt>${name}</dt><dd>${bytes(size)}</dd></div>`)}</dl>`;
}
