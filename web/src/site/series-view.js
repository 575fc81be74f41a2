/** @import { AtSite } from "../types.js" */
import { sitePath } from "../api.js";
import { Choice } from "../fields.js";
import { html } from "../html.js";
import { bound } from "../route.js";
import { Download } from "../sheet.js";
import { t } from "../words.js";
import { NeedsData, subjectOf } from "./controls.js";
import { heightOf, modelNames, rivalsOf } from "./series-names.js";
import { TimeChart } from "./time-chart.js";

/** @param {AtSite} at */
export function SeriesView(at) {
  const { of, picker, settings } = subjectOf(at);
  if (!of) return html`<section><${NeedsData} site=${at.site} /></section>`;
  const others = [...rivalsOf(at.site, of), ...modelNames(at.site, heightOf(of))].filter((name) => name !== of);
  const beside = others.find((name) => name === at.route.beside) ?? "";
  return html`
    <section>
      <div class="row">
        ${picker}
        <${Choice} label=${t("Beside it")} options=${["", ...others]} text=${(/** @type {string} */ name) => name || "–"} ...${bound(at.route, "beside", beside)} />
        <${Download} label=${t("Time series (CSV)")} path=${sitePath(at.site.id, "series")} settings=${settings} name="${at.site.id}_${of}.csv" />
        <${Download} label="Excel" path=${sitePath(at.site.id, "series")} settings=${settings} name="${at.site.id}_${of}.xlsx" />
      </div>
      <${TimeChart} at=${at} names=${beside ? [of, beside] : [of]} settings=${{ exponent: settings.exponent }} directions />
    </section>`;
}
