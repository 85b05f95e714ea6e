// Names go inside their vertices when they fit, and otherwise wherever they cover nothing.

import { set } from "../shared/dom.js";
import { number } from "../shared/numbers.js";
import { resize } from "./svg-painter.js";

/**
 * @import { Frame } from "./frame.js"
 * @typedef {{text: string, x: number, y: number, size: number, kind: string}} Label
 * @typedef {{x: number, y: number, halfWidth: number, halfHeight: number}} Box
 */

const LONGEST = 18;
const MOST_TRIED = 150;
const MOST_WEIGHTS = 30;
/** Below, above, right, left. */
const DIRECTIONS = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
];

/**
 * @param {SVGElement} layer
 * @param {Frame} frame
 * @param {number[]} byImportance Vertices in the order in which they get a label.
 */
export function paintLabels(layer, frame, byImportance) {
  const labels = placeLabels(frame, byImportance);
  resize(layer, labels.length, "text").forEach((element, i) => {
    const { text, x, y, size, kind } = labels[i];
    set(element, { x: x.toFixed(1), y: y.toFixed(1), "font-size": size.toFixed(1), class: kind });
    if (element.textContent !== text) element.textContent = text;
  });
}

/**
 * @param {string} text
 * @param {number} longest
 */
export function shorten(text, longest) {
  const letters = [...text];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join("")}…` : text;
}

/**
 * In multiples of the font size; near enough, and it costs no layout.
 * @param {string} text
 */
export function textWidth(text) {
  let width = 0;
  for (const letter of text) width += letter > "\u2e7f" ? 1 : /[mwMW]/.test(letter) ? 0.85 : 0.56;
  return width;
}

/**
 * @param {Frame} frame
 * @param {number[]} byImportance
 */
function placeLabels(frame, byImportance) {
  const { look, radius, type } = frame;
  const { names, weights } = look.drawing;
  const visible = byImportance.filter((v) => frame.shows(v));
  const fitted = (/** @type {number} */ v) =>
    Math.min(radius * 1.05, (radius * 1.7) / textWidth(names[v]));
  const fits = (/** @type {number} */ v) => fitted(v) >= 8.5;
  // A few short names among long ones look better outside, with the rest.
  const inside = radius >= 8 && visible.filter(fits).length >= 0.6 * visible.length;
  const crowded = visible.length > MOST_TRIED;
  /** @type {Box[]} */
  const taken = (crowded ? visible.slice(0, 30) : visible).map((v) => {
    return { x: frame.x[v], y: frame.y[v], halfWidth: radius, halfHeight: radius };
  });
  /** @type {Label[]} */
  const labels = [];

  /** @type {(label: Omit<Label, "x" | "y">, places: (box: Box) => Box[]) => void} */
  const tryPlaces = (label, places) => {
    const halfWidth = (textWidth(label.text) * label.size) / 2 + 1;
    const boxes = places({ x: 0, y: 0, halfWidth, halfHeight: label.size * 0.55 });
    const box = boxes.find((box) => within(box, frame) && !taken.some((it) => overlap(box, it)));
    if (!box) return;
    taken.push(box);
    labels.push({ ...label, x: box.x, y: box.y });
  };

  const marked = visible.filter((v) => look.marked.has(v));
  const ordered = [...marked, ...visible.filter((v) => !look.marked.has(v))];
  for (const v of inside || !crowded ? ordered : marked.slice(0, 12)) {
    const [x, y] = [frame.x[v], frame.y[v]];
    if (inside && fits(v)) {
      const ghost = look.gone.has(v) || look.lifted.has(v);
      const kind = `inside on-${ghost ? "ghost" : look.sides[v]}`;
      labels.push({ text: names[v], x, y, size: fitted(v), kind });
      continue;
    }
    const away = frame.shape(v).reach + 2;
    const size = type * (visible.length > 30 ? 0.76 : 0.88);
    const sideways = [[look.sides[v] === "b" ? 1 : -1, 0]];
    tryPlaces({ text: shorten(names[v], LONGEST), size, kind: "outside" }, (box) =>
      [...(frame.bowed ? sideways : []), ...DIRECTIONS].map(([dx, dy]) => {
        return { ...box, x: x + dx * (away + box.halfWidth), y: y + dy * (away + box.halfHeight) };
      }),
    );
  }
  if (weights && weights.length <= MOST_WEIGHTS) {
    weights.forEach((weight, e) => {
      tryPlaces({ text: number(weight, 3), size: type * 0.8, kind: "outside weight" }, (box) =>
        [0.5, 0.36, 0.64, 0.25, 0.75].map((t) => ({ ...box, ...frame.along(e, t) })),
      );
    });
  }
  return labels;
}

/**
 * @param {Box} box
 * @param {Frame} frame
 */
function within({ x, y, halfWidth, halfHeight }, { width, height }) {
  return x >= halfWidth && y >= halfHeight && x <= width - halfWidth && y <= height - halfHeight;
}

/**
 * @param {Box} one
 * @param {Box} other
 */
function overlap(one, other) {
  return (
    Math.abs(one.x - other.x) < one.halfWidth + other.halfWidth &&
    Math.abs(one.y - other.y) < one.halfHeight + other.halfHeight
  );
}
