import { html } from "./html.js";

/**
 * @template T
 * @typedef {{title: string, unit?: string, number?: boolean, cell: (row: T) => unknown}} Column
 */

/** @param {{caption?: string, rows: unknown[], columns: Column<any>[]}} props */
export function Table({ caption, rows, columns }) {
  const kind = (/** @type {Column<any>} */ column) => (column.number ? "number" : "text");
  return html`
    <div class="scroll">
      <table>
        ${caption && html`<caption>${caption}</caption>`}
        <thead>
          <tr>${columns.map((column) => html`<th class=${kind(column)}>${column.title} <small>${column.unit}</small></th>`)}</tr>
        </thead>
        <tbody>
          ${rows.map((row) => html`<tr>${columns.map((column) => html`<td class=${kind(column)}>${column.cell(row)}</td>`)}</tr>`)}
        </tbody>
      </table>
    </div>`;
}
