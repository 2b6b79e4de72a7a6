// The problem file, as docs/model.md describes it. The server leaves out absent fields.

/** @typedef {{from: string, to: string, count?: number}} Period */
/** @typedef {Period & {days?: string[]}} WeeklyHours */
/** @typedef {{machine: string, setupStart?: string | null, start: string}} Pin */

/**
 * @typedef {object} Method
 * @property {string} id
 * @property {string} [family]
 * @property {number} [setupMinutes]
 * @property {number} [processingMinutes]
 * @property {string[]} [machines]
 */

/** @typedef {Method & {method?: string, pin?: Pin}} Operation */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {string} [release]
 * @property {string} [due]
 * @property {string} [deadline]
 * @property {number} [weight]
 * @property {Operation[]} operations
 */

/**
 * @typedef {object} Machine
 * @property {string} id
 * @property {string} [mountedFamily]
 * @property {string} [mountedSince]
 * @property {string} [lastFamily]
 * @property {Period[]} [downtime]
 */

/**
 * @typedef {object} Problem
 * @property {string} [name]
 * @property {string} timeZone
 * @property {string} start
 * @property {{weekly?: WeeklyHours[], closed?: Period[], extra?: Period[]}} [operators]
 * @property {{id: string, count: number}[]} [columns]
 * @property {{id: string, column?: string}[]} families
 * @property {Machine[]} machines
 * @property {{from: string, to: string, minutes: number}[]} [changeovers]
 * @property {Method[]} [methods]
 * @property {Record<string, number>} [priorities]
 * @property {{headers?: Record<string, string[]>}} [testsTable]
 * @property {Job[]} jobs
 */

/** @typedef {{place: string, message: string}} Fault */

/**
 * An operation's fields, with those that it leaves out taken from its method.
 * @param {Problem} problem
 * @param {Operation} operation
 */
export function resolved(problem, operation) {
  const method = problem.methods?.find(({ id }) => id === operation.method);
  return {
    family: operation.family ?? method?.family ?? "",
    setupMinutes: operation.setupMinutes ?? method?.setupMinutes ?? 0,
    processingMinutes: operation.processingMinutes ?? method?.processingMinutes ?? 0,
    machines: operation.machines ?? method?.machines ?? problem.machines.map(({ id }) => id),
  };
}

/**
 * What a test is called beside its sample's name.
 * @param {Job} job
 * @param {Operation} operation
 */
export function testName(job, operation) {
  const id = operation.id ?? "";
  return id.startsWith(`${job.id}/`) ? id.slice(job.id.length + 1) : (operation.method ?? id);
}

/** @param {Problem} problem */
export function testCount(problem) {
  return problem.jobs.reduce((sum, job) => sum + job.operations.length, 0);
}

/** @param {{id: string}[] | undefined} things */
export function idsOf(things) {
  return (things ?? []).map(({ id }) => id).filter(Boolean);
}

/**
 * @param {Problem} problem
 * @param {number} weight
 */
export function priorityName({ priorities = {} }, weight) {
  const named = Object.entries(priorities).find(([, each]) => each === weight)?.[0];
  return named ?? (weight === 1 ? "Normal" : `Weight ${weight}`);
}
