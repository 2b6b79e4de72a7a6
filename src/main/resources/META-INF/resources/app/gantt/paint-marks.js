import { eligibleMachines } from "../model/pin.js";
import { now } from "../time/lab-clock.js";
import { causeLook } from "../ui/causes.js";
import { fill, outline, useFont, write } from "./brush.js";
import { paintBar } from "./paint-bars.js";
import { ACCENT, INK, LATE, MUTED, RULE, familyShades } from "./palette.js";
import { FOOTER, GUTTER, HEADER } from "./viewport.js";

/** @import { Box, Pen } from "./brush.js" */
/** @import { Scene } from "./chart.js" */
/** @import { Placement } from "../model/pin.js" */
/** @import { Viewport } from "./viewport.js" */

/**
 * The lines for now, the plan's start, and the selected sample's dates.
 * @param {Pen} pen
 * @param {Viewport} view
 * @param {Scene} scene
 * @param {Set<Box>} labels the axis's
 */
export function paintMoments(pen, view, { plan, selected }, labels) {
  /** @type {[string, number | null | undefined, string][]} */
  const moments = [
    ["Due", selected?.sample.due, INK],
    ["Released", selected?.sample.release, MUTED],
    ["Deadline", selected?.sample.deadline, LATE],
    ["Now", now(), ACCENT],
    ["Plan starts", plan.first < plan.start ? plan.start : null, MUTED],
  ];
  /** @type {[number, number][]} */
  const flags = [];
  useFont(pen, 10.5, 600);
  for (const [name, instant, colour] of moments) {
    if (instant == null || instant < view.left || instant > view.right) continue;
    const at = Math.round(view.xOf(instant));
    const width = pen.measureText(name).width + 10;
    fill(pen, colour, at - 0.5, HEADER - 4, 1.5, view.height);
    const left = [at - 0.5, at + 1 - width].find(
      (side) =>
        side >= GUTTER - 1 &&
        side + width <= view.width &&
        flags.every(([from, to]) => side + width <= from || side >= to),
    );
    if (left === undefined) continue;
    flags.push([left, left + width]);
    // Half covered, 18:00 would read as 8:00.
    for (const label of labels) {
      if (label.left > left + width || label.left + label.width < left) continue;
      fill(pen, "#fff", label.left, label.top, label.width, label.height);
      labels.delete(label);
    }
    fill(pen, colour, left, HEADER - 20, width, 17);
    write(pen, "#fff", name, left + 5, HEADER - 11);
  }
}

/**
 * Where the selected sample's time went, as a strip under the same time axis.
 * @param {Pen} pen
 * @param {Viewport} view
 * @param {Scene} scene
 */
export function paintWaits(pen, view, { waits }) {
  if (!waits.length) return;
  const top = view.height - FOOTER;
  fill(pen, "#fff", 0, top, view.width, FOOTER);
  useFont(pen, 11, 500);
  for (const span of waits) {
    const left = Math.max(view.xOf(Date.parse(span.from)), GUTTER);
    const width = view.xOf(Date.parse(span.to)) - left;
    if (width <= 0) continue;
    const { label, colour, ink } = causeLook(span.cause);
    fill(pen, colour, left, top + 6, Math.max(width - 1, 1), FOOTER - 11);
    if (pen.measureText(label).width < width - 10) write(pen, ink, label, left + 5, top + 17);
  }
  useFont(pen, 11, 600);
  write(pen, INK, "Where time went", 14, top + 17);
  fill(pen, RULE, 0, top, view.width, 1);
}

/**
 * A test being dragged, with the machines that cannot take it veiled.
 * @param {Pen} pen
 * @param {Viewport} view
 * @param {Scene} scene
 * @param {Placement} placement
 */
export function paintPlacement(pen, view, { plan }, placement) {
  const eligible = eligibleMachines(plan, placement.test);
  for (const { row, top, height } of view.rows) {
    if (row.machine && !eligible.includes(row.machine)) {
      fill(pen, "#ffffffcc", 0, top - view.scrollTop, view.width, height);
    }
  }
  const lane = view.lanes.find(({ row }) => row.machine === placement.machine);
  const shade = familyShades(plan.problem).get(placement.test.family);
  if (!lane || !shade) return;
  const box = view.boxOf(placement, lane);
  fill(pen, "#fff", box.left, box.top, box.width, box.height);
  paintBar(pen, box, (placement.start - placement.begin) * view.scale, shade);
  pen.setLineDash(placement.refusal ? [4, 3] : []);
  outline(pen, placement.refusal ? LATE : ACCENT, box);
  pen.setLineDash([]);
}
