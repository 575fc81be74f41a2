/** @import { AtSite } from "../types.js" */
import { sitePath } from "../api.js";
import { Choice } from "../fields.js";
import { html } from "../html.js";
import { bound } from "../route.js";
import { Download, Downloads, Sheet, YIELD } from "../sheet.js";
import { t } from "../words.js";
import { HubSettings, hubSettings, NeedsData, subjectOf } from "./controls.js";
import { sourceOf } from "./series-names.js";

/** @param {AtSite} at */
export function ClimateView(at) {
  const { site, route, turbines } = at;
  const { of, isModel, picker, settings: asked } = subjectOf(at);
  if (!of) return html`<section><${NeedsData} site=${site} /></section>`;
  const { hubHeight, shearBy, density } = hubSettings(route);
  const carried = hubHeight && !isModel ? { of: `${sourceOf(of)}@${hubHeight}`, extrapolate: "true", shearBy } : {};
  const settings = { ...asked, ...carried, density };
  const climate = { path: sitePath(site.id, "climate"), settings: { ...settings, sectors: route.sectors } };
  const turbine = route.turbine ?? turbines[0];
  const energy = { path: sitePath(site.id, "energy"), settings: { ...settings, turbine } };
  return html`
    <section>
      <div class="row">
        ${picker}
        <${HubSettings} route=${route} measured=${!isModel} />
        <${Choice} label=${t("Sectors")} options=${["8", "12", "16", "36"]} ...${bound(route, "sectors", route.sectors ?? "16")} />
        <${Downloads} ...${climate} name="${site.id}_${settings.of}_climate" />
        <${Download} label="WAsP .tab" ...${climate} name="${site.id}_${settings.of}.tab" />
        <${Download} label=${t("Balanced .tab")} path=${climate.path} settings=${{ ...climate.settings, balanced: "true" }} name="${site.id}_${settings.of}_balanced.tab" />
      </div>
      <${Sheet} ...${climate} />
    </section>
    <section>
      <h3>${t("Yield")}</h3>
      <div class="row">
        <${Choice} label=${t("Turbine")} options=${turbines} ...${bound(route, "turbine", turbine)} />
        <${Downloads} ...${energy} name="${site.id}_${settings.of}_yield" />
      </div>
      <${Sheet} ...${energy} only=${YIELD} />
    </section>`;
}
