import { selectedTest } from "../state/insight.js";
import { change } from "../state/store.js";
import { segments } from "../ui/controls.js";
import { html, keyed } from "../ui/html.js";
import { adviceList } from "./advice.js";
import { lateList } from "./late-list.js";
import { testDetails } from "./test-details.js";

/** @import { Plan } from "../model/plan.js" */

/** @type {{tab: "late" | "advice"}} */
const side = { tab: "late" };

/** @param {Plan} plan */
export function sidePanel(plan) {
  const test = selectedTest();
  /** @type {["late" | "advice", string][]} */
  const tabs = [
    ["late", `Late samples (${plan.figures.lateJobs})`],
    ["advice", "What would help"],
  ];
  // The list stays in place behind the details, so that going back finds it as it was left.
  return html`<aside class="panel side" aria-label="Lateness and advice">
    <div class="side-page" ?inert=${test !== null}>
      <div class="toolbar">${segments("Show", tabs, side.tab, (tab) => change(side, { tab }))}</div>
      <div class="side-body">${side.tab === "late" ? lateList(plan) : adviceList(plan)}</div>
    </div>
    ${test && keyed(test.sample.id, testDetails(plan, test))}
  </aside>`;
}
