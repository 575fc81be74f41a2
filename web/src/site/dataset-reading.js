/** @import { Dataset, Site } from "../types.js" */
import { useState } from "preact/hooks";
import { sitePath, useChange } from "../api.js";
import { html } from "../html.js";
import { OtherColumns, Settings } from "../import/account-view.js";
import { ReadOptions } from "../import/read-options.js";
import { Problem, Warnings } from "../states.js";
import { t } from "../words.js";

/**
 * How a stored dataset was read, and the way to read its files again.
 * @param {{site: Site, dataset: Dataset}} props
 */
export function DatasetReading({ site, dataset }) {
  const [run, state] = useChange();
  const [options, setOptions] = useState(/** @type {import("../import/import-page.js").Options} */ ({ channel: [] }));
  const [result, setResult] = useState(/** @type {{changes: string[], warnings: string[]} | undefined} */ (undefined));

  async function reread() {
    // An empty field keeps the option that each file was imported with.
    const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value.length > 0));
    setResult(await run(sitePath(site.id, "datasets", dataset.id, "reread"), "POST", given));
  }

  return html`
    <details>
      <summary>${t("How {0} was read. Assumed: {1}. Warnings: {2}", dataset.id, dataset.assumed?.length ?? "–", dataset.warnings.length)}</summary>
      <${Warnings} warnings=${[...new Set([...(result?.warnings ?? []), ...dataset.warnings])]} />
      <${Settings} dataset=${dataset} />
      <${OtherColumns} dataset=${dataset} />
      ${
        !dataset.filled &&
        html`<fieldset disabled=${state.busy}>
          <div class="row"><${ReadOptions} options=${options} onChange=${setOptions} /></div>
          <div class="row">
            <button type="button" onClick=${reread}>${t("Read the files of {0} again", dataset.id)}</button>
            <span class="quiet">${t("A field that is left empty keeps what the files were imported with.")}</span>
          </div>
        </fieldset>`
      }
      <${Problem} error=${state.error} />
      ${result && html`<p class="notice good" role="status">${result.changes.join(" ") || t("Read again, with the same records.")}</p>`}
    </details>`;
}
