/** @import { Position } from "../types.js" */
/** @import { OnMap } from "./point-panel.js" */
/** @import { MapSettings } from "./settings.js" */
/** @import { Route } from "../route.js" */
import { url, useAnswer } from "../api.js";
import { position } from "../format.js";
import { html } from "../html.js";
import { change } from "../route.js";
import { asPage, contentOf, SheetBody } from "../sheet.js";
import { Empty, Pending } from "../states.js";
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
  const query = asPage({ ...pointQuery(settings, at), zone: settings.zone });
  const climate = useAnswer(url("api/v1/point/climate", query));
  const energy = useAnswer(url("api/v1/point/energy", { ...query, turbine: settings.turbine }));
  const facts = () => {
    const [wind, yielded] = [contentOf(climate.data), contentOf(energy.data)];
    // The yield's last key figure is the turbine's own, and the same for every pin.
    const tiles = [wind?.querySelectorAll(".tiles > div"), yielded?.querySelectorAll(".tiles > div:not(:last-child)")];
    const [, , terrain, surface] = [...(wind?.querySelector(".used")?.closest("tr")?.cells ?? [])].map(
      (cell) => cell.textContent,
    );
    return [
      ...tiles.flatMap((found) => [...(found ?? [])]).map((tile) => [...tile.children].map((part) => part.textContent)),
      [t("Terrain"), surface === t("Land") ? `${terrain} m` : (surface ?? t("Sea"))],
    ];
  };
  return html`
    <section aria-label=${name}>
      <h3><span class="mark pin">${name}</span> ${position(at)}</h3>
      ${
        climate.data && energy.data
          ? html`
            <table><tbody>${facts().map(([label, value]) => html`<tr><th class="text">${label}</th><td class="number">${value}</td></tr>`)}</tbody></table>
            <${SheetBody} page=${climate.data} only=".rose" />
            <${SheetBody} page=${climate.data} only=".notice" />`
          : html`<${Pending} answer=${climate.data ? energy : climate} />`
      }
      <${PinButton} route=${route} at=${at} />
    </section>`;
}
