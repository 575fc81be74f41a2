/** @import { Home } from "../types.js" */
import { sitePath, useAnswer } from "../api.js";
import { Choice, Field } from "../fields.js";
import { periodOf, position, zoneName } from "../format.js";
import { html } from "../html.js";
import { bound, change, go, linkTo } from "../route.js";
import { SiteForm } from "../site-form.js";
import { Empty, Pending, Problem } from "../states.js";
import { t } from "../words.js";
import { CleaningView } from "./cleaning-view.js";
import { ClimateView } from "./climate-view.js";
import { ComparisonView } from "./comparison-view.js";
import { ExtremesView } from "./extremes-view.js";
import { KpiView } from "./kpi-view.js";
import { McpView } from "./mcp-view.js";
import { NetEnergyView } from "./net-energy-view.js";
import { OverviewView } from "./overview-view.js";
import { ProfileView } from "./profile-view.js";
import { RawView } from "./raw-view.js";
import { ReportView } from "./report-view.js";
import { SeriesView } from "./series-view.js";

/** A view that is `whole` takes no period. */
const TABS = new Map([
  ["overview", { title: () => t("Overview"), view: OverviewView, whole: true }],
  ["series", { title: () => t("Time series"), view: SeriesView }],
  ["cleaning", { title: () => t("Cleaning"), view: CleaningView, whole: true }],
  ["climate", { title: () => t("Wind climate"), view: ClimateView }],
  ["profile", { title: () => t("Shear and turbulence"), view: ProfileView }],
  ["comparison", { title: () => t("Model against measurement"), view: ComparisonView }],
  ["kpi", { title: () => t("Lidar KPIs"), view: KpiView }],
  ["mcp", { title: () => t("Gap filling (MCP)"), view: McpView }],
  ["net", { title: () => t("Net energy"), view: NetEnergyView }],
  ["extremes", { title: () => t("Extreme wind"), view: ExtremesView }],
  ["raw", { title: () => t("Raw data"), view: RawView, whole: true }],
  ["report", { title: () => t("Report"), view: ReportView }],
]);

/** @param {Home} home */
export function SitePage(home) {
  const { route, sites } = home;
  const site = route.site
    ? sites.find((each) => each.id === route.site)
    : sites.toSorted((a, b) => b.datasets.length - a.datasets.length).at(0);
  const defaults = useAnswer(site ? sitePath(site.id, "defaults") : "");
  const open = (/** @type {string} */ id) => go({ view: "site", site: id, tab: route.tab });
  if (!site) {
    return html`
      <main class="page">
        <section>
          <${Empty} title=${route.site ? t("There is no site named {0}.", route.site) : t("There is no site yet.")}>
            <p>${t("A site is a position with measurements. Make one here, or from a point on the map.")}</p>
            ${sites.length > 0 && html`<a href=${linkTo({ view: "site" })}>${t("Show the other sites")}</a>`}
          <//>
          <${SiteForm} sites=${sites} onDone=${open} />
        </section>
      </main>`;
  }
  const tab = TABS.has(route.tab) ? route.tab : "overview";
  const { view, title, whole } = TABS.get(tab) ?? {};
  const zone = zoneName(site.zone);

  return html`
    <main class="site-page">
      <div class="side">
        <${Choice} label=${t("Site")} options=${sites.map((each) => each.id)} value=${site.id} onChange=${open}
          text=${(/** @type {string} */ id) => sites.find((each) => each.id === id)?.name} />
        <nav aria-label=${t("Views of the site")}>
          ${[...TABS].map(([name, each]) => html`<a href=${linkTo({ ...route, site: site.id, tab: name })} aria-current=${name === tab ? "page" : undefined}>${each.title()}</a>`)}
        </nav>
      </div>
      <div class="page" key="${site.id} ${tab}">
        <div class="top">
          <div>
            <h2>${title?.()}</h2>
            <p class="quiet">${site.name} · ${position(site)} · ${t("Times in {0}", zone)}</p>
          </div>
          ${
            !whole &&
            html`<div class="row">
              <${Field} label="${t("From")} (${zone})" type="date" ...${bound(route, "from")} />
              <${Field} label="${t("Through")} (${zone})" type="date" ...${bound(route, "to")} />
              ${(route.from || route.to) && html`<button type="button" onClick=${() => change({ from: "", to: "" })}>${t("Whole period")}</button>`}
            </div>`
          }
        </div>
        ${
          !whole && route.from > route.to
            ? html`<${Problem} error=${t("The period ends before it starts.")} />`
            : defaults.data
              ? html`<${view} ...${home} site=${{ ...site, defaults: defaults.data }} period=${periodOf(route, site.zone)} />`
              : html`<${Pending} answer=${defaults} />`
        }
      </div>
    </main>`;
}
