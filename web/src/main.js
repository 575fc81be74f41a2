/** @import { Model, Site } from "./types.js" */
import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Pending, useAnswer } from "./api.js";
import { html } from "./html.js";
import { MapView } from "./map-view.js";
import { SitePanel } from "./site-panel.js";

function App() {
  const health = useAnswer("health");
  const models = useAnswer("api/v1/models");
  const sites = useAnswer("api/v1/sites");
  const synthetic = health.data?.synthetic;
  useEffect(() => {
    document.title = synthetic ? "Kazami (synthetic demo)" : "Kazami";
  }, [synthetic]);
  return html`
    <header>
      <h1>Kazami <span lang="ja">風見</span></h1>
      ${synthetic && html`<p class="synthetic"><b>Synthetic demo</b> All wind and measurements here are invented.</p>`}
      <a href="wms?SERVICE=WMS&REQUEST=GetCapabilities">WMS for QGIS</a>
    </header>
    ${
      models.data && sites.data
        ? html`<${Workspace} models=${models.data} sites=${sites.data} synthetic=${synthetic} />`
        : html`<main class="alone"><${Pending} answer=${models.data ? sites : models} /></main>`
    }`;
}

/** @param {{models: Model[], sites: Site[], synthetic: boolean}} props */
function Workspace({ models, sites, synthetic }) {
  const [site, setSite] = useState(() => sites.toSorted((a, b) => b.datasets.length - a.datasets.length).at(0));
  return html`
    <main>
      <${MapView} models=${models} sites=${sites} chosen=${site} onChoose=${setSite} />
      <${SitePanel} models=${models} sites=${sites} site=${site} onChoose=${setSite} synthetic=${synthetic} />
    </main>`;
}

render(html`<${App} />`, document.body);
