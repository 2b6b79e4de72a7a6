import { eligibleMachines, placementOf } from "../model/pin.js";
import { pin } from "../state/solve.js";
import { change } from "../state/store.js";
import { input, labelled, select } from "../ui/controls.js";
import { openDialog } from "../ui/dialog.js";
import { html, nothing } from "../ui/html.js";

/** @import { Plan, Test } from "../model/plan.js" */

/**
 * What a drag does, by keyboard.
 * @param {Plan} plan
 * @param {Test} test
 */
export function openMove(plan, test) {
  const { clock } = plan;
  const form = { machine: test.machine, time: clock.local(test.begin) };
  const placement = () => placementOf(plan, test, form.machine, clock.parse(form.time));
  /** @type {[string, string][]} */
  const machines = eligibleMachines(plan, test).map((id) => [id, id]);
  const verdict = () => {
    const { refusal, start, end } = placement();
    return html`<p class="bar ${refusal ? "is-bad" : ""}" role="status">
      ${refusal ?? `After its setup it would run ${clock.span(start, end)}.`}
    </p>`;
  };
  openDialog({
    title: `Move ${test.sample.id} · ${test.name}`,
    body: () =>
      html`<p>The test is pinned where you put it, and the rest is planned around it.</p>
        <div class="field-grid">
          ${labelled(
            "Machine",
            select("Machine", machines, form.machine, (machine) => change(form, { machine })),
          )}
          ${labelled(
            "Setup starts",
            input("datetime-local", form.time, (time) => change(form, { time }), {
              required: true,
            }),
          )}
        </div>
        ${Number.isNaN(Date.parse(`${form.time}Z`)) ? nothing : verdict()}`,
    confirm: () => "Pin and replan",
    submit: async () => (placement().refusal ? false : pin(plan, placement())),
  });
}
