import { DAY, HOUR, MINUTE, now } from "../time/lab-clock.js";

/** @import { Plan, Test } from "../model/plan.js" */
/** @import { Row } from "./rows.js" */

/** The room for the rows' names, for the time axis, and for what the selected sample waited for. */
export const GUTTER = 128;
export const HEADER = 48;
export const FOOTER = 32;

const MOST_PIXELS_PER_MILLISECOND = 4 / MINUTE;
/** Browsers lay out nothing much wider than this. */
const MOST_PIXELS = 8_000_000;

/** @typedef {{tests: Test[], row: Row, top: number, height: number}} Lane */

/** Which part of the plan shows, and where. Pixels count from the corner of the visible part. */
export class Viewport {
  width = 0;
  height = 0;
  /** The instants between which the chart scrolls. */
  from = 0;
  to = 0;
  /** The instant at the left edge. */
  left = 0;
  scrollTop = 0;
  /** Pixels per millisecond. */
  scale = 1 / HOUR;
  /** @type {{row: Row, top: number, height: number}[]} */
  rows = [];
  /** @type {Lane[]} */
  lanes = [];
  contentHeight = 0;

  /**
   * @param {Plan} plan
   * @param {Row[]} rows
   */
  layOut(plan, rows) {
    const earliest = plan.clock.instant(plan.clock.midnight(plan.first));
    // A better plan is often shorter, and must not pull the view away from under the reader.
    this.from = Math.min(earliest, this.left || earliest);
    this.to = Math.max(plan.last + 2 * DAY, this.left ? this.right : 0);
    const room = (this.height - HEADER - FOOTER) / Math.max(rows.length, 1);
    const single = Math.floor(Math.min(Math.max(room, 36), 68));
    this.rows = [];
    this.lanes = [];
    let top = HEADER;
    for (const row of rows) {
      const height = Math.max(single, row.lanes.length * 24 + 6);
      const laneHeight = (height - 6) / row.lanes.length;
      this.rows.push({ row, top, height });
      row.lanes.forEach((tests, index) => {
        this.lanes.push({ tests, row, top: top + 3 + index * laneHeight, height: laneHeight });
      });
      top += height;
    }
    this.contentHeight = top + FOOTER;
  }

  get plotWidth() {
    return Math.max(this.width - GUTTER, 1);
  }

  get right() {
    return this.left + this.plotWidth / this.scale;
  }

  /** @param {number} instant */
  xOf(instant) {
    return GUTTER + (instant - this.left) * this.scale;
  }

  /** @param {number} pixel */
  instantAt(pixel) {
    return this.left + (pixel - GUTTER) / this.scale;
  }

  /** @param {{top: number, height: number}} band */
  shows({ top, height }) {
    return top + height > this.scrollTop + HEADER && top < this.scrollTop + this.height;
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  show(from, to) {
    this.#rescale(this.plotWidth / (to - from));
    this.panTo(from);
  }

  /**
   * Today or the plan's first day, and as many days as leave a typical test room for its name.
   * @param {Plan} plan
   */
  showOpening({ clock, start, last, tests }) {
    const lengths = [...tests.values()]
      .map((test) => test.end - test.start)
      .sort((one, other) => one - other);
    const legible = ((lengths[lengths.length >> 1] ?? DAY) * this.plotWidth) / 40;
    const from = clock.instant(clock.midnight(now() > start && now() < last ? now() : start));
    const days = Math.min(Math.max(legible, 2 * DAY), 14 * DAY, last + 6 * HOUR - from);
    this.show(from, from + Math.max(days, DAY));
  }

  /**
   * @param {number} factor
   * @param {number} pixel the instant here stays here
   */
  zoom(factor, pixel) {
    const anchor = this.instantAt(pixel);
    this.#rescale(this.scale * factor);
    this.panTo(anchor - (pixel - GUTTER) / this.scale);
  }

  /** @param {number} left */
  panTo(left) {
    this.left = Math.max(this.from, Math.min(left, this.to - this.plotWidth / this.scale));
  }

  /** @param {number} scale */
  #rescale(scale) {
    const whole = this.to - this.from;
    const most = Math.min(MOST_PIXELS_PER_MILLISECOND, MOST_PIXELS / whole);
    this.scale = Math.max(this.plotWidth / whole, Math.min(scale, most));
  }

  /** @param {number} down pixels from the top */
  rowAt(down) {
    const at = down + this.scrollTop;
    return this.rows.find(({ top, height }) => at >= top && at < top + height)?.row;
  }

  /** @param {{x: number, y: number}} point */
  testAt(point) {
    if (point.x < GUTTER || point.y < HEADER) return undefined;
    const at = point.y + this.scrollTop;
    const tests = this.lanes.find(({ top, height }) => at >= top && at < top + height)?.tests;
    const instant = this.instantAt(point.x);
    /** @param {number} slack */
    const near = (slack) =>
      tests?.find(({ begin, end }) => begin - slack <= instant && instant <= end + slack);
    return near(0) ?? near(3 / this.scale);
  }

  /** @param {Test | null} test */
  laneOf(test) {
    return test ? this.lanes.find((lane) => lane.tests.includes(test)) : undefined;
  }

  /**
   * @param {{begin: number, end: number}} times
   * @param {Lane} lane
   */
  boxOf({ begin, end }, lane) {
    const height = Math.round(Math.min(lane.height - 4, 38));
    return {
      left: this.xOf(begin),
      top: Math.round(lane.top + (lane.height - height) / 2 - this.scrollTop),
      width: Math.max((end - begin) * this.scale, 2),
      height,
    };
  }
}
