/** @import { GanttChart } from "./chart.js" */
/** @import { Test } from "../model/plan.js" */
/** @import { Viewport } from "./viewport.js" */

/**
 * Arrows walk from test to test, + and - zoom, Enter opens the move form, Escape lets go.
 * @param {GanttChart} chart
 * @param {KeyboardEvent} event
 */
export function handleKey(chart, event) {
  const { scene, view } = chart;
  if (!scene || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "+" || event.key === "=") chart.zoom(1.5);
  else if (event.key === "-") chart.zoom(1 / 1.5);
  else if (event.key === "Escape") scene.onSelect(null);
  else if (event.key === "Enter" && scene.selected) scene.onOpen(scene.selected);
  else if (/^(Arrow|Home$|End$)/.test(event.key)) {
    const next = neighbour(view, scene.selected, event.key, scene.matches);
    if (next) {
      scene.onSelect(next);
      chart.reveal(next);
    }
  } else return;
  event.preventDefault();
}

/**
 * @param {Viewport} view
 * @param {Test | null} test
 * @param {string} key
 * @param {Set<Test> | null} matches
 * @returns {Test | undefined}
 */
function neighbour(view, test, key, matches) {
  const lanes = view.lanes
    .map((lane) => lane.tests.filter((each) => each === test || (matches?.has(each) ?? true)))
    .filter((tests) => tests.length > 0);
  const index = test ? lanes.findIndex((tests) => tests.includes(test)) : -1;
  if (!test || index < 0) return nearest(lanes[0], view.left);
  const tests = lanes[index];
  if (key === "Home") return tests[0];
  if (key === "End") return tests.at(-1);
  if (key === "ArrowLeft") return tests[tests.indexOf(test) - 1];
  if (key === "ArrowRight") return tests[tests.indexOf(test) + 1];
  return nearest(lanes[index + (key === "ArrowUp" ? -1 : 1)], test.start);
}

/**
 * @param {Test[] | undefined} tests
 * @param {number} instant
 */
function nearest(tests, instant) {
  return tests?.reduce((best, test) =>
    Math.abs(test.start - instant) < Math.abs(best.start - instant) ? test : best,
  );
}
