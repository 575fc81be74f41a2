import { html } from "./html.js";

/**
 * A labelled drop-down list.
 * @param {{label: string, options: string[], value: string, onChange: (value: string) => void,
 *   text?: (option: string) => string}} props
 */
export function Choice({ label, options, value, onChange, text = (option) => option }) {
  return html`
    <label>
      <span>${label}</span>
      <select value=${value} onChange=${(/** @type {{target: HTMLSelectElement}} */ event) => onChange(event.target.value)}>
        ${options.map((option) => html`<option key=${option} value=${option}>${text(option)}</option>`)}
      </select>
    </label>`;
}
