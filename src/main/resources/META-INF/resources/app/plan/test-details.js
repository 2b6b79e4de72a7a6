import { openSample } from "../editing/sample-dialog.js";
import { lateness } from "../gantt/describe.js";
import { familyShades } from "../gantt/palette.js";
import { hasBegun } from "../model/pin.js";
import { reasonFor } from "../state/insight.js";
import { unpin } from "../state/solve.js";
import { isPlanner, state, update } from "../state/store.js";
import { causeLook } from "../ui/causes.js";
import { html, nothing } from "../ui/html.js";
import { icon, iconButton } from "../ui/icons.js";
import { swatch } from "../ui/meter.js";
import { attempt } from "../ui/toast.js";
import { capitalised, duration, plainTimes } from "../ui/words.js";
import { canMove, showTest } from "./chart-panel.js";
import { openMove } from "./move-dialog.js";

/** @import { JobExplanation } from "../api/types.js" */
/** @import { Plan, Test } from "../model/plan.js" */

/**
 * @param {Plan} plan
 * @param {Test} test
 */
export function testDetails(plan, test) {
  const { sample } = test;
  const reason = reasonFor(sample.id);
  /** @type {[string, number | null][]} */
  const dates = [
    ["Released", sample.release],
    ["Due", sample.due],
    ["Deadline", sample.deadline],
    ["Done", sample.completion],
  ];
  const index = state.problem?.jobs.findIndex(({ id }) => id === sample.id) ?? -1;
  return html`<div class="side-page details">
    <div class="toolbar">
      ${iconButton("left", "Back to the list", () => backToList(sample.id))}
      <h2 id="details-title" tabindex="-1">${sample.id}</h2>
      <span class="tag ${sample.late ? "is-bad" : "is-good"}">${lateness(sample)}</span>
    </div>
    <div class="side-body stack">
      ${reason ? html`<p>${plainTimes(reason.sentence)}</p>` : nothing}
      <dl class="facts">
        ${dates.map(([name, instant]) =>
          instant === null
            ? nothing
            : html`<dt>${name}</dt>
                <dd>${plan.clock.dayTime(instant)}</dd>`,
        )}
      </dl>
      <ul class="tests">
        ${sample.tests.map((each) => testEntry(plan, each, each === test))}
      </ul>
      ${reason?.spans.length ? waits(plan, reason) : nothing}
      ${
        isPlanner() && index >= 0
          ? html`<button class="btn btn-plain" @click=${() => openSample(index)}>
              Edit sample
            </button>`
          : nothing
      }
    </div>
  </div>`;
}

/**
 * @param {Plan} plan
 * @param {Test} test
 * @param {boolean} selected
 */
function testEntry(plan, test, selected) {
  const colour = familyShades(plan.problem).get(test.family)?.fill ?? "";
  const movable = selected && isPlanner() && !hasBegun(plan, test);
  return html`<li class=${selected ? "is-selected" : ""}>
    <button class="entry" aria-pressed=${selected} @click=${() => showTest(test)}>
      <span class="entry-head">
        ${swatch(colour)} <b>${test.name}</b>
        ${
          test.pinned
            ? html`<span class="tag">${hasBegun(plan, test) ? "Begun" : "Pinned"}</span>`
            : nothing
        }
      </span>
      <span class="hint">${test.machine} · ${plan.clock.span(test.start, test.end)}</span>
    </button>
    ${
      movable
        ? html`<fieldset class="actions" ?disabled=${!canMove()}>
            <button class="btn btn-plain" @click=${() => openMove(plan, test)}>
              ${icon("pin")} Move or pin
            </button>
            ${
              test.pinned
                ? html`<button
                    class="btn btn-plain"
                    @click=${() => attempt(() => unpin(plan, test))}
                  >
                    Unpin
                  </button>`
                : nothing
            }
          </fieldset>`
        : nothing
    }
  </li>`;
}

/**
 * @param {Plan} plan
 * @param {JobExplanation} reason
 */
function waits({ clock }, { spans }) {
  return html`<h3>Where its time went</h3>
    <ol class="waits">
      ${spans.map(
        ({ cause, from, minutes, text }) =>
          html`<li>
            ${swatch(causeLook(cause).colour)}
            <span>
              ${capitalised(plainTimes(text))}
              <span class="hint">${duration(minutes)} from ${clock.dayTime(Date.parse(from))}</span>
            </span>
          </li>`,
      )}
    </ol>`;
}

/** @param {string} sampleId */
function backToList(sampleId) {
  update({ selected: null });
  requestAnimationFrame(() => {
    /** @type {HTMLElement | null} */
    const entry =
      document.querySelector(`[data-sample="${CSS.escape(sampleId)}"]`) ??
      document.querySelector(".side button");
    entry?.focus({ preventScroll: true });
  });
}
