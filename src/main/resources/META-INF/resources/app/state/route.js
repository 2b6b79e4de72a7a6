import { state } from "./store.js";

/** The address after the #, such as /compare?plan=ID&against=ID. */
export function route() {
  const [path, query] = location.hash.slice(2).split("?");
  return { view: path, parameters: new URLSearchParams(query) };
}

/**
 * The address of a view, by default for the plan that is open.
 * @param {string} view
 * @param {Record<string, string>} [parameters]
 */
export function addressOf(view, parameters = {}) {
  const keepsPlan = state.plan && !parameters.lab;
  const query = new URLSearchParams({ ...(keepsPlan && { plan: state.plan?.id }), ...parameters });
  return `#/${view}${query.size ? `?${query}` : ""}`;
}

/**
 * @param {string} view
 * @param {Record<string, string>} [parameters]
 */
export function go(view, parameters) {
  location.hash = addressOf(view, parameters);
}
