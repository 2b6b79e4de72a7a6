/** @import { Problem } from "../model/problem.js" */

export const INK = "#1c2733";
export const MUTED = "#566372";
export const RULE = "#e3e7ec";
export const CLOSED = "#eff1f5";
export const ACCENT = "#0b6b74";
export const LATE = "#b42318";
export const WAIT = "#a15c07";

/** Neighbours differ most, and none is red, which is kept for lateness. */
const HUES = [245, 160, 85, 305, 200, 55, 125, 275, 340];

/** @typedef {{fill: string, pale: string, line: string}} Shades */

/**
 * @param {Problem} problem
 * @returns {Map<string, Shades>} by family
 */
export function familyShades(problem) {
  return new Map(
    problem.families.map(({ id }, index) => {
      const round = Math.floor(index / HUES.length) % 3;
      const hue = HUES[index % HUES.length] + round * 12;
      const [lightness, chroma] = [
        [0.82, 0.09],
        [0.73, 0.11],
        [0.88, 0.05],
      ][round];
      const fill = `oklch(${lightness} ${chroma} ${hue})`;
      return [id, { fill, pale: `oklch(0.97 0.02 ${hue})`, line: `oklch(0.7 0.1 ${hue})` }];
    }),
  );
}
