import { html, nothing } from "../ui/html.js";

/**
 * Turns the pages of a list whose newest entry comes first.
 * @param {number} offset
 * @param {number} size
 * @param {number} total
 * @param {(offset: number) => void} turnTo
 */
export function pager(offset, size, total, turnTo) {
  if (total <= size && offset === 0) return nothing;
  const end = Math.min(offset + size, total);
  return html`<div class="more">
    <button class="btn btn-plain" ?disabled=${offset === 0} @click=${() => turnTo(offset - size)}>
      Newer
    </button>
    <span class="hint">${Math.min(offset + 1, end)} to ${end} of ${total}</span>
    <button class="btn btn-plain" ?disabled=${end === total} @click=${() => turnTo(end)}>
      Older
    </button>
  </div>`;
}
