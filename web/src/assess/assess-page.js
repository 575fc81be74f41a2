/** @import { Home, Job } from "../types.js" */
import { useState } from "preact/hooks";
import { sample, sitePath, url, useUpload } from "../api.js";
import { Check, Choice, Field, Form } from "../fields.js";
import { html } from "../html.js";
import { FileDrop, partsOf } from "../import/file-drop.js";
import { JobStatus, jobTitle, useJobs } from "../jobs.js";
import { bound, change, linkTo } from "../route.js";
import { Download, Sheet } from "../sheet.js";
import { Problem, Progress, Warnings } from "../states.js";
import { language, t } from "../words.js";

/** @param {Home} props */
export function AssessPage({ route, sites, turbines, synthetic }) {
  const [files, setFiles] = useState(/** @type {File[]} */ ([]));
  const [options, setOptions] = useState(/** @type {Record<string, string>} */ ({}));
  const [send, sending] = useUpload();
  const answer = useJobs("assessments");
  /** @type {Job[]} */
  const jobs = answer.data ?? [];
  const job = route.job ? jobs.find((each) => each.id === route.job) : jobs.at(0);
  /** @param {File[]} chosen */
  async function start(chosen) {
    setFiles(chosen);
    const started = await send(url("api/v1/assessments", options), partsOf(chosen));
    if (started) change({ view: "assess", job: started.id });
  }
  const set = (/** @type {string} */ name) => ({
    value: options[name] ?? "",
    onChange: (/** @type {string} */ text) => setOptions({ ...options, [name]: text }),
  });
  // A field appears only when the files turn out not to say it.
  const mends = [...(job?.mends ?? []), ...(job?.summary?.mends ?? [])];
  const asked = (/** @type {string} */ name) => mends.includes(name) || Boolean(options[name]);
  return html`
    <main class="page">
      <section>
        <h2>${t("Assess a project")}</h2>
        <fieldset disabled=${sending.share !== undefined}>
          <${FileDrop} label=${t("A project's folder or zip")} files=${files} onChange=${start} />
          <p class="quiet">${t("Model files, logger files, metadata, flag logs and power curves, as they are. Kazami sorts them, stores them, and writes the report.")}</p>
          <${Form} onSubmit=${() => start(files)}>
            ${
              asked("lat") &&
              html`<${Field} label=${t("Latitude")} type="number" required min="-90" max="90" ...${set("lat")} />
                <${Field} label=${t("Longitude")} type="number" required min="-180" max="360" ...${set("lon")} />`
            }
            ${asked("height") && html`<${Field} label="${t("Height, where titles give none")} (m)" type="number" min="0" ...${set("height")} />`}
            ${asked("dateOrder") && html`<${Choice} label=${t("Dates are as")} options=${["dmy", "mdy", "ymd"]} ...${set("dateOrder")} />`}
            ${asked("location") && html`<${Field} label=${t("Measurement location")} ...${set("location")} />`}
            <${Field} label=${t("Site")} placeholder=${t("Automatic")} size="12" ...${set("site")} />
            <${Field} label="${t("Hub height")} (m)" type="number" min="1" max="1000" placeholder="100" ...${set("hubHeight")} />
            <${Choice} label=${t("Turbine")} options=${["", ...turbines]} text=${(/** @type {string} */ name) => name || t("Automatic")} ...${set("turbine")} />
            <${Field} label=${t("Time zone")} placeholder=${t("Automatic")} size="12" ...${set("zone")} />
            <${Check} label=${t("Only show the plan")} checked=${Boolean(options.dryRun)} onChange=${(/** @type {boolean} */ on) => set("dryRun").onChange(on ? "true" : "")} />
            ${files.length > 0 && html`<button class="primary">${t("Run again")}</button>`}
            ${synthetic && files.length === 0 && html`<button type="button" class="primary" onClick=${async () => start([await sample("cape.zip")])}>${t("Assess the demo's synthetic project")}</button>`}
          <//>
        </fieldset>
        ${sending.share !== undefined && html`<${Progress} share=${sending.share} />`}
        <${Problem} error=${sending.error ?? answer.error} />
      </section>
      ${job ? html`<${Outcome} job=${job} jobs=${jobs} route=${route} />` : synthetic && answer.data && jobs.length === 0 && html`<${DemoReport} sites=${sites} />`}
    </main>`;
}

/** @param {{job: Job, jobs: Job[], route: Home["route"]}} props */
function Outcome({ job, jobs, route }) {
  const path = `api/v1/assessments/${job.id}`;
  const report = { path: `${path}/report`, settings: { lang: language } };
  const { summary, lat, lon, models, leftOut } = job.summary ?? {};
  const at = `${lat},${lon}`;
  const choices = { hubHeight: String(summary?.hubHeight ?? ""), turbine: summary?.turbine ?? "" };
  return html`
    <section>
      <div class="row">
        <${Choice} label=${t("Assessment")} options=${jobs.map((each) => each.id)} ...${bound(route, "job", job.id)}
          text=${(/** @type {string} */ id) => jobTitle(jobs.find((each) => each.id === id) ?? job)} />
        ${
          job.site &&
          html`<${Download} label=${t("Download the report")} ...${report} name="${job.site}-report.html" />
            <${Download} label="Excel" ...${report} name="${job.site}-report.xlsx" />
            <a class="button" href=${url(report.path, report.settings)} target="_blank" rel="noopener">${t("Open to print")}</a>
            <a class="button" href=${linkTo({ view: "site", site: job.site, ...choices })}>${t("Open the site")}</a>
            ${models.length > 0 && html`<a class="button" href=${linkTo({ view: "map", model: models[0], centre: `${at},9`, at, panel: "point" })}>${t("Show on the map")}</a>`}`
        }
      </div>
      <${JobStatus} list="assessments" job=${job} />
      ${job.site && html`<${Warnings} warnings=${leftOut.slice(0, 10).map((/** @type {{file: string, reason: string}} */ each) => `${each.file}: ${each.reason}`)} />`}
      ${job.summary && !job.site && html`<${Sheet} path=${path} settings=${{}} />`}
    </section>
    ${job.site && html`<section class="preview"><${Sheet} ...${report} /></section>`}`;
}

/**
 * Until the demo has an assessment of its own, this shows what one leads to.
 * @param {{sites: Home["sites"]}} props
 */
function DemoReport({ sites }) {
  const settings = { hubHeight: "140", turbine: "generic-15mw", energyOf: "lidar@140" };
  return (
    sites.some((site) => site.id === "offshore") &&
    html`<section class="preview"><${Sheet} path=${sitePath("offshore", "report")} settings=${settings} /></section>`
  );
}
