import { useEffect, useRef, useState } from "preact/hooks";
import uPlot from "uplot";
import { clock, fixed, zoneName } from "../format.js";
import { html } from "../html.js";

/**
 * @typedef {{name: string, seconds: number[], values: (?number)[]}} Line
 * @typedef {{lines: Line[], title: string, zone: string, span: number[], height: number, round?: boolean,
 *   onZoom: (span?: number[]) => void}} PlotProps `span` is in seconds since 1970; `round` is for directions
 */

/**
 * A canvas cannot read the style sheet's variables.
 * @param {HTMLElement} element
 * @param {string} name
 */
function colour(element, name) {
  element.style.color = `var(--${name})`;
  const found = getComputedStyle(element).color;
  element.style.color = "";
  return found;
}

/**
 * The values that no line shows, having a gap on either side.
 * @param {uPlot} plot
 * @param {number} series
 */
function alone(plot, series) {
  const values = plot.data[series];
  const found = [];
  for (let i = plot.series[0].idxs?.[0] ?? 0; i <= (plot.series[0].idxs?.[1] ?? -1); i++) {
    if (values[i] != null && (i === 0 || values[i - 1] === null) && (i === values.length - 1 || values[i + 1] === null))
      found.push(i);
  }
  return found;
}

/**
 * @param {PlotProps} props
 * @param {HTMLElement} holder
 * @returns {uPlot.Options}
 */
function options({ lines, title, zone, span, height, round, onZoom }, holder) {
  const axis = {
    stroke: colour(holder, "quiet"),
    grid: { stroke: colour(holder, "line"), width: 1 },
    ticks: { show: false },
  };
  return {
    width: holder.clientWidth,
    height,
    padding: [10, 36, 0, 0],
    tzDate: (second) => uPlot.tzDate(new Date(second * 1000), zone),
    cursor: { drag: { setScale: false, x: true, dist: 5 }, y: false },
    scales: {
      x: { range: () => [span[0], span[1]] },
      y: { range: (_, __, most) => [0, round ? 360 : 1.05 * most || 1] },
    },
    hooks: {
      setSelect: [
        (plot) =>
          plot.select.width > 0 &&
          onZoom([plot.select.left, plot.select.left + plot.select.width].map((x) => plot.posToVal(x, "x"))),
      ],
    },
    series: [
      { label: zoneName(zone), value: (_, second) => (second == null ? "–" : clock(second * 1000, zone)) },
      ...lines.map(({ name }, i) => {
        const stroke = colour(holder, `c${i}`);

        return {
          label: name,
          stroke,
          width: 1.2,
          value: (/** @type {uPlot} */ _, /** @type {?number} */ value) => fixed(value, round ? 0 : 2),
          points: { show: true, size: 3, width: 0, fill: stroke, filter: round ? null : alone },
          ...(round ? { paths: () => null } : {}),
        };
      }),
    ],
    axes: [
      {
        ...axis,
        size: 28,
        space: 90,
        values: (_, ticks, __, ___, gap) =>
          ticks.map((tick) => clock(tick * 1000, zone).slice(...(gap < 86400 ? [5] : [0, 10]))),
      },
      {
        ...axis,
        size: 40,
        label: title,
        labelSize: 18,
        labelFont: "12px system-ui",
        ...(round ? { incrs: [90, 180] } : {}),
      },
    ],
  };
}

/** @param {PlotProps} props */
export function TimePlot(props) {
  const element = useRef(/** @type {?HTMLElement} */ (null));
  const [theme, setTheme] = useState(0);
  useEffect(() => {
    const repaint = () => setTheme((count) => count + 1);
    const system = matchMedia("(prefers-color-scheme: dark)");
    const control = new AbortController();
    addEventListener("theme", repaint, control);
    system.addEventListener("change", repaint, control);
    return () => control.abort();
  }, []);
  useEffect(() => {
    const holder = element.current;
    if (!holder) return;
    const plot = new uPlot(
      options(props, holder),
      uPlot.join(props.lines.map((line) => [line.seconds, line.values])),
      holder,
    );
    const watcher = new ResizeObserver(() => plot.setSize({ width: holder.clientWidth, height: props.height }));
    watcher.observe(holder);
    return () => {
      watcher.disconnect();
      plot.destroy();
    };
  }, [props.lines, props.span.join(), theme]);
  return html`<div class="time-plot" role="img" aria-label=${props.title} ref=${element} onDblClick=${() => props.onZoom()}></div>`;
}
