import { change } from "../state/store.js";
import { labelled, select } from "../ui/controls.js";
import { html } from "../ui/html.js";
import { someOf } from "../ui/words.js";

/** @import { Question } from "../api/types.js" */
/** @import { Upload } from "./upload.js" */

const MEANINGS = {
  sample: "Sample",
  method: "Method",
  release: "Received",
  due: "Due",
  deadline: "Deadline",
  priority: "Priority",
  weight: "Weight",
  status: "Status",
};

/**
 * @param {Question} question
 * @param {Upload} upload takes the answers
 */
export function questionView(question, upload) {
  return question.kind === "DATE_ORDER" ? dateOrder(question, upload) : headers(question, upload);
}

/**
 * @param {Question} question
 * @param {Upload} upload
 */
function dateOrder({ examples }, upload) {
  const orders = [
    ["dmy", "Day first: 04/01 is 4 January"],
    ["mdy", "Month first: 04/01 is 1 April"],
  ];
  return html`<fieldset class="stack">
    <legend class="question">Does the day or the month come first?</legend>
    <p class="hint">Dates such as ${someOf(examples)} can be read both ways.</p>
    ${orders.map(
      ([order, words]) =>
        html`<label class="tick">
          <input
            type="radio"
            class="form-check-input"
            name="date-order"
            required
            @change=${() => change(upload, { dateOrder: order })}
          />
          <span>${words}</span>
        </label>`,
    )}
  </fieldset>`;
}

/**
 * @param {Question} question
 * @param {Upload} upload
 */
function headers({ headersFound, missing }, upload) {
  /** @type {[string, string][]} */
  const found = headersFound.map((header) => [header, header]);
  return html`<fieldset class="stack">
    <legend class="question">Which column holds what?</legend>
    <p class="hint">
      Elute does not know this table's header for ${missing.join(" or ")}. The lab remembers your
      answers.
    </p>
    <div class="field-grid">
      ${Object.entries(MEANINGS).map(([meaning, name]) => {
        const none = ["sample", "method"].includes(meaning) ? "Choose a column…" : "None";
        /** @param {string} header */
        const answer = (header) =>
          change(upload, { headers: { ...upload.headers, [meaning]: header } });
        const value = upload.headers[meaning] ?? "";
        return labelled(name, select(name, [["", none], ...found], value, answer));
      })}
    </div>
  </fieldset>`;
}
