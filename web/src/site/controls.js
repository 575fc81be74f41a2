/** @import { AtSite, Site } from "../types.js" */
/** @import { Route } from "../route.js" */
import { Choice, Field } from "../fields.js";
import { html } from "../html.js";
import { bound, change, linkTo } from "../route.js";
import { Empty } from "../states.js";
import { t } from "../words.js";
import { chosen, heightOf, measuredNames, modelNames, sourceOf } from "./series-names.js";

/**
 * The one series that a view is of: any measured height, or a model at any height.
 * @param {AtSite} at
 */
export function subjectOf(at) {
  const measured = measuredNames(at.site);
  const modelled = modelNames(at.site, heightOf(at.route.of ?? measured[0] ?? "") || 100);
  const of = chosen(at.route.of, [...measured, ...modelled]);
  const isModel = modelled.includes(of);
  const picker = html`
    <${Choice} label=${t("Series")} options=${[...measured, ...modelled]} ...${bound(at.route, "of", of)} />
    ${
      isModel &&
      html`<${Field} label="${t("Height")} (m)" type="number" min="1" max="1000" required value=${String(heightOf(of))}
          onChange=${(/** @type {string} */ height) => change({ of: `${sourceOf(of)}@${height}` })} />
        <${Exponent} route=${at.route} />`
    }`;
  return { of, picker, settings: { of, exponent: isModel ? at.route.exponent : "", ...at.period } };
}

/** @param {{route: Route}} props */
export function Exponent({ route }) {
  return html`<${Field} label=${t("Exponent")} type="number" min="-1" max="1" placeholder=${t("Automatic")} ...${bound(route, "exponent")} />`;
}

/** @param {{site: Site, title?: string}} props */
export function NeedsData({ site, title = t("The site has no measurements yet.") }) {
  return html`
    <${Empty} title=${title}>
      <p><a class="button primary" href=${linkTo({ view: "import", site: site.id })}>${t("Import measurements")}</a></p>
    <//>`;
}
