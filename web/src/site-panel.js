/** @import { Model, Site } from "./types.js" */
import { Choice } from "./choice.js";
import { ComparisonView } from "./comparison-view.js";
import { clock, whole, zoneName } from "./format.js";
import { html } from "./html.js";
import { KpiView } from "./kpi-view.js";

/** @param {{models: Model[], sites: Site[], site?: Site, onChoose: (site: Site) => void, synthetic: boolean}} props */
export function SitePanel({ models, sites, site, onChoose, synthetic }) {
  if (!site) {
    return html`
      <aside>
        <h2>No sites yet</h2>
        <p>Add one and its measurements, then reload this page:</p>
        <pre>${"kazami site add oga --lat 40.05 --lon 139.93\nkazami import oga mast mast.csv"}</pre>
      </aside>`;
  }
  const named = (/** @type {string} */ id) => sites.find((each) => each.id === id) ?? site;
  const covering = models.filter((model) => model.id in site.gridPoints && model.heights.length > 0);
  const measured = site.datasets.some((dataset) => dataset.heights.length > 0);
  return html`
    <aside>
      <div class="site-choice">
        <${Choice} label="Site" options=${sites.map((each) => each.id)} value=${site.id}
          text=${(/** @type {string} */ id) => named(id).name} onChange=${(/** @type {string} */ id) => onChoose(named(id))} />
      </div>
      <${Facts} site=${site} />
      ${
        measured
          ? html`<div key=${site.id}>
              <${ComparisonView} site=${site} models=${covering} synthetic=${synthetic} />
              <${KpiView} site=${site} synthetic=${synthetic} />
            </div>`
          : html`<p>This site has no wind speeds yet. Run <code>kazami import ${site.id} mast FILE</code>, then reload.</p>`
      }
    </aside>`;
}

/** @param {{site: Site}} props */
function Facts({ site }) {
  const day = (/** @type {string} */ time) => clock(Date.parse(time), site.zone).slice(0, 10);
  return html`
    <ul class="quiet facts">
      <li>
        Lat ${site.lat}°, lon ${site.lon}°,${" "}
        ${site.elevation == null ? "elevation unknown" : `${site.elevation} m above sea`}. Times in ${zoneName(site.zone)}.
      </li>
      ${site.datasets.map(
        (dataset) =>
          html`<li><b>${dataset.id}</b>: ${whole(dataset.records)} records, ${day(dataset.first)} to ${day(dataset.last)}</li>`,
      )}
    </ul>`;
}
