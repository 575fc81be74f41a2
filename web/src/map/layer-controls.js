/** @import { Home } from "../types.js" */
/** @import { MapSettings } from "./settings.js" */
/** @import { WindMap } from "./wind-map.js" */
import { useEffect, useState } from "preact/hooks";
import { Check, Choice, Field, Form } from "../fields.js";
import { html } from "../html.js";
import { bound, change } from "../route.js";
import { Problem } from "../states.js";
import { t } from "../words.js";
import { readCoordinates } from "./coordinates.js";
import { LayerList } from "./layer-list.js";
import { covers, fitOf, hasIsolines, orNone, readPositions, titleOf, wmsAddress, writePositions } from "./settings.js";

/** @param {Home & {settings: MapSettings, map: WindMap}} props */
export function LayerControls(props) {
  const { route, models, turbines, ownLayers, settings, map } = props;
  const { model, layer, wind } = settings;
  const [base, setBase] = useState("");
  useEffect(() => map.showBase(base), [base]);
  const [first, last] = [model.first, model.last].map((time) => time.slice(0, 10));
  /** A point stays, so that models can be compared at it, if the new one covers it. @param {string} id */
  function chooseModel(id) {
    const [at] = readPositions(route.at);
    const stays = at && models.some((each) => each.id === id && covers(each, at));
    change({ model: id, minus: "", time: "", level: "", from: "", to: "", ...(stays ? {} : { at: "", centre: "" }) });
  }
  const terrains = ownLayers.filter((own) => own.role === "elevation").map((own) => own.id);
  const fitNames = {
    any: t("All in sight"),
    sea: t("Sea in sight"),
    land: t("Land in sight"),
    none: t("Fixed"),
  };
  const baseNames = { "": t("None (offline)"), gsi: t("GSI (online)"), osm: t("OpenStreetMap (online)") };
  return html`
    <details class="card controls" open=${innerWidth > (["errors", "farm"].includes(route.panel) ? 1900 : 900)}>
      <summary>${t("Map settings")}</summary>
      <div class="pairs">
        <${Choice} label=${t("Model")} options=${models.map((each) => each.id)} value=${model.id}
          text=${(/** @type {string} */ id) => id.toUpperCase()}
          onChange=${chooseModel} />
        <${Field} label="${t("Height")} (m)" type="number" min="1" max="1000" disabled=${Boolean(wind.level)} ...${bound(route, "height", wind.height ?? "")} />
        ${
          model.levels.length > 0 &&
          html`<div class="whole">
            <${Choice} label="${t("Level")} (hPa)" options=${[...(model.heights.length > 0 ? [""] : []), ...model.levels.map(String)]}
              text=${(/** @type {string} */ level) => level || "–"} ...${bound(route, "level", wind.level ?? "")} />
          </div>`
        }
        <div class="whole">
          <${Choice} label=${t("Layer")} options=${settings.kinds} text=${titleOf} value=${layer.kind}
            onChange=${(/** @type {string} */ kind) => change({ layer: kind, range: "" })} />
        </div>
        <${Field} label="${t("From")} (UTC)" type="date" ...${bound(route, "from", route.from ?? first)} />
        <${Field} label="${t("Through")} (UTC)" type="date" ...${bound(route, "to", route.to ?? last)} />
        <${Field} label=${t("Exponent")} type="number" min="-1" max="1" placeholder=${t("Automatic")} disabled=${Boolean(wind.level)} ...${bound(route, "exponent")} />
        <${Choice} label=${t("Turbine")} options=${turbines} ...${bound(route, "turbine", settings.turbine)} />
        <${Choice} label=${t("Fit the colours to")} options=${Object.keys(fitNames)} value=${fitOf(layer, route)}
          text=${(/** @type {keyof typeof fitNames} */ name) => fitNames[name]} onChange=${(/** @type {string} */ fit) => change({ fit, range: "" })} />
        ${
          terrains.length > 0 &&
          html`<${Choice} label=${t("Finer terrain")} options=${["", ...terrains]} text=${orNone} ...${bound(route, "dem", route.dem ?? "")} />`
        }
        <${Check} label=${t("Isolines")} checked=${hasIsolines(layer, route)}
          onChange=${(/** @type {boolean} */ on) => change({ isolines: on ? "on" : "off", arrows: "" })} />
        ${
          layer.kind === "speed" &&
          html`<${Check} label=${t("Arrows")} checked=${Boolean(route.arrows)}
            onChange=${(/** @type {boolean} */ on) => change({ arrows: on ? "on" : "" })} />`
        }
      </div>
      <${GoTo} map=${map} />
      <${LayerList} ...${props} />
      <details open=${Boolean(route.minus || route.minusFrom || route.minusTo)}>
        <summary>${t("Difference")}</summary>
        <div class="pairs">
          <div class="whole">
            <${Choice} label=${t("Subtract another")} options=${["", ...models.map((each) => each.id).filter((id) => id !== model.id)]}
              text=${(/** @type {string} */ id) => orNone(id.toUpperCase())} ...${bound(route, "minus", route.minus ?? "")} />
          </div>
          ${
            layer.kind !== "speed" &&
            html`<${Field} label=${t("Or a period: first day")} type="date" ...${bound(route, "minusFrom")} />
              <${Field} label=${t("Its last day")} type="date" ...${bound(route, "minusTo")} />`
          }
        </div>
      </details>
      <details>
        <summary>${t("More")}</summary>
        <div class="pairs">
          <${Field} label=${t("Colour range")} placeholder="5,10" ...${bound(route, "range")} />
          <${Choice} label=${t("Base map")} options=${Object.keys(baseNames)} value=${base} onChange=${setBase}
            text=${(/** @type {keyof typeof baseNames} */ name) => baseNames[name]} />
        </div>
      </details>
      <${CopyWms} address=${wmsAddress(settings, route)} />
    </details>`;
}

/** @param {{map: WindMap}} props */
function GoTo({ map }) {
  const [text, setText] = useState("");
  const [error, setError] = useState("");
  function submit() {
    const at = readCoordinates(text);
    setError(at ? "" : t("Write the latitude, then the longitude, as in 40.05, 139.93."));
    if (!at) return;
    map.view = `${at.lat},${at.lon},9`;
    change({ at: writePositions([at]), panel: "point" });
  }
  return html`
    <${Form} onSubmit=${submit}>
      <${Field} label=${t("Go to latitude, longitude")} placeholder="40.05, 139.93" value=${text} onChange=${setText} />
      <button>${t("Go")}</button>
    <//>
    <${Problem} error=${error} />`;
}

/**
 * The address is also shown, since a page on plain HTTP has no clipboard.
 * @param {{address: string}} props
 */
function CopyWms({ address }) {
  const [state, setState] = useState({ address: "", copied: false });
  async function copy() {
    const copied = await navigator.clipboard?.writeText(address).then(
      () => true,
      () => false,
    );
    setState({ address, copied });
  }
  return html`
    <button type="button" onClick=${copy}>${t("Copy WMS URL")}</button>
    ${
      state.address === address &&
      html`<p class="quiet" role="status">${state.copied ? t("Copied. Paste it into QGIS or ArcGIS.") : t("Copy this into QGIS or ArcGIS:")}</p>
        <pre class="address">${address}</pre>`
    }`;
}
