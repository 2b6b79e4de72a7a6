import { change, redraw } from "../state/store.js";
import { html, keyed, nothing } from "./html.js";
import { iconButton } from "./icons.js";
import { refusal } from "./states.js";

/**
 * A form in a modal window.
 * @typedef {object} Dialog
 * @property {string} title
 * @property {() => unknown} body
 * @property {() => string | null} confirm the main button's words, or null for no such button
 * @property {() => Promise<boolean | void>} submit the dialog stays where this throws or gives false
 * @property {() => unknown} [extra] more buttons
 * @property {boolean} [wide]
 */

/** @type {{dialog: Dialog, busy: boolean, error: unknown} | null} */
let open = null;

const element = () => document.querySelector("dialog");

/** @param {Dialog} dialog */
export function openDialog(dialog) {
  open = { dialog, busy: false, error: null };
  redraw();
  // This runs after the redraw, which is also a microtask.
  queueMicrotask(() => {
    element()?.showModal();
    /** @type {HTMLElement | null | undefined} */
    const first = element()?.querySelector(".dialog-body :is(input, select):enabled");
    first?.focus();
  });
}

export function closeDialog() {
  // Closing before the element goes lets the browser hand the focus back.
  element()?.close();
  open = null;
  redraw();
}

/** @param {() => Promise<boolean | void>} action */
export async function runInDialog(action) {
  const mine = open;
  if (!mine || mine.busy) return;
  change(mine, { busy: true, error: null });
  try {
    if ((await action()) !== false && open === mine) closeDialog();
  } catch (error) {
    mine.error = error;
  }
  change(mine, { busy: false });
}

/**
 * Asks before something that cannot be undone.
 * @param {string} title
 * @param {string} text
 * @param {string} confirm
 * @param {() => Promise<void>} submit
 */
export function ask(title, text, confirm, submit) {
  openDialog({ title, body: () => html`<p>${text}</p>`, confirm: () => confirm, submit });
}

export function dialogView() {
  if (!open) return nothing;
  const mine = open;
  const { dialog, busy, error } = mine;
  const confirm = dialog.confirm();
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    if (confirm) runInDialog(dialog.submit);
  };
  return keyed(
    dialog,
    html`<dialog
      class=${dialog.wide ? "is-wide" : ""}
      aria-labelledby="dialog-title"
      @close=${() => open === mine && closeDialog()}
    >
      <form @submit=${submit}>
        <div class="dialog-head">
          <h2 id="dialog-title">${dialog.title}</h2>
          ${iconButton("close", "Close", closeDialog)}
        </div>
        <div class="dialog-body">${dialog.body()} ${error ? refusal(error) : nothing}</div>
        <div class="dialog-foot">
          <div class="actions me-auto">${dialog.extra?.() ?? nothing}</div>
          <button type="button" class="btn btn-plain" @click=${closeDialog}>
            ${confirm ? "Cancel" : "Close"}
          </button>
          ${
            confirm
              ? html`<button class="btn btn-primary" aria-disabled=${busy}>
                  ${busy ? html`<span class="spinner-border spinner-border-sm"></span>` : nothing}
                  ${confirm}
                </button>`
              : nothing
          }
        </div>
      </form>
    </dialog>`,
  );
}
