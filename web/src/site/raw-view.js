/** @import { AtSite, Site } from "../types.js" */
/** @import { Answer, Settings } from "../api.js" */
/** @import { Job } from "./raw-jobs.js" */
import { useEffect, useState } from "preact/hooks";
import { refresh, sample, upload, url } from "../api.js";
import { Choice, Field, Form } from "../fields.js";
import { html } from "../html.js";
import { FileDrop } from "../import/file-drop.js";
import { bound } from "../route.js";
import { asPage, SheetBody, save } from "../sheet.js";
import { Empty, Problem, Progress } from "../states.js";
import { t } from "../words.js";
import { jobs, SAMPLES, settingLabels } from "./raw-jobs.js";

/** @param {AtSite} props */
export function RawView({ site, route }) {
  const all = jobs();
  const name = Object.hasOwn(all, route.job) ? route.job : "lidar/ppi";
  const picker = html`
    <${Choice} label=${t("Task")} options=${Object.keys(all)} text=${(/** @type {string} */ each) => all[each].title} ...${bound(route, "job", name)} />`;
  return html`<${Run} key=${name} site=${site} name=${name} job=${all[name]} picker=${picker} />`;
}

/** @param {{site: Site, name: string, job: Job, picker: unknown}} props */
function Run({ site, name, job, picker }) {
  const [files, setFiles] = useState(/** @type {Record<string, File[]>} */ ({}));
  // Without a zone, a trial would read the times as UTC, and storing them as the site's.
  const [fields, setFields] = useState(
    /** @type {Record<string, string>} */ ({
      ...(job.settings.includes("zone") ? { zone: site.zone } : {}),
      ...(site.synthetic && job.settings.includes("distanceConstant") ? { distanceConstant: "4.3" } : {}),
    }),
  );
  const [dataset, setDataset] = useState("");
  const [share, setShare] = useState(/** @type {?number} */ (null));
  const [result, setResult] = useState(/** @type {Answer<string>} */ ({}));
  const labels = settingLabels();
  /** @param {Settings} settings */
  async function send(settings, chosen = files) {
    setShare(0);
    const parts = Object.keys(job.inputs).flatMap((part) =>
      (chosen[part] ?? []).map((file) => /** @type {[string, File]} */ ([part, file])),
    );
    const answer = await upload(url(`api/v1/${name}`, { ...fields, ...settings }), parts, setShare);
    setShare(null);
    return answer;
  }
  async function run() {
    setResult(await send(asPage({ into: dataset && `${site.id}/${dataset}` })));
    if (dataset) refresh();
  }
  // The demo opens on the result of its own sample files, where it has them for this task.
  useEffect(() => {
    const parts = Object.keys(job.inputs).filter((part) => part in SAMPLES);
    if (!site.synthetic || parts.length === 0) return;
    setShare(0);
    Promise.all(parts.map(async (part) => [part, [await sample(SAMPLES[part])]])).then(async (entries) => {
      const chosen = Object.fromEntries(entries);
      setFiles(chosen);
      setResult(await send(asPage({}), chosen));
    });
  }, []);
  /** @param {string} format */
  async function saveAs(format) {
    const answer = await send({ format });
    if (answer.data) save(`${name.replace("/", "_")}.${format}`, answer.data);
    else setResult(answer);
  }
  /** A result is never left beside settings that did not make it. @type {(change: () => void) => void} */
  const edit = (change) => {
    change();
    setResult({});
  };
  const ready = Object.keys(job.inputs).every((part) => part === job.optional || files[part]?.length > 0);
  return html`
    <section>
      <div class="row">${picker}</div>
      <fieldset disabled=${share !== null}>
        <div class="drops">
          ${Object.entries(job.inputs).map(
            ([
              part,
              label,
            ]) => html`<${FileDrop} label=${part === job.optional ? t("{0} (optional)", label) : label} files=${files[part] ?? []}
              onChange=${(/** @type {File[]} */ given) => edit(() => setFiles({ ...files, [part]: given }))} />`,
          )}
        </div>
        <${Form} onSubmit=${run}>
          ${job.settings.map(
            (
              setting,
            ) => html`<${Field} label=${labels[setting][0]} placeholder=${labels[setting][1]} size="11" value=${fields[setting]}
              onChange=${(/** @type {string} */ value) => edit(() => setFields({ ...fields, [setting]: value }))} />`,
          )}
          ${job.stores && html`<${Field} label=${t("Store as the dataset")} placeholder=${t("Do not store")} size="12" value=${dataset} onChange=${setDataset} />`}
          <button class="primary" disabled=${!ready}>${t("Run")}</button>
          ${
            result.data &&
            html`<button type="button" onClick=${() => saveAs("csv")}>CSV</button>
            <button type="button" onClick=${() => saveAs("xlsx")}>Excel</button>`
          }
        <//>
      </fieldset>
    </section>
    <section>
      ${
        share !== null
          ? html`<${Progress} share=${share} />`
          : result.data
            ? html`<${SheetBody} page=${result.data} />`
            : result.error
              ? html`<${Problem} error=${result.error} />`
              : html`<${Empty} title=${t("Choose files and press Run.")}>
                  <p>${t("Rays: CSV, WindCube, CfRadial, ARM or Halo. Cups: CSV of time and speed.")}</p>
                <//>`
      }
    </section>`;
}
