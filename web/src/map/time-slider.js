/** @import { Model } from "../types.js" */
import { useEffect, useState } from "preact/hooks";
import { clock, millisOf } from "../format.js";
import { html } from "../html.js";
import { t } from "../words.js";

const FRAME_MILLIS = 400;

/**
 * Every time that the model has, in milliseconds, so that the slider steps over its gaps.
 * @param {Model} model
 */
export function storedTimes(model) {
  const next = (/** @type {number} */ time) =>
    model.step === "P1M" ? new Date(time).setUTCMonth(new Date(time).getUTCMonth() + 1) : time + step;
  const step = millisOf(model.step);
  const end = new Date(next(Date.parse(model.last))).toISOString();
  const times = [];
  let time = Date.parse(model.first);
  for (const gap of [...model.gaps, { from: end, to: end }]) {
    for (const stop = Date.parse(gap.from); time < stop; time = next(time)) times.push(time);
    time = Date.parse(gap.to);
  }
  return times;
}

/** @param {{times: number[], index: number, onChange: (index: number) => void, ready: boolean}} props */
export function TimeSlider({ times, index, onChange, ready }) {
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing || !ready) return;
    const timer = setTimeout(() => onChange((index + 1) % times.length), FRAME_MILLIS);
    return () => clearTimeout(timer);
  }, [playing, ready, index, times, onChange]);
  const japan = `${clock(times[index], "Asia/Tokyo")} JST`;
  return html`
    <div class="row time">
      <button type="button" disabled=${times.length < 2} onClick=${() => setPlaying(!playing)}>
        ${playing ? t("Pause") : t("Play")}
      </button>
      <input type="range" aria-label=${t("Time")} aria-valuetext=${japan} min="0" max=${times.length - 1} value=${index}
        onInput=${(/** @type {{target: HTMLInputElement}} */ event) => onChange(event.target.valueAsNumber)} />
      <output aria-busy=${!ready}><b>${japan}</b><small>${clock(times[index], "UTC")} UTC</small></output>
    </div>`;
}
