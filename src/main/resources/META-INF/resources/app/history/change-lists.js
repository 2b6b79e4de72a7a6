import { change } from "../state/store.js";
import { MINUTE } from "../time/lab-clock.js";
import { showMore } from "../ui/controls.js";
import { html, nothing } from "../ui/html.js";
import { empty } from "../ui/states.js";
import { count, duration, someOf } from "../ui/words.js";

/** @import { Assignment, Changes, JobResult } from "../api/types.js" */
/** @import { Plan } from "../model/plan.js" */

const PAGE = 50;
const moves = { shown: PAGE };

/** @param {Changes} changes */
export function sampleChanges({ becameLate, becameOnTime, added, removed }) {
  /** @param {JobResult | undefined} result */
  const by = (result) => duration(result?.tardinessMinutes || result?.minutesPastDeadline || 0);
  const late = becameLate.map(({ job, after }) => `${job} (${by(after)})`);
  const mended = becameOnTime.map(({ job, before }) => `${job} (was ${by(before)})`);
  /** @type {(title: string, names: string[]) => unknown} */
  const group = (title, names) =>
    html`<div>
      <h2>${title} <span class="tag">${names.length}</span></h2>
      <p class=${names.length ? "" : "hint"}>${someOf(names, 100) || "None"}</p>
    </div>`;
  return html`<section class="panel padded stack" aria-label="Samples that changed">
    ${group("Late only in this plan", late)} ${group("On time only in this plan", mended)}
    ${added.length ? group("Tests only in this plan", added) : nothing}
    ${removed.length ? group("Tests only in the other plan", removed) : nothing}
  </section>`;
}

/**
 * @param {Plan} plan
 * @param {Changes} changes
 */
export function movedTable({ clock }, { moved }) {
  if (!moved.length) {
    return html`<div class="panel">
      ${empty("No test moved", "Each has the same machine and times.")}
    </div>`;
  }
  /** @param {Assignment} assignment */
  const place = ({ machine, start }) => `${machine} · ${clock.dayTime(Date.parse(start))}`;
  return html`<section class="panel" aria-label="Moved tests">
    <h2 class="table-title">${count(moved.length, "test")} moved</h2>
    <div class="table-scroll" tabindex="0">
      <table class="grid has-spare">
        <thead>
          <tr>
            ${["Test", "The other plan", "This plan", "Change"].map((name) => html`<th>${name}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${moved.slice(0, moves.shown).map(
            ({ operation, before, after }) =>
              html`<tr>
                <th scope="row" class="wraps">${operation}</th>
                <td>${place(before)}</td>
                <td>${place(after)}</td>
                <td>${shift(before, after)}</td>
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    ${showMore(moves.shown, moved.length, () => change(moves, { shown: moves.shown + PAGE }))}
  </section>`;
}

/**
 * @param {Assignment} before
 * @param {Assignment} after
 */
function shift(before, after) {
  const minutes = (Date.parse(after.start) - Date.parse(before.start)) / MINUTE;
  const parts = [
    ...(minutes ? [`${duration(Math.abs(minutes))} ${minutes > 0 ? "later" : "earlier"}`] : []),
    ...(before.machine === after.machine ? [] : ["another machine"]),
  ];
  return parts.join(", ") || "another setup";
}
