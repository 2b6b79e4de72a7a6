import { redraw } from "./store.js";

/**
 * One answer of the server that a view needs. The view asks for it on each draw, and it is fetched
 * again only when its key changes.
 * @template Value
 */
export class Remote {
  /** @type {Value | null} */
  value = null;
  /** @type {unknown} */
  error = null;
  /** @type {string | null} */
  #key = null;
  #request = 0;

  /** @type {Set<Remote<any>>} */
  static #failed = new Set();

  /** Gives every answer that failed another chance. */
  static retryFailed() {
    for (const remote of Remote.#failed) remote.refresh();
    Remote.#failed.clear();
  }

  /**
   * @param {string} key
   * @param {() => Promise<Value>} fetchValue
   */
  need(key, fetchValue) {
    if (key === this.#key) return this;
    if (this.#key !== null) this.value = null;
    this.#key = key;
    this.error = null;
    this.#fetch(++this.#request, fetchValue);
    return this;
  }

  /** Fetches again on the next draw, showing the old value meanwhile. */
  refresh() {
    this.#key = null;
    redraw();
  }

  /**
   * @param {number} request
   * @param {() => Promise<Value>} fetchValue
   */
  async #fetch(request, fetchValue) {
    try {
      const value = await fetchValue();
      if (request === this.#request) this.value = value;
    } catch (error) {
      if (request === this.#request) this.error = error;
      Remote.#failed.add(this);
    }
    redraw();
  }
}
