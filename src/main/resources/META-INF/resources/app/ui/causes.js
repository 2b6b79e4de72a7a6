/** @typedef {{label: string, colour: string, ink: string}} Look */

const DARK = "#1c2733";

/** @type {Record<string, Look>} */
const LOOKS = {
  BEFORE_START: { label: "Before the plan", colour: "#d9d4c7", ink: DARK },
  OWN_SETUP: { label: "Own setup", colour: "#9ad0d3", ink: DARK },
  OWN_RUN: { label: "Own run", colour: "#0b6b74", ink: "#fff" },
  MACHINE_BUSY: { label: "Machine busy", colour: "#efb95f", ink: DARK },
  COLUMN_ELSEWHERE: { label: "Column in use", colour: "#b49be3", ink: DARK },
  NO_OPERATOR: { label: "No operator in", colour: "#b6bfca", ink: DARK },
  OPERATORS_BUSY: { label: "Operators busy", colour: "#86b4ea", ink: DARK },
  DOWNTIME: { label: "Downtime", colour: "#5d6977", ink: "#fff" },
  PINNED: { label: "Waiting for a pin", colour: "#e6a1bf", ink: DARK },
  HELD_BACK: { label: "Held back", colour: "#b9cf8a", ink: DARK },
};

/**
 * A cause of lateness looks the same on the chart, in the list and in the totals.
 * @param {string} cause
 */
export function causeLook(cause) {
  return LOOKS[cause] ?? { label: cause, colour: "#e3e7ec", ink: DARK };
}
