import { labView } from "../editing/lab-view.js";
import { samplesView } from "../editing/samples-view.js";
import { compareView } from "../history/compare-view.js";
import { historyView } from "../history/history-view.js";
import { dropCurtain } from "../importing/drop.js";
import { launchesView } from "../launches/launches-view.js";
import { planView } from "../plan/plan-view.js";
import { startView } from "../start/start-view.js";
import { route } from "../state/route.js";
import { state } from "../state/store.js";
import { dialogView } from "../ui/dialog.js";
import { html, keyed, nothing } from "../ui/html.js";
import { empty, loading, messageOf } from "../ui/states.js";
import { toastView } from "../ui/toast.js";
import { signInView } from "./sign-in.js";
import { topBar } from "./top-bar.js";

/** @import { Problem } from "../model/problem.js" */

/** @type {Map<string, (problem: Problem) => unknown>} */
const VIEWS_OF_A_LAB = new Map(
  Object.entries({
    plan: planView,
    samples: samplesView,
    lab: labView,
    launches: launchesView,
    compare: compareView,
  }),
);

export function shell() {
  const { view } = route();
  document.title = state.problem?.name ? `${state.problem.name} · Elute` : "Elute";
  return html`${topBar(view)} ${state.disconnected ? disconnected() : nothing}
  ${keyed(view, html`<main>${content(view)}</main>`)} ${dialogView()} ${toastView()}
  ${dropCurtain()}`;
}

/** @param {string} view */
function content(view) {
  if (state.session && !state.session.role) return signInView();
  if (state.failure) {
    const home = html`<a class="btn btn-plain" href="#/start">Go to the start</a>`;
    return empty("This could not be opened", messageOf(state.failure), home);
  }
  // Another version of the open plan replaces it in place, so that the chart keeps its view.
  if (state.opening && !(state.plan && view === "plan")) return loading("Opening…");
  if (view === "history") return historyView();
  const show = VIEWS_OF_A_LAB.get(view);
  return show && state.problem ? show(state.problem) : startView();
}

function disconnected() {
  return html`<div class="disconnected" role="alert">
    <span class="spinner-border spinner-border-sm" aria-hidden="true"></span>
    <span>
      <b>The server cannot be reached.</b> What you see may be out of date. Your edits are kept, and
      the page reconnects by itself.
    </span>
  </div>`;
}
