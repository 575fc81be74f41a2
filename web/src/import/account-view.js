/** @import { Dataset, Setting } from "../types.js" */
import { html } from "../html.js";
import { Table } from "../table.js";
import { t, word } from "../words.js";

/**
 * Where a dataset's zone, stamp, unit and height came from.
 * @param {{dataset: Dataset}} props
 */
export function Settings({ dataset: { account } }) {
  if (!account) return null;
  const rows = [
    { name: t("Time zone"), ...account.zone },
    { name: t("Times mark the"), ...account.stamp, value: account.stamp.value.split(", ").map(word).join(", ") },
    { name: t("Unit of speed"), ...account.unit },
    { name: `${t("Height")} (m)`, ...account.height },
  ];
  /** @type {Record<string, string>} */
  const sources = { file: t("The file"), given: t("Your option"), metadata: t("The metadata") };
  /** @type {import("../table.js").Column<Setting & {name: string}>[]} */
  const columns = [
    { title: t("Setting"), cell: (row) => row.name },
    { title: t("Taken as"), cell: (row) => row.value },
    {
      title: t("Stated by"),
      cell: (row) => sources[row.source] ?? html`<span class="grade minimum">${t("Assumed")}</span>`,
    },
    { title: t("Why"), cell: (row) => row.reason },
  ];
  return html`<${Table} caption=${t("What was stated, and what was assumed")} rows=${rows} columns=${columns} />`;
}

/**
 * The columns that are not stored: those that were not read, and then the times and quality marks.
 * @param {{dataset: Dataset}} props
 */
export function OtherColumns({ dataset: { account, unread = [], channels } }) {
  const used = (account?.uses ?? [])
    .filter(({ column }) => !channels.some((channel) => channel.column === column))
    .map(({ column, use }) => ({ column, reason: use }));
  return html`
    <${Grouped} caption=${t("Columns that were not read")} entries=${unread} />
    <${Grouped} caption=${t("Columns that were used, but are not kept")} entries=${used} />`;
}

/** @param {{caption: string, entries: {column: string, reason: string}[]}} props */
function Grouped({ caption, entries }) {
  /** @type {import("../table.js").Column<string>[]} */
  const columns = [
    {
      title: t("Column"),
      cell: (reason) =>
        entries
          .filter((entry) => entry.reason === reason)
          .map((entry) => entry.column)
          .join(", "),
    },
    { title: t("Why"), cell: (reason) => reason },
  ];
  const reasons = [...new Set(entries.map((entry) => entry.reason))];
  return reasons.length > 0 && html`<${Table} caption=${caption} rows=${reasons} columns=${columns} />`;
}
