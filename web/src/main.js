/** @import { Home } from "./types.js" */
import { render } from "preact";
import { useEffect, useErrorBoundary, useRef, useState } from "preact/hooks";
import { useAnswer } from "./api.js";
import { AssessPage } from "./assess/assess-page.js";
import { DataPage } from "./data/data-page.js";
import { html } from "./html.js";
import { ImportPage } from "./import/import-page.js";
import { MapPage } from "./map/map-page.js";
import { change, currentRoute, linkTo, useRoute } from "./route.js";
import { SitePage } from "./site/site-page.js";
import { Pending, Problem } from "./states.js";
import { language, speak, t } from "./words.js";

const VIEWS = new Map([
  ["assess", { title: () => t("Assess"), page: AssessPage }],
  ["map", { title: () => t("Map"), page: MapPage }],
  ["site", { title: () => t("Sites"), page: SitePage }],
  ["import", { title: () => t("Import"), page: ImportPage }],
  ["data", { title: () => t("Data"), page: DataPage }],
]);

const wantedLanguage = () =>
  currentRoute().lang ?? localStorage.getItem("lang") ?? (navigator.language.startsWith("ja") ? "ja" : "en");

function App() {
  const route = useRoute();
  const [spoken, setSpoken] = useState(language);
  const wanted = wantedLanguage();
  useEffect(() => {
    if (wanted !== spoken) speak(wanted).then(() => setSpoken(wanted));
  }, [wanted]);
  const answers = ["api/v1/models", "api/v1/sites", "api/v1/turbines", "api/v1/layers", "health"].map((path) =>
    useAnswer(path),
  );
  const [models, sites, turbines, ownLayers, health] = answers.map((answer) => answer.data);
  // An empty home opens where a project's folder is dropped, and stays there when that has filled it.
  const opening = useRef("");
  if (models && sites) opening.current ||= models.length + sites.length === 0 ? "assess" : "map";
  const view = VIEWS.has(route.view) ? route.view : opening.current || "map";
  // Each view is as it was left when the user comes back to it.
  const left = useRef(new Map());
  left.current.set(view, route);
  const synthetic = health?.synthetic;
  useEffect(() => {
    document.title = `${VIEWS.get(view)?.title()} – Kazami${synthetic ? ` (${t("Synthetic demo")})` : ""}`;
  }, [view, synthetic, spoken]);
  const waiting = answers.find((answer) => answer.error) ?? answers.find((answer) => !answer.data);
  return html`
    <header>
      <h1>Kazami <span lang="ja">風見</span></h1>
      <nav aria-label=${t("Views")}>
        ${[...VIEWS].map(
          ([name, { title }]) => html`
            <a href=${linkTo({ ...left.current.get(name), view: name, lang: route.lang ?? "" })}
              aria-current=${name === view ? "page" : undefined}>${title()}</a>`,
        )}
      </nav>
      ${synthetic && html`<p class="synthetic" title=${t("Synthetic demo: all wind and measurements here are invented.")}>${t("Synthetic demo")}</p>`}
      <${Preferences} />
    </header>
    ${
      waiting
        ? html`<main class="page"><${Pending} answer=${waiting} /></main>`
        : html`<${View} key=${view + spoken} view=${view}
            home=${{ route, models, sites, ownLayers, synthetic, turbines: turbines.map((/** @type {{id: string}} */ each) => each.id) }} />`
    }`;
}

/** @param {{view: string, home: Home}} props */
function View({ view, home }) {
  const [failure, reset] = useErrorBoundary((error) => console.error(error));
  useEffect(() => failure && reset(), [home.route]);
  return failure
    ? html`<main class="page">
        <${Problem} error=${t("This view could not be shown: {0}", String(failure))} />
        <a href=${linkTo({ view })}>${t("Start it afresh")}</a>
      </main>`
    : html`<${VIEWS.get(view)?.page} ...${home} />`;
}

function Preferences() {
  const other = language === "ja" ? "en" : "ja";
  function switchLanguage() {
    localStorage.setItem("lang", other);
    change({ lang: other });
  }
  function switchTheme() {
    const dark =
      (localStorage.getItem("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "")) === "dark";
    localStorage.setItem("theme", dark ? "light" : "dark");
    applyTheme();
  }
  return html`
    <div class="preferences">
      <button type="button" lang=${other} onClick=${switchLanguage}>${other === "ja" ? "日本語" : "English"}</button>
      <button type="button" aria-label=${t("Light or dark")} title=${t("Light or dark")} onClick=${switchTheme}>◐</button>
    </div>`;
}

function applyTheme() {
  document.documentElement.style.colorScheme = localStorage.getItem("theme") ?? "";
  dispatchEvent(new Event("theme"));
}

applyTheme();
await speak(wantedLanguage());
render(html`<${App} />`, document.body);
