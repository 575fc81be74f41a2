/** @import { AtSite, BudgetEntry, Site } from "../types.js" */
import { sitePath, useAnswer, useChange } from "../api.js";
import { Choice, Field } from "../fields.js";
import { html } from "../html.js";
import { bound } from "../route.js";
import { Downloads, Sheet } from "../sheet.js";
import { Pending, Problem } from "../states.js";
import { t, word } from "../words.js";
import { HubSettings, hubSettings, NeedsData } from "./controls.js";
import { chosen, measuredNames, modelNames } from "./series-names.js";

/**
 * It takes the target and the references that were chosen for MCP, or else those that the site remembers.
 * @param {AtSite} at
 */
export function NetEnergyView({ site, route, period, turbines }) {
  const measured = measuredNames(site);
  const names = [...measured, ...modelNames(site, 100)];
  const target = chosen(route.target, names);
  if (!target) return html`<section><${NeedsData} site=${site} /></section>`;
  const reference = (route.references?.split(",") ?? []).filter((name) => name.includes("@") && name !== target);
  const turbine = route.turbine ?? turbines[0];
  const fitted = measured.includes(target) ? { reference, method: route.method } : {};
  const asked = {
    path: sitePath(site.id, "net-energy"),
    settings: { target, ...fitted, turbine, ...hubSettings(route), ...period },
  };
  return html`
    <section>
      <div class="row">
        <${Choice} label=${t("Series")} options=${names} ...${bound(route, "target", target)} />
        <${Choice} label=${t("Turbine")} options=${turbines} ...${bound(route, "turbine", turbine)} />
        <${HubSettings} route=${route} measured />
        <${Downloads} ...${asked} name="${site.id}_net-energy" />
      </div>
      <${Sheet} ...${asked} />
    </section>
    <section><h3>${t("Losses and uncertainties")}</h3><${Budget} site=${site} /></section>`;
}

/** @param {{site: Site}} props */
function Budget({ site }) {
  const path = sitePath(site.id, "budget");
  const answer = useAnswer(path);
  const [run, state] = useChange();
  if (!answer.data) return html`<${Pending} answer=${answer} />`;
  /** @type {BudgetEntry[]} */
  const entries = answer.data.budget;
  const field = (/** @type {BudgetEntry} */ { item, percent, source }) => {
    const parameter = item.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
    return html`<${Field} key=${item} label="${word(item)} (%)" type="number" min="0" max="100" placeholder=${t("Automatic")}
      value=${source === "given" ? String(percent) : ""} onChange=${(/** @type {string} */ text) => run(path, "POST", { save: true, [parameter]: text || "default" })} />`;
  };
  const isLoss = (/** @type {BudgetEntry} */ entry) => entry.item.endsWith("-loss");
  return html`
    <p class="quiet">${t("The site remembers what you enter. Empty a field to go back to the computed value or the default.")}</p>
    <div class="row">${entries.filter(isLoss).map(field)}</div>
    <div class="row">${entries.filter((entry) => !isLoss(entry)).map(field)}</div>
    <${Problem} error=${state.error} />`;
}
