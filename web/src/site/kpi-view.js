/** @import { AtSite } from "../types.js" */
import { sitePath } from "../api.js";
import { Choice, Field } from "../fields.js";
import { html } from "../html.js";
import { bound } from "../route.js";
import { Downloads, Sheet } from "../sheet.js";
import { t } from "../words.js";
import { NeedsData } from "./controls.js";
import { chosen, measuredNames, rivalsOf, sourceOf } from "./series-names.js";

/** @param {AtSite} props */
export function KpiView({ site, route, period }) {
  const references = measuredNames(site);
  const reference = chosen(route.reference, references);
  if (!reference) return html`<section><${NeedsData} site=${site} /></section>`;
  // Two heights of one dataset may share a vane, and would then be graded perfect in direction.
  const tests = rivalsOf(site, reference).filter((name) => sourceOf(name) !== sourceOf(reference));
  const test = chosen(route.lidar, tests);
  const { minSpeed, maxSpeed, sector, speedSector } = route;
  const asked = {
    path: sitePath(site.id, "kpi"),
    settings: { test, reference, minSpeed, maxSpeed, sector, speedSector, ...period },
  };
  return html`
    <section>
      ${
        test
          ? html`
            <div class="row">
              <${Choice} label=${t("Lidar")} options=${tests} ...${bound(route, "lidar", test)} />
              <${Choice} label=${t("Reference")} options=${references} ...${bound(route, "reference", reference)} />
              <${Field} label="${t("Least speed")} (m/s)" type="number" min="0" placeholder="2" ...${bound(route, "minSpeed")} />
              <${Field} label="${t("Greatest speed")} (m/s)" type="number" min="0" ...${bound(route, "maxSpeed")} />
              <${Field} label="${t("Sector")} (°)" placeholder="225-250" size="8" ...${bound(route, "sector")} />
              <${Field} label="${t("Sector for speed alone")} (°)" size="8" ...${bound(route, "speedSector")} />
              <${Downloads} ...${asked} name="${site.id}_kpi" />
            </div>
            <${Sheet} path=${asked.path} settings=${{ ...asked.settings, pairs: "true" }} />`
          : html`<${NeedsData} site=${site} title=${t("KPIs need two datasets, such as a lidar and a mast.")} />`
      }
    </section>
    <section>
      <h3>${t("Availability")}: ${test ?? reference}</h3>
      <${Sheet} path=${sitePath(site.id, "availability")} settings=${{ of: test ?? reference, ...period }} />
    </section>`;
}
