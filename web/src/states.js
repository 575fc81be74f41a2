/** @import { Answer } from "./api.js" */
import { html } from "./html.js";
import { linkTo } from "./route.js";
import { t } from "./words.js";

/** @param {{error?: string}} props */
export function Problem({ error }) {
  return error ? html`<p class="notice error" role="alert">${error}</p>` : null;
}

/** @param {{answer: Answer<unknown>}} props an answer that has no data */
export function Pending({ answer }) {
  return answer.error
    ? html`<${Problem} error=${answer.error} />`
    : html`<p class="loading" role="status">${t("Loading…")}</p>`;
}

/** @param {{warnings: string[]}} props */
export function Warnings({ warnings }) {
  return warnings.map((warning) => html`<p class="notice">${warning}</p>`);
}

/** @param {{title: string, children?: unknown}} props */
export function Empty({ title, children }) {
  return html`<div class="empty"><h3>${title}</h3>${children}</div>`;
}

/** @param {{share: number}} props of an upload, from 0 to 1 */
export function Progress({ share }) {
  return share < 1
    ? html`<p role="status"><progress value=${share}></progress> ${t("Sending, {0} %", Math.round(100 * share))}</p>`
    : html`<p class="loading" role="status">${t("Reading…")}</p>`;
}

/** What to do in a home with no model. */
export function NoModel() {
  return html`
    <${Empty} title=${t("No weather model is stored yet")}>
      <p><a class="button primary" href=${linkTo({ view: "data" })}>${t("Add model files")}</a></p>
      <p>${t("To look around with synthetic data first:")}</p>
      <pre>kazami demo</pre>
      <p>${t("Measurements need no model: open Import to add them.")}</p>
    <//>`;
}
