import { api } from "../api/api.js";
import { exportButtons } from "../plan/exports.js";
import { publicationTag } from "../plan/publishing.js";
import { Remote } from "../state/remote.js";
import { addressOf } from "../state/route.js";
import { change, isCurrent, isSolving, state } from "../state/store.js";
import { DAY, now } from "../time/lab-clock.js";
import { select } from "../ui/controls.js";
import { control, html, live, nothing } from "../ui/html.js";
import { icon, iconButton } from "../ui/icons.js";
import { awaited, empty, loading } from "../ui/states.js";
import { count } from "../ui/words.js";
import { launchCard } from "./launch-card.js";

/** @import { LaunchList } from "../api/types.js" */
/** @import { Plan } from "../model/plan.js" */

/** @type {Remote<LaunchList>} */
const launches = new Remote();
/** An empty date follows the calendar, so that a tablet left on turns the page by itself. */
const choice = { planId: "", date: "", machine: "" };

export function launchesView() {
  const { plan } = state;
  if (!plan) return empty("No launches yet", "They appear here once there is a plan.");
  if (isSolving()) return loading("The launches follow when the search ends.");
  if (choice.planId !== plan.id) {
    const hasMachine = plan.problem.machines.some(({ id }) => id === choice.machine);
    Object.assign(choice, { planId: plan.id, date: "", machine: hasMachine ? choice.machine : "" });
  }
  launches.need(plan.id, () => api.launchList(plan.id));
  return awaited(launches, "Listing the launches…", (list) => dayView(plan, list));
}

/**
 * @param {Plan} plan
 * @param {LaunchList} list
 */
function dayView(plan, { days }) {
  const { clock } = plan;
  const today = clock.local(now()).slice(0, 10);
  const opening = days[0]?.date ?? today;
  const withinPlan = today >= opening && now() <= plan.last;
  const date = choice.date || (withinPlan ? today : opening);
  const entries = (days.find((day) => day.date === date)?.entries ?? []).filter(
    ({ machine }) => !choice.machine || machine === choice.machine,
  );
  const outside = now() > plan.last ? "This plan has ended." : "This plan has not begun yet.";
  return html`<div class="page launches">
    <div class="heading">
      <div class="title">
        <h1>${clock.longDay(clock.parse(`${date}T12:00`))}</h1>
        ${date === today ? html`<span class="tag is-accent">Today</span>` : nothing}
        ${publicationTag()}
        <p>
          ${plan.problem.name ?? "Launches"} · ${count(entries.length, "visit")} to
          ${choice.machine || "the machines"} · times in ${clock.zone}
        </p>
      </div>
      <button class="btn btn-accent" @click=${() => print()}>${icon("print")} Print</button>
    </div>
    ${dayPicker(plan, date, withinPlan ? today : null)} ${publicationNote(plan)}
    ${
      withinPlan || choice.date
        ? nothing
        : html`<p class="hint screen-only">${outside} You see its first day.</p>`
    }
    ${
      entries.length
        ? html`<ol class="launch-list">
            ${entries.map((entry) => launchCard(plan, entry))}
          </ol>`
        : html`<div class="panel">
            ${empty("Nothing to launch", "Runs under way go on unattended.")}
          </div>`
    }
  </div>`;
}

/**
 * @param {Plan} plan
 * @param {string} date
 * @param {string | null} today null where it lies outside the plan
 */
function dayPicker(plan, date, today) {
  /** @param {number} days */
  const step = (days) =>
    change(choice, { date: new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10) });
  /** @param {Event} event */
  const pick = (event) =>
    /^\d{4}-/.test(control(event).value) && change(choice, { date: control(event).value });
  /** @type {[string, string][]} */
  const machines = plan.problem.machines.map(({ id }) => [id, id]);
  return html`<div class="actions day-picker screen-only">
    ${iconButton("left", "Day before", () => step(-1))}
    <input type="date" class="form-control" aria-label="Day" .value=${live(date)} @change=${pick} />
    ${iconButton("right", "Day after", () => step(1))}
    ${
      today && date !== today
        ? html`<button class="btn btn-plain" @click=${() => change(choice, { date: "" })}>
            Today
          </button>`
        : nothing
    }
    ${select("Machine", [["", "All machines"], ...machines], choice.machine, (machine) =>
      change(choice, { machine }),
    )}
    ${exportButtons(plan)}
  </div>`;
}

/** @param {Plan} plan */
function publicationNote({ clock }) {
  const { lab } = state;
  if (!lab?.current) return nothing;
  const following = addressOf("launches", { lab: lab.id });
  if (!isCurrent()) {
    return html`<p class="bar is-warning">
      <span>This is not the plan to follow. <a href=${following}>Show the published one.</a></span>
    </p>`;
  }
  const { number, publishedAt, publishedBy, note } = lab.current;
  return html`<p class="bar">
    <span>
      ${note ? html`<b>${note}</b> ·` : nothing} Plan no. ${number}, published
      ${clock.dayTime(Date.parse(publishedAt))}${publishedBy ? ` by ${publishedBy}` : ""}
    </span>
    <a
      class="screen-only"
      href=${following}
      title="This address always shows the latest published plan"
    >
      Link for operators
    </a>
  </p>`;
}
