import { replan } from "../state/solve.js";
import { change } from "../state/store.js";
import { now } from "../time/lab-clock.js";
import { checkbox, input, labelled } from "../ui/controls.js";
import { openDialog } from "../ui/dialog.js";
import { html } from "../ui/html.js";
import { count, number } from "../ui/words.js";

/** @import { Plan } from "../model/plan.js" */

/** @param {Plan} plan */
export function openReplan(plan) {
  const { clock } = plan;
  const form = { time: clock.local(Math.max(now(), plan.start)), dropFinished: false };
  const limits = { required: true, min: clock.local(plan.start) };
  const early =
    now() < plan.start ? " The plan has not started yet, so choose any later time." : "";
  openDialog({
    title: "Replan from now",
    body: () =>
      html`<p>
          What has begun stays where it is. The rest is planned again, and a test moves only for a
          gain.
        </p>
        ${labelled(
          "The time now",
          input("datetime-local", form.time, (time) => change(form, { time }), limits),
          `Lab time, ${clock.zone}.${early}`,
        )}
        <p class="bar" role="status">${standing(plan, clock.parse(form.time || limits.min))}</p>
        ${checkbox("Drop the samples that are finished", form.dropFinished, (dropFinished) =>
          change(form, { dropFinished }),
        )}`,
    confirm: () => "Replan",
    submit: () => replan(plan, form.time, form.dropFinished),
  });
}

/**
 * @param {Plan} plan
 * @param {number} instant
 */
function standing(plan, instant) {
  const tests = [...plan.tests.values()];
  const done = tests.filter(({ end }) => end <= instant).length;
  const waiting = tests.filter(({ begin }) => begin >= instant).length;
  const running = tests.length - done - waiting;
  return `By then: ${count(done, "test")} done, ${number(running)} under way, ${number(waiting)} to plan.`;
}
