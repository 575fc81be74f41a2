import { url, useAnswer, useChange, useUpload } from "../api.js";
import { html } from "../html.js";
import { FileDrop, partsOf } from "../import/file-drop.js";
import { asPage, SheetBody } from "../sheet.js";
import { Problem, Progress } from "../states.js";
import { t } from "../words.js";

const TRACKS = "api/v1/typhoons";

/** The best tracks, and the extreme wind of a table that is read and not stored. */
export function StormData() {
  const stock = useAnswer(TRACKS).data;
  const [store, storing] = useUpload();
  const [fit, fitting] = useUpload();
  const [run] = useChange();
  return html`
    ${
      stock?.storms > 0
        ? html`<div class="heading">
            <p>${t("The best tracks hold {0} storms and {1} records, and cover the years {2} to {3}.", stock.storms, stock.records, stock.firstYear, stock.lastYear)}</p>
            <button type="button" onClick=${() => confirm(t("Remove the best tracks.")) && run(TRACKS, "DELETE")}>${t("Delete")}</button>
          </div>`
        : html`<p class="quiet">${t("No best tracks are stored.")}</p>`
    }
    <${FileDrop} label=${t("RSMC Tokyo's best tracks, bst_all.zip")} files=${[]} onChange=${(/** @type {File[]} */ files) => store(TRACKS, partsOf(files), "PUT")} />
    ${storing.share !== undefined && html`<${Progress} share=${storing.share} />`}
    <${FileDrop} label=${t("A table of annual maxima, for its 50-year wind")} files=${[]} onChange=${(/** @type {File[]} */ files) => fit(url("api/v1/extremes", asPage({})), partsOf(files))} />
    <${Problem} error=${storing.error ?? fitting.error} />
    ${fitting.data && html`<${SheetBody} page=${fitting.data} />`}`;
}
