/** @import { AtSite, Series } from "../types.js" */
/** @import { Answer, Settings } from "../api.js" */
/** @import { Line } from "./time-plot.js" */
import { useMemo, useRef, useState } from "preact/hooks";
import { sitePath, url, useAnswer } from "../api.js";
import { clock, millisOf, stepName, zoneName } from "../format.js";
import { html } from "../html.js";
import { Pending, Problem } from "../states.js";
import { t } from "../words.js";
import { originOf } from "./series-names.js";
import { TimePlot } from "./time-plot.js";

const MOST_POINTS = 3000;
const HOURS = [1, 3, 6, 24, 72, 168];
const LEAST_SECONDS = 3 * 3600;

export const secondOf = (/** @type {string} */ time) => Date.parse(time) / 1000;

/**
 * The span in sight, within the whole, and the buttons that move it.
 * @param {number[]} whole seconds since 1970
 * @param {string} zone
 * @param {number} [firstDays] how much to show at first
 */
export function useZoom(whole, zone, firstDays = Number.POSITIVE_INFINITY) {
  const [state, setState] = useState({ of: "", span: whole });
  const span = state.of === whole.join() ? state.span : [whole[0], Math.min(whole[1], whole[0] + 86400 * firstDays)];
  /** @param {number[]} wanted */
  function zoom(wanted = whole) {
    const length = Math.round(Math.min(whole[1] - whole[0], Math.max(LEAST_SECONDS, wanted[1] - wanted[0])));
    const from = Math.round(Math.max(whole[0], Math.min(whole[1] - length, (wanted[0] + wanted[1] - length) / 2)));
    setState({ of: whole.join(), span: [from, from + length] });
  }
  const button = (/** @type {string} */ sign, /** @type {string} */ label, /** @type {number[]} */ shares) => html`
    <button type="button" aria-label=${label} title=${label} onClick=${() => zoom(shares.map((share) => span[0] + share * (span[1] - span[0])))}>${sign}</button>`;
  const buttons = html`
    <div class="row zoom">
      ${button("←", t("Earlier"), [-0.5, 0.5])}${button("+", t("Zoom in"), [0.375, 0.625])}
      ${button("−", t("Zoom out"), [-1.5, 2.5])}${button("→", t("Later"), [0.5, 1.5])}
      <button type="button" onClick=${() => zoom()}>${t("All")}</button>
      <span class="quiet">${span.map((second) => clock(1000 * second, zone)).join(" – ")} ${zoneName(zone)}. ${t("Drag to zoom.")}</span>
    </div>`;
  return { span, zoom, buttons };
}

/**
 * One or two series through time. The server averages what is in sight to a few thousand points, so that ten years are as
 * quick as a week.
 * @param {{at: AtSite, names: string[], settings: Settings, directions?: boolean, firstDays?: number}} props
 */
export function TimeChart({ at, names, settings, directions, firstDays }) {
  const origins = names.flatMap((name) => originOf(at, name) ?? []);
  const whole = [
    Math.max(...origins.map((origin) => secondOf(origin.first)), secondOf(at.period.from) || Number.NEGATIVE_INFINITY),
    Math.min(...origins.map((origin) => secondOf(origin.last) + 1), secondOf(at.period.to) || Number.POSITIVE_INFINITY),
  ];
  const some = whole[0] < whole[1];
  const { span, zoom, buttons } = useZoom(some ? whole : [0, 1], at.site.zone, firstDays);
  const steps = origins.map((origin) => millisOf(origin.step) / 1000);
  const fits = (/** @type {number} */ seconds) => (span[1] - span[0]) / seconds <= MOST_POINTS;
  const hours = fits(Math.min(...steps))
    ? 0
    : (HOURS.find((each) => fits(3600 * each) && steps.every((step) => (3600 * each) % step === 0)) ?? 0);
  const [from, to] = [span[0] - Math.max(3600 * hours, ...steps), span[1]].map((second) =>
    new Date(1000 * second).toISOString(),
  );
  const address = (/** @type {string | undefined} */ of) =>
    of && some
      ? url(sitePath(at.site.id, "series"), { ...settings, of, from, to, step: hours ? `PT${hours}H` : "" })
      : "";
  /** @type {Answer<Series>[]} */
  const answers = [useAnswer(address(names[0])), useAnswer(address(names[1]))].slice(0, names.length);
  // While a zoom loads, the same series stay in sight at their old step.
  const kept = useRef({ of: "", series: /** @type {Series[]} */ ([]) });
  const subject = JSON.stringify([names, settings]);
  const fresh = answers.flatMap((answer) => answer.data ?? []);
  if (fresh.length === names.length) kept.current = { of: subject, series: fresh };
  const series = kept.current.of === subject ? kept.current.series : [];
  const [speeds, bearings] = useMemo(() => {
    const lines = (/** @type {"speed" | "direction"} */ part) =>
      series.map(
        (one, i) => /** @type {Line} */ ({ name: names[i], seconds: one.time.map(secondOf), values: one[part] }),
      );
    return [lines("speed"), lines("direction")];
  }, [series[0], series[1]]);
  if (!some) return html`<p class="quiet">${t("There are no records to draw in this period.")}</p>`;
  const failed = answers.find((answer) => answer.error);
  const shared = { zone: at.site.zone, span, onZoom: zoom };
  return html`
    ${buttons}
    ${
      series.length === 0
        ? html`<${Pending} answer=${failed ?? {}} />`
        : html`
          <${Problem} error=${failed?.error} />
          <${TimePlot} lines=${speeds} title="${t("Speed")} (m/s)" height=${directions ? 320 : 240} ...${shared} />
          ${directions && html`<${TimePlot} lines=${bearings} title="${t("Direction")} (°)" height=${190} round ...${shared} />`}
          <p class="quiet" aria-busy=${fresh.length < names.length}>${t("Each point is {0}.", [...new Set(series.map((one) => stepName(one.step)))].join(", "))}${" "}
            ${hours > 0 && t("A mean needs two thirds of its records: zoom in to see every one.")}</p>`
    }`;
}
