/** @import { Position } from "../types.js" */
/** @import { OnMap } from "./point-panel.js" */
/** @import { MapSettings } from "./settings.js" */
/** @import { Route } from "../route.js" */
import { url, useAnswer } from "../api.js";
import { fixed, position } from "../format.js";
import { html } from "../html.js";
import { change } from "../route.js";
import { Sheet } from "../sheet.js";
import { Empty, Pending, Warnings } from "../states.js";
import { t } from "../words.js";
import { pointQuery, readPositions, writePositions } from "./settings.js";

const MOST_PINS = 8;

/** @param {number} place from 0 */
export function pinName(place) {
  return String.fromCharCode(65 + place);
}

/** @param {{route: Route, at: Position}} props */
export function PinButton({ route, at }) {
  const pins = readPositions(route.pins);
  const others = pins.filter((pin) => writePositions([pin]) !== writePositions([at]));
  const pinned = others.length < pins.length;
  return html`
    <button type="button" disabled=${!pinned && pins.length >= MOST_PINS}
      onClick=${() => change({ pins: writePositions(pinned ? others : [...pins, at]) })}>${pinned ? t("Unpin") : t("Pin")}</button>`;
}

/** @param {OnMap} props */
export function PinsPanel({ route, settings }) {
  const pins = readPositions(route.pins).slice(0, MOST_PINS);
  if (pins.length === 0) {
    return html`<${Empty} title=${t("Nothing is pinned yet")}><p>${t("Pin points or rows of a shortlist, to see them side by side.")}</p><//>`;
  }
  return html`
    <p class="quiet">${settings.model.id.toUpperCase()}, ${settings.wind.level ? `${settings.wind.level} hPa` : `${settings.wind.height} m`}, ${settings.turbine}</p>
    <div class="pins">
      ${pins.map((at, i) => html`<${Pinned} key=${writePositions([at])} route=${route} settings=${settings} at=${at} name=${pinName(i)} />`)}
    </div>`;
}

/** @param {{route: Route, settings: MapSettings, at: Position, name: string}} props */
function Pinned({ route, settings, at, name }) {
  const query = { ...pointQuery(settings, at), zone: settings.zone };
  const climate = useAnswer(url("api/v1/point/climate", query));
  const energy = useAnswer(url("api/v1/point/energy", { ...query, turbine: settings.turbine }));
  const facts = () => [
    [t("Mean speed"), `${fixed(climate.data.mean, 2)} m/s`],
    [t("Power density"), `${fixed(climate.data.powerDensity, 0)} W/m²`],
    [t("Weibull A"), `${fixed(climate.data.weibull.a, 2)} m/s`],
    [t("Weibull k"), fixed(climate.data.weibull.k, 2)],
    [t("Capacity factor"), `${fixed(energy.data.capacityFactor, 1)} %`],
    [t("Gross yield a year"), `${fixed(energy.data.annualMwh, 0)} MWh`],
    [t("Terrain"), climate.data.gridPoint.land ? `${fixed(climate.data.gridPoint.elevation, 0)} m` : t("Sea")],
  ];
  return html`
    <section aria-label=${name}>
      <h3><span class="mark pin">${name}</span> ${position(at)}</h3>
      ${
        climate.data && energy.data
          ? html`
            <table><tbody>${facts().map(([label, value]) => html`<tr><th class="text">${label}</th><td class="number">${value}</td></tr>`)}</tbody></table>
            <${Sheet} path="api/v1/point/climate" settings=${query} only=".rose" />
            <${Warnings} warnings=${climate.data.warnings} />`
          : html`<${Pending} answer=${climate.data ? energy : climate} />`
      }
      <${PinButton} route=${route} at=${at} />
    </section>`;
}
