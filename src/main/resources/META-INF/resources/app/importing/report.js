import { testCount } from "../model/problem.js";
import { html, nothing } from "../ui/html.js";
import { capitalised, count, number } from "../ui/words.js";

/** @import { ImportReport, Imported } from "../api/types.js" */

const MOST_ROWS = 500;

/** @param {Imported} imported */
export function reportView({ problem, report }) {
  const tests = count(testCount(problem), "test");
  return html`<p class="question">
      ${count(problem.jobs.length, "sample")} with ${tests}, for
      ${count(problem.machines.length, "machine")}
    </p>
    ${report ? rows(report) : nothing}`;
}

/** @param {ImportReport} report */
function rows({ rowsRead, rowsUsed, rowsSkipped, skipped, notes }) {
  const more = rowsSkipped - Math.min(skipped.length, MOST_ROWS);
  return html`<ul class="tally">
      <li><b>${number(rowsRead)}</b> ${rowsRead === 1 ? "row" : "rows"} read</li>
      <li><b>${number(rowsUsed)}</b> used</li>
      <li><b>${number(rowsSkipped)}</b> skipped</li>
    </ul>
    ${
      skipped.length
        ? html`<details ?open=${skipped.length <= 5}>
            <summary>Skipped rows</summary>
            <ul class="faults" tabindex="0" aria-label="Skipped rows">
              ${skipped
                .slice(0, MOST_ROWS)
                .map(({ row, reason }) => html`<li><b>Row ${row}</b> ${capitalised(reason)}</li>`)}
              ${more > 0 ? html`<li>And ${count(more, "more row")}.</li>` : nothing}
            </ul>
          </details>`
        : nothing
    }
    <p class="hint">${notes.map(capitalised).join(" ")}</p>`;
}
