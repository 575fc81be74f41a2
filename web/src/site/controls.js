/** @import { AtSite, Site } from "../types.js" */
/** @import { Route } from "../route.js" */
import { Choice, Field } from "../fields.js";
import { html } from "../html.js";
import { bound, change, linkTo } from "../route.js";
import { Empty } from "../states.js";
import { t, word } from "../words.js";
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
  return { of, isModel, picker, settings: { of, exponent: isModel ? at.route.exponent : "", ...at.period } };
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

/**
 * The hub's height, how a measurement is carried there, and the air's density.
 * @param {{route: Route, measured: boolean}} props
 */
export function HubSettings({ route, measured }) {
  /** @type {Record<string, string>} */
  const densities = { "": "1.225 kg/m³", elevation: t("From the elevation"), measured: t("Measured") };
  return html`
    ${measured && html`<${Field} label="${t("Hub height")} (m)" type="number" min="1" max="1000" placeholder=${t("As measured")} ...${bound(route, "hubHeight")} />`}
    ${measured && route.hubHeight && html`<${Choice} label=${t("Shear by")} options=${["", "sector", "sector-hour", "month-hour", "record"]} text=${(/** @type {string} */ name) => (name ? word(name) : t("All"))} ...${bound(route, "shearBy", route.shearBy ?? "")} />`}
    <${Choice} label=${t("Air density")} options=${Object.keys(densities).filter((name) => measured || name !== "measured")} text=${(/** @type {string} */ name) => densities[name] ?? name} ...${bound(route, "density", route.density ?? "")} />`;
}

/** @param {Route} route */
export function hubSettings({ hubHeight, shearBy, density }) {
  return { hubHeight, shearBy: hubHeight && shearBy, density };
}
