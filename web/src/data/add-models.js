/** @import { Job } from "../types.js" */
import { useEffect, useState } from "preact/hooks";
import { refresh, url, useChange, usePolled, useUpload } from "../api.js";
import { Check, Choice, Field, Form } from "../fields.js";
import { clock } from "../format.js";
import { html } from "../html.js";
import { FileDrop, partsOf } from "../import/file-drop.js";
import { JobStatus, jobTitle, useJobs } from "../jobs.js";
import { Sheet } from "../sheet.js";
import { Problem, Progress, Warnings } from "../states.js";
import { t, word } from "../words.js";

const LISTED_JOBS = 10;

/** @typedef {(name: string) => {value: string, onChange: (text: string) => void}} Setter */

/** The three ways in for model files: an upload, a watched folder, and a fetch. */
export function AddModels() {
  const [files, setFiles] = useState(/** @type {File[]} */ ([]));
  const [options, setOptions] = useState(/** @type {Record<string, string>} */ ({}));
  const [send, sending] = useUpload();
  const jobs = useJobs("ingests");
  const sources = usePolled("api/v1/sources", (data) => Boolean(data.watch)).data;
  /** @type {Setter} */
  const set = (name) => ({ value: options[name] ?? "", onChange: (text) => setOptions({ ...options, [name]: text }) });
  const start = async () => (await send(url("api/v1/ingests", options), partsOf(files))) && setFiles([]);
  return html`
    <fieldset disabled=${sending.share !== undefined}>
      <${FileDrop} label=${t("Model files")} files=${files} onChange=${setFiles} />
      <${Form} onSubmit=${start}>
        <${Field} label=${t("Store as the model")} placeholder=${t("Automatic")} size="12" ...${set("model")} />
        <${Field} label=${t("Keep only W,S,E,N")} placeholder="139,39,142,42" size="16" ...${set("bbox")} />
        <${Field} label=${t("Keep only these leads (h)")} placeholder="0-2" size="8" ...${set("leads")} />
        <button class="primary" disabled=${files.length === 0}>${t("Ingest")}</button>
      <//>
    </fieldset>
    ${sending.share !== undefined && html`<${Progress} share=${sending.share} />`}
    <${Problem} error=${sending.error ?? jobs.error} />
    ${jobs.data?.slice(0, LISTED_JOBS).map((/** @type {Job} */ job, /** @type {number} */ place) => html`<${Ingest} key=${job.id} job=${job} newest=${place === 0} />`)}
    ${sources && html`<${Watched} watch=${sources.watch} /><${Fetching} sources=${sources} narrowing=${{ bbox: options.bbox, leads: options.leads }} />`}`;
}

/** @param {{job: Job, newest: boolean}} props */
function Ingest({ job, newest }) {
  const [open, setOpen] = useState(newest || job.state === "running");
  const grade = { running: "", done: "good", failed: "fail", cancelled: "minimum" }[job.state];
  return html`
    <details open=${open} onToggle=${(/** @type {{target: HTMLDetailsElement}} */ event) => setOpen(event.target.open)}>
      <summary>${jobTitle(job)} <span class="grade ${grade}">${word(job.state)}</span></summary>
      ${job.summary ? open && html`<${Sheet} path="api/v1/ingests/${job.id}" settings=${{}} />` : html`<${JobStatus} list="ingests" job=${job} />`}
    </details>`;
}

/** @param {{watch: any}} props */
function Watched({ watch }) {
  useEffect(() => {
    if (watch?.ingested) refresh();
  }, [watch?.ingested]);
  const time = (/** @type {?string} */ at) => (at ? clock(at, Intl.DateTimeFormat().resolvedOptions().timeZone) : "–");
  const facts = watch && [
    [t("Folder"), watch.folder],
    [t("Files"), watch.files],
    [t("Not yet stored"), watch.waiting],
    [t("Last look"), time(watch.looked)],
    [t("Last ingest"), time(watch.ingested)],
  ];
  return html`
    <h3>${t("Watched folder")}</h3>
    ${
      watch
        ? html`<dl class="tiles small">${facts.map((/** @type {string[]} */ [name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
          <${Problem} error=${watch.error} />
          <${Warnings} warnings=${(watch.summary?.refused ?? []).slice(0, LISTED_JOBS).map((/** @type {{file: string, reason: string}} */ each) => `${each.file}: ${each.reason}`)} />`
        : html`<p class="quiet">${t("No folder is watched. To have new files stored as they come, start the server with --watch DIR.")}</p>`
    }`;
}

/** @param {{sources: {fetchHost: ?string, terms: string[]}, narrowing: Record<string, string | undefined>}} props */
function Fetching({ sources, narrowing }) {
  const [order, setOrder] = useState({ model: "msm", from: "", to: "" });
  const [accepted, setAccepted] = useState(false);
  const [run, state] = useChange();
  if (!sources.fetchHost) return null;
  /** @type {Setter} */
  const set = (name) => ({ value: Reflect.get(order, name), onChange: (text) => setOrder({ ...order, [name]: text }) });
  // The route's last day is exclusive, and the form's is not.
  const submit = () =>
    run("api/v1/fetches", "POST", { ...order, to: `${order.to}T23:59Z`, ...narrowing, acceptTerms: accepted });
  return html`
    <h3>${t("Fetch from the RISH archive")}</h3>
    <${Warnings} warnings=${sources.terms.slice(0, order.model === "lfm" ? 2 : 1)} />
    <${Form} onSubmit=${submit}>
      <${Choice} label=${t("Model")} options=${["msm", "gsm", "lfm"]} ...${set("model")} />
      <${Field} label="${t("From")} (UTC)" type="date" required ...${set("from")} />
      <${Field} label="${t("Through")} (UTC)" type="date" required ...${set("to")} />
      <${Check} label=${t("I have read the terms")} checked=${accepted} onChange=${setAccepted} />
      <button class="primary" disabled=${!accepted || state.busy}>${t("Fetch")}</button>
    <//>
    <p class="quiet">${t("The server downloads from {0}. The box and the leads above apply here too.", sources.fetchHost)}</p>
    <${Problem} error=${state.error} />`;
}
