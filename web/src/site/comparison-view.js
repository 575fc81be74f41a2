/** @import { AtSite } from "../types.js" */
import { sitePath } from "../api.js";
import { Choice } from "../fields.js";
import { html } from "../html.js";
import { bound } from "../route.js";
import { Downloads, Sheet } from "../sheet.js";
import { t } from "../words.js";
import { Exponent, NeedsData } from "./controls.js";
import { chosen, heightOf, measuredNames, modelNames, originOf, rivalsOf } from "./series-names.js";
import { TimeChart } from "./time-chart.js";

/** @param {AtSite} at */
export function ComparisonView(at) {
  const { site, route, period } = at;
  const references = measuredNames(site);
  const reference = chosen(route.reference, references);
  if (!reference) return html`<section><${NeedsData} site=${site} /></section>`;
  const modelled = modelNames(site, heightOf(reference));
  const own = originOf(at, reference);
  const apart = (/** @type {string} */ name) => {
    const other = originOf(at, name);
    return Number(!own || !other || other.first > own.last || other.last < own.first);
  };
  const tests = [...modelled, ...rivalsOf(site, reference)].sort((a, b) => apart(a) - apart(b));
  const test = chosen(route.test, tests);
  if (!test) {
    return html`<section><${NeedsData} site=${site} title=${t("No stored model covers this site, and it has one series.")} /></section>`;
  }
  const exponent = modelled.includes(test) ? route.exponent : "";
  const asked = { path: sitePath(site.id, "comparison"), settings: { test, reference, exponent, ...period } };
  return html`
    <section>
      <div class="row">
        <${Choice} label=${t("Test")} options=${tests} ...${bound(route, "test", test)} />
        <${Choice} label=${t("Reference")} options=${references} ...${bound(route, "reference", reference)} />
        ${modelled.includes(test) && html`<${Exponent} route=${route} />`}
        <${Downloads} ...${asked} name="${site.id}_comparison" />
      </div>
      ${modelled.length === 0 && html`<p class="notice">${t("No stored model covers this site, so two measured series are compared.")}</p>`}
      <${Sheet} path=${asked.path} settings=${{ ...asked.settings, pairs: "true" }} />
    </section>
    <section>
      <h3>${t("Time series")}</h3>
      <${TimeChart} at=${at} names=${[reference, test]} settings=${{ exponent }} firstDays=${14} />
    </section>`;
}
