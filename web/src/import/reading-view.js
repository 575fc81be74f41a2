/** @import { Channel, Reading } from "../types.js" */
/** @import { Options } from "./import-page.js" */
import { clock, fixed, stepName, zoneName } from "../format.js";
import { html } from "../html.js";
import { Warnings } from "../states.js";
import { Table } from "../table.js";
import { t, word } from "../words.js";
import { OtherColumns, Settings } from "./account-view.js";

/** @type {Record<string, string>} */
const UNITS = {
  speed: "m/s",
  direction: "°",
  std: "m/s",
  gust: "m/s",
  maximum: "m/s",
  "direction-std": "°",
  availability: "%",
  temperature: "°C",
  pressure: "hPa",
};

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
    // An anemometer's deviation and gust move with it by themselves.
    const others = options.channel.filter((line) => !line.startsWith(`${channel.column}=`));
    const { column, quantity, height } = channel;
    onChange({ ...options, channel: [...others, `${column}=${quantity}${height ? `@${height}` : ""}`] });
  }
  const facts = [
    [t("Format"), reading.format],
    [t("Time zone"), zoneName(reading.zone)],
    [t("Times mark the"), word(reading.stamp)],
    [t("Records"), `${fixed(reading.records, 0)} × ${stepName(reading.step)}`],
    [`${t("Period")} (${zoneName(zone)})`, `${clock(reading.first, zone)} – ${clock(reading.last, zone)}`],
    [t("Heights"), `${reading.heights.join(", ")} m`],
  ];
  const uses = new Map(reading.account?.uses.map(({ column, use }) => [column, use]));
  // What Kazami worked out of other columns follows them, and cannot be named itself.
  const isDerived = (/** @type {Channel} */ channel) => reading.account?.derived.includes(channel.column);
  /** @typedef {{target: HTMLInputElement}} Typed */
  /** @type {import("../table.js").Column<Channel>[]} */
  const columns = [
    {
      title: t("Column"),
      cell: (channel) => html`${channel.column} <small class="quiet">${uses.get(channel.column)}</small>`,
    },
    {
      title: t("Meaning"),
      cell: (channel) => html`
        <select aria-label="${t("Meaning")}: ${channel.column}" value=${channel.quantity} disabled=${isDerived(channel)}
          onChange=${(/** @type {Typed} */ event) => correct({ ...channel, quantity: event.target.value })}>
          ${Object.entries(UNITS).map(([name, unit]) => html`<option value=${name}>${word(name)} (${unit})</option>`)}
        </select>`,
    },
    {
      title: t("Height"),
      unit: "m",
      cell: (channel) => html`
        <input type="number" step="any" aria-label="${t("Height")}: ${channel.column}" defaultValue=${channel.height ?? ""}
          key=${channel.height} disabled=${isDerived(channel)}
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
    <${Settings} dataset=${reading} />
    ${children}
    <${Table} caption=${t("The columns, and the first records by the start of their periods")} rows=${channelsOf(reading)} columns=${columns} />
    <${OtherColumns} dataset=${reading} />`;
}
