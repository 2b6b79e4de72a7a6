/** @typedef {CanvasRenderingContext2D} Pen */
/** @typedef {{left: number, top: number, width: number, height: number}} Box */

const FONT = 'Inter, system-ui, "Segoe UI", sans-serif';

/** @type {Map<string, CanvasPattern | string>} */
const hatches = new Map();

/**
 * @param {string} ground
 * @param {string} line
 */
export function hatch(ground, line) {
  let pattern = hatches.get(ground + line);
  if (!pattern) {
    const tile = new OffscreenCanvas(10, 10);
    const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (tile.getContext("2d"));
    pen.fillStyle = ground;
    pen.fillRect(0, 0, 10, 10);
    pen.strokeStyle = line;
    pen.lineWidth = 2;
    pen.stroke(new Path2D("M-5 15L15-5M-5 5L5-5M5 15L15 5"));
    const made = pen.createPattern(tile, "repeat");
    made?.setTransform(new DOMMatrix().scale(0.5));
    pattern = made ?? ground;
    hatches.set(ground + line, pattern);
  }
  return pattern;
}

/**
 * @param {Pen} pen
 * @param {string | CanvasPattern} style
 * @param {number} left
 * @param {number} top
 * @param {number} width
 * @param {number} height
 */
export function fill(pen, style, left, top, width, height) {
  pen.fillStyle = style;
  pen.fillRect(left, top, width, height);
}

/**
 * @param {Pen} pen
 * @param {string} colour
 * @param {Box} box
 */
export function outline(pen, colour, { left, top, width, height }) {
  pen.strokeStyle = colour;
  pen.lineWidth = 2;
  pen.beginPath();
  pen.roundRect(left - 1, top - 1, width + 1, height + 2, 3);
  pen.stroke();
}

/**
 * @param {Pen} pen
 * @param {number} size
 * @param {number} [weight]
 */
export function useFont(pen, size, weight = 400) {
  pen.font = `${weight} ${size}px ${FONT}`;
  pen.textBaseline = "middle";
}

/**
 * Writes a text, cut short with an ellipsis where it is wider than its room.
 * @param {Pen} pen
 * @param {string} colour
 * @param {string} text
 * @param {number} left
 * @param {number} middle
 * @param {number} [room]
 */
export function write(pen, colour, text, left, middle, room = Infinity) {
  let shown = text;
  for (let length = Math.min(text.length, 120); pen.measureText(shown).width > room; length--) {
    if (length <= 2) return;
    shown = `${text.slice(0, length - 1)}…`;
  }
  pen.fillStyle = colour;
  pen.fillText(shown, left, middle);
}
