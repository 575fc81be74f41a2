/** @import { Comparison } from "./types.js" */
import { useEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import { clock, fixed, millisOf, zoneName } from "./format.js";
import { html } from "./html.js";

const HEIGHT = 210;
const FIRST_VIEW_SECONDS = 21 * 86400;

/**
 * Times in seconds, then the reference and the test, with a null in each gap so that no line crosses it.
 * @param {Comparison} comparison
 * @returns {[number[], (number | null)[], (number | null)[]]}
 */
function columns({ pairs, step }) {
  const seconds = millisOf(step) / 1000;
  /** @type {[number[], (number | null)[], (number | null)[]]} */
  const [times, reference, test] = [[], [], []];
  pairs.time.forEach((text, i) => {
    const time = Date.parse(text) / 1000;
    const expected = (times.at(-1) ?? time) + seconds;
    if (time > expected) {
      times.push(expected);
      reference.push(null);
      test.push(null);
    }
    times.push(time);
    reference.push(pairs.reference[i]);
    test.push(pairs.test[i]);
  });
  return [times, reference, test];
}

/**
 * @param {Comparison} comparison
 * @param {string} zone
 * @param {number} width
 * @returns {uPlot.Options}
 */
function options(comparison, zone, width) {
  const line = (/** @type {string} */ label, /** @type {string} */ stroke) => ({
    label,
    stroke,
    width: 1.3,
    value: (/** @type {uPlot} */ _, /** @type {?number} */ speed) => fixed(speed, 1),
  });
  const axis = { stroke: "#55636f", grid: { stroke: "#e7ebee", width: 1 }, ticks: { show: false } };
  return {
    width,
    height: HEIGHT,
    tzDate: (second) => uPlot.tzDate(new Date(second * 1000), zone),
    scales: { y: { range: (_, __, most) => [0, Math.ceil((most ?? 0) / 5) * 5 || 5] } },
    series: [
      { label: zoneName(zone), value: (_, second) => (second == null ? "–" : clock(second * 1000, zone)) },
      line(comparison.reference.name, "#1c2733"),
      line(comparison.test.name, "#d9650d"),
    ],
    axes: [
      {
        ...axis,
        size: 28,
        space: 80,
        values: (_, ticks, __, ___, gap) =>
          ticks.map((tick) => clock(tick * 1000, zone).slice(...(gap < 86400 ? [5] : [0, 10]))),
      },
      { ...axis, size: 30, label: "Speed, m/s", labelSize: 16, labelFont: "12px system-ui" },
    ],
  };
}

/** @param {{comparison: Comparison, zone: string}} props */
export function PairChart({ comparison, zone }) {
  const element = useRef(/** @type {?HTMLElement} */ (null));
  useEffect(() => {
    const holder = element.current;
    if (!holder) return;
    const data = columns(comparison);
    const plot = new uPlot(options(comparison, zone, holder.clientWidth), data, holder);
    const last = data[0][data[0].length - 1];
    if (last - data[0][0] > FIRST_VIEW_SECONDS) plot.setScale("x", { min: last - FIRST_VIEW_SECONDS, max: last });
    const watcher = new ResizeObserver(() => plot.setSize({ width: holder.clientWidth, height: HEIGHT }));
    watcher.observe(holder);
    return () => {
      watcher.disconnect();
      plot.destroy();
    };
  }, [comparison, zone]);
  return html`
    <figure class="chart">
      <div ref=${element}></div>
      <figcaption class="quiet">Drag to zoom; double-click for the whole period, which the table covers.</figcaption>
    </figure>`;
}
