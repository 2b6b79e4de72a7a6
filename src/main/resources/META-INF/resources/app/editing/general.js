import { isWithin } from "../model/path.js";
import { control, html } from "../ui/html.js";
import { iconButton } from "../ui/icons.js";
import { faultNotes } from "./field.js";
import { addButton, card, namedField } from "./table.js";

/** @import { Form } from "./field.js" */

const ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone")];

/** @param {Form} form */
export function generalSection(form) {
  const fields = html`<div class="field-grid">
    ${namedField(form, [], { key: "name", label: "Name", kind: "text" })}
    ${namedField(form, [], { key: "timeZone", label: "Time zone", kind: "choice", choices: ZONES })}
    ${namedField(form, [], { key: "start", label: "Plan from", kind: "dateTime" })}
  </div>`;
  return [
    card("The lab", "Every time on these pages is in the lab's time zone.", fields),
    card(
      "Priorities",
      "An hour late at weight 10 counts as ten hours at weight 1.",
      priorities(form),
    ),
  ];
}

/** @param {Form} form */
function priorities(form) {
  const entries = Object.entries(form.problem.priorities ?? {});
  /** @param {[string, number][]} next */
  const setAll = (next) => form.set(["priorities"], Object.fromEntries(next));
  /**
   * Two priorities of one name would merge into one.
   * @type {(name: string) => string}
   */
  const unused = (name) => (entries.some(([each]) => each === name) ? unused(`${name} 2`) : name);
  const rows = entries.map(([name, weight], index) => {
    /** @param {Event} event */
    const rename = (event) => {
      const typed = control(event).value.trim();
      if (typed !== name) setAll(entries.with(index, [unused(typed), weight]));
    };
    /** @param {Event} event */
    const weigh = (event) => setAll(entries.with(index, [name, Number(control(event).value)]));
    return html`<tbody>
      <tr>
        <td>
          <input
            class="form-control is-text"
            aria-label="Name of priority ${index + 1}"
            .value=${name}
            @change=${rename}
          />
        </td>
        <td>
          <input
            type="number"
            class="form-control is-number"
            aria-label="Weight of priority ${index + 1}"
            .value=${String(weight)}
            @change=${weigh}
          />
        </td>
        <td>${iconButton("trash", `Remove ${name}`, () => setAll(entries.toSpliced(index, 1)))}</td>
      </tr>
    </tbody>`;
  });
  return html`${
    rows.length
      ? html`<table class="grid editable">
          <thead>
            <tr>
              <th>Name in the LIMS</th>
              <th>Weight</th>
              <th><span class="visually-hidden">Remove</span></th>
            </tr>
          </thead>
          ${rows}
        </table>`
      : html`<p class="none">No priorities are named.</p>`
  }
  ${faultNotes(form.faults.filter(({ place }) => isWithin(place, ["priorities"])))}
  ${addButton("priority", () => setAll([...entries, [unused("Rush"), 10]]))}`;
}
