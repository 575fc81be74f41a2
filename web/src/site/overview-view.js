/** @import { AtSite, Dataset } from "../types.js" */
import { sitePath, useChange } from "../api.js";
import { clock, fixed, stepName, zoneName } from "../format.js";
import { html } from "../html.js";
import { go, linkTo } from "../route.js";
import { Sheet } from "../sheet.js";
import { SiteForm } from "../site-form.js";
import { Problem } from "../states.js";
import { Table } from "../table.js";
import { t, word } from "../words.js";
import { NeedsData } from "./controls.js";
import { DatasetReading } from "./dataset-reading.js";
import { datasetsOf } from "./series-names.js";

/** @param {AtSite} props */
export function OverviewView({ site, sites }) {
  const [run, state] = useChange();
  const remove = (/** @type {Dataset} */ { id }) =>
    confirm(t("Delete the dataset {0}? This cannot be undone.", id)) &&
    run(sitePath(site.id, "datasets", id), "DELETE");
  async function removeSite() {
    const sure = confirm(t("Delete {0} and all its measurements? This cannot be undone.", site.name));
    if (sure && (await run(sitePath(site.id), "DELETE")) !== undefined) go({ view: "site" });
  }
  /** @type {import("../table.js").Column<Dataset>[]} */
  const columns = [
    {
      title: t("Dataset"),
      cell: (each) => html`<b>${each.id}</b> ${each.stale && html`<span class="grade minimum">${t("Stale")}</span>`}`,
    },
    { title: t("Kind"), cell: (each) => word(each.kind) },
    {
      title: t("Period"),
      unit: zoneName(site.zone),
      cell: (each) => `${clock(each.first, site.zone)} – ${clock(each.last, site.zone)}`,
    },
    { title: t("Records"), number: true, cell: (each) => `${fixed(each.records, 0)} × ${stepName(each.step)}` },
    { title: t("Heights"), unit: "m", cell: (each) => each.heights.join(", ") },
    {
      title: "",
      cell: (each) =>
        html`<button type="button" aria-label="${t("Delete")} ${each.id}" onClick=${() => remove(each)}>${t("Delete")}</button>`,
    },
  ];
  return html`
    <section>
      ${
        site.datasets.length === 0
          ? html`<${NeedsData} site=${site} />`
          : html`
            <${Table} caption=${t("Datasets")} rows=${site.datasets} columns=${columns} />
            ${site.datasets.map((each) => html`<${DatasetReading} key=${each.id} site=${site} dataset=${each} />`)}
            <p><a class="button" href=${linkTo({ view: "import", site: site.id })}>${t("Import measurements")}</a></p>`
      }
      <${Problem} error=${state.error} />
    </section>
    ${datasetsOf(site).length > 0 && html`<section><${Sheet} path=${sitePath(site.id, "coverage")} settings=${{}} /></section>`}
    <section>
      <h3>${t("Site")}</h3>
      <${SiteForm} sites=${sites} site=${site} onDone=${() => go({ view: "site", site: site.id })} />
      <div class="row">
        <a class="button" href=${linkTo({ view: "map", centre: `${site.lat},${site.lon},9`, at: `${site.lat},${site.lon}`, panel: "point" })}>${t("Show on the map")}</a>
        <button type="button" onClick=${removeSite}>${t("Delete the site")}</button>
      </div>
    </section>`;
}
