/** @import { Job } from "./types.js" */
import { useEffect, useRef } from "preact/hooks";
import { refresh, useChange, usePolled } from "./api.js";
import { clock } from "./format.js";
import { html } from "./html.js";
import { Problem } from "./states.js";
import { t, word } from "./words.js";

const isRunning = (/** @type {Job} */ job) => job.state === "running";

/**
 * The server's jobs, which go on when the tab is closed. Every view asks again when one ends.
 * @param {string} list ingests or assessments
 */
export function useJobs(list) {
  const answer = usePolled(`api/v1/${list}`, (jobs) => jobs.some(isRunning));
  const running = useRef(0);
  useEffect(() => {
    if (!answer.data) return;
    const now = answer.data.filter(isRunning).length;
    if (now < running.current) refresh();
    running.current = now;
  }, [answer.data]);
  return answer;
}

/** @param {Job} job */
export function jobTitle(job) {
  return `${clock(job.started, Intl.DateTimeFormat().resolvedOptions().timeZone)} ${job.site ?? word(job.kind)}`;
}

/** @param {{list: string, job: Job}} props */
export function JobStatus({ list, job }) {
  const [run, state] = useChange();
  if (!isRunning(job)) {
    return html`
      ${job.state === "cancelled" && html`<p class="notice" role="status">${t("Cancelled. What was stored before that stays.")}</p>`}
      <${Problem} error=${job.error} />`;
  }
  return html`
    <p role="status" class="job">
      <progress max="100" value=${job.progress}></progress>
      <span>${job.waiting ? t("Waiting for other work on this home") : t("Working, {0} %. It goes on if you close this tab.", job.progress)}</span>
      <button type="button" disabled=${state.busy} onClick=${() => run(`api/v1/${list}/${job.id}`, "DELETE")}>${t("Cancel")}</button>
    </p>
    <${Problem} error=${state.error} />`;
}
