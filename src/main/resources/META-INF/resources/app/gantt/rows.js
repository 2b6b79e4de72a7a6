/** @import { Plan, Test } from "../model/plan.js" */
/** @import { Span } from "../time/operator-hours.js" */

import { duration, percent } from "../ui/words.js";

/** @typedef {"machine" | "column" | "sample"} Grouping */

/**
 * @typedef {object} Row
 * @property {string} label
 * @property {string} note
 * @property {Test[][]} lanes each in order of time, without overlap
 * @property {string} [machine] where a test dropped on this row goes
 * @property {Span[]} [downtime]
 * @property {Span} [allowed] from a sample's release to its due date
 */

/**
 * @param {Plan} plan
 * @param {Grouping} grouping
 * @param {Set<Test> | null} matches by sample, the other samples are left out
 * @returns {Row[]}
 */
export function rowsOf(plan, grouping, matches) {
  if (grouping === "machine") return machineRows(plan);
  return grouping === "column" ? columnRows(plan) : sampleRows(plan, matches);
}

/** @param {Plan} plan */
function machineRows(plan) {
  const tests = [...plan.tests.values()];
  const uses = new Map(plan.figures.machines.map((use) => [use.id, use]));
  return plan.problem.machines.map((machine) => ({
    label: machine.id,
    note: `${percent(uses.get(machine.id)?.busyShare ?? 0)} busy`,
    machine: machine.id,
    downtime: (machine.downtime ?? []).map(({ from, to }) => ({
      from: plan.clock.parse(from),
      to: plan.clock.parse(to),
    })),
    lanes: lanesOf(tests.filter((test) => test.machine === machine.id)),
  }));
}

/** @param {Plan} plan */
function columnRows(plan) {
  const tests = [...plan.tests.values()];
  const rows = plan.figures.columns.flatMap((column) =>
    // Units are taken from 1 upwards, so those past the peak stay on the shelf throughout.
    Array.from({ length: Math.min(column.count, Math.max(column.peak, 1)) }, (_unused, index) => ({
      label: column.id,
      note: `No. ${index + 1} of ${column.count}`,
      lanes: lanesOf(
        tests.filter((test) => test.column === column.id && test.columnUnit === index + 1),
      ),
    })),
  );
  const lanes = lanesOf(tests.filter((test) => !test.column));
  return lanes[0].length ? [...rows, { label: "No column", note: "", lanes }] : rows;
}

/**
 * @param {Plan} plan
 * @param {Set<Test> | null} matches
 */
function sampleRows(plan, matches) {
  return [...plan.samples.values()]
    .filter((sample) => !matches || sample.tests.some((test) => matches.has(test)))
    .sort((one, other) => (one.due ?? Number.MAX_VALUE) - (other.due ?? Number.MAX_VALUE))
    .map((sample) => ({
      label: sample.id,
      note: sample.late
        ? `▲ ${duration(sample.tardinessMinutes || sample.minutesPastDeadline)} late`
        : "On time",
      lanes: lanesOf(sample.tests),
      allowed: { from: sample.release, to: sample.due ?? sample.deadline ?? Infinity },
    }));
}

/** @param {Test[]} tests */
function lanesOf(tests) {
  /** @type {Test[][]} */
  const lanes = [[]];
  for (const test of tests.toSorted((one, other) => one.begin - other.begin)) {
    const free = lanes.find((lane) => (lane.at(-1)?.end ?? -Infinity) <= test.begin);
    if (free) free.push(test);
    else lanes.push([test]);
  }
  return lanes;
}
