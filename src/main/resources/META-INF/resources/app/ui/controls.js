import { control, html, live, nothing } from "./html.js";

/**
 * A control under its label.
 * @param {string} label
 * @param {unknown} field
 * @param {unknown} [hint]
 */
export function labelled(label, field, hint) {
  return html`<div class="field">
    <label><span class="field-name">${label}</span>${field}</label>
    ${hint ? html`<p class="hint">${hint}</p>` : nothing}
  </div>`;
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} onChange
 */
export function checkbox(label, checked, onChange) {
  return html`<label class="tick">
    <input
      type="checkbox"
      class="form-check-input"
      .checked=${live(checked)}
      @change=${(/** @type {Event} */ event) => onChange(control(event).checked)}
    />
    <span>${label}</span>
  </label>`;
}

/**
 * @param {[string, string][]} choices each value and its words
 * @param {string} value
 */
export function options(choices, value) {
  return choices.map(
    ([each, words]) =>
      html`<option value=${each} .selected=${live(each === value)}>${words}</option>`,
  );
}

/**
 * @param {string} label
 * @param {[string, string][]} choices
 * @param {string} value
 * @param {(value: string) => void} onChange
 */
export function select(label, choices, value, onChange) {
  return html`<select
    class="form-select"
    aria-label=${label}
    @change=${(/** @type {Event} */ event) => onChange(control(event).value)}
  >
    ${options(choices, value)}
  </select>`;
}

/**
 * @param {"text" | "password" | "number" | "datetime-local"} type
 * @param {string} value
 * @param {(value: string) => void} onInput
 * @param {{required?: boolean, min?: string | number, max?: number}} [limits]
 */
export function input(type, value, onInput, { required = false, min, max } = {}) {
  return html`<input
    class="form-control"
    type=${type}
    min=${min ?? nothing}
    max=${max ?? nothing}
    ?required=${required}
    .value=${live(value)}
    @input=${(/** @type {Event} */ event) => onInput(control(event).value)}
  />`;
}

/**
 * @param {string} label
 * @param {string} value
 * @param {(value: string) => void} onInput
 * @param {() => void} [onEnter]
 */
export function searchBox(label, value, onInput, onEnter) {
  return html`<input
    type="search"
    class="form-control search"
    aria-label=${label}
    placeholder=${label}
    .value=${live(value)}
    @input=${(/** @type {Event} */ event) => onInput(control(event).value)}
    @keydown=${(/** @type {KeyboardEvent} */ event) => event.key === "Enter" && onEnter?.()}
  />`;
}

/**
 * A few buttons of which one is down.
 * @template {string} Value
 * @param {string} label
 * @param {[Value, string][]} choices
 * @param {Value} value
 * @param {(value: Value) => void} onChange
 */
export function segments(label, choices, value, onChange) {
  return html`<div class="segments" role="group" aria-label=${label}>
    ${choices.map(
      ([each, words]) =>
        html`<button type="button" aria-pressed=${each === value} @click=${() => onChange(each)}>
          ${words}
        </button>`,
    )}
  </div>`;
}

/**
 * The button under a list that shows only its beginning.
 * @param {number} shown
 * @param {number} total
 * @param {() => void} onMore
 */
export function showMore(shown, total, onMore) {
  if (shown >= total) return nothing;
  return html`<div class="more">
    <button type="button" class="btn btn-plain" @click=${onMore}>Show more</button>
    <span class="hint">${shown} of ${total}</span>
  </div>`;
}
