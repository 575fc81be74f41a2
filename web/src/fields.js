import { useId, useMemo } from "preact/hooks";
import { html } from "./html.js";

/** @typedef {{target: HTMLInputElement}} Typed */

/**
 * A labelled drop-down list.
 * @param {{label: string, options: string[], value: string, onChange: (value: string) => void,
 *   text?: (option: string) => string}} props
 */
export function Choice({ label, options, value, onChange, text = (option) => option }) {
  const id = useId();
  return html`
    <div class="field">
      <label for=${id}>${label}</label>
      <select id=${id} value=${value} onChange=${(/** @type {Typed} */ event) => onChange(event.target.value)}>
        ${(options.includes(value) ? options : [value, ...options]).map(
          (option) => html`<option key=${option} value=${option}>${text(option)}</option>`,
        )}
      </select>
    </div>`;
}

/**
 * A labelled input, which reports a value when it is finished and valid. Other properties go to the input.
 * @param {{label: string, value?: string, onChange: (value: string) => void, type?: string}} props
 */
export function Field({ label, value = "", onChange, type = "text", ...rest }) {
  // Only a new value is written to the input: any other redraw would undo what is being typed.
  const show = useMemo(
    () => (/** @type {?HTMLInputElement} */ input) => {
      if (input && input.value !== value) input.value = value;
    },
    [value],
  );
  return html`
    <label class="field">
      <span>${label}</span>
      <input ref=${show} type=${type} step=${type === "number" ? "any" : undefined} ...${rest}
        min=${type === "date" ? "1800-01-01" : Reflect.get(rest, "min")}
        onChange=${(/** @type {Typed} */ { target }) => (type === "date" ? target.checkValidity() : target.reportValidity()) && onChange(target.value.trim())} />
    </label>`;
}

/** @param {{label: string, checked: boolean, onChange: (checked: boolean) => void}} props */
export function Check({ label, checked, onChange }) {
  return html`
    <label class="check">
      <input type="checkbox" checked=${checked} onChange=${(/** @type {Typed} */ event) => onChange(event.target.checked)} />
      ${label}
    </label>`;
}

/**
 * A form that stays on the page.
 * @param {{onSubmit: () => void, children?: unknown}} props
 */
export function Form({ onSubmit, children }) {
  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    onSubmit();
  }
  return html`<form class="row" onSubmit=${submit}>${children}</form>`;
}
