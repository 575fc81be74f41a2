/** @import { AtSite, Cleaned, Dataset, Proposal, Rule, Site } from "../types.js" */
/** @import { Column } from "../table.js" */
import { useState } from "preact/hooks";
import { sitePath, url, useAnswer, useChange } from "../api.js";
import { Choice, Field, Form } from "../fields.js";
import { clock, fixed, instantOf, zoneName } from "../format.js";
import { html } from "../html.js";
import { bound } from "../route.js";
import { Pending, Problem, Warnings } from "../states.js";
import { Table } from "../table.js";
import { t, word } from "../words.js";
import { NeedsData } from "./controls.js";

/** @param {Record<string, number>} settings */
const listed = (settings) =>
  Object.entries(settings)
    .map(([name, value]) => `${word(name)} ${value}`)
    .join(", ");

/** @param {AtSite} props */
export function CleaningView({ site, route }) {
  const logged = site.datasets.filter((each) => !each.filled);
  const dataset = logged.find((each) => each.id === route.dataset) ?? logged.at(0);
  const answer = useAnswer(dataset ? url(sitePath(site.id, "quality"), { of: dataset.id }) : "");
  const [run, state] = useChange();
  if (!dataset) return html`<section><${NeedsData} site=${site} /></section>`;
  const rules = sitePath(site.id, "datasets", dataset.id, "rules");
  const zone = zoneName(site.zone);
  const button = (/** @type {string} */ label, /** @type {() => void} */ act) =>
    html`<button type="button" disabled=${state.busy} onClick=${act}>${label}</button>`;
  /** @type {Column<Proposal>[]} */
  const proposed = [
    { title: t("Rule"), cell: (each) => word(each.type) },
    { title: t("Column"), cell: (each) => each.column },
    { title: t("Settings"), cell: (each) => listed(each.settings) },
    { title: t("Records"), number: true, cell: (each) => fixed(each.count, 0) },
    { title: t("First at"), unit: zone, cell: (each) => clock(each.periods[0].from, site.zone) },
    {
      title: "",
      cell: ({ type, column, settings }) =>
        button(t("Accept"), () => run(rules, "POST", { type, column, ...settings })),
    },
  ];
  /** @type {Column<Rule>[]} */
  const accepted = [
    {
      title: t("Rule"),
      cell: (rule) => html`${word(rule.type)} ${!rule.enabled && html`<span class="grade">${t("Off")}</span>`}`,
    },
    { title: t("Columns"), cell: (rule) => rule.columns.join(", ") || t("All") },
    {
      title: t("Period"),
      unit: zone,
      cell: ({ from, to }) =>
        from || to ? [from, to].map((end) => (end ? clock(end, site.zone) : "")).join(" – ") : t("All"),
    },
    { title: t("Settings"), cell: (rule) => [listed(rule.settings), rule.reason].filter(Boolean).join("; ") },
    {
      title: "",
      cell: (rule) =>
        button(rule.enabled ? t("Undo") : t("Apply again"), () =>
          run(`${rules}/${rule.id}`, "PATCH", { enabled: !rule.enabled }),
        ),
    },
    { title: "", cell: (rule) => !rule.enabled && button(t("Delete"), () => run(`${rules}/${rule.id}`, "DELETE")) },
  ];
  /** @type {Column<Cleaned>[]} */
  const columns = [
    { title: t("Column"), cell: (each) => each.column },
    { title: t("Valid"), number: true, cell: (each) => fixed(each.valid, 0) },
    { title: t("Records"), number: true, cell: (each) => fixed(each.records, 0) },
    {
      title: t("Flags"),
      cell: (each) => each.flags.map((flag) => `${word(flag.reason)} ${fixed(flag.count, 0)}`).join("; "),
    },
  ];
  /** @type {(title: string, rows: unknown[], own: Column<any>[], none: string) => unknown} */
  const part = (title, rows, own, none) => html`
    <h3>${title}</h3>
    ${rows.length > 0 ? html`<${Table} rows=${rows} columns=${own} />` : html`<p class="quiet">${none}</p>`}`;
  return html`
    <section>
      <div class="row">
        <${Choice} label=${t("Dataset")} options=${logged.map((each) => each.id)} ...${bound(route, "dataset", dataset.id)} />
        <span class="quiet">${t("Rules are applied on reading. What was logged never changes.")}</span>
      </div>
      <${Problem} error=${state.error} />
      ${
        answer.data
          ? html`
            <${Warnings} warnings=${answer.data.warnings} />
            ${part(t("Proposed rules"), answer.data.proposals, proposed, t("No icing, stuck sensor or spike is left to propose."))}
            ${part(t("Cleaning rules"), answer.data.rules, accepted, t("No rule is accepted yet."))}`
          : html`<${Pending} answer=${answer} />`
      }
    </section>
    <section><h3>${t("Add a rule")}</h3><${RuleForm} key=${dataset.id} site=${site} dataset=${dataset} path=${rules} /></section>
    ${answer.data && html`<section>${part(t("Columns"), answer.data.columns, columns, "")}</section>`}`;
}

/** The settings of each type of rule, with their units. @type {Record<string, Record<string, string>>} */
const SETTINGS = {
  exclude: {},
  stuck: { records: "" },
  icing: { temperature: "°C" },
  spike: { jump: "m/s" },
  scale: { slope: "", offset: "m/s" },
  "vane-offset": { offset: "°" },
  "tower-flow": { diameter: "m", distance: "m", bearing: "°" },
  "tower-wake": { diameter: "m", distance: "m", bearing: "°" },
};

/** @param {{site: Site, dataset: Dataset, path: string}} props */
function RuleForm({ site, dataset, path }) {
  const [fields, setFields] = useState(/** @type {Record<string, string>} */ ({ type: "exclude", column: "" }));
  const [run, state] = useChange();
  const own = (/** @type {string} */ name) => ({
    value: fields[name],
    onChange: (/** @type {string} */ value) => setFields((old) => ({ ...old, [name]: value })),
  });
  function submit() {
    const settings = Object.fromEntries(Object.keys(SETTINGS[fields.type]).map((name) => [name, fields[name]]));
    const [from, to] = [fields.from, fields.to].map((local) => instantOf(local, site.zone) || null);
    run(path, "POST", {
      type: fields.type,
      column: fields.column || null,
      from,
      to,
      reason: fields.reason,
      ...settings,
    });
  }
  const zone = zoneName(site.zone);
  return html`
    <${Form} onSubmit=${submit}>
      <${Choice} label=${t("Rule")} options=${Object.keys(SETTINGS)} text=${word} ...${own("type")} />
      <${Choice} label=${t("Column")} options=${["", ...dataset.channels.map((channel) => channel.column)]} text=${(/** @type {string} */ name) => name || t("All")} ...${own("column")} />
      <${Field} label="${t("From")} (${zone})" type="datetime-local" required=${fields.type === "exclude" && !fields.column} ...${own("from")} />
      <${Field} label="${t("To")} (${zone})" type="datetime-local" ...${own("to")} />
      ${Object.entries(SETTINGS[fields.type]).map(([name, unit]) => html`<${Field} key=${name} label=${word(name) + (unit && ` (${unit})`)} type="number" ...${own(name)} />`)}
      <${Field} label=${t("Reason")} maxlength="500" ...${own("reason")} />
      <button disabled=${state.busy}>${t("Add")}</button>
    <//>
    <${Problem} error=${state.error} />`;
}
