/** @import { Dataset, Site } from "../types.js" */
import { useState } from "preact/hooks";
import { useChange } from "../api.js";
import { Choice, Field, Form } from "../fields.js";
import { instantOf, zoneName } from "../format.js";
import { html } from "../html.js";
import { Problem } from "../states.js";
import { t, word } from "../words.js";

/** The settings of each type of rule, with their units. @type {Record<string, Record<string, string>>} */
const SETTINGS = {
  exclude: {},
  stuck: { records: "" },
  icing: { temperature: "°C" },
  spike: { jump: "m/s" },
  scale: { slope: "", offset: "m/s" },
  "vane-offset": { offset: "°" },
  "tower-flow": { diameter: "m", distance: "m", bearing: "°" },
  "tower-wake": { diameter: "m", distance: "m", bearing: "°" },
  shadow: { bearing: "°", width: "°" },
  "boom-pair": { bearing: "°", otherBearing: "°", width: "°" },
  refill: {},
};

/** @param {{site: Site, dataset: Dataset, path: string}} props */
export function RuleForm({ site, dataset, path }) {
  const [fields, setFields] = useState(
    /** @type {Record<string, string>} */ ({ type: "exclude", column: "", other: "" }),
  );
  const [run, state] = useChange();
  const own = (/** @type {string} */ name) => ({
    value: fields[name],
    onChange: (/** @type {string} */ value) => setFields((old) => ({ ...old, [name]: value })),
  });
  const paired = ["boom-pair", "refill"].includes(fields.type);
  const columns = ["", ...dataset.channels.map((channel) => channel.column)];
  function submit() {
    const settings = Object.fromEntries(Object.keys(SETTINGS[fields.type]).map((name) => [name, fields[name]]));
    const [from, to] = [fields.from, fields.to].map((local) => instantOf(local, site.zone) || null);
    run(path, "POST", {
      type: fields.type,
      column: [fields.column, paired && fields.other].filter(Boolean),
      from,
      to,
      reason: fields.reason,
      ...settings,
    });
  }
  const zone = zoneName(site.zone);
  return html`
    <${Form} onSubmit=${submit}>
      <${Choice} label=${t("Rule")} options=${Object.keys(SETTINGS)} text=${word} ...${own("type")} />
      <${Choice} label=${t("Column")} options=${columns} text=${(/** @type {string} */ name) => name || t("All")} ...${own("column")} />
      ${paired && html`<${Choice} label=${t("Other column")} options=${columns} text=${(/** @type {string} */ name) => name || t("Automatic")} ...${own("other")} />`}
      <${Field} label="${t("From")} (${zone})" type="datetime-local" required=${fields.type === "exclude" && !fields.column} ...${own("from")} />
      <${Field} label="${t("To")} (${zone})" type="datetime-local" ...${own("to")} />
      ${Object.entries(SETTINGS[fields.type]).map(([name, unit]) => html`<${Field} key=${name} label=${word(name) + (unit && ` (${unit})`)} type="number" ...${own(name)} />`)}
      <${Field} label=${t("Reason")} maxlength="500" ...${own("reason")} />
      <button disabled=${state.busy}>${t("Add")}</button>
    <//>
    <${Problem} error=${state.error} />`;
}
