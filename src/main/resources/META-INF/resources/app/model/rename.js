/** @import { Problem } from "./problem.js" */
/** @typedef {"machines" | "columns" | "families" | "methods"} Kind */

/**
 * A copy of the problem in which whatever referred to one name refers to another.
 * @param {Problem} problem
 * @param {Kind} kind
 * @param {string} before
 * @param {string} after
 */
export function withReferencesRenamed(problem, kind, before, after) {
  const copy = structuredClone(problem);
  const operations = copy.jobs.flatMap((job) => job.operations);
  const tests = [...(copy.methods ?? []), ...operations];
  /**
   * @param {any[] | undefined} owners
   * @param {string[]} fields
   */
  const rename = (owners, ...fields) => {
    for (const owner of owners ?? []) {
      for (const field of fields) if (owner?.[field] === before) owner[field] = after;
    }
  };
  if (kind === "columns") rename(copy.families, "column");
  if (kind === "methods") rename(operations, "method");
  if (kind === "families") {
    rename(tests, "family");
    rename(copy.machines, "mountedFamily", "lastFamily");
    rename(copy.changeovers, "from", "to");
  }
  if (kind === "machines") {
    const pins = operations.map(({ pin }) => pin);
    rename(pins, "machine");
    for (const test of tests)
      test.machines &&= test.machines.map((id) => (id === before ? after : id));
  }
  return copy;
}
