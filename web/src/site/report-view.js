/** @import { AtSite } from "../types.js" */
import { sitePath, url, useAnswer } from "../api.js";
import { Choice } from "../fields.js";
import { html } from "../html.js";
import { bound } from "../route.js";
import { Download, SheetBody, save } from "../sheet.js";
import { Pending } from "../states.js";
import { language, t } from "../words.js";
import { hubSettings } from "./controls.js";
import { chosen, heightOf, measuredNames, modelNames, rivalsOf } from "./series-names.js";

/**
 * The report takes what was chosen in the site's other views.
 * @param {AtSite} at
 */
export function ReportView(at) {
  const { site, route, period } = at;
  const measured = measuredNames(site);
  const reference = chosen(route.reference, measured);
  const rivals = reference ? rivalsOf(site, reference) : [];
  const mcpReference = route.references?.split(",").filter((name) => name.includes("@") && name !== route.target) ?? [];
  const { minSpeed, maxSpeed, sector, speedSector, exponent, turbine, method, sectors } = route;
  const lang = route.written ?? language;
  const settings = {
    lang,
    reference,
    test: route.test && reference && chosen(route.test, [...modelNames(site, heightOf(reference)), ...rivals]),
    lidar: route.lidar && chosen(route.lidar, rivals),
    ...(mcpReference.length > 0 ? { target: route.target, mcpReference, method } : {}),
    ...{ minSpeed, maxSpeed, sector, speedSector, exponent, turbine, sectors, ...hubSettings(route), ...period },
  };
  const address = url(sitePath(site.id, "report"), settings);
  const answer = useAnswer(address);
  return html`
    <section>
      <div class="row">
        <${Choice} label=${t("Language")} options=${["ja", "en"]} text=${(/** @type {string} */ code) => (code === "ja" ? "日本語" : "English")} ...${bound(route, "written", lang)} />
        ${reference && html`<${Choice} label=${t("Reference")} options=${measured} ...${bound(route, "reference", reference)} />`}
        <button type="button" class="primary" disabled=${!answer.data} onClick=${() => save(`${site.id}_report_${lang}.html`, answer.data)}>${t("Download the report")}</button>
        <${Download} label="Excel" path=${sitePath(site.id, "report")} settings=${settings} name="${site.id}_report_${lang}.xlsx" />
        <a class="button" href=${address} target="_blank" rel="noopener">${t("Open to print")}</a>
      </div>
      <p class="quiet">${t("One HTML file that needs nothing else and prints on A4. It takes the series and settings chosen in the other views, and every saved filling.")}</p>
    </section>
    <section class="preview" lang=${lang}>${answer.data ? html`<${SheetBody} page=${answer.data} />` : html`<${Pending} answer=${answer} />`}</section>`;
}
