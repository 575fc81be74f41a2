/** @import { AtSite } from "../types.js" */
import { sitePath } from "../api.js";
import { Choice } from "../fields.js";
import { html } from "../html.js";
import { bound } from "../route.js";
import { Download, Sheet } from "../sheet.js";
import { t } from "../words.js";
import { NeedsData, subjectOf } from "./controls.js";

/** @param {AtSite} at */
export function ClimateView(at) {
  const { site, route, turbines } = at;
  const { of, picker, settings } = subjectOf(at);
  if (!of) return html`<section><${NeedsData} site=${site} /></section>`;
  const climate = { path: sitePath(site.id, "climate"), settings: { ...settings, sectors: route.sectors } };
  const turbine = route.turbine ?? turbines[0];
  return html`
    <section>
      <div class="row">
        ${picker}
        <${Choice} label=${t("Sectors")} options=${["8", "12", "16", "36"]} ...${bound(route, "sectors", route.sectors ?? "16")} />
        <${Download} label="CSV" ...${climate} name="${site.id}_${of}_climate.csv" />
        <${Download} label="WAsP .tab" ...${climate} name="${site.id}_${of}.tab" />
      </div>
      <${Sheet} ...${climate} />
    </section>
    <section>
      <h3>${t("Yield")}</h3>
      <div class="row"><${Choice} label=${t("Turbine")} options=${turbines} ...${bound(route, "turbine", turbine)} /></div>
      <${Sheet} path=${sitePath(site.id, "energy")} settings=${{ ...settings, turbine }} only=".tiles, .figures, .quiet" />
    </section>`;
}
