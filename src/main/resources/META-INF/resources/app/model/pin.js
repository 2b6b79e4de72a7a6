import { MINUTE } from "../time/lab-clock.js";
import { closedHours } from "../time/operator-hours.js";
import { someOf } from "../ui/words.js";
import { resolved } from "./problem.js";

/** @import { Plan, Test } from "./plan.js" */

/**
 * Where a test would lie if it were pinned, and what is plainly wrong with that. The server has the
 * last word: it also knows about columns and operators that other pins take.
 * @typedef {object} Placement
 * @property {Test} test
 * @property {string} machine
 * @property {number} begin
 * @property {number} start
 * @property {number} end
 * @property {string | null} refusal
 */

/**
 * A moved test gets a setup of its own, since the search is free to move what ran before it.
 * @param {Plan} plan
 * @param {Test} test
 * @param {string} machine
 * @param {number} begin when the setup starts
 * @returns {Placement}
 */
export function placementOf(plan, test, machine, begin) {
  const pins = [...plan.tests.values()].filter(
    (other) => other.pinned && other.machine === machine && other.id !== test.id,
  );
  const start = begin + setupMinutes(plan, test, machine, pins, begin) * MINUTE;
  const placement = { test, machine, begin, start, end: start + test.end - test.start };
  return { ...placement, refusal: refusalOf(plan, placement, pins) };
}

/**
 * A problem whose tests have the pins that they had in a plan, unless they bring their own.
 * @param {Plan} plan
 * @param {Plan["problem"]} problem
 */
export function withPinsOf(plan, problem) {
  const jobs = problem.jobs.map((job) => ({
    ...job,
    operations: job.operations.map((each) => ({
      pin: plan.tests.get(each.id)?.operation.pin,
      ...each,
    })),
  }));
  return { ...problem, jobs };
}

/**
 * @param {Plan} plan
 * @param {Test} test
 */
export function hasBegun(plan, test) {
  return test.begin < plan.start;
}

/**
 * @param {Plan} plan
 * @param {Test} test
 */
export function eligibleMachines(plan, test) {
  return resolved(plan.problem, test.operation).machines;
}

/**
 * @param {Plan} plan
 * @param {Test} test
 * @param {string} machineId
 * @param {Test[]} pins
 * @param {number} begin
 */
function setupMinutes({ problem }, test, machineId, pins, begin) {
  const machine = problem.machines.find(({ id }) => id === machineId);
  const earlier = pins.filter((pin) => pin.begin < begin).sort((one, two) => one.begin - two.begin);
  const before = earlier.at(-1)?.family ?? machine?.mountedFamily ?? machine?.lastFamily;
  const changeover = problem.changeovers?.find(
    ({ from, to }) => from === before && to === test.family,
  );
  return changeover?.minutes ?? resolved(problem, test.operation).setupMinutes;
}

/**
 * @param {Plan} plan
 * @param {Omit<Placement, "refusal">} placement
 * @param {Test[]} pins
 */
function refusalOf(plan, { test, machine, begin, end }, pins) {
  const { clock, problem } = plan;
  const eligible = eligibleMachines(plan, test);
  if (hasBegun(plan, test)) return "This test began before the plan's start, so it stays.";
  if (!eligible.includes(machine)) {
    return `${machine} is not qualified for ${test.name}. It runs on ${someOf(eligible, 5)}.`;
  }
  if (begin < plan.start) return `The plan starts on ${clock.dayTime(plan.start)}.`;
  if (begin < test.sample.release) {
    return `${test.sample.id} is not released until ${clock.dayTime(test.sample.release)}.`;
  }
  if (closedHours(problem, begin, begin + MINUTE).length) {
    return `No operator is in on ${clock.dayTime(begin)} to start the setup.`;
  }
  for (const period of problem.machines.find(({ id }) => id === machine)?.downtime ?? []) {
    const [from, to] = [clock.parse(period.from), clock.parse(period.to)];
    if (from < end && begin < to) return `${machine} is down ${clock.span(from, to)}.`;
  }
  const pin = pins.find((other) => other.begin < end && begin < other.end);
  return pin ? `${pin.id} is pinned there, ${clock.span(pin.begin, pin.end)}.` : null;
}
