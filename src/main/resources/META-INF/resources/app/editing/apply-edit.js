import { valueAt, withValue } from "../model/path.js";
import { idsOf } from "../model/problem.js";
import { withReferencesRenamed } from "../model/rename.js";

/** @import { Path } from "../model/path.js" */
/** @import { Problem } from "../model/problem.js" */

const TIME_FIELDS = new Set(
  "start release due deadline from to setupStart mountedSince".split(" "),
);

/**
 * One field's new value, with what has to follow it.
 * @param {Problem} problem
 * @param {Path} path
 * @param {unknown} value
 * @returns {Problem}
 */
export function applyEdit(problem, path, value) {
  const edited = withValue(problem, path, value);
  if (path[0] === "timeZone") return withoutOffsets(edited);
  const before = valueAt(problem, path);
  if (path.length !== 3 || path[2] !== "id" || !before || typeof value !== "string") return edited;
  const kind = /** @type {import("../model/rename.js").Kind} */ (path[0]);
  // A clash of names is a slip, which must not merge what refers to the two.
  const clashes = idsOf(problem[kind]).includes(value) || idsOf(edited[kind]).includes(before);
  return clashes ? edited : withReferencesRenamed(edited, kind, before, value);
}

/**
 * In another time zone, 08:00 is still meant to be 08:00.
 * @param {Problem} problem
 * @returns {Problem}
 */
function withoutOffsets(problem) {
  return JSON.parse(JSON.stringify(problem), (key, value) =>
    TIME_FIELDS.has(key) && typeof value === "string"
      ? value.replace(/^(\d{4}-.*T\d\d:\d\d)(Z|[+-]\d\d:\d\d)$/, "$1")
      : value,
  );
}
