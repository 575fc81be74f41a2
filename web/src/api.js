import { useEffect, useState } from "preact/hooks";
import { language, t } from "./words.js";

/**
 * @template T
 * @typedef {{data?: T, error?: string, mends?: string[]}} Answer Neither data nor error is there while it loads. `mends` names
 *   the settings that would mend the error.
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
 * Has the API answer in the page's language, unless the address names one.
 * @param {string} address
 */
function spoken(address) {
  const named = language === "en" || !/^api\/|legend\.json/.test(address) || /[?&]lang=/.test(address);
  return named ? address : `${address}${address.includes("?") ? "&" : "?"}lang=${language}`;
}

/**
 * @param {number} status
 * @param {Blob} content
 * @returns {Promise<Answer<any>>} JSON, text or a workbook's bytes; an error is the server's own explanation
 */
async function read(status, content) {
  if (content.type.includes("spreadsheetml")) return { data: content };
  const text = await content.text();
  const body = content.type.includes("json") ? JSON.parse(text) : text;
  return status < 400 ? { data: body } : { error: body.detail ?? `HTTP ${status}`, mends: body.mends };
}

const silence = () => ({ error: t("The server does not answer. Is Kazami still running?") });

/**
 * @param {string} address
 * @param {RequestInit} [options]
 * @returns {Promise<Answer<any>>}
 */
export async function ask(address, options) {
  try {
    const response = await fetch(spoken(address), options);
    return await read(response.status, await response.blob());
  } catch {
    return silence();
  }
}

/**
 * Sends files, which fetch cannot do with progress.
 * @param {string} address
 * @param {[string, File, string?][]} parts each with its name in the form, and perhaps its path in a folder
 * @param {(share: number) => void} onProgress from 0 to 1
 * @param {AbortSignal} [signal]
 * @returns {Promise<Answer<any>>}
 */
export function upload(address, parts, onProgress, signal, method = "POST") {
  const form = new FormData();
  for (const [name, file, path] of parts) form.append(name, file, path ?? file.name);
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.responseType = "blob";
    request.onloadend = () => resolve(request.status ? read(request.status, request.response) : silence());
    signal?.addEventListener("abort", () => request.abort());
    request.open(method, spoken(address));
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
  const question = (address && spoken(address)) + (body ?? "");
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
    ask(address, { signal: control.signal, method: body === undefined ? "GET" : "POST", body }).then(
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

/**
 * Sends files with progress, and keeps the last sending's error.
 * @returns {[(address: string, parts: [string, File, string?][], method?: string) => Promise<any>, {share?: number} & Answer<any>]}
 */
export function useUpload() {
  const [state, setState] = useState(/** @type {{share?: number} & Answer<any>} */ ({}));
  /** @type {(address: string, parts: [string, File, string?][], method?: string) => Promise<any>} */
  async function send(address, parts, method) {
    setState({ share: 0 });
    const answer = await upload(address, parts, (share) => setState({ share }), undefined, method);
    setState(answer);
    if (!answer.error) refresh();
    return answer.data;
  }
  return [send, state];
}

/**
 * Asks again every second or so while `busy` holds of the answer, which stays shown meanwhile.
 * @param {string} address
 * @param {(data: any) => boolean} busy
 * @returns {Answer<any>}
 */
export function usePolled(address, busy) {
  const first = useAnswer(address);
  const [later, setLater] = useState({ after: first, answer: first });
  const answer = later.after === first ? later.answer : first;
  useEffect(() => {
    // A server that does not answer may be starting again, and then says what became of its work.
    if (!answer.error && !(answer.data && busy(answer.data))) return;
    const timer = setTimeout(
      async () => setLater({ after: first, answer: await ask(address) }),
      answer.error ? 5000 : 700,
    );
    return () => clearTimeout(timer);
  }, [answer.data, answer.error && answer]);
  return answer;
}

/**
 * One of the demo's synthetic files.
 * @param {string} name
 */
export async function sample(name) {
  return new File([await (await fetch(`api/v1/samples/${name}`)).blob()], name);
}
