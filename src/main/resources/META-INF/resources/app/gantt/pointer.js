import { placementOf } from "../model/pin.js";
import { MINUTE } from "../time/lab-clock.js";
import { GUTTER } from "./viewport.js";

/** @import { GanttChart } from "./chart.js" */
/** @import { Test } from "../model/plan.js" */

/** A press that strays less than this many pixels is a click. */
const CLICK_SLACK = 5;
const SNAP = 15 * MINUTE;
const EDGE = 24;

/** Hover, click, panning and dragging a test. */
export class Pointer {
  /**
   * The press under way; `instant` is the time under the pointer as it went down.
   * @type {{x: number, y: number, instant: number, top: number, test?: Test, moved: boolean} | null}
   */
  #press = null;
  #chart;

  /**
   * @param {GanttChart} chart
   * @param {HTMLElement} surface
   */
  constructor(chart, surface) {
    this.#chart = chart;
    surface.addEventListener("pointerdown", (event) => this.#down(event, surface));
    surface.addEventListener("pointermove", (event) => this.#move(event));
    surface.addEventListener("pointerup", () => this.#up());
    surface.addEventListener("pointercancel", () => this.cancel());
    surface.addEventListener("pointerleave", () => chart.hover(null));
    surface.addEventListener("dblclick", () => {
      if (chart.scene?.selected) chart.scene.onOpen(chart.scene.selected);
    });
    surface.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
  }

  cancel() {
    this.#press = null;
    this.#chart.preview(null);
  }

  /** @param {MouseEvent} event */
  #pointOf(event) {
    const corner = this.#chart.getBoundingClientRect();
    return { x: event.clientX - corner.left, y: event.clientY - corner.top };
  }

  /**
   * @param {PointerEvent} event
   * @param {HTMLElement} surface
   */
  #down(event, surface) {
    if (event.button !== 0) return;
    const { view } = this.#chart;
    const point = this.#pointOf(event);
    const instant = view.instantAt(point.x);
    this.#press = {
      ...point,
      instant,
      top: view.scrollTop,
      test: view.testAt(point),
      moved: false,
    };
    surface.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const chart = this.#chart;
    const { view, scene } = chart;
    const point = this.#pointOf(event);
    const press = this.#press;
    if (!press || !scene) return chart.hover(view.testAt(point) ?? null);
    press.moved ||= Math.hypot(point.x - press.x, point.y - press.y) > CLICK_SLACK;
    if (!press.moved) return;
    if (press.test && scene.onDrop) return this.#drag(press.test, press.instant, point);
    view.panTo(press.instant - (point.x - GUTTER) / view.scale);
    view.scrollTop = press.top - (point.y - press.y);
    chart.viewChanged();
  }

  /**
   * @param {Test} test
   * @param {number} grabbed the instant at which the bar is held
   * @param {{x: number, y: number}} point
   */
  #drag(test, grabbed, point) {
    const chart = this.#chart;
    const { view, scene } = chart;
    if (!scene) return;
    const push = Number(point.x > view.width - EDGE) - Number(point.x < GUTTER + EDGE);
    view.panTo(view.left + (push * EDGE) / view.scale);
    view.scrollTop += EDGE * (Number(point.y > view.height) - Number(point.y < 0));
    const machine = view.rowAt(point.y)?.machine ?? chart.placement?.machine ?? test.machine;
    const begin = Math.round((test.begin + view.instantAt(point.x) - grabbed) / SNAP) * SNAP;
    chart.preview(placementOf(scene.plan, test, machine, begin));
    chart.viewChanged();
  }

  #up() {
    const { scene, placement } = this.#chart;
    if (placement) scene?.onDrop?.(placement);
    else if (this.#press && !this.#press.moved) scene?.onSelect(this.#press.test ?? null);
    this.cancel();
  }

  /** @param {WheelEvent} event a pinch on a touchpad arrives as a wheel with Ctrl held */
  #wheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const turn = Math.max(-40, Math.min(event.deltaY, 40));
    this.#chart.zoom(Math.exp(-turn / 120), this.#pointOf(event).x);
  }
}
