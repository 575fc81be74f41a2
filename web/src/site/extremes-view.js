/** @import { AtSite } from "../types.js" */
import { sitePath, useAnswer } from "../api.js";
import { Choice, Field } from "../fields.js";
import { html } from "../html.js";
import { bound, linkTo } from "../route.js";
import { SheetToSave } from "../sheet.js";
import { t } from "../words.js";
import { NeedsData, subjectOf } from "./controls.js";
import { sourceOf } from "./series-names.js";

/** @param {AtSite} at */
export function ExtremesView(at) {
  const { site, route } = at;
  const hasTracks = useAnswer("api/v1/typhoons").data?.storms > 0;
  const { of, isModel, picker, settings: asked } = subjectOf(at);
  if (!of) return html`<section><${NeedsData} site=${site} /></section>`;
  const carried = route.hubHeight && !isModel ? { of: `${sourceOf(of)}@${route.hubHeight}`, extrapolate: "true" } : {};
  const settings = { ...asked, ...carried, method: route.fit };
  return html`
    <section>
      <div class="row">
        ${picker}
        ${!isModel && html`<${Field} label="${t("Hub height")} (m)" type="number" min="1" max="1000" placeholder=${t("As measured")} ...${bound(route, "hubHeight")} />`}
        <${Choice} label=${t("Method")} options=${["pwm", "moments", "gringorten", "likelihood", "storms"]} ...${bound(route, "fit", route.fit ?? "pwm")} />
        <${Field} label=${t("Return period, years")} type="number" min="2" placeholder="50" ...${bound(route, "returnPeriod")} />
      </div>
      <${SheetToSave} path=${sitePath(site.id, "extremes")} settings=${{ ...settings, returnPeriod: route.returnPeriod }} name="${site.id}_extremes" />
    </section>
    <section>
      <h3>${t("Suitability")}</h3>
      <div class="row">
        <${Field} label="${t("Basic wind speed V0")} (m/s)" type="number" min="10" max="80" ...${bound(route, "v0")} />
        <${Choice} label=${t("Terrain category")} options=${["", "I", "II", "III", "IV"]} text=${(/** @type {string} */ name) => name || t("Automatic")} ...${bound(route, "roughness", route.roughness ?? "")} />
      </div>
      <${SheetToSave} path=${sitePath(site.id, "suitability")} settings=${{ ...settings, v0: route.v0, roughness: route.roughness }} name="${site.id}_suitability" />
    </section>
    <section>
      <h3>${t("Typhoons")}</h3>
      ${
        hasTracks
          ? html`<${SheetToSave} path=${sitePath(site.id, "typhoons")} settings=${{}} name="${site.id}_typhoons" />`
          : html`<p><a href=${linkTo({ view: "data" })}>${t("No best tracks are stored.")}</a></p>`
      }
    </section>`;
}
