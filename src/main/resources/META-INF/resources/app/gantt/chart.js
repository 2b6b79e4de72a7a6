import { HOUR } from "../time/lab-clock.js";
import { handleKey } from "./keyboard.js";
import { renderCursor, renderTip } from "./overlay.js";
import { paintRowSpans, paintTests } from "./paint-bars.js";
import { paintAxis, paintGround, paintRowNames } from "./paint-frame.js";
import { paintMoments, paintPlacement, paintWaits } from "./paint-marks.js";
import { Pointer } from "./pointer.js";
import { Surface } from "./surface.js";
import { FOOTER, GUTTER, HEADER, Viewport } from "./viewport.js";

/** @import { Placement } from "../model/pin.js" */
/** @import { Plan, Test } from "../model/plan.js" */

/**
 * What the chart shows. A new scene leaves zoom and scroll as they are.
 * @typedef {object} Scene
 * @property {Plan} plan
 * @property {import("./rows.js").Row[]} rows
 * @property {Test | null} selected
 * @property {Set<Test> | null} matches the other tests are faded; null where nothing is filtered
 * @property {import("../api/types.js").Wait[]} waits where the selected sample's time went
 * @property {(test: Test | null) => void} onSelect
 * @property {(test: Test) => void} onOpen
 * @property {((placement: Placement) => void) | null} onDrop null where tests cannot be dragged
 */

export class GanttChart extends HTMLElement {
  view = new Viewport();
  /** @type {Placement | null} */
  placement = null;
  /** @type {Scene | null} */
  #scene = null;
  /** @type {Test | null} */
  #hovered = null;
  #surface = new Surface(this.view, () => this.#repaint());
  #stale = false;

  constructor() {
    super();
    const { stage, scroller } = this.#surface;
    const pointer = new Pointer(this, stage);
    scroller.addEventListener("keydown", (event) => {
      this.#hovered = null;
      if (event.key === "Escape" && this.placement) pointer.cancel();
      else handleKey(this, event);
    });
    new ResizeObserver(() => this.#layOut()).observe(scroller);
  }

  connectedCallback() {
    this.append(this.#surface.scroller, this.#surface.tip);
  }

  get scene() {
    return this.#scene;
  }

  set scene(scene) {
    const rowsChanged = scene?.rows !== this.#scene?.rows;
    this.#scene = scene;
    if (rowsChanged) this.#layOut();
    this.#repaint();
  }

  /**
   * @param {number} factor
   * @param {number} [pixel]
   */
  zoom(factor, pixel = GUTTER + this.view.plotWidth / 2) {
    this.view.zoom(factor, pixel);
    this.viewChanged();
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  show(from, to) {
    this.view.show(from, Math.max(to, from + 12 * HOUR));
    this.viewChanged();
  }

  /**
   * Scrolls no further than needed to have a test in sight.
   * @param {Test} test
   */
  reveal(test) {
    const { view } = this;
    const lane = view.laneOf(test);
    if (!lane) return;
    const margin = 40 / view.scale;
    if (test.end > view.right) view.panTo(view.left + test.end - view.right + margin);
    if (test.begin < view.left) view.panTo(test.begin - margin);
    const lowest = lane.top + lane.height + FOOTER + 4 - view.height;
    view.scrollTop = Math.min(Math.max(view.scrollTop, lowest), lane.top - HEADER - 3);
    this.viewChanged();
  }

  /** @param {Test | null} test */
  hover(test) {
    if (test === this.#hovered) return;
    this.#hovered = test;
    this.classList.toggle("is-over-test", test !== null);
    this.#repaint();
  }

  /** @param {Placement | null} placement */
  preview(placement) {
    this.placement = placement;
    this.#repaint();
  }

  viewChanged() {
    this.#surface.follow();
    this.#repaint();
  }

  #layOut() {
    if (!this.#scene || !this.#surface.measure()) return;
    const { plan, rows } = this.#scene;
    const opening = this.view.left === 0;
    this.view.layOut(plan, rows);
    if (opening) this.view.showOpening(plan);
    this.#surface.follow();
    this.#paint();
  }

  #repaint() {
    if (this.#stale) return;
    this.#stale = true;
    requestAnimationFrame(() => {
      this.#stale = false;
      this.#paint();
    });
  }

  #paint() {
    const { view, scene } = this;
    if (!scene || !view.left) return;
    const pen = this.#surface.pen();
    paintGround(pen, view, scene.plan);
    paintRowSpans(pen, view);
    paintTests(pen, view, scene);
    if (this.placement) paintPlacement(pen, view, scene, this.placement);
    paintRowNames(pen, view);
    paintMoments(pen, view, scene, paintAxis(pen, view, scene.plan));
    paintWaits(pen, view, scene);
    this.#surface.pointAt(renderCursor(this, scene, this.#surface.cursor));
    const focused = this.#surface.scroller.matches(":focus-visible") ? scene.selected : null;
    renderTip(this, scene, this.#hovered ?? focused, this.#surface.tip);
  }
}

customElements.define("gantt-chart", GanttChart);
