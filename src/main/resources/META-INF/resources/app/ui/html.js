// The only place that names lit-html's version, which is that of its jar on the class path.
export { html, render, nothing } from "/_static/lit-html/3.3.2/lit-html.js";
export { keyed } from "/_static/lit-html/3.3.2/directives/keyed.js";
export { live } from "/_static/lit-html/3.3.2/directives/live.js";
export { repeat } from "/_static/lit-html/3.3.2/directives/repeat.js";

/**
 * The control that an input or change event came from.
 * @param {Event} event
 */
export function control(event) {
  return /** @type {HTMLInputElement} */ (event.currentTarget);
}
