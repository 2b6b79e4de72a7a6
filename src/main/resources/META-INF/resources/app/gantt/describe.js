import { MINUTE } from "../time/lab-clock.js";
import { html, nothing } from "../ui/html.js";
import { duration } from "../ui/words.js";

/** @import { Placement } from "../model/pin.js" */
/** @import { Plan, Sample, Test } from "../model/plan.js" */

/** @param {Sample} sample */
export function lateness(sample) {
  if (sample.minutesPastDeadline) return `${duration(sample.minutesPastDeadline)} past deadline`;
  return sample.late ? `${duration(sample.tardinessMinutes)} late` : "On time";
}

/**
 * What a screen reader says of a bar.
 * @param {Plan} plan
 * @param {Test} test
 */
export function spoken({ clock }, test) {
  const setup = test.hasSetup ? `setup from ${clock.dayTime(test.begin)}` : "continues a run";
  return [
    `${test.sample.id}, ${test.name}, on ${test.machine}`,
    clock.span(test.start, test.end),
    setup,
    ...(test.pinned ? ["pinned"] : []),
    lateness(test.sample),
  ].join(", ");
}

/**
 * @param {Plan} plan
 * @param {Test} test
 */
export function testTip({ clock }, test) {
  const { due } = test.sample;
  const setup = `${clock.dayTime(test.begin)}, ${duration((test.start - test.begin) / MINUTE)}`;
  return html`<strong>${test.sample.id} · ${test.name}</strong>
    <dl>
      <dt>Machine</dt>
      <dd>${test.machine}${test.pinned ? ", pinned" : ""}</dd>
      <dt>Family</dt>
      <dd>${test.family}</dd>
      <dt>Setup</dt>
      <dd>${test.hasSetup ? setup : "None: continues the run"}</dd>
      <dt>Runs</dt>
      <dd>${clock.span(test.start, test.end)}</dd>
      <dt>Due</dt>
      <dd>${due === null ? "No due date" : clock.dayTime(due)}</dd>
    </dl>
    ${test.sample.late ? html`<strong>▲ ${lateness(test.sample)}</strong>` : nothing}`;
}

/**
 * @param {Plan} plan
 * @param {Placement} placement
 */
export function placementTip({ clock }, { machine, begin, end, refusal }) {
  return html`<strong>${machine} · ${clock.dayTime(begin)}</strong>
    <div>${refusal ?? `Drop to pin it here. It would end on ${clock.dayTime(end)}.`}</div>`;
}
