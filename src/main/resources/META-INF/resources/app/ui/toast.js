import { ApiError } from "../api/http.js";
import { redraw } from "../state/store.js";
import { html, nothing } from "./html.js";
import { icon, iconButton } from "./icons.js";
import { refusal } from "./states.js";

const READING_MILLIS = 5000;

/** @type {{news?: string, error?: unknown} | null} */
let shown = null;

/** @param {typeof shown} toast */
function show(toast) {
  shown = toast;
  redraw();
}

/**
 * Good news goes away by itself.
 * @param {string} news
 */
export function announce(news) {
  const toast = { news };
  show(toast);
  setTimeout(() => shown === toast && show(null), READING_MILLIS);
}

/**
 * Does something that the server may refuse. A refusal stays until it is dismissed or the next try.
 * @param {() => Promise<unknown>} action
 */
export async function attempt(action) {
  if (shown?.error) show(null);
  try {
    await action();
  } catch (error) {
    show({ error });
    if (!(error instanceof ApiError)) reportError(error);
  }
}

export function toastView() {
  return html`<div class="toasts">
    <div role="status">
      ${shown?.news ? html`<div class="news">${icon("check")} ${shown.news}</div>` : nothing}
    </div>
    ${
      shown?.error
        ? html`<div class="bad-news">
            ${refusal(shown.error)} ${iconButton("close", "Dismiss", () => show(null))}
          </div>`
        : nothing
    }
  </div>`;
}
