import { api } from "../api/api.js";
import { recall, remember } from "./storage.js";
import { isEdited, isPlanner, state, update } from "./store.js";

/** @import { Problem } from "../model/problem.js" */

const UNDO_DEPTH = 100;
let validation = 0;
let atRisk = false;

/**
 * Edits wait in the browser until they are solved, each with the plan that they were made to.
 * @param {string | undefined} planId
 */
const keyOf = (planId) => `draft.${planId ?? "new"}`;

/** @param {string} [planId] */
export function keptDraft(planId) {
  return /** @type {{problem: Problem, lab?: string} | null} */ (recall(keyOf(planId)));
}

/** @param {string} [planId] */
export function forgetDraft(planId) {
  remember(keyOf(planId), null);
  atRisk = false;
}

/** Whether closing the page would lose edits. */
export const isDraftAtRisk = () => atRisk;

/** @param {Problem} problem */
export function edit(problem) {
  const earlier = state.problem ? [...state.earlier, state.problem].slice(-UNDO_DEPTH) : [];
  setDraft(problem, earlier);
}

export function undoEdit() {
  const previous = state.earlier.at(-1);
  if (previous) setDraft(previous, state.earlier.slice(0, -1));
}

export function discardEdits() {
  if (state.plan) edit(state.plan.problem);
}

/**
 * @param {Problem} problem
 * @param {Problem[]} earlier
 */
export function setDraft(problem, earlier) {
  update({ problem, earlier });
  if (state.plan && !isEdited()) forgetDraft(state.plan.id);
  else atRisk = !remember(keyOf(state.plan?.id), { problem, lab: state.lab?.id });
  validateSoon();
}

export function validateSoon() {
  clearTimeout(validation);
  const { problem } = state;
  if (!problem || problem === state.plan?.problem || !isPlanner()) return update({ faults: [] });
  validation = setTimeout(async () => {
    // Where this check cannot be made, Solve makes it again and reports what it finds.
    const faults = await api.faults(problem).catch(() => []);
    if (state.problem === problem) update({ faults });
  }, 200);
}
