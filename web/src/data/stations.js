import { useState } from "preact/hooks";
import { url, useAnswer, useUpload } from "../api.js";
import { Field } from "../fields.js";
import { fixed } from "../format.js";
import { html } from "../html.js";
import { FileDrop, partsOf } from "../import/file-drop.js";
import { linkTo } from "../route.js";
import { Problem, Progress, Warnings } from "../states.js";
import { t } from "../words.js";

/** JMA's list of stations, and the downloads that it files. */
export function Stations() {
  const count = useAnswer("api/v1/stations").data?.count;
  const [numbers, setNumbers] = useState("");
  const [send, { share, data, error, mends }] = useUpload();
  const take = (/** @type {File[]} */ files) =>
    send(url("api/v1/stations", { station: numbers.split(/\D+/) }), partsOf(files), "PUT");
  const ambiguous = numbers || mends?.includes("station") || data?.refused.length > 0;
  return html`
    <p class="quiet">${count ? t("Stations with an anemometer in the stored list: {0}.", fixed(count, 0)) : t("With JMA's list of stations, ame_master, each AMeDAS download finds its own site, position and height.")}</p>
    <${FileDrop} label=${t("JMA's list of stations, or AMeDAS downloads")} files=${[]} onChange=${take} />
    ${share !== undefined && html`<${Progress} share=${share} />`}
    <${Problem} error=${error} />
    ${ambiguous && html`<div class="row"><${Field} label=${t("Numbers of stations that share a name")} value=${numbers} onChange=${setNumbers} /></div>`}
    ${data?.downloads.map(
      (/** @type {{site: string, name: string, series: string}} */ each) =>
        html`<p class="notice good" role="status"><a href=${linkTo({ view: "site", site: each.site })}>${each.name}</a>: ${each.series}</p>`,
    )}
    <${Warnings} warnings=${[...(data?.refused ?? []), ...(data?.warnings ?? [])]} />`;
}
