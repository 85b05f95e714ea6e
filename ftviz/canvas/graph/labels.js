// Names go inside their vertices when they fit, and otherwise wherever they cover nothing.

import { set } from "../shared/dom.js";
import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { resize } from "./svg-painter.js";

/**
 * @import { Frame } from "./frame.js"
 * @typedef {{text: string, x: number, y: number, size: number, kind: string}} Label
 * @typedef {{x: number, y: number, halfWidth: number, halfHeight: number}} Box
 */

const LIMITS = RULES.labels;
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
  // In an order that marks do not change, so that a step rewrites few elements.
  const labels = placeLabels(frame, byImportance).sort((a, b) => a.x - b.x || a.y - b.y);
  resize([...layer.children], labels.length, "text", layer).forEach((element, i) => {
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
 * In multiples of the font size; an estimate, since measuring would force a layout.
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
export function placeLabels(frame, byImportance) {
  const { style, radius, fontSize } = frame;
  const { names } = style.drawing;
  const visible = byImportance.filter((v) => frame.shows(v));
  const fitted = (/** @type {number} */ v) =>
    Math.min(radius * 1.05, (radius * 1.6) / textWidth(names[v]));
  const fits = (/** @type {number} */ v) => fitted(v) >= LIMITS.min_inside_size;
  // A few short names among long ones are better outside, with the rest.
  const inside =
    radius >= 8 && visible.filter(fits).length >= LIMITS.min_inside_share * visible.length;
  const crowded = visible.length > LIMITS.max_names;
  /** @type {Box[]} */
  const taken = (crowded ? [] : visible).map((v) => {
    return { x: frame.x[v], y: frame.y[v], halfWidth: radius, halfHeight: radius };
  });
  const bodies = taken.length;
  /** @type {Label[]} */
  const labels = [];

  /** @type {(label: Omit<Label, "x" | "y">, places: (box: Box) => Box[], needed?: boolean) => void} */
  const tryPlaces = (label, places, needed = false) => {
    const halfWidth = (textWidth(label.text) * label.size) / 2 + 1;
    const boxes = places({ x: 0, y: 0, halfWidth, halfHeight: label.size * 0.55 });
    const clearOf = (/** @type {Box[]} */ others) =>
      boxes.find((box) => within(box, frame) && !others.some((it) => overlap(box, it)));
    // A name that the narration relies on may cover a vertex, though never another name.
    const box = clearOf(taken) ?? (needed ? clearOf(taken.slice(bodies)) : undefined);
    if (!box) return;
    taken.push(box);
    labels.push({ ...label, x: box.x, y: box.y });
  };

  const directions = clearestDirections(frame);
  const named = new Set([...(style.marks.failed ?? []), ...(style.marks.moved ?? [])]);
  const rank = (/** @type {number} */ v) => (named.has(v) ? 0 : style.marked.has(v) ? 1 : 2);
  const wanted = inside || !crowded ? visible : visible.filter((v) => style.marked.has(v));
  const ordered = wanted.toSorted((u, v) => rank(u) - rank(v));
  for (const v of inside || !crowded ? ordered : ordered.slice(0, LIMITS.max_marked_names)) {
    const [x, y] = [frame.x[v], frame.y[v]];
    if (inside && fits(v)) {
      const faded = style.removed.has(v) || style.lifted.has(v);
      const kind = `inside on-${faded ? "faded" : style.sides[v]}`;
      labels.push({ text: names[v], x, y, size: fitted(v), kind });
      continue;
    }
    const away = frame.shape(v).outerRadius + 2;
    const size = fontSize * (visible.length > 30 ? 0.76 : 0.88);
    const longest = visible.length > 16 ? 18 : 30;
    tryPlaces(
      { text: shorten(names[v], longest), size, kind: "outside" },
      (box) =>
        directions(v).map(([dx, dy]) => {
          return {
            ...box,
            x: x + dx * (away + box.halfWidth),
            y: y + dy * (away + box.halfHeight),
          };
        }),
      named.has(v),
    );
  }
  style.edgeLabels().forEach((text, e) => {
    tryPlaces({ text, size: fontSize * 0.9, kind: "outside weight" }, (box) =>
      [0.5, 0.36, 0.64, 0.25, 0.75].map((t) => ({ ...box, ...frame.along(e, t) })),
    );
  });
  return labels;
}

/**
 * For each vertex, the directions in the order of how few of its edges a label there would cover.
 * @param {Frame} frame
 */
function clearestDirections(frame) {
  const { tails, heads } = frame.style.drawing;
  if (tails.length > 4 * LIMITS.max_names) return () => DIRECTIONS;
  const blocked = frame.style.sides.map(() => DIRECTIONS.map(() => 0));
  tails.forEach((tail, e) => {
    for (const [v, t] of [
      [tail, 0.1],
      [heads[e], 0.9],
    ]) {
      const { x, y } = frame.along(e, t);
      const angle = Math.atan2(y - frame.y[v], x - frame.x[v]);
      DIRECTIONS.forEach(([dx, dy], i) => {
        // A name is wide, so above and below it is in the way of more edges than at the side.
        const along = dx * Math.cos(angle) + dy * Math.sin(angle);
        blocked[v][i] += Math.max(0, along - (dx ? 0.7 : 0.25)) * (dx ? 3 : 1);
      });
    }
  });
  return (/** @type {number} */ v) =>
    [...DIRECTIONS.keys()].sort((a, b) => blocked[v][a] - blocked[v][b]).map((i) => DIRECTIONS[i]);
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
