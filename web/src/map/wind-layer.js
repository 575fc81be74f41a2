/** @import { Legend, Position } from "../types.js" */
/** @import { MapSettings } from "./settings.js" */
/** @import { WindMap } from "./wind-map.js" */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { ask, url, useAnswer } from "../api.js";
import { fixed, position } from "../format.js";
import { html } from "../html.js";
import { change } from "../route.js";
import { Problem } from "../states.js";
import { t } from "../words.js";
import { fitOf, layerQuery, titleOf, wrapped } from "./settings.js";
import { storedTimes, TimeSlider } from "./time-slider.js";

const SETTLE_MILLIS = 70;

/**
 * A value once it has stopped changing: a dragged slider passes hundreds that nobody wants drawn.
 * @template T
 * @param {T} value
 */
function useSettled(value) {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), SETTLE_MILLIS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

/**
 * The coloured layer, with its legend, its time slider and the value under the cursor.
 * @param {{route: import("../route.js").Route, settings: MapSettings, map: WindMap, cursor?: Position,
 *   rasters: string[]}} props `rasters` names the user's layers whose values are shown too
 */
export function WindLayer({ route, settings, map, cursor, rasters }) {
  const { model, layer, wind } = settings;
  const timed = layer.kind === "speed";
  const times = useMemo(() => {
    const all = timed ? storedTimes(model) : [];
    const within = all.filter((time) => !(time < Date.parse(wind.from) || time >= Date.parse(wind.to)));
    return within.length > 0 ? within : all;
  }, [model, timed, wind.from, wind.to]);
  // The address bar follows only a settled time: browsers limit how often it may change.
  const [time, setTime] = useState(route.time);
  const settledTime = useSettled(time);
  useEffect(() => setTime(route.time), [route.time]);
  useEffect(() => {
    if (settledTime !== route.time) change({ time: settledTime });
  }, [settledTime]);
  const indexOf = (/** @type {string} */ text) =>
    Math.max(
      0,
      times.findLastIndex((each) => !(each > Date.parse(text))),
    );
  const iso = (/** @type {number} */ index) => new Date(times[index]).toISOString().replace(".000", "");
  const query = layerQuery(settings, route, timed ? iso(indexOf(settledTime)) : "");
  const { legend, range } = useLegend(layer, query, route, map);
  const template = range === undefined ? "" : url(`tiles/${layer.name}/{z}/{x}/{y}.png`, { ...query, range });
  const [state, setState] = useState({ shown: "", error: "" });
  useEffect(() => {
    if (!template) return;
    map.showWind(template, async (failed) =>
      setState({ shown: template, error: (failed && (await ask(failed)).error) || "" }),
    );
  }, [template]);
  const ready = template !== "" && state.shown === template && time === settledTime;
  const less = query.minus || Reflect.get(query, "minusTime") ? `${t("Difference")}: ` : "";
  const level = layer.kind === "terrain" ? "" : wind.level ? `, ${wind.level} hPa` : `, ${wind.height} m`;
  return html`
    <div class="card legend ${timed ? "timed" : ""}" aria-busy=${!ready}>
      ${
        timed &&
        html`<${TimeSlider} times=${times} index=${indexOf(time)} ready=${ready}
          onChange=${(/** @type {number} */ index) => setTime(iso(index))} />`
      }
      <p class="ends">
        <b>${less}${titleOf(layer.kind)}${level}${layer.unit && ` (${layer.unit})`}</b>
        ${!ready && !timed && html`<span class="loading" role="status">${t("Loading…")}</span>`}
      </p>
      ${legend && html`<${Ramp} legend=${legend} />`}
      ${ready && state.error ? html`<${Problem} error=${state.error} />` : html`<${CursorValue} layer=${layer.name} query=${query} cursor=${cursor} />`}
      ${
        cursor &&
        rasters.map(
          (id) => html`<${CursorValue} key=${id} layer="layer_${id}" name=${id} query=${{}} cursor=${cursor} />`,
        )
      }
      ${legend?.notes?.map((note) => html`<p class="quiet note">${note}</p>`)}
    </div>`;
}

/**
 * The colour scale, fitted to what is in sight unless it is fixed. The range is undefined until it is known, and is
 * kept while only the view moves.
 * @param {import("../types.js").Layer} layer
 * @param {import("../api.js").Settings} query
 * @param {import("../route.js").Route} route
 * @param {WindMap} map
 * @returns {{legend?: Legend, range?: string}}
 */
function useLegend(layer, query, route, map) {
  const fit = fitOf(layer, route);
  const path = `tiles/${layer.name}/legend.json`;
  const fixed = { ...query, range: route.range, time: query.minus ? query.time : "" };
  const subject = url(path, fit === "none" ? fixed : { ...query, range: "auto", surface: fit });
  const answer = useAnswer(useSettled(fit === "none" ? subject : `${subject}&bbox=${map.box}`));
  const settledSubject = useSettled(subject);
  const last = useRef({ subject: "", legend: /** @type {Legend | undefined} */ (undefined) });
  if (answer.data || answer.error) last.current = { subject: settledSubject, legend: answer.data };
  const { legend } = last.current;
  if (fit === "none") return { legend, range: route.range ?? "" };
  // Where the legend is refused, so are the tiles, which then say why.
  return { legend, range: last.current.subject !== subject ? undefined : legend ? `${legend.min},${legend.max}` : "" };
}

/** @param {{legend: Legend}} props */
function Ramp({ legend: { min, max, colours, ticks } }) {
  return html`
    <div class="ramp" style=${{ background: `linear-gradient(to right, ${colours})` }}>
      ${ticks.map((tick) => html`<span style=${{ left: `${(100 * (tick - min)) / (max - min)}%` }}>${+tick.toFixed(6)}${tick === max && "+"}</span>`)}
    </div>`;
}

/** @param {{layer: string, name?: string, query: import("../api.js").Settings, cursor?: Position}} props */
function CursorValue({ layer, name, query, cursor }) {
  const at = cursor && Math.abs(cursor.lat) < 90 ? { lat: cursor.lat, lon: wrapped(cursor.lon) } : undefined;
  const address = at
    ? url(`tiles/${encodeURIComponent(layer)}/value.json`, { ...query, lat: at.lat.toFixed(5), lon: at.lon.toFixed(5) })
    : "";
  const settled = useSettled(address);
  const found = useAnswer(settled).data;
  if (!at)
    return html`<p class="quiet">${t("Click the map for a point's climate.")} ${t("Hatching marks little data.")}</p>`;
  const value =
    found && settled === address
      ? found.value == null
        ? t("No data")
        : `${fixed(found.value, Math.abs(found.value) < 100 ? 2 : 0)} ${found.unit}`
      : "";
  return html`<p class="ends"><span class="quiet">${name ?? position(at)}</span><b class=${name ? "" : "cursor-value"}>${value}</b></p>`;
}
