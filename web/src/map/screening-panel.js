/** @import { Cell, Position } from "../types.js" */
/** @import { OnMap } from "./point-panel.js" */
import { useEffect, useState } from "preact/hooks";
import { ask, url, useAnswer } from "../api.js";
import { Choice, Field } from "../fields.js";
import { clock, fixed, position } from "../format.js";
import { html } from "../html.js";
import { bound, change } from "../route.js";
import { save } from "../sheet.js";
import { Empty, Pending, Problem, Warnings } from "../states.js";
import { Table } from "../table.js";
import { t, word } from "../words.js";
import { startFarmAt } from "./farm-start.js";
import { PinButton } from "./pins-panel.js";
import { readPositions, titleOf, writePositions } from "./settings.js";
import { areaBody, reasonTitle, SitingLimits, sitingQuery } from "./siting-limits.js";

/** @typedef {{reason: string, count: number, areaKm2: number}} Removed */

/** @param {OnMap} props */
export function ScreeningPanel(props) {
  const { route, map } = props;
  const corners = readPositions(route.area);
  if (route.drawing) {
    return html`
      <${Empty} title=${t("Click the corners of the area on the map.")}>
        <p role="status">${t("Corners: {0}", corners.length)}</p>
        <div class="row">
          <button type="button" class="primary" disabled=${corners.length < 3} onClick=${() => change({ drawing: "" })}>${t("Finish")}</button>
          <button type="button" disabled=${corners.length === 0} onClick=${() => change({ area: writePositions(corners.slice(0, -1)) })}>${t("Undo")}</button>
          <button type="button" onClick=${() => change({ drawing: "", area: "" })}>${t("Cancel")}</button>
        </div>
      <//>`;
  }
  return html`
    <div class="row">
      <button type="button" class=${corners.length < 3 ? "primary" : ""} onClick=${() => change({ drawing: "on", area: "" })}>${t("Draw an area")}</button>
      <button type="button" onClick=${() => change({ area: writePositions(map.corners) })}>${t("Use what is in sight")}</button>
      ${corners.length > 0 && html`<button type="button" onClick=${() => change({ area: "" })}>${t("Clear")}</button>`}
    </div>
    <${SitingLimits} ...${props} />
    <div class="row">
      <${Field} label="${t("Least mean")} (m/s)" type="number" min="0" ...${bound(route, "minSpeed")} />
      <${Field} label="${t("Spacing")} (km)" type="number" min="0" ...${bound(route, "spacingKm")} />
      <${Field} label=${t("How many")} type="number" min="1" max="200" ...${bound(route, "limit", route.limit ?? "10")} />
      <${Choice} label=${t("Rank by")} options=${["mean-speed", "power-density", "capacity-factor"]} text=${titleOf} ...${bound(route, "rankBy", route.rankBy ?? "mean-speed")} />
    </div>
    ${
      corners.length < 3 && !route.within
        ? html`<${Empty} title=${t("Draw an area to rank its grid points.")} />`
        : html`<${Shortlist} ...${props} corners=${corners} />`
    }`;
}

/** @param {OnMap & {corners: Position[]}} props */
function Shortlist({ route, settings, map, corners }) {
  const { minSpeed, spacingKm, rankBy } = route;
  const query = {
    model: settings.model.id,
    ...settings.wind,
    turbine: settings.turbine,
    ...sitingQuery(route),
    minSpeed,
    spacingKm,
    rankBy,
    limit: route.limit ?? "10",
  };
  const body = areaBody(corners);
  const answer = useAnswer(url("api/v1/screening", { ...query, outline: "true" }), body);
  const [error, setError] = useState(/** @type {string | undefined} */ (undefined));
  /** @type {Cell[]} */
  const cells = answer.data?.features.map((/** @type {{properties: Cell}} */ feature) => feature.properties) ?? [];
  const open = (/** @type {Cell} */ cell) => change({ at: writePositions([cell]), panel: "point" });
  useEffect(() => {
    map.showMarks(
      "ranks",
      cells.map((cell) => ({
        lat: cell.lat,
        lon: cell.lon,
        kind: "rank",
        text: String(cell.rank),
        onClick: () => open(cell),
      })),
    );
    map.showRemaining(answer.data?.remaining.coordinates ?? []);
    return () => {
      map.showMarks("ranks", []);
      map.showRemaining([]);
    };
  }, [answer.data]);
  if (!answer.data) return html`<${Pending} answer=${answer} />`;
  /** @param {string} format */
  async function saveAs(format) {
    const file = await ask(url("api/v1/screening", { ...query, format }), { method: "POST", body });
    setError(file.error);
    if (file.data) save(`shortlist.${format}`, file.data);
  }
  const byPower = route.rankBy === "power-density";
  /** @type {import("../table.js").Column<Cell & {powerDensity: number}>[]} */
  const columns = [
    { title: "#", number: true, cell: (cell) => cell.rank },
    {
      title: t("Position"),
      cell: (cell) => html`<button type="button" class="link" onClick=${() => open(cell)}>${position(cell)}</button>`,
    },
    { title: t("Mean"), unit: "m/s", number: true, cell: (cell) => fixed(cell.meanSpeed, 2) },
    byPower
      ? { title: t("Power density"), unit: "W/m²", number: true, cell: (cell) => fixed(cell.powerDensity, 0) }
      : { title: t("Capacity factor"), unit: "%", number: true, cell: (cell) => fixed(cell.capacityFactor, 1) },
    { title: t("Shore"), unit: "km", number: true, cell: (cell) => `${word(cell.surface)} ${fixed(cell.shoreKm, 1)}` },
    ...(route.depth
      ? [{ title: t("Depth"), unit: "m", number: true, cell: (/** @type {Cell} */ cell) => fixed(cell.depth, 0) }]
      : []),
    ...(route.dem
      ? [{ title: t("Slope"), unit: "°", number: true, cell: (/** @type {Cell} */ cell) => fixed(cell.slope, 1) }]
      : []),
    {
      title: "",
      cell: (cell) =>
        html`<${PinButton} route=${route} at=${cell} /> <button type="button" onClick=${() => startFarmAt(cell)}>${t("Farm")}</button>`,
    },
  ];
  /** @type {import("../table.js").Column<Removed>[]} */
  const losses = [
    { title: t("Limit"), cell: (row) => reasonTitle(row.reason) },
    { title: t("Grid points"), number: true, cell: (row) => fixed(row.count, 0) },
    { title: t("Area"), unit: "km²", number: true, cell: (row) => fixed(row.areaKm2, 0) },
  ];
  const { warnings, pointsInArea, pointsLeft, areaKm2, excluded, remaining, first, last, level, turbine } = answer.data;
  return html`
    <p role="status"><b>${t("Left, and shaded on the map: {0} grid points, {1} km².", fixed(pointsLeft, 0), fixed(areaKm2, 0))}</b></p>
    ${excluded.length > 0 && html`<${Table} caption=${t("What each limit removed")} rows=${excluded} columns=${losses} />`}
    <${Warnings} warnings=${warnings} />
    ${cells.length > 0 && html`<${Table} caption=${t("Shortlist")} rows=${cells} columns=${columns} />`}
    <p class="quiet">${t("Of {0} grid points at {1}, {2} – {3} JST. The capacity factor is gross, of {4}.", fixed(pointsInArea, 0), level, clock(first, "Asia/Tokyo"), clock(last, "Asia/Tokyo"), turbine)}</p>
    <div class="row">
      <button type="button" onClick=${() => change({ panel: "farm", farm: "", plot: "" })}>${t("Fill this area with turbines")}</button>
      <button type="button" onClick=${() => saveAs("csv")}>CSV</button>
      <button type="button" onClick=${() => saveAs("xlsx")}>Excel</button>
      <button type="button" onClick=${() => save("shortlist.geojson", JSON.stringify({ ...answer.data, remaining: undefined }))}>GeoJSON</button>
      <button type="button" onClick=${() => save("remaining.geojson", JSON.stringify(remaining))}>${t("The area left (GeoJSON)")}</button>
    </div>
    <${Problem} error=${error} />`;
}
