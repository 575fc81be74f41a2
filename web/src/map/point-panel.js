/** @import { Home, Position } from "../types.js" */
/** @import { MapSettings } from "./settings.js" */
/** @import { WindMap } from "./wind-map.js" */
import { useEffect, useState } from "preact/hooks";
import { url, useAnswer } from "../api.js";
import { Check, Field } from "../fields.js";
import { position } from "../format.js";
import { html } from "../html.js";
import { change, go } from "../route.js";
import { asPage, contentOf, Download, Sheet, SheetBody, YIELD } from "../sheet.js";
import { SiteForm } from "../site-form.js";
import { Empty, Pending } from "../states.js";
import { t } from "../words.js";
import { PinButton } from "./pins-panel.js";
import { pointQuery, readPositions, wrapped } from "./settings.js";

/** @typedef {Home & {settings: MapSettings, map: WindMap}} OnMap */

/** @param {OnMap} props */
export function PointPanel(props) {
  const [at] = readPositions(props.route.at);
  return at
    ? html`<${Point} key=${props.route.at} ...${props} at=${at} />`
    : html`<${Empty} title=${t("Click the map for a point's climate.")}>
        <p>${t("By keyboard: move the map with the arrow keys, and press Enter.")}</p>
      <//>`;
}

/** @param {OnMap & {at: Position}} props */
function Point({ route, sites, settings, map, at }) {
  const query = pointQuery(settings, at);
  const answer = useAnswer(url("api/v1/point/climate", asPage({ ...query, zone: settings.zone })));
  const [naming, setNaming] = useState(false);
  useEffect(() => {
    map.showMarks("point", [{ ...at, kind: "picked" }]);
    return () => map.showMarks("point", []);
  }, []);
  useEffect(() => {
    const around = [...(contentOf(answer.data ?? "")?.querySelectorAll("data") ?? [])];
    map.showMarks(
      "neighbours",
      around.map((point) => {
        const [lat, lon] = point.value.split(",").map(Number);
        return {
          lat,
          lon: at.lon + wrapped(lon - at.lon),
          kind: point.classList.contains("used") ? "node used" : "node",
        };
      }),
    );
    return () => map.showMarks("neighbours", []);
  }, [answer.data]);
  const hasTracks = useAnswer("api/v1/typhoons").data?.storms > 0;
  const storms = useAnswer(
    hasTracks && route.tracks ? url("api/v1/point/typhoons", { lat: query.lat, lon: query.lon, radius: "150" }) : "",
  );
  useEffect(() => {
    /** @type {{properties: {id: string, name: string}, geometry: {coordinates: number[][]}}[]} */
    const tracks = storms.data?.features ?? [];
    map.showTracks(
      tracks.map(({ properties, geometry }) => ({
        name: `${properties.id} ${properties.name}`,
        points: geometry.coordinates,
      })),
    );
    return () => map.showTracks([]);
  }, [storms.data]);
  const name = `${settings.model.id}_${query.lat}_${query.lon}_${settings.wind.height ?? settings.wind.level}`;
  return html`
    <h2>${position({ lat: at.lat, lon: +query.lon })}</h2>
    <p class="quiet">${settings.model.id.toUpperCase()}, ${settings.wind.level ? `${settings.wind.level} hPa` : t("{0} m above ground or sea", settings.wind.height ?? "")}</p>
    <div class="row">
      <${PinButton} route=${route} at=${at} />
      <button type="button" aria-expanded=${naming} onClick=${() => setNaming(!naming)}>${t("Make this a site")}</button>
      ${answer.data && html`<${Download} label=${t("Time series (CSV)")} path="api/v1/point" settings=${query} name="${name}.csv" />`}
      ${
        hasTracks &&
        html`<${Check} label="${t("Typhoons within 150 km")}${storms.data ? ` (${storms.data.count})` : ""}" checked=${Boolean(route.tracks)}
          onChange=${(/** @type {boolean} */ on) => change({ tracks: on ? "on" : "" })} />`
      }
      ${route.area && html`<button type="button" onClick=${() => change({ panel: "area" })}>${t("Back to the shortlist")}</button>`}
    </div>
    ${
      naming &&
      html`<${SiteForm} sites=${sites} at=${{ lat: at.lat, lon: +query.lon }} onDone=${(/** @type {string} */ site) => go({ view: "site", site })} />`
    }
    ${
      answer.data
        ? html`
          <${SheetBody} page=${answer.data} />
          <h3>${t("Yield")}</h3>
          <${Sheet} path="api/v1/point/energy" settings=${{ ...query, zone: settings.zone, turbine: settings.turbine }} only=${YIELD} />
          <div class="row"><${Field} label=${t("Time zone of months and hours")} value=${settings.zone} size="14" onChange=${(/** @type {string} */ zone) => change({ zone })} /></div>`
        : html`<${Pending} answer=${answer} />`
    }`;
}
