/** @import { Comparison, Model, Scores, Site } from "./types.js" */
import { useState } from "preact/hooks";
import { Pending, siteUrl, useAnswer } from "./api.js";
import { Choice } from "./choice.js";
import { fixed, whole } from "./format.js";
import { html } from "./html.js";
import { PairChart } from "./pair-chart.js";
import { datasetsOf, heightOf, namesOf, rivalsOf } from "./series-names.js";

/** @param {{site: Site, models: Model[], synthetic: boolean}} props */
export function ComparisonView({ site, models, synthetic }) {
  const references = datasetsOf(site).flatMap(namesOf);
  const [reference, setReference] = useState(references[0]);
  const [wanted, setWanted] = useState("");
  const [exponent, setExponent] = useState("");
  const { first, last } = datasetsOf(site)[0];
  const meets = (/** @type {Model} */ model) => Number(model.first <= last && model.last >= first);
  const modelled = models
    .toSorted((a, b) => meets(b) - meets(a) || b.steps - a.steps)
    .map((model) => `${model.id}@${heightOf(reference)}`);
  const tests = [...modelled, ...rivalsOf(site, reference)];
  // A model stays chosen when the reference, and with it the height, changes.
  const test = tests.includes(wanted)
    ? wanted
    : (tests.find((name) => name.startsWith(`${wanted.split("@")[0]}@`)) ?? tests[0]);
  const isModel = modelled.includes(test);
  return html`
    <section aria-labelledby="comparison">
      <h2 id="comparison">Comparison ${synthetic && html`<span class="tag">synthetic</span>`}</h2>
      ${
        test
          ? html`
            <div class="row">
              <${Choice} label="Test" options=${tests} value=${test} onChange=${setWanted} />
              <${Choice} label="Reference" options=${references} value=${reference} onChange=${setReference} />
              ${
                isModel &&
                html`<label>
                  <span>Exponent</span>
                  <input type="number" min="-1" max="1" step="0.01" placeholder="default" defaultValue=${exponent}
                    onChange=${(/** @type {{target: HTMLInputElement}} */ event) => setExponent(event.target.value)} />
                </label>`
              }
            </div>
            <${Result} site=${site} parameters=${{ test, reference, exponent: isModel ? exponent : "", pairs: "true" }} />`
          : html`<p class="quiet">There is nothing to compare with: no stored model covers this site, and it has one dataset.</p>`
      }
    </section>`;
}

/** @param {{site: Site, parameters: Record<string, string>}} props */
function Result({ site, parameters }) {
  const answer = useAnswer(siteUrl(site.id, "comparison", parameters));
  /** @type {Comparison | undefined} */
  const result = answer.data;
  if (!result) return html`<${Pending} answer=${answer} />`;
  const { gridPoint, correction, warnings = [] } = result.test;
  return html`
    ${[...result.warnings, ...warnings].map((warning) => html`<p class="notice" role="alert">${warning}</p>`)}
    <${PairChart} comparison=${result} zone=${site.zone} />
    <table>
      <thead>
        <tr>
          <th>${whole(result.count)} pairs</th><th>Test<small>m/s</small></th><th>Ref.<small>m/s</small></th>
          <th>ME<small>m/s</small></th><th>RMSE<small>m/s</small></th><th>ME<small>%</small></th>
          <th>RMSE<small>%</small></th><th>r</th>
        </tr>
      </thead>
      <tbody>
        ${result.uncorrected && html`<${Row} label="Uncorrected" scores=${result.uncorrected} />`}
        <${Row} label=${result.uncorrected ? "Corrected" : "All"} scores=${result} />
      </tbody>
    </table>
    ${
      gridPoint &&
      html`<p class="quiet">
        Grid point ${fixed(gridPoint.lat, 4)}°, ${fixed(gridPoint.lon, 4)}°, ${fixed(gridPoint.distanceKm, 1)} km away.${" "}
        ${correction?.description}
        ${result.zeroMeExponent != null && ` ME would be zero with exponent ${fixed(result.zeroMeExponent, 3)}.`}
      </p>`
    }`;
}

/** @param {{label: string, scores: Scores}} props */
function Row({ label, scores }) {
  return html`
    <tr>
      <th scope="row">${label}</th>
      ${[scores.meanTest, scores.meanReference, scores.me, scores.rmse].map((value) => html`<td>${fixed(value, 2)}</td>`)}
      <td>${fixed(scores.relativeMe, 1)}</td><td>${fixed(scores.relativeRmse, 1)}</td><td>${fixed(scores.correlation, 3)}</td>
    </tr>`;
}
