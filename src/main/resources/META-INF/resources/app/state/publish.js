import { api } from "../api/api.js";
import { ApiError } from "../api/http.js";
import { state, update } from "./store.js";
import { refreshPublication } from "./workspace.js";

/** @import { Plan } from "../model/plan.js" */
/** @import { Problem } from "../model/problem.js" */

/**
 * Stores a problem as the open lab, or as a new one. It fails with 412 where someone else has
 * saved the lab since it was read.
 * @param {Problem} problem
 */
export async function saveLab(problem) {
  const saved = await (state.lab ? api.replaceLab(state.lab, problem) : api.createLab(problem));
  // A publication that the planner has not seen must still stop theirs from replacing it.
  const lab = { ...saved, current: state.lab?.current };
  update({ lab });
  return lab;
}

/**
 * @param {Plan} plan
 * @param {{publishedBy?: string, note?: string}} signature
 * @param {boolean} savesLab
 */
export async function publish(plan, signature, savesLab) {
  const lab = state.lab && !savesLab ? state.lab : await saveLab(plan.problem);
  const replaces = lab.current?.number ?? 0;
  try {
    const current = await api.publish(lab.id, { schedule: plan.id, replaces, ...signature });
    update({ lab: { ...lab, current }, deed: null });
  } catch (error) {
    // The refusal tells of the other publication, so a second try may replace it.
    if (error instanceof ApiError && error.status === 409) await refreshPublication();
    throw error;
  }
  if (state.status) update({ status: { ...state.status, lab: lab.id, published: true } });
}
