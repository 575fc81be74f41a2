/** @import { AtSite, Cleaned, Proposal, Rule, Site } from "../types.js" */
/** @import { Column } from "../table.js" */
import { useState } from "preact/hooks";
import { sitePath, url, useAnswer, useChange } from "../api.js";
import { Choice } from "../fields.js";
import { clock, fixed, zoneName } from "../format.js";
import { html } from "../html.js";
import { bound, change } from "../route.js";
import { Sheet } from "../sheet.js";
import { Pending, Problem, Warnings } from "../states.js";
import { Table } from "../table.js";
import { t, word } from "../words.js";
import { NeedsData } from "./controls.js";
import { RuleForm } from "./rule-form.js";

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
  // An accepted proposal has no evidence to ask for, so none is shown until the list is renewed.
  const [outdated, setOutdated] = useState(/** @type {unknown} */ (null));
  if (!dataset) return html`<section><${NeedsData} site=${site} /></section>`;
  const rules = sitePath(site.id, "datasets", dataset.id, "rules");
  const accept = (/** @type {string[]} */ id) => {
    setOutdated(answer.data);
    run(sitePath(site.id, "datasets", dataset.id, "proposals"), "POST", { id });
  };
  /** @type {Proposal[]} */
  const open = answer.data?.proposals ?? [];
  const shown = open.find((each) => each.id === route.proposal) ?? open.toSorted((a, b) => b.count - a.count).at(0);
  const zone = zoneName(site.zone);
  const button = (/** @type {string} */ label, /** @type {() => void} */ act) =>
    html`<button type="button" disabled=${state.busy} onClick=${act}>${label}</button>`;
  /** @type {Column<Proposal>[]} */
  const proposed = [
    { title: t("Rule"), cell: (each) => word(each.type) },
    { title: t("Column"), cell: (each) => each.column },
    { title: t("Settings"), cell: (each) => listed(each.settings) },
    { title: t("Effect"), cell: (each) => (each.excludes ? t("Left out") : t("Corrected")) },
    { title: t("Records"), number: true, cell: (each) => fixed(each.count, 0) },
    { title: t("First at"), unit: zone, cell: (each) => clock(each.periods[0].from, site.zone) },
    {
      title: "",
      cell: ({ id }) =>
        html`<button type="button" aria-pressed=${id === shown?.id} onClick=${() => change({ proposal: id, span: "" })}>${t("Evidence")}</button>`,
    },
    { title: "", cell: ({ id }) => button(t("Accept"), () => accept([id])) },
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
            ${part(t("Proposed rules"), answer.data.proposals, proposed, t("Nothing is left to propose."))}
            ${open.length > 1 && html`<div class="row">${button(t("Accept all"), () => accept(open.map((each) => each.id)))}</div>`}
            ${shown && answer.data !== outdated && html`<${Evidence} site=${site} dataset=${dataset.id} proposal=${shown} span=${route.span ?? ""} />`}
            ${part(t("Cleaning rules"), answer.data.rules, accepted, t("No rule is accepted yet."))}`
          : html`<${Pending} answer=${answer} />`
      }
    </section>
    <section><h3>${t("Add a rule")}</h3><${RuleForm} key=${dataset.id} site=${site} dataset=${dataset} path=${rules} /></section>
    ${answer.data && html`<section>${part(t("Columns"), answer.data.columns, columns, "")}</section>`}`;
}

const LISTED_PERIODS = 20;
const MARGIN_MILLIS = 86_400_000;

/**
 * A proposal's sensor beside its neighbours, over the whole record or around one of its longest periods.
 * @param {{site: Site, dataset: string, proposal: Proposal, span: string}} props `span` is the start of that period
 */
function Evidence({ site, dataset, proposal, span }) {
  const length = (/** @type {{from: string, to: string}} */ period) => Date.parse(period.to) - Date.parse(period.from);
  const longest = proposal.periods.toSorted((a, b) => length(b) - length(a)).slice(0, LISTED_PERIODS);
  const period = longest.find((each) => each.from === span);
  const moved = (/** @type {string} */ time, /** @type {number} */ millis) =>
    new Date(Date.parse(time) + millis).toISOString();
  const margin = period ? MARGIN_MILLIS + length(period) / 2 : 0;
  const around = period && { from: moved(period.from, -margin), to: moved(period.to, margin) };
  const named = (/** @type {string} */ from) =>
    longest
      .filter((each) => each.from === from)
      .map((each) => `${clock(each.from, site.zone)} – ${clock(each.to, site.zone)}`)
      .at(0) ?? t("Whole period");
  return html`
    <h3>${t("Evidence")}: ${word(proposal.type)}, ${proposal.column}</h3>
    <div class="row">
      <${Choice} label=${t("Period")} options=${["", ...longest.map((each) => each.from)]} text=${named} value=${period?.from ?? ""} onChange=${(/** @type {string} */ from) => change({ proposal: proposal.id, span: from })} />
    </div>
    <${Sheet} path=${sitePath(site.id, "quality", "evidence")} settings=${{ of: dataset, id: proposal.id, ...around }} />`;
}
