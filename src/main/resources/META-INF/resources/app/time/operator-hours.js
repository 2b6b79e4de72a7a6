import { DAY, HOUR, MINUTE, clockOf } from "./lab-clock.js";

/** @import { Problem } from "../model/problem.js" */
/** @typedef {{from: number, to: number}} Span */

export const WEEK = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY", "SUNDAY"];

/**
 * The stretches between two instants in which no operator is in, in order.
 * @param {Problem} problem
 * @param {number} from
 * @param {number} to
 * @returns {Span[]}
 */
export function closedHours(problem, from, to) {
  const clock = clockOf(problem.timeZone);
  /** @param {{from: string, to: string}} period */
  const span = (period) => ({ from: clock.parse(period.from), to: clock.parse(period.to) });
  const { closed = [], extra = [] } = problem.operators ?? {};
  const usual = without(weeklyHours(problem, from, to), closed.map(span));
  const added = extra.filter((hours) => hours.count !== 0).map(span);
  return without([{ from, to }], [...usual, ...added]);
}

/**
 * @param {Problem} problem
 * @param {number} from
 * @param {number} to
 * @returns {Span[]}
 */
function weeklyHours(problem, from, to) {
  const weekly = problem.operators?.weekly;
  if (!weekly) return [{ from, to }];
  const clock = clockOf(problem.timeZone);
  const spans = [];
  // The day before counts, since its night shift may reach into the range.
  for (let day = clock.midnight(from) - DAY; day <= clock.midnight(to); day += DAY) {
    const weekday = WEEK[(new Date(day).getUTCDay() + 6) % 7];
    for (const hours of weekly) {
      if (hours.count === 0 || !hours.days?.includes(weekday)) continue;
      const opens = sinceMidnight(hours.from);
      const closes = sinceMidnight(hours.to);
      spans.push({
        from: clock.instant(day + opens),
        to: clock.instant(day + closes + (closes <= opens ? DAY : 0)),
      });
    }
  }
  return spans;
}

/** @param {string} time */
function sinceMidnight(time) {
  const [hours, minutes] = time.split(":").map(Number);
  return hours * HOUR + minutes * MINUTE;
}

/**
 * @param {Span[]} spans
 * @param {Span[]} cuts
 */
function without(spans, cuts) {
  const ordered = cuts.toSorted((one, other) => one.from - other.from);
  return spans.flatMap((span) => {
    const kept = [];
    let from = span.from;
    for (const cut of ordered) {
      if (cut.from >= span.to) break;
      if (cut.from > from) kept.push({ from, to: cut.from });
      from = Math.max(from, cut.to);
    }
    if (from < span.to) kept.push({ from, to: span.to });
    return kept;
  });
}
