/** @import { Options } from "./import-page.js" */
import { Choice, Field } from "../fields.js";
import { html } from "../html.js";
import { t, word } from "../words.js";

/**
 * How files are read, where the user knows better.
 * @param {{options: Options, needsNames?: boolean, onChange: (options: Options) => void}} props
 */
export function ReadOptions({ options, needsNames, onChange }) {
  const bound = (/** @type {string} */ name) => ({
    value: options[name] ?? "",
    onChange: (/** @type {string} */ value) => onChange({ ...options, [name]: value }),
  });
  const text = (/** @type {string} */ option) => (option ? word(option) : t("Automatic"));
  /** @type {Record<string, string>} */
  const orders = { "": t("Automatic"), dmy: "31/12/2024", mdy: "12/31/2024", ymd: "24/12/31" };
  const lines = (/** @type {{target: HTMLTextAreaElement}} */ { target }) =>
    onChange({
      ...options,
      channel: target.value
        .split("\n")
        .map((line) => line.trim().replace(/^channel=/, ""))
        .filter(Boolean),
    });
  return html`
    <${Choice} label=${t("Kind")} options=${["", "mast", "lidar", "floating-lidar", "scanning-lidar", "station"]} text=${text} ...${bound("kind")} />
    <${Field} label=${t("Time zone")} placeholder="JST, UTC, +09:00" size="14" ...${bound("zone")} />
    <${Choice} label=${t("Times mark the")} options=${["", "start", "end"]} text=${text} ...${bound("stamp")} />
    <${Field} label="${t("Height, where titles give none")} (m)" type="number" min="0.01" max="10000" ...${bound("height")} />
    <${Field} label=${t("Unit, where titles give none")} placeholder="mph, 10deg" size="12" ...${bound("unit")} />
    <${Choice} label=${t("Dates are as")} options=${Object.keys(orders)} text=${(/** @type {string} */ order) => orders[order]} ...${bound("dateOrder")} />
    <${Field} label=${t("Only these columns")} placeholder="Mast*" size="12" ...${bound("columns")} />
    <details class="whole" open=${needsNames || options.channel.length > 0}>
      <summary>${t("Name columns yourself, and more")}</summary>
      <div class="row">
        <label class="field">
          <span>${t("One to a line")}</span>
          <textarea key=${options.channel.join()} rows="3" cols="44" placeholder=${"WS1=speed@58\nWD1=direction@56"}
            defaultValue=${options.channel.join("\n")} onChange=${lines}></textarea>
        </label>
        <${Field} label=${t("Sheet of a workbook")} size="12" ...${bound("sheet")} />
        <${Field} label=${t("Time between records")} placeholder="PT10M" size="8" ...${bound("step")} />
        <${Field} label=${t("First day, where times lack it")} type="date" ...${bound("date")} />
        <${Field} label=${t("Only these rows")} placeholder="Station=A" size="14" ...${bound("where")} />
        <${Field} label=${t("Quality marks that count")} placeholder="Flag=0,1" size="14" ...${bound("valid")} />
      </div>
    </details>`;
}
