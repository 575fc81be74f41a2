/** @import { Channel, Reading } from "../types.js" */
/** @import { Options } from "./import-page.js" */
import { clock, fixed, stepName, zoneName } from "../format.js";
import { html } from "../html.js";
import { Warnings } from "../states.js";
import { Table } from "../table.js";
import { t, word } from "../words.js";

/** @type {Record<string, string>} */
const UNITS = { speed: "m/s", direction: "°", std: "m/s", availability: "%", temperature: "°C", pressure: "hPa" };

/**
 * Those of these files, where the dataset has more.
 * @param {Reading} reading
 */
function channelsOf({ channels, firstRows: [row] }) {
  return channels.filter((channel) => !row || channel.column in row.values);
}

/**
 * The words with which the titles of speeds say whose they are, such as Mast and LiDAR.
 * @param {Reading} reading
 */
export function instrumentsOf(reading) {
  const titles = channelsOf(reading)
    .filter((channel) => channel.quantity === "speed")
    .map((channel) => channel.column);
  return [...new Set(titles.flatMap((title) => /^(mast|lidar|sodar|マスト|ライダー)/i.exec(title)?.[0] ?? []))];
}

/**
 * How files were read, with each column's meaning open to correction.
 * @param {{reading: Reading, zone: string, options: Options, onChange: (options: Options) => void, children?: unknown}} props
 */
export function ReadingView({ reading, zone, options, onChange, children }) {
  /** @param {Channel} channel */
  function correct(channel) {
    const before = channelsOf(reading).find((each) => each.column === channel.column);
    const level = channelsOf(reading).filter((each) => each.height === before?.height);
    const onlySpeed = level.filter((each) => each.quantity === "speed").length === 1;
    // An anemometer's deviation moves with it.
    const own = level.filter(
      (each) =>
        channel.quantity === "speed" &&
        each.quantity === "std" &&
        each !== before &&
        (onlySpeed || each.column.startsWith(channel.column)),
    );
    const changed = [channel, ...own.map((each) => ({ ...each, height: channel.height }))];
    const others = options.channel.filter((line) => !changed.some(({ column }) => line.startsWith(`${column}=`)));
    onChange({
      ...options,
      channel: [
        ...others,
        ...changed.map(({ column, quantity, height }) => `${column}=${quantity}${height ? `@${height}` : ""}`),
      ],
    });
  }
  const facts = [
    [t("Format"), reading.format],
    [t("Time zone"), zoneName(reading.zone)],
    [t("Times mark the"), word(reading.stamp)],
    [t("Records"), `${fixed(reading.records, 0)} × ${stepName(reading.step)}`],
    [`${t("Period")} (${zoneName(zone)})`, `${clock(reading.first, zone)} – ${clock(reading.last, zone)}`],
    [t("Heights"), `${reading.heights.join(", ")} m`],
  ];
  /** @typedef {{target: HTMLInputElement}} Typed */
  /** @type {import("../table.js").Column<Channel>[]} */
  const columns = [
    { title: t("Column"), cell: (channel) => channel.column },
    {
      title: t("Meaning"),
      cell: (channel) => html`
        <select aria-label="${t("Meaning")}: ${channel.column}" value=${channel.quantity}
          onChange=${(/** @type {Typed} */ event) => correct({ ...channel, quantity: event.target.value })}>
          ${Object.entries(UNITS).map(([name, unit]) => html`<option value=${name}>${word(name)} (${unit})</option>`)}
        </select>`,
    },
    {
      title: t("Height"),
      unit: "m",
      cell: (channel) => html`
        <input type="number" step="any" aria-label="${t("Height")}: ${channel.column}" defaultValue=${channel.height ?? ""}
          onChange=${(/** @type {Typed} */ event) => correct({ ...channel, height: event.target.valueAsNumber })} />`,
    },
    ...reading.firstRows.map((row) => ({
      title: clock(row.time, zone).slice(5),
      unit: zoneName(zone),
      number: true,
      cell: (/** @type {Channel} */ channel) => fixed(row.values[channel.column], 2),
    })),
  ];
  return html`
    <dl class="tiles small">${facts.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
    <${Warnings} warnings=${[...reading.refused, ...reading.warnings]} />
    ${children}
    <${Table} caption=${t("The columns, and the first records by the start of their periods")} rows=${channelsOf(reading)} columns=${columns} />`;
}
