import { useEffect, useState } from "preact/hooks";
import { message, t } from "./words.js";

/**
 * @template T
 * @typedef {{data?: T, error?: string}} Answer Neither is there while it loads.
 */

/** @typedef {Record<string, string | string[] | undefined>} Settings */

/**
 * An empty setting is left out, and a list is repeated.
 * @param {string} path
 * @param {Settings} settings
 */
export function url(path, settings = {}) {
  const pairs = Object.entries(settings).flatMap(([name, value]) => [value ?? []].flat().map((one) => [name, one]));
  return `${path}?${new URLSearchParams(pairs.filter(([, value]) => value))}`.replace(/\?$/, "");
}

/**
 * @param {string} site
 * @param {...string} parts
 */
export function sitePath(site, ...parts) {
  return `api/v1/sites/${[site, ...parts].map(encodeURIComponent).join("/")}`;
}

/**
 * @param {number} status
 * @param {?string} type
 * @param {string} text
 * @returns {Answer<any>} JSON or text; an error is the server's own explanation
 */
function read(status, type, text) {
  const body = type?.includes("json") ? JSON.parse(text) : text;
  return status < 400 ? { data: body } : { error: body.detail ? message(body.detail) : `HTTP ${status}` };
}

const silence = () => ({ error: t("The server does not answer. Is Kazami still running?") });

/**
 * @param {string} address
 * @param {RequestInit} [options]
 * @returns {Promise<Answer<any>>}
 */
export async function ask(address, options) {
  try {
    const response = await fetch(address, options);
    return read(response.status, response.headers.get("Content-Type"), await response.text());
  } catch {
    return silence();
  }
}

/**
 * Sends files, which fetch cannot do with progress.
 * @param {string} address
 * @param {[string, File][]} parts
 * @param {(share: number) => void} onProgress from 0 to 1
 * @param {AbortSignal} [signal]
 * @returns {Promise<Answer<any>>}
 */
export function upload(address, parts, onProgress, signal) {
  const form = new FormData();
  for (const [name, file] of parts) form.append(name, file);
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onloadend = () =>
      resolve(
        request.status ? read(request.status, request.getResponseHeader("Content-Type"), request.response) : silence(),
      );
    signal?.addEventListener("abort", () => request.abort());
    request.open("POST", address);
    request.send(form);
  });
}

let revision = 0;

/** Has every view ask again, after something was stored. */
export function refresh() {
  revision++;
  dispatchEvent(new Event("stored"));
}

/**
 * The answer to this very question: that of an earlier one is never shown under new settings.
 * @param {string} address empty to ask nothing
 * @param {string} [body] makes it a POST
 * @returns {Answer<any>}
 */
export function useAnswer(address, body) {
  const question = address + (body ?? "");
  const [state, setState] = useState({ question: "", answer: {} });
  const [seen, setSeen] = useState(revision);
  useEffect(() => {
    const follow = () => setSeen(revision);
    addEventListener("stored", follow);
    return () => removeEventListener("stored", follow);
  }, []);
  useEffect(() => {
    if (!address) return;
    const control = new AbortController();
    ask(address, { signal: control.signal, method: body ? "POST" : "GET", body }).then(
      (answer) => control.signal.aborted || setState({ question, answer }),
    );
    return () => control.abort();
  }, [question, seen]);
  return state.question === question ? state.answer : {};
}

/**
 * Runs changes one at a time, and keeps the last one's error.
 * @returns {[(address: string, method: string, body?: object) => Promise<any>, {busy: boolean, error?: string}]}
 */
export function useChange() {
  const [state, setState] = useState(/** @type {{busy: boolean, error?: string}} */ ({ busy: false }));
  /** @type {(address: string, method: string, body?: object) => Promise<any>} */
  async function run(address, method, body) {
    setState({ busy: true });
    const answer = await ask(address, { method, body: body && JSON.stringify(body) });
    setState({ busy: false, error: answer.error });
    if (!answer.error) refresh();
    return answer.data;
  }
  return [run, state];
}
