/** @import { OnMap } from "./point-panel.js" */
import { useEffect } from "preact/hooks";
import { url, useAnswer } from "../api.js";
import { Check } from "../fields.js";
import { fixed } from "../format.js";
import { html } from "../html.js";
import { change } from "../route.js";
import { SheetToSave } from "../sheet.js";
import { t } from "../words.js";

/** @typedef {import("../types.js").Position & {site: string, model: string, height: number, me: number, rmse: number}} Row */

/** @param {OnMap} props */
export function ValidationPanel({ route, models, settings, map }) {
  const ids = models.filter((model) => model.heights.length > 0).map((model) => model.id);
  const chosen = ids.filter((id) => !route.unranked?.split(";").includes(id));
  const { exponent, from, to } = settings.wind;
  const query = { model: chosen, exponent, from, to };
  const answer = useAnswer(url("api/v1/validation", query));
  useEffect(() => {
    /** @type {Row[]} */
    const rows = answer.data?.rows.filter((/** @type {Row} */ row) => row.model === settings.model.id) ?? [];
    // Each site shows its highest dataset.
    const bySite = new Map(rows.toSorted((a, b) => a.height - b.height).map((row) => [row.site, row]));
    map.showMarks(
      "errors",
      [...bySite.values()].map(({ lat, lon, me, rmse }) => ({
        lat,
        lon,
        kind: me < 0 ? "error-of calm" : "error-of windy",
        text: `${me < 0 ? "" : "+"}${fixed(me, 2)} / ${fixed(rmse, 2)}`,
      })),
    );
    return () => map.showMarks("errors", []);
  }, [answer.data, settings.model.id]);
  /** @type {(id: string, on: boolean) => void} */
  const choose = (id, on) =>
    change({ unranked: ids.filter((each) => (each === id ? !on : !chosen.includes(each))).join(";") });
  return html`
    <div class="row">
      ${ids.map(
        (id) => html`
          <${Check} label=${id.toUpperCase()} checked=${chosen.includes(id)} onChange=${(/** @type {boolean} */ on) => choose(id, on)} />`,
      )}
      <${Check} label=${t("Correct the map by the sites")} checked=${Boolean(route.corrected)}
        onChange=${(/** @type {boolean} */ on) => change({ corrected: on ? "true" : "" })} />
    </div>
    <p class="quiet">${t("The map shows ME / RMSE of {0} at each site, in m/s.", settings.model.id.toUpperCase())}</p>
    <${SheetToSave} path="api/v1/validation" settings=${query} name="validation" />`;
}
