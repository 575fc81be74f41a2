/** @import { Legend, Model, Site } from "./types.js" */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { ask, useAnswer } from "./api.js";
import { Choice } from "./choice.js";
import { html } from "./html.js";
import { storedTimes, TimeSlider } from "./time-slider.js";
import { WindMap } from "./wind-map.js";

const HEIGHTS = [10, 40, 60, 80, 100, 120, 140, 160, 200];

/** @param {{models: Model[], sites: Site[], chosen?: Site, onChoose: (site: Site) => void}} props */
export function MapView({ models, sites, chosen, onChoose }) {
  const element = useRef(/** @type {?HTMLElement} */ (null));
  const [map, setMap] = useState(/** @type {?WindMap} */ (null));
  const [model, setModel] = useState(models.find((each) => each.id === "msm") ?? models.at(0));
  useEffect(() => {
    if (element.current) setMap(new WindMap(element.current));
  }, []);
  useEffect(() => {
    if (model) map?.frame(model);
  }, [map, model]);
  useEffect(() => map?.showSites(sites, chosen, onChoose), [map, sites, chosen, onChoose]);
  const picker = html`
    <${Choice} label="Model" options=${models.map((each) => each.id)} value=${model?.id}
      onChange=${(/** @type {string} */ id) => setModel(models.find((each) => each.id === id))} />`;
  return html`
    <section class="map" aria-label="Wind map">
      <div class="canvas" ref=${element}></div>
      <div class="map-controls">
        ${
          model
            ? map && html`<${WindLayer} key=${model.id} map=${map} model=${model} picker=${picker} />`
            : html`<p>No weather model is stored yet. Run <code>kazami ingest FOLDER</code>, then reload this page.</p>`
        }
      </div>
    </section>`;
}

/** @param {{map: WindMap, model: Model, picker: unknown}} props */
function WindLayer({ map, model, picker }) {
  const times = useMemo(() => storedTimes(model), [model]);
  const byHeight = model.heights.length > 0;
  const [index, setIndex] = useState(times.length - 1);
  const [level, setLevel] = useState(String(byHeight ? 100 : model.levels[0]));
  const [state, setState] = useState({ shown: "", error: "" });
  const query = new URLSearchParams({
    time: new Date(times[index]).toISOString(),
    [byHeight ? "height" : "level"]: level,
  });
  const template = `tiles/${model.id}_speed/{z}/{x}/{y}.png?${query}`;
  useEffect(() => {
    // A dragged slider passes hundreds of times that nobody wants drawn.
    const timer = setTimeout(() => {
      map.showWind(template, async (failed) =>
        setState({ shown: template, error: (failed && (await ask(failed)).error) || "" }),
      );
    }, 60);
    return () => clearTimeout(timer);
  }, [map, template]);
  return html`
    <div class="row">
      ${picker}
      <${Choice} label=${byHeight ? "Height, m" : "Level, hPa"} options=${(byHeight ? HEIGHTS : model.levels).map(String)}
        value=${level} onChange=${setLevel} />
      <${LegendBar} layer="${model.id}_speed" />
    </div>
    <${TimeSlider} times=${times} index=${index} onChange=${setIndex} ready=${state.shown === template} />
    ${state.error && html`<p class="notice error" role="alert">${state.error}</p>`}`;
}

/** @param {{layer: string}} props */
function LegendBar({ layer }) {
  /** @type {Legend | undefined} */
  const legend = useAnswer(`tiles/${layer}/legend.json`).data;
  if (!legend) return null;
  const ticks = [0, 1, 2, 3, 4, 5].map((i) => legend.min + (i * (legend.max - legend.min)) / 5);
  return html`
    <figure class="legend">
      <figcaption>Wind speed, ${legend.unit}</figcaption>
      <div class="ramp" style=${{ background: `linear-gradient(to right, ${legend.colours})` }}></div>
      <div class="ticks">${ticks.map((tick) => html`<span>${tick}${tick === legend.max && "+"}</span>`)}</div>
    </figure>`;
}
