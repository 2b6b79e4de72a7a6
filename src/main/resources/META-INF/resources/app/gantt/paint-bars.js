import { fill, hatch, outline, useFont, write } from "./brush.js";
import { INK, LATE, MUTED, WAIT, familyShades } from "./palette.js";
import { GUTTER } from "./viewport.js";

/** @import { Box, Pen } from "./brush.js" */
/** @import { Scene } from "./chart.js" */
/** @import { Shades } from "./palette.js" */
/** @import { Test } from "../model/plan.js" */
/** @import { Viewport } from "./viewport.js" */

const PIN = new Path2D("M0-5a3.2 3.2 0 0 1 .8 6.3L0 6l-.8-4.7A3.2 3.2 0 0 1 0-5");

/**
 * What lies behind the tests: downtime, and the time that a sample has.
 * @param {Pen} pen
 * @param {Viewport} view
 */
export function paintRowSpans(pen, view) {
  useFont(pen, 11, 600);
  for (const band of view.rows.filter((each) => view.shows(each))) {
    const top = band.top - view.scrollTop;
    const { downtime = [], allowed } = band.row;
    if (allowed) {
      const [left, right] = [view.xOf(allowed.from), view.xOf(Math.min(allowed.to, view.to))];
      fill(pen, "#0b6b7414", left, top + 1, Math.max(right - left, 0), band.height - 1);
      fill(pen, MUTED, right, top + 1, 1.5, band.height - 1);
    }
    for (const { from, to } of downtime) {
      const [left, width] = [view.xOf(from), (to - from) * view.scale];
      fill(pen, hatch("#cdd3db", "#9aa5b1"), left, top + 4, width, band.height - 7);
      const named = Math.max(left, GUTTER);
      if (left + width - named > 40) write(pen, INK, "Down", named + 5, top + band.height / 2);
    }
  }
}

/**
 * Only the tests in sight are painted, so the cost follows the screen and not the plan.
 * @param {Pen} pen
 * @param {Viewport} view
 * @param {Scene} scene
 */
export function paintTests(pen, view, { plan, selected, matches, waits }) {
  const shades = familyShades(plan.problem);
  const waitedFor = new Set(waits.flatMap((span) => span.operations));
  /** @type {[string, Box][]} */
  const outlines = [];
  useFont(pen, 10.5, 500);
  for (const lane of view.lanes.filter((each) => view.shows(each))) {
    for (const [index, test] of lane.tests.entries()) {
      const before = lane.tests[index - 1];
      const continues = !test.hasSetup && before?.machine === test.machine && !lane.row.allowed;
      const held = continues ? before.end : test.begin;
      if (test.end < view.left || held > view.right) continue;
      const box = view.boxOf(test, lane);
      const chosen = test.sample === selected?.sample;
      const blocks = !chosen && waitedFor.has(test.id);
      const faded = matches ? !matches.has(test) : waits.length > 0;
      const opacity = faded && !chosen && !blocks ? 0.25 : 1;
      if (pen.globalAlpha !== opacity) pen.globalAlpha = opacity;
      const shade = /** @type {Shades} */ (shades.get(test.family));
      // A run keeps its column through an idle gap.
      const idle = (test.begin - held) * view.scale;
      if (idle >= 1) fill(pen, shade.line, box.left - idle, box.top + box.height / 2, idle, 1.5);
      const processing = paintBar(pen, box, (test.start - test.begin) * view.scale, shade);
      paintSigns(pen, processing, test, lane.row.allowed ? test.name : test.sample.id);
      if (chosen) outlines.push([INK, box]);
      if (blocks) fill(pen, WAIT, box.left, box.top - 2, box.width, 3);
    }
  }
  pen.globalAlpha = 1;
  for (const [colour, box] of outlines) outline(pen, colour, box);
}

/**
 * @param {Pen} pen
 * @param {Box} box
 * @param {number} setupWidth
 * @param {Shades} shade
 * @returns {Box} the processing alone
 */
export function paintBar(pen, { left, top, width, height }, setupWidth, shade) {
  if (setupWidth >= 1) {
    const style = setupWidth > 3 ? hatch(shade.pale, shade.line) : shade.pale;
    fill(pen, style, left, top + height * 0.2, setupWidth, height * 0.6);
  }
  const gap = width - setupWidth > 3 ? 1 : 0;
  const box = {
    left: left + setupWidth,
    top,
    width: Math.max(width - setupWidth - gap, 1),
    height,
  };
  if (box.width < 8) {
    // Whole pixels need no smoothing, which counts when thousands of tests are in sight.
    fill(pen, shade.fill, Math.round(box.left), top, Math.round(box.width), height);
  } else {
    pen.fillStyle = shade.fill;
    pen.beginPath();
    pen.roundRect(box.left, top, box.width, height, 3);
    pen.fill();
  }
  return box;
}

/**
 * Lateness is a shape as well as a colour: a heavy underline and, where there is room, a triangle.
 * @param {Pen} pen
 * @param {Box} box
 * @param {Test} test
 * @param {string} label
 */
function paintSigns(pen, { left, top, width, height }, test, label) {
  if (test.late) fill(pen, LATE, left, top + height - 4, width, 4);
  let from = Math.max(left, GUTTER) + 3;
  const middle = top + height / 2;
  if (test.pinned) {
    const centre = width < 14 ? left + width / 2 : from + 3;
    pen.translate(centre, middle);
    pen.fillStyle = INK;
    pen.fill(PIN);
    pen.translate(-centre, -middle);
    from += 10;
  }
  if (test.late && left + width - from >= 10) {
    pen.fillStyle = LATE;
    pen.fill(new Path2D(`M${from} ${middle + 3}h8l-4-8z`));
    from += 11;
  }
  // A name cut short would read the same on every bar, so it shows whole or not at all.
  const room = left + width - from - 1;
  if (room < 16) return;
  const fuller = label === test.name ? `${label} · ${test.machine}` : `${label} · ${test.name}`;
  const text = [fuller, label].find((each) => pen.measureText(each).width <= room);
  if (text) return write(pen, INK, text, from, middle);
  const lines = height < 30 ? [] : halves(label);
  if (lines.some((line) => pen.measureText(line).width > room)) return;
  lines.forEach((line, index) => write(pen, INK, line, from, middle - 6 + index * 12));
}

/**
 * A name broken at the separator nearest its middle, or nothing where it has none.
 * @param {string} name
 */
function halves(name) {
  const offCentre = (/** @type {number} */ index) => Math.abs(index - name.length / 2);
  const breaks = [...name.matchAll(/[-_ /]/g)].map(({ index }) => index);
  const [best] = breaks.sort((one, other) => offCentre(one) - offCentre(other));
  return best ? [name.slice(0, best), name.slice(best + 1)] : [];
}
