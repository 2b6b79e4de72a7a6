import { ApiError } from "../api/http.js";
import { html, nothing } from "./html.js";
import { capitalised, count, plainTimes } from "./words.js";

/** @import { Fault } from "../model/problem.js" */
/** @import { Remote } from "../state/remote.js" */

const MOST_FAULTS = 200;

/** @param {string} text */
export function loading(text) {
  return html`<div class="empty" role="status">
    <span class="spinner-border spinner-border-sm" aria-hidden="true"></span>
    <p>${text}</p>
  </div>`;
}

/**
 * @param {string} title
 * @param {unknown} text
 * @param {unknown} [actions]
 */
export function empty(title, text, actions = nothing) {
  return html`<div class="empty">
    <p class="empty-title">${title}</p>
    <p>${text}</p>
    <div class="actions">${actions}</div>
  </div>`;
}

/** @param {unknown} error */
export function messageOf(error) {
  if (error instanceof ApiError) return capitalised(plainTimes(error.message));
  return `The page could not do that (${error instanceof Error ? error.message : error}).`;
}

/**
 * A refusal with each of its faults.
 * @param {unknown} error
 */
export function refusal(error) {
  const faults = error instanceof ApiError ? error.faults : [];
  return html`<div class="refusal" role="alert">
    <strong>${messageOf(error)}</strong>${faultList(faults)}
  </div>`;
}

/** @param {Fault[]} faults */
function faultList(faults) {
  if (!faults.length) return nothing;
  const more = faults.length - MOST_FAULTS;
  return html`<ul class="faults" tabindex="0" aria-label="Faults">
    ${faults
      .slice(0, MOST_FAULTS)
      .map(({ place, message }) => html`<li><b>${place}</b> ${capitalised(message)}</li>`)}
    ${more > 0 ? html`<li>And ${count(more, "more fault")}.</li>` : nothing}
  </ul>`;
}

/**
 * Shows an answer once it is there, and until then that it is coming or why it is not.
 * @template Value
 * @param {Remote<Value>} remote
 * @param {string} waiting
 * @param {(value: Value) => unknown} show
 */
export function awaited(remote, waiting, show) {
  if (remote.error) {
    const retry = html`<button class="btn btn-plain" @click=${() => remote.refresh()}>
      Try again
    </button>`;
    return empty("This could not be loaded", messageOf(remote.error), retry);
  }
  return remote.value === null ? loading(waiting) : show(remote.value);
}
