/** @import { Home, Reading, Site } from "../types.js" */
/** @import { Answer } from "../api.js" */
import { useEffect, useState } from "preact/hooks";
import { refresh, sitePath, upload, url } from "../api.js";
import { Choice, Field } from "../fields.js";
import { fixed } from "../format.js";
import { html } from "../html.js";
import { change, linkTo } from "../route.js";
import { SiteForm } from "../site-form.js";
import { Problem, Progress, Warnings } from "../states.js";
import { t } from "../words.js";
import { FileDrop } from "./file-drop.js";
import { ReadOptions } from "./read-options.js";
import { instrumentsOf, ReadingView } from "./reading-view.js";

/** @typedef {{channel: string[]} & Record<string, any>} Options The upload route's. */

/** @param {Home} props */
export function ImportPage({ route, sites }) {
  const [files, setFiles] = useState(/** @type {File[]} */ ([]));
  const [batch, setBatch] = useState(0);
  // With several sites none is assumed: records in the wrong one would look right.
  const id = route.site ?? (sites.length === 0 ? "+" : "");
  const site = sites.find((each) => each.id === id);
  const name = (/** @type {string} */ one) =>
    one === "+" ? t("A new site…") : (sites.find((each) => each.id === one)?.name ?? t("Choose…"));
  /** @param {File[]} chosen */
  function take(chosen) {
    setFiles(chosen);
    setBatch(batch + 1);
  }
  return html`
    <main class="page">
      <section>
        <h2>1. ${t("Site")}</h2>
        <div class="row">
          <${Choice} label=${t("Where were they measured?")} options=${[...sites.map((each) => each.id), "+"]} value=${id} text=${name}
            onChange=${(/** @type {string} */ site) => change({ site })} />
        </div>
        ${id === "+" && html`<${SiteForm} sites=${sites} onDone=${(/** @type {string} */ site) => change({ site })} />`}
      </section>
      <section>
        <h2>2. ${t("Files")}</h2>
        <${FileDrop} label=${t("Logger files")} files=${files} onChange=${take} />
        <p class="quiet">${t("CSV and xlsx tables, and the files of loggers, lidars, sodars and JMA, also in zip or 7z. For a lidar's rays or a cup's samples, open the site's Raw data.")}</p>
      </section>
      <section>
        <h2>3. ${t("Check and confirm")}</h2>
        ${
          site && files.length > 0
            ? html`<${Check} key="${site.id} ${batch}" site=${site} files=${files} />`
            : html`<p class="quiet">${t("Choose a site and files, to see how they are read. Nothing is stored until you confirm.")}</p>`
        }
      </section>
    </main>`;
}

/** @param {{site: Site, files: File[]}} props */
function Check({ site, files }) {
  const [options, setOptions] = useState(/** @type {Options} */ ({ channel: [] }));
  const [named, setNamed] = useState("");
  const [kind, setKind] = useState("");
  const [instruments, setInstruments] = useState(/** @type {string[]} */ ([]));
  const [trial, setTrial] = useState({ address: "", answer: /** @type {Answer<Reading>} */ ({}) });
  const [stored, setStored] = useState({ address: "", answer: /** @type {Answer<Reading>} */ ({}) });
  const [share, setShare] = useState(0);
  const dataset = named || options.kind || kind || "mast";
  const address = url(sitePath(site.id, "datasets", dataset), options);
  const parts = files.map((file) => /** @type {[string, File]} */ (["file", file]));
  useEffect(() => {
    const control = new AbortController();
    setShare(0);
    upload(
      url(sitePath(site.id, "datasets", dataset), { ...options, dryRun: "true" }),
      parts,
      setShare,
      control.signal,
    ).then((answer) => {
      if (control.signal.aborted) return;
      setTrial({ address, answer });
      if (answer.data && !options.columns) setInstruments(instrumentsOf(answer.data));
      // The dataset is named for the files' kind, so that a lidar's do not extend the mast.
      if (answer.data && !kind) setKind(/windcube|zx|zephir/.test(answer.data.format) ? "lidar" : answer.data.kind);
    });
    return () => control.abort();
  }, [address]);
  async function confirm() {
    setShare(0);
    setStored({ address, answer: {} });
    setStored({ address, answer: await upload(address, parts, setShare) });
    refresh();
  }
  /** @param {string} prefix of an instrument's titles */
  function only(prefix) {
    setOptions({ ...options, columns: `${prefix}*`, kind: /lidar/i.test(prefix) ? "lidar" : "mast", channel: [] });
    setNamed(prefix.toLowerCase());
  }
  const reading = trial.address === address ? trial.answer : {};
  const result = stored.address === address ? stored.answer : undefined;
  const storing = stored.address !== "" && !stored.answer.data && !stored.answer.error;
  const exists = site.datasets.some((each) => each.id === dataset);
  return html`
    <fieldset disabled=${storing}>
      <div class="row">
        <${Field} label=${t("Dataset")} value=${dataset} size="12" onChange=${setNamed} />
        <${ReadOptions} needsNames=${["channel", "date", "where"].some((setting) => reading.mends?.includes(setting))} options=${options} onChange=${setOptions} />
      </div>
      ${
        instruments.length > 1 &&
        html`<div class="notice row">
          <span>${t("These files hold several instruments. Import each as its own dataset, so that each keeps its own directions.")}</span>
          ${instruments.map((prefix) => html`<button type="button" aria-pressed=${options.columns === `${prefix}*`} onClick=${() => only(prefix)}>${t("Read only {0}", prefix)}</button>`)}
        </div>`
      }
      ${
        result?.data
          ? html`<${Done} site=${site} reading=${result.data} />`
          : html`
            ${storing || !(reading.data || reading.error) ? html`<${Progress} share=${share} />` : html`<${Problem} error=${result?.error ?? reading.error} />`}
            ${
              reading.data &&
              html`${exists && html`<h4>${t("The dataset {0} as it would be with these files", dataset)}</h4>`}
              <${ReadingView} reading=${reading.data} zone=${site.zone} options=${options} onChange=${setOptions}>
                <div class="row">
                  <button type="button" class="primary" onClick=${confirm}>${t("Import into {0}", dataset)}</button>
                  ${exists && html`<span class="quiet">${t("This dataset exists. It gains {0} records, and where values conflict these files win.", fixed(reading.data.added, 0))}</span>`}
                </div>
              <//>`
            }`
      }
    </fieldset>`;
}

/** @param {{site: Site, reading: Reading}} props */
function Done({ site, reading }) {
  return html`
    <p class="notice good" role="status">${t("Stored: the dataset {0} now has {1} records.", reading.id, fixed(reading.records, 0))}</p>
    <${Warnings} warnings=${[...reading.refused, ...reading.warnings]} />
    <p><a class="button primary" href=${linkTo({ view: "site", site: site.id })}>${t("Open the site")}</a></p>`;
}
