/** @import { AtSite } from "../types.js" */
import { sitePath } from "../api.js";
import { Check, Choice } from "../fields.js";
import { html } from "../html.js";
import { bound, change } from "../route.js";
import { SheetToSave } from "../sheet.js";
import { t } from "../words.js";
import { NeedsData } from "./controls.js";
import { chosen, datasetsOf } from "./series-names.js";

/** @param {AtSite} props */
export function ProfileView({ site, route, period }) {
  const datasets = datasetsOf(site);
  if (datasets.length === 0) return html`<section><${NeedsData} site=${site} /></section>`;
  const tall = datasets.filter((each) => each.heights.length > 1).map((each) => each.id);
  const gusty = datasets.flatMap((each) =>
    each.heights
      .toReversed()
      .filter((height) => each.channels.some((channel) => channel.quantity === "std" && channel.height === height))
      .map((height) => `${each.id}@${height}`),
  );
  const [dataset, of] = [chosen(route.dataset, tall), chosen(route.of, gusty)];
  const others = [...tall.filter((id) => id !== dataset), ...site.defaults.models];
  const beside = others.filter((id) => route.overlay?.split(",").includes(id));
  const toggle = (/** @type {string} */ id, /** @type {boolean} */ on) =>
    change({ overlay: others.filter((each) => (each === id ? on : beside.includes(each))).join(",") });
  return html`
    <section>
      <h3>${t("Shear")}</h3>
      ${
        dataset
          ? html`<div class="row"><${Choice} label=${t("Dataset")} options=${tall} ...${bound(route, "dataset", dataset)} />
              ${others.map((id) => html`<${Check} key=${id} label=${t("Beside {0}", id)} checked=${beside.includes(id)} onChange=${(/** @type {boolean} */ on) => toggle(id, on)} />`)}</div>
            <${SheetToSave} name="${site.id}_${dataset}_shear" path=${sitePath(site.id, "shear")} settings=${{ of: dataset, beside, ...period }} />`
          : html`<p class="quiet">${t("Shear needs a dataset with speeds at two heights.")}</p>`
      }
    </section>
    <section>
      <h3>${t("Turbulence")}</h3>
      ${
        of
          ? html`<div class="row"><${Choice} label=${t("Series")} options=${gusty} ...${bound(route, "of", of)} /></div>
            <${SheetToSave} name="${site.id}_${of}_turbulence" path=${sitePath(site.id, "turbulence")} settings=${{ of, ...period }} />`
          : html`<p class="quiet">${t("Turbulence needs a column with the standard deviation of a speed.")}</p>`
      }
    </section>`;
}
