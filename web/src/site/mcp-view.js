/** @import { AtSite, Candidate, Series } from "../types.js" */
/** @import { Settings } from "../api.js" */
import { useMemo, useState } from "preact/hooks";
import { sitePath, url, useAnswer, useChange } from "../api.js";
import { Check, Choice, Field, Form } from "../fields.js";
import { fixed } from "../format.js";
import { html } from "../html.js";
import { bound, change } from "../route.js";
import { Download, SheetToSave } from "../sheet.js";
import { Empty, Pending, Problem, Warnings } from "../states.js";
import { Table } from "../table.js";
import { t, word } from "../words.js";
import { HubSettings, hubSettings, NeedsData } from "./controls.js";
import { chosen, datasetsOf, namesOf, sourceOf } from "./series-names.js";
import { secondOf, useZoom } from "./time-chart.js";
import { TimePlot } from "./time-plot.js";

const METHODS = ["linear", "orthogonal", "variance-ratio", "speedsort", "matrix"];

/** @param {AtSite} at */
export function McpView(at) {
  const { site, route, period } = at;
  const measured = datasetsOf(site).filter((each) => !each.filled);
  const isLidar = (/** @type {{id: string}} */ dataset) => Number(site.defaults.lidarDatasets.includes(dataset.id));
  const targets = measured.toSorted((a, b) => isLidar(b) - isLidar(a)).flatMap(namesOf);
  const target = chosen(route.target, targets);
  if (!target) return html`<section><${NeedsData} site=${site} /></section>`;
  const references = (route.references?.split(",") ?? site.references).filter(
    (name) => name.includes("@") && name !== target,
  );
  const settings = { target, reference: references, sectors: route.sectors, ...period };
  // The report takes the target from the address bar.
  const choose = (/** @type {string[]} */ names) => change({ target, references: names.join(",") || "none" });
  return html`
    <section>
      <div class="row">
        <${Choice} label=${t("Series to fill")} options=${targets} ...${bound(route, "target", target)} />
        <${Choice} label=${t("Method")} options=${METHODS} text=${word} ...${bound(route, "method", route.method ?? "linear")} />
        <${Choice} label=${t("Sectors")} options=${["1", "8", "12", "16", "36"]} ...${bound(route, "sectors", route.sectors ?? "16")} />
      </div>
      <${Candidates} path=${url(sitePath(site.id, "mcp", "candidates"), { target, ...period })} references=${references} onChange=${choose} />
    </section>
    ${
      references.length > 0
        ? html`<${Results} at=${at} settings=${settings} />`
        : html`<section><${Empty} title=${t("Tick one or more references, in order of priority.")} /></section>`
    }`;
}

/** @param {{path: string, references: string[], onChange: (names: string[]) => void}} props */
function Candidates({ path, references, onChange }) {
  const answer = useAnswer(path);
  const [all, setAll] = useState(false);
  if (!answer.data) return html`<${Pending} answer=${answer} />`;
  /** @type {Candidate[]} */
  const found = answer.data.candidates;
  const rows = [
    ...references.filter((name) => !found.some((each) => each.name === name)).map((name) => ({ name })),
    ...found,
  ];
  const offered = answer.data.stations
    .map((/** @type {{name: string, distanceKm: number}} */ each) => `${each.name} (${fixed(each.distanceKm, 0)} km)`)
    .join(", ");
  /** @type {import("../table.js").Column<Candidate>[]} */
  const columns = [
    {
      title: t("Reference"),
      cell: ({ name }) => html`<${Check} label=${name} checked=${references.includes(name)}
        onChange=${(/** @type {boolean} */ on) => onChange(on ? [...references, name] : references.filter((each) => each !== name))} />`,
    },
    { title: t("Priority"), number: true, cell: ({ name }) => references.indexOf(name) + 1 || "" },
    { title: t("Correlation"), number: true, cell: (each) => fixed(each.correlation, 3) },
    { title: t("Overlap"), unit: t("days"), number: true, cell: (each) => fixed(each.overlapDays, 0) },
    { title: t("Gaps it covers"), unit: "%", number: true, cell: (each) => fixed(each.gapsCovered, 0) },
    { title: t("Length"), unit: t("years"), number: true, cell: (each) => fixed(each.years, 1) },
    { title: t("Distance"), unit: "km", number: true, cell: (each) => fixed(each.distanceKm, 1) },
  ];
  const bestOfItsSource = (/** @type {string} */ name) =>
    rows.find((each) => sourceOf(each.name) === sourceOf(name))?.name === name;
  const shown = rows.filter(({ name }) => all || references.includes(name) || bestOfItsSource(name));
  return html`
    <${Warnings} warnings=${answer.data.warnings} />
    ${rows.length > 0 ? html`<${Table} rows=${shown} columns=${columns} />` : html`<p class="notice">${t("No other series or model near the site overlaps this one.")}</p>`}
    ${answer.data.stations.length > 0 && html`<p class="quiet">${t("JMA's nearest stations that are not downloaded yet")}: ${offered}</p>`}
    ${shown.length < rows.length && html`<button type="button" onClick=${() => setAll(true)}>${t("Show the other heights")}</button>`}`;
}

/** @param {{at: AtSite, settings: Settings}} props */
function Results({ at: { site, route, turbines }, settings }) {
  const fitted = { ...settings, method: route.method };
  const turbine = route.turbine ?? turbines[0];
  const path = (/** @type {string[]} */ ...parts) => sitePath(site.id, "mcp", ...parts);
  /** @type {Record<string, [string, () => unknown]>} */
  const parts = {
    fit: [
      t("Fit and accuracy"),
      () => html`<${SheetToSave} name="${site.id}_mcp" path=${path()} settings=${fitted} />`,
    ],
    series: [
      t("Filled series"),
      () => html`<${Filled} address=${url(path(), { ...fitted, series: "true" })} zone=${site.zone} />`,
    ],
    methods: [
      t("Ranking of methods"),
      () =>
        html`<${SheetToSave} name="${site.id}_methods" path=${path("methods")} settings=${{ ...settings, turbine }} />`,
    ],
    validation: [
      t("Validation"),
      () => html`<${SheetToSave} name="${site.id}_validation" path=${path("validation")} settings=${fitted} />`,
    ],
    long: [
      t("Long term"),
      () => html`
        <div class="row">
          <${Choice} label=${t("Turbine")} options=${turbines} ...${bound(route, "turbine", turbine)} />
          <${HubSettings} route=${route} measured />
          <${Download} label="WAsP .tab" path=${path("long-term")} settings=${{ ...fitted, ...hubSettings(route) }} name="${site.id}_long-term.tab" />
        </div>
        <${SheetToSave} name="${site.id}_long-term" path=${path("long-term")} settings=${{ ...fitted, ...hubSettings(route), turbine }} />`,
    ],
  };
  const open = Object.hasOwn(parts, route.part) ? route.part : "fit";
  return html`
    <section>
      <div class="tabs">
        ${Object.entries(parts).map(([part, [title]]) => html`<button type="button" aria-pressed=${part === open} onClick=${() => change({ part })}>${title}</button>`)}
      </div>
      ${parts[open][1]()}
    </section>
    <section><${Saving} key=${url("", fitted)} path=${path()} settings=${fitted} /></section>`;
}

/** @param {{address: string, zone: string}} props */
function Filled({ address, zone }) {
  const answer = useAnswer(address);
  const lines = useMemo(() => {
    /** @type {Series | undefined} */
    const series = answer.data?.series;
    const seconds = series?.time.map(secondOf) ?? [];
    const where = (/** @type {boolean} */ measured) =>
      series?.speed.map((speed, i) => ((series.source?.[i] === "measured") === measured ? speed : null));
    return [
      { name: t("Measured"), seconds, values: where(true) },
      { name: t("Filled"), seconds, values: where(false) },
    ];
  }, [answer.data]);
  const { span, zoom, buttons } = useZoom([lines[0].seconds.at(0) ?? 0, lines[0].seconds.at(-1) ?? 1], zone, 30);
  if (!answer.data) return html`<${Pending} answer=${answer} />`;
  return html`${buttons}<${TimePlot} lines=${lines} title="${t("Speed")} (m/s)" height=${300} zone=${zone} span=${span} onZoom=${zoom} />`;
}

/** @param {{path: string, settings: Settings}} props */
function Saving({ path, settings }) {
  const [name, setName] = useState("filled");
  const [saved, setSaved] = useState("");
  const [run, state] = useChange();
  const submit = async () =>
    setSaved((await run(url(path, { ...settings, saveAs: name }), "POST"))?.saved.series ?? "");
  return html`
    <${Form} onSubmit=${submit}>
      <${Field} label=${t("Dataset")} required size="12" value=${name} onChange=${setName} />
      <button class="primary" disabled=${state.busy}>${t("Save the filled series")}</button>
    <//>
    <${Problem} error=${state.error} />
    ${saved && html`<p class="notice good" role="status">${t("Saved as {0}. Every view of the site can now use it.", saved)}</p>`}`;
}
