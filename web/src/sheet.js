/** @import { Settings } from "./api.js" */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ask, url, useAnswer } from "./api.js";
import { html } from "./html.js";
import { Pending, Problem } from "./states.js";
import { language } from "./words.js";

/** Selects the parts of a yield's page that the climate above it has not shown already. */
export const YIELD = ".tiles, .figures, .quiet:not(.source)";

/**
 * The settings that ask for an answer as a page.
 * @param {Settings} settings
 */
export function asPage(settings) {
  return { ...settings, format: "html", lang: language };
}

/**
 * The content of a page that the API made.
 * @param {string} page
 */
export function contentOf(page) {
  return new DOMParser().parseFromString(page.slice(page.indexOf("<main")), "text/html").querySelector("main");
}

/**
 * The tables and plots of a page that the API made. The report is made of the same, so the two cannot disagree. The server
 * has escaped all text in it, and this document's policy runs no script from it.
 * @param {{page: string, only?: string}} props `only` selects one part
 */
export function SheetBody({ page, only }) {
  const holder = useRef(/** @type {?HTMLElement} */ (null));
  useLayoutEffect(() => {
    const main = contentOf(page);
    holder.current?.replaceChildren(...((only ? main?.querySelectorAll(only) : main?.children) ?? []));
  }, [page, only]);
  /** A link in a report's contents must not replace the view's own address. @param {MouseEvent} event */
  function follow(event) {
    const link = /** @type {Element} */ (event.target).closest("a");
    if (!link) return;
    event.preventDefault();
    holder.current?.querySelector(link.hash)?.scrollIntoView();
  }
  return html`<div class="sheet" ref=${holder} onClick=${follow}></div>`;
}

/** @param {{path: string, settings: Settings, only?: string}} props */
export function Sheet({ path, settings, only }) {
  const answer = useAnswer(url(path, asPage(settings)));
  return answer.data ? html`<${SheetBody} page=${answer.data} only=${only} />` : html`<${Pending} answer=${answer} />`;
}

/** @param {{path: string, settings: Settings, name: string}} props a sheet with its downloads under it */
export function SheetToSave({ path, settings, name }) {
  return html`
    <${Sheet} path=${path} settings=${settings} />
    <div class="row"><${Downloads} path=${path} settings=${settings} name=${name} /></div>`;
}

/** @param {{label: string, path: string, settings: Settings, name: string}} props the name's ending is the format */
export function Download({ label, path, settings, name }) {
  const format = name.slice(name.lastIndexOf(".") + 1);
  const address = url(path, { ...settings, format });
  const [failed, setFailed] = useState({ address: "", error: "" });
  /** A plain link would fail without a word. @param {Event} event */
  async function fetchIt(event) {
    event.preventDefault();
    const answer = await ask(address);
    setFailed({ address, error: answer.error ?? "" });
    if (answer.data) save(name, answer.data);
  }
  return html`
    <a class="button" href=${address} onClick=${fetchIt}>${label}</a>
    ${failed.address === address && html`<${Problem} error=${failed.error} />`}`;
}

/** @param {{path: string, settings: Settings, name: string}} props the name has no ending */
export function Downloads({ path, settings, name }) {
  return html`
    <${Download} label="CSV" path=${path} settings=${settings} name="${name}.csv" />
    <${Download} label="Excel" path=${path} settings=${settings} name="${name}.xlsx" />`;
}

/**
 * Hands the user a file.
 * @param {string} name
 * @param {string | Blob} content
 */
export function save(name, content) {
  const link = document.createElement("a");
  // Reading the answer dropped its byte-order mark, without which Japanese Excel reads Shift_JIS.
  const marked = name.endsWith(".csv") && /\P{ASCII}/u.test(String(content));
  link.href = URL.createObjectURL(new Blob([marked ? "\ufeff" : "", content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
