/** @import { Availability, Fit, Kpi, Site } from "./types.js" */
import { useState } from "preact/hooks";
import { Pending, siteUrl, useAnswer } from "./api.js";
import { Choice } from "./choice.js";
import { fixed, whole } from "./format.js";
import { html } from "./html.js";
import { datasetsOf, namesOf, rivalsOf } from "./series-names.js";

/** @param {{site: Site, synthetic: boolean}} props */
export function KpiView({ site, synthetic }) {
  const references = datasetsOf(site).flatMap(namesOf);
  const [reference, setReference] = useState(references[0]);
  const [wanted, setWanted] = useState("");
  const tests = rivalsOf(site, reference);
  const test = tests.includes(wanted) ? wanted : tests[0];
  /** @param {string} name */
  function chooseReference(name) {
    setReference(name);
    setWanted("");
  }
  return html`
    <section aria-labelledby="kpi">
      <h2 id="kpi">Lidar KPIs ${synthetic && html`<span class="tag">synthetic</span>`}</h2>
      ${
        test
          ? html`
            <div class="row">
              <${Choice} label="Lidar" options=${tests} value=${test} onChange=${setWanted} />
              <${Choice} label="Reference" options=${references} value=${reference} onChange=${chooseReference} />
            </div>
            <${Accuracy} site=${site} test=${test} reference=${reference} />`
          : html`<p class="quiet">KPIs need two datasets, such as a lidar and a mast. This site has one.</p>`
      }
      <${Uptime} site=${site} of=${test ?? reference} />
    </section>`;
}

/** @param {{grade: string}} props */
function Grade({ grade }) {
  return html`<span class="grade ${grade}">${grade.replace("best-practice", "best practice")}</span>`;
}

/** @param {{site: Site, test: string, reference: string}} props */
function Accuracy({ site, test, reference }) {
  const answer = useAnswer(siteUrl(site.id, "kpi", { test, reference }));
  /** @type {Kpi | undefined} */
  const kpi = answer.data;
  if (!kpi) return html`<${Pending} answer=${answer} />`;
  return html`
    <table>
      <thead><tr><td></td><th>Pairs</th><th>Slope</th><th>Offset, °</th><th>R²</th><th>Grade</th></tr></thead>
      <tbody>
        <${Row} label="Speed ≥ ${kpi.settings.minSpeed} m/s" fit=${kpi.speed} />
        <${Row} label="Speed 4–16 m/s" fit=${kpi.speed4To16} />
        <${Row} label="Direction" fit=${kpi.direction} />
      </tbody>
      <tfoot><tr><th scope="row" colspan="5">Overall</th><td><${Grade} grade=${kpi.grade} /></td></tr></tfoot>
    </table>`;
}

/** @param {{label: string, fit: ?Fit}} props */
function Row({ label, fit }) {
  return html`
    <tr>
      <th scope="row">${label}</th>
      ${
        fit
          ? html`<td>${whole(fit.count)}</td><td>${fixed(fit.slope, 4)}</td><td>${fixed(fit.offset, 2)}</td>
              <td>${fixed(fit.r2, 4)}</td><td><${Grade} grade=${fit.grade} /></td>`
          : html`<td colspan="5" class="quiet">too few pairs</td>`
      }
    </tr>`;
}

/** @param {{site: Site, of: string}} props */
function Uptime({ site, of }) {
  const answer = useAnswer(siteUrl(site.id, "availability", { of }));
  /** @type {Availability | undefined} */
  const result = answer.data;
  if (!result) return html`<${Pending} answer=${answer} />`;
  return html`
    <p>
      Availability of ${of}: system ${fixed(result.overall.system, 1)} %, post-processed${" "}
      ${fixed(result.overall.postProcessed, 1)} %. Stage, judged on each month too: <${Grade} grade=${result.stage} />
    </p>`;
}
