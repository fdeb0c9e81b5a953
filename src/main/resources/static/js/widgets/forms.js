import { html, live, nothing } from "../libraries.js";
import { amend, param } from "../state/address.js";

/**
 * A control's value, and where a change of it goes. A control holds no state of its own.
 * @typedef {{name?: string, value: string, onInput: (value: string) => void}} Binding
 * @typedef {{label?: string, type?: string, placeholder?: string, required?: boolean, list?: string}} InputOptions
 */

/** Binds a control to a parameter of the URL. @param {string} name @returns {Binding} */
export const inAddress = (name) => ({ name, value: param(name) ?? "", onInput: (value) => amend({ [name]: value }) });

/** @param {Event} event */
const controlOf = (event) => /** @type {HTMLInputElement} */ (event.target);

/** @param {string} label @param {unknown} control */
export const field = (label, control) => html`<label class="field"><span>${label}</span>${control}</label>`;

/** @param {Binding} binding @param {InputOptions} options */
export const input = ({ name, value, onInput }, { label, type = "text", placeholder, required, list } = {}) => html`
  <input type=${type} name=${name ?? nothing} aria-label=${label ?? nothing} placeholder=${placeholder ?? nothing}
      list=${list ?? nothing} ?required=${required} autocomplete="off" autocapitalize="off" spellcheck="false"
      .value=${live(value)} @input=${(/** @type {Event} */ event) => onInput(controlOf(event).value)}>`;

/** @param {Binding} binding @param {string[][]} options each a value and its text @param {string} [label] */
export const select = ({ name, value, onInput }, options, label) => html`
  <select name=${name ?? nothing} aria-label=${label ?? nothing}
      @change=${(/** @type {Event} */ event) => onInput(controlOf(event).value)}>
    ${options.map(([each, text = each]) => html`<option value=${each} .selected=${each === value}>${text}</option>`)}
  </select>`;

/** The value is "true" or empty. @param {Binding} binding @param {string} text @param {string} [label] */
export const checkbox = ({ value, onInput }, text, label) => html`
  <label class="check">
    <input type="checkbox" aria-label=${label ?? nothing} .checked=${value !== ""}
        @change=${(/** @type {Event} */ event) => onInput(controlOf(event).checked ? "true" : "")}>
    ${text}
  </label>`;

/**
 * A disabled one keeps the keyboard's focus, which the attribute "disabled" would take from it while it works.
 * @param {unknown} text @param {() => unknown} onClick
 * @param {{disabled?: boolean, label?: string, className?: string, pressed?: boolean}} options
 */
export const button = (text, onClick, { disabled, label, className, pressed } = {}) => html`
  <button type="button" class=${className ?? nothing} aria-label=${label ?? nothing} aria-pressed=${pressed ?? nothing}
      aria-disabled=${disabled || nothing} @click=${disabled ? nothing : onClick}>${text}</button>`;

/** A listener for a form, which the browser then does not send itself. @param {() => unknown} work */
export const submitted = (work) => (/** @type {Event} */ event) => {
  event.preventDefault();
  work();
};
