import { DAY, HOUR } from "../time/lab-clock.js";
import { closedHours } from "../time/operator-hours.js";
import { fill, useFont, write } from "./brush.js";
import { CLOSED, INK, LATE, MUTED, RULE } from "./palette.js";
import { GUTTER, HEADER } from "./viewport.js";

/** @import { Box, Pen } from "./brush.js" */
/** @import { Plan } from "../model/plan.js" */
/** @import { Viewport } from "./viewport.js" */

/**
 * Closed hours, and the lines between days and between rows.
 * @param {Pen} pen
 * @param {Viewport} view
 * @param {Plan} plan
 */
export function paintGround(pen, view, plan) {
  fill(pen, "#fff", 0, 0, view.width, view.height);
  if (view.scale * DAY > 8) {
    for (const { from, to } of closedHours(plan.problem, view.left, view.right)) {
      fill(pen, CLOSED, view.xOf(from), 0, (to - from) * view.scale, view.height);
    }
  }
  for (const day of days(view, plan)) {
    fill(pen, RULE, Math.round(view.xOf(plan.clock.instant(day))), 0, 1, view.height);
  }
  for (const band of view.rows) {
    if (view.shows(band))
      fill(pen, RULE, 0, band.top + band.height - view.scrollTop, view.width, 1);
  }
}

/**
 * @param {Pen} pen
 * @param {Viewport} view
 */
export function paintRowNames(pen, view) {
  fill(pen, "#fff", 0, 0, GUTTER, view.height);
  for (const band of view.rows.filter((each) => view.shows(each))) {
    const { label, note } = band.row;
    const middle = band.top + band.height / 2 - view.scrollTop;
    useFont(pen, 12.5, 600);
    write(pen, INK, label, 14, note ? middle - 6 : middle, GUTTER - 20);
    useFont(pen, 11);
    write(pen, note.startsWith("▲") ? LATE : MUTED, note, 14, middle + 9, GUTTER - 20);
    fill(pen, RULE, 0, band.top + band.height - view.scrollTop, GUTTER, 1);
  }
  fill(pen, RULE, GUTTER - 1, 0, 1, view.height);
}

/**
 * @param {Pen} pen
 * @param {Viewport} view
 * @param {Plan} plan
 * @returns {Set<Box>} where the small labels of its lower line are
 */
export function paintAxis(pen, view, plan) {
  /** @type {Set<Box>} */
  const labels = new Set();
  /** @type {(text: string, left: number) => void} */
  const label = (text, left) => {
    write(pen, MUTED, text, left, 35);
    if (left >= GUTTER)
      labels.add({ left, top: 28, width: pen.measureText(text).width, height: 14 });
  };
  const { clock } = plan;
  fill(pen, "#fff", 0, 0, view.width, HEADER);
  const dayWidth = view.scale * DAY;
  const hourStep = [1, 2, 3, 6, 12].find((step) => step * HOUR * view.scale >= 44);
  for (const day of days(view, plan)) {
    const left = view.xOf(clock.instant(day));
    const name = clock.day(clock.instant(day + 12 * HOUR));
    const short = dayWidth < 80 && dayStep(view) === 1;
    fill(pen, RULE, Math.round(left), 6, 1, HEADER - 6);
    useFont(pen, short ? 11 : 12, 600);
    // The name of a day that began off screen stays in sight for as long as it has room.
    const named = Math.max(left, Math.min(GUTTER, left + dayWidth - 80));
    const [weekday, date, month] = name.split(" ");
    write(pen, INK, short ? weekday : name, named + 5, 16);
    useFont(pen, 10.5);
    if (short) label(dayWidth < 46 ? date : `${date} ${month}`, named + 5);
    for (let hour = hourStep ?? 24; hourStep && hour < 24; hour += hourStep) {
      const instant = clock.instant(day + hour * HOUR);
      // An hour that the clocks skip has no tick.
      if (clock.wall(instant) !== day + hour * HOUR) continue;
      fill(pen, RULE, Math.round(view.xOf(instant)), HEADER - 5, 1, 5);
      label(clock.time(instant), view.xOf(instant) - 14);
    }
  }
  fill(pen, "#fff", 0, 0, GUTTER, HEADER);
  useFont(pen, 11);
  write(pen, MUTED, "Lab time", 14, 17);
  write(pen, MUTED, clock.zone.replaceAll("_", " "), 14, 32, GUTTER - 20);
  fill(pen, RULE, GUTTER - 1, 0, 1, HEADER);
  fill(pen, "#cfd6de", 0, HEADER - 1, view.width, 1);
  return labels;
}

/** @param {Viewport} view */
function dayStep(view) {
  const dayWidth = view.scale * DAY;
  return dayWidth >= 30 ? 1 : 7 * Math.ceil(80 / (7 * dayWidth));
}

/**
 * The wall times of the midnights that get a line: each day's, or some Mondays'.
 * @param {Viewport} view
 * @param {Plan} plan
 */
function days(view, { clock }) {
  const step = dayStep(view) * DAY;
  const firstMonday = 4 * DAY;
  const midnights = [];
  let day = firstMonday + Math.floor((clock.midnight(view.left) - firstMonday) / step) * step;
  for (; day <= clock.wall(view.right); day += step) midnights.push(day);
  return midnights;
}
