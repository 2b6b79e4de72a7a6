import { openReplan } from "../plan/replan-dialog.js";
import { discardEdits, undoEdit } from "../state/draft.js";
import { addressOf } from "../state/route.js";
import { isEdited, isPlanner, state } from "../state/store.js";
import { html, nothing } from "../ui/html.js";
import { icon } from "../ui/icons.js";
import { capitalised, count, plainTimes } from "../ui/words.js";
import { sectionOf } from "./sections.js";

/** @import { Fault } from "../model/problem.js" */

/**
 * Says that there are edits which no plan has yet, and what is wrong with them.
 * @param {boolean} [always] for a form, which would else jump from under the pointer at its first edit
 */
export function draftBar(always = false) {
  const { faults, earlier, plan } = state;
  const edited = plan ? isEdited() : earlier.length > 0;
  if (!isPlanner() || !(always || edited || earlier.length || faults.length)) return nothing;
  let news = edited ? "Press Solve to plan with your changes." : "No changes yet.";
  if (faults.length) news = `${count(faults.length, "fault")} to mend before solving.`;
  // A breakdown in the middle of a test is no mistake, and a replan settles it.
  const hitsPins = faults.length > 0 && faults.every(({ place }) => /\.pin\b/.test(place));
  if (plan && hitsPins) news = "This clashes with work that is pinned or has begun.";
  return html`<div
    class="bar draft ${faults.length ? "is-bad" : edited ? "is-warning" : "is-calm"}"
  >
    <span role="status"><b>${news}</b> ${faults.length ? faultLink(faults[0]) : nothing}</span>
    <div class="actions">
      ${plan && hitsPins ? html`<button class="btn btn-primary" @click=${() => openReplan(plan)}>Replan around it</button>` : nothing}
      <button class="btn btn-plain" ?disabled=${!earlier.length} @click=${undoEdit}>
        ${icon("undo")} Undo edit
      </button>
      ${
        isEdited()
          ? html`<button class="btn btn-plain" @click=${discardEdits}>Discard all</button>`
          : nothing
      }
    </div>
  </div>`;
}

/** @param {Fault} fault */
function faultLink({ place, message }) {
  const section = sectionOf(place);
  const address = section ? addressOf("lab", { section: section.id }) : addressOf("samples");
  return html`<a href=${address}>${section?.title ?? "Samples"}</a>:
    ${capitalised(plainTimes(message))}`;
}
