import { ApiError } from "../api/http.js";
import { go } from "../state/route.js";
import { publish } from "../state/publish.js";
import { recall, remember } from "../state/storage.js";
import { change, isCurrent, state } from "../state/store.js";
import { checkbox, input, labelled } from "../ui/controls.js";
import { openDialog } from "../ui/dialog.js";
import { html, nothing } from "../ui/html.js";
import { announce } from "../ui/toast.js";
import { count } from "../ui/words.js";

/** @import { Plan } from "../model/plan.js" */

/** Whether the open plan is the one that operators follow. */
export function publicationTag() {
  if (isCurrent()) return html`<span class="tag is-good">Published</span>`;
  if (state.status?.published) return html`<span class="tag is-warning">Replaced</span>`;
  return html`<span class="tag">Not published</span>`;
}

/** @param {Plan} plan */
export function openPublish(plan) {
  const form = { name: String(recall("planner") ?? ""), note: "", savesLab: true };
  const { lateJobs, missedDeadlines } = plan.figures;
  const missed = missedDeadlines ? `, and misses ${count(missedDeadlines, "deadline")}` : "";
  openDialog({
    title: "Publish this plan",
    body: () =>
      html`<p>
          It becomes the plan that operators follow, and can no longer change. It has
          ${count(lateJobs, "late sample")}${missed}.
        </p>
        ${
          state.status?.origin === "advice"
            ? html`<p class="bar is-warning">
                It counts on a change to the lab that was only tried.
              </p>`
            : nothing
        }
        ${
          state.session?.user
            ? nothing
            : labelled(
                "Your name",
                input("text", form.name, (name) => change(form, { name })),
              )
        }
        ${labelled(
          "Note",
          input("text", form.note, (note) => change(form, { note })),
          "Optional. Operators see it above their launches.",
        )}
        ${
          state.lab
            ? checkbox("Also save the lab as it is in this plan", form.savesLab, (savesLab) =>
                change(form, { savesLab }),
              )
            : nothing
        }`,
    confirm: () => "Publish",
    submit: async () => {
      remember("planner", form.name);
      const publishedBy = form.name.trim() || undefined;
      const signature = { publishedBy, note: form.note.trim() || undefined };
      await publish(plan, signature, form.savesLab).catch(explainConflict);
      announce("Published. These are the launches to hand out.");
      go("launches");
    },
  });
}

/** @param {unknown} error */
function explainConflict(error) {
  if (!(error instanceof ApiError) || error.status !== 412) throw error;
  throw new ApiError(412, {
    detail:
      "Someone else has saved this lab since you opened it, so nothing was published. Publish without saving the lab, or open it again from the start page.",
  });
}
