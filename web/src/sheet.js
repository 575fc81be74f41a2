/** @import { Settings } from "./api.js" */
import { useLayoutEffect, useRef } from "preact/hooks";
import { url, useAnswer } from "./api.js";
import { html } from "./html.js";
import { Pending } from "./states.js";
import { language } from "./words.js";

/**
 * The settings that ask for an answer as a page.
 * @param {Settings} settings
 */
export function asPage(settings) {
  return { ...settings, format: "html", lang: language };
}

/**
 * The tables and plots of a page that the API made. The report is made of the same, so the two cannot disagree. The server
 * has escaped all text in it, and this document's policy runs no script from it.
 * @param {{page: string, only?: string}} props `only` selects one part
 */
export function SheetBody({ page, only }) {
  const holder = useRef(/** @type {?HTMLElement} */ (null));
  useLayoutEffect(() => {
    const main = new DOMParser().parseFromString(page.slice(page.indexOf("<main")), "text/html").querySelector("main");
    holder.current?.replaceChildren(...((only ? main?.querySelectorAll(only) : main?.children) ?? []));
  }, [page, only]);
  return html`<div class="sheet" ref=${holder}></div>`;
}

/** @param {{path: string, settings: Settings, only?: string}} props */
export function Sheet({ path, settings, only }) {
  const answer = useAnswer(url(path, asPage(settings)));
  return answer.data ? html`<${SheetBody} page=${answer.data} only=${only} />` : html`<${Pending} answer=${answer} />`;
}

/** @param {{label: string, path: string, settings: Settings, name: string}} props the name's ending is the format */
export function Download({ label, path, settings, name }) {
  const format = name.slice(name.lastIndexOf(".") + 1);
  return html`<a class="button" href=${url(path, { ...settings, format })} download=${name}>${label}</a>`;
}

/**
 * Hands the user a file that only a POST gives.
 * @param {string} name
 * @param {string} text
 */
export function save(name, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
