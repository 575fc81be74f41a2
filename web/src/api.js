import { useEffect, useState } from "preact/hooks";
import { html } from "./html.js";

/**
 * @template T
 * @typedef {{data?: T, error?: string}} Answer Neither is there while it loads.
 */

/**
 * @param {string} site
 * @param {string} route
 * @param {Record<string, string>} parameters
 */
export function siteUrl(site, route, parameters) {
  return `api/v1/sites/${encodeURIComponent(site)}/${route}?${new URLSearchParams(parameters)}`;
}

/**
 * @param {string} url
 * @param {AbortSignal} [signal]
 * @returns {Promise<Answer<any>>} an error is the server's own explanation
 */
export async function ask(url, signal) {
  try {
    const response = await fetch(url, { signal });
    const body = await response.json();
    return response.ok ? { data: body } : { error: body.detail };
  } catch {
    return { error: "The server does not answer. Is Kazami still running?" };
  }
}

/**
 * The answer to this very URL: that of an earlier one is never shown under new settings.
 * @param {string} url
 * @returns {Answer<any>}
 */
export function useAnswer(url) {
  const [state, setState] = useState({ url: "", answer: {} });
  useEffect(() => {
    const control = new AbortController();
    ask(url, control.signal).then((answer) => control.signal.aborted || setState({ url, answer }));
    return () => control.abort();
  }, [url]);
  return state.url === url ? state.answer : {};
}

/** @param {{answer: Answer<unknown>}} props an answer that has no data */
export function Pending({ answer }) {
  return answer.error
    ? html`<p class="notice error" role="alert">${answer.error}</p>`
    : html`<p class="quiet" role="status">Loading…</p>`;
}
