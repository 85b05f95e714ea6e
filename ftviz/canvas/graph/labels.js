// Names go inside their vertices when they fit, and otherwise wherever they cover nothing.

import { set } from "../shared/dom.js";
import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { range } from "../shared/numbers.js";
import { resize } from "./svg-painter.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Frame } from "./frame.js"
 * @typedef {{text: string, x: number, y: number, size: number, kind: string}} Label
 * @typedef {{x: number, y: number, halfWidth: number, halfHeight: number}} Box
 */

const LIMITS = RULES.labels;
/** Below, above, right, left, and then the corners. */
const DIRECTIONS = LIMITS.directions;

/**
 * @param {SVGElement} layer
 * @param {Frame} frame
 */
export function paintLabels(layer, frame) {
  // In an order that marks do not change, so that a step rewrites few elements.
  const labels = placeLabels(frame).sort((a, b) => a.x - b.x || a.y - b.y);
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
  for (const letter of text)
    width +=
      letter > "\u2e7f" ? 1 : /[mwMW]/.test(letter) ? 0.88 : /[A-Z]/.test(letter) ? 0.68 : 0.56;
  return width;
}

/** @param {Frame} frame */
export function placeLabels(frame) {
  const { style, fontSize } = frame;
  const { names } = style.drawing;
  const visible = style.structure.byDegree.filter((v) => frame.shows(v) && !style.dims(v));
  const fitted = (/** @type {number} */ v) =>
    frame.radiusOf(v) * Math.min(1.05, 1.6 / textWidth(names[v]));
  const fits = (/** @type {number} */ v) => fitted(v) >= LIMITS.min_inside_size;
  // A few short names among long ones are better outside, with the rest.
  const inside =
    frame.radius >= 8 && visible.filter(fits).length >= LIMITS.min_inside_share * visible.length;
  const crowded = !inside && visible.length > LIMITS.max_names;
  const wanted = namesWanted(style, visible, crowded);
  /** @type {Box[]} */
  const bodies = (crowded ? wanted : visible).map((v) => {
    const radius = frame.shape(v).outerRadius;
    return { x: frame.x[v], y: frame.y[v], halfWidth: radius, halfHeight: radius };
  });
  /** @type {(Label & Box)[]} */
  const labels = [];
  /** @type {Box[]} At first the corner with the zoom buttons. */
  const taken = [
    { x: frame.width, y: frame.height, halfWidth: 1.8 * fontSize, halfHeight: 5.4 * fontSize },
  ];

  /** @type {(text: string, size: number, kind: string) => Label & Box} */
  const measured = (text, size, kind) => {
    const halfWidth = (textWidth(text) * size) / 2 + 2;
    return { text, size, kind, x: 0, y: 0, halfWidth, halfHeight: size * 0.55 };
  };
  const clearOf = (/** @type {Box[]} */ others) => (/** @type {Box} */ box) =>
    within(box, frame) && !others.some((other) => overlap(box, other));
  const put = (/** @type {Label & Box | undefined} */ label) =>
    label && taken.push(label) && labels.push(label);

  const largest = frame.curved ? columnFontSize(frame) : Infinity;
  const directions = clearestDirections(frame);
  for (const v of wanted) {
    const [x, y] = [frame.x[v], frame.y[v]];
    if (inside && fits(v)) {
      const faded = style.removed.has(v) || style.lifted.has(v);
      const kind = `inside on-${faded ? "faded" : style.sides[v]}`;
      labels.push({ ...measured(names[v], fitted(v), kind), x, y });
      continue;
    }
    const away = frame.shape(v).outerRadius + 2;
    const prominent = visible.length <= 30 || (crowded && rank(style, v) < 2);
    const size = Math.min(fontSize * (prominent ? 0.88 : 0.76), largest);
    const label = measured(shorten(names[v], visible.length > 16 ? 18 : 30), size, "outside");
    const places = directions(v).map(([dx, dy]) => {
      return {
        ...label,
        x: x + dx * (away + label.halfWidth),
        y: y + dy * (away + label.halfHeight),
      };
    });
    const free = places.filter(clearOf(taken));
    const own = free.filter((box) => isNearest(box, { x, y }, bodies));
    // These names are always shown: over another vertex, or at the worst over their own.
    const fallback = own[0] ??
      (names.length > LIMITS.max_names ? free[0] : undefined) ?? { ...label, x, y };
    put(own.find(clearOf(bodies)) ?? (rank(style, v) < 2 ? fallback : undefined));
  }
  for (const e of (style.labelsEdges && edgesToLabel(frame)) || []) {
    const label = measured(
      style.edgeLabel(e),
      fontSize * (style.edges.length > 30 ? 0.72 : 0.9),
      "outside weight",
    );
    const places = [0.5, 0.36, 0.64, 0.25, 0.75].map((t) => ({ ...label, ...frame.along(e, t) }));
    put(places.filter(clearOf(taken)).find(clearOf(bodies)));
  }
  return labels;
}

/**
 * The largest size at which every name of a column has a line to itself, if that is legible.
 * @param {Frame} frame
 */
function columnFontSize({ style: { sides }, y }) {
  const longest = Math.max(...["a", "b"].map((side) => sides.filter((it) => it === side).length));
  const [top, bottom] = range(Array.from(y));
  return longest < 2
    ? Infinity
    : Math.max(LIMITS.min_column_size, (bottom - top) / (longest - 1) / 1.11);
}

/**
 * How much a vertex needs its name: 0 is most.
 * @param {Frame["style"]} style
 * @param {number} vertex
 */
function rank(style, vertex) {
  const marks = style.marksOf(vertex);
  if (vertex === style.display.isolated || marks.includes("selected")) return 0;
  if (marks.includes("failed") || marks.includes("moved")) return 1;
  const likely = (style.marks.vertex_shares?.[vertex] ?? 0) >= LIMITS.min_named_share;
  return likely || marks.some((mark) => mark !== "differs") ? 2 : 3;
}

/**
 * In a crowd, only the marked vertices and the neighbours of an isolated one are named.
 * @param {Frame["style"]} style
 * @param {number[]} visible
 * @param {boolean} crowded
 */
function namesWanted(style, visible, crowded) {
  const { neighbourhood, marked, marks } = style;
  const some =
    crowded && !neighbourhood
      ? visible.filter((v) => marked.has(v) || marks.vertex_shares?.[v])
      : visible;
  const ranked = [0, 1, 2, 3].map((level) => some.filter((v) => rank(style, v) === level));
  if (!crowded) return ranked.flat();
  const others = ranked.slice(1, neighbourhood ? 4 : 3).flat();
  const most = neighbourhood ? LIMITS.max_neighbour_names : LIMITS.max_marked_names;
  return [...ranked[0].slice(0, LIMITS.max_names), ...others.slice(0, most)];
}

/**
 * The edges in sight, unless they are too many to tell whose label is whose.
 * @param {Frame} frame
 */
export function edgesToLabel({ style, lengths }) {
  const edges = [];
  for (let e = 0; e < lengths.length && edges.length <= RULES.max_opaque_edges; e++) {
    if (lengths[e] && style.edges[e] !== "dimmed") edges.push(e);
  }
  return edges.length > RULES.max_opaque_edges ? undefined : edges;
}

/**
 * Whether no other vertex is nearer to a label than its own, from its middle or from its outline.
 * @param {Box} box
 * @param {Point} own
 * @param {Point[]} vertices
 */
function isNearest(box, own, vertices) {
  /** @type {(point: Point, reach: number) => number} */
  const distance = ({ x, y }, reach) =>
    Math.max(0, Math.abs(x - box.x) - reach * box.halfWidth) ** 2 +
    Math.max(0, Math.abs(y - box.y) - reach * box.halfHeight) ** 2;
  return [0, 1].every((reach) => {
    const least = distance(own, reach);
    return vertices.every((other) => distance(other, reach) >= least);
  });
}

/**
 * For each vertex, the directions in the order of how few of its edges a label there would cover.
 * @param {Frame} frame
 */
function clearestDirections(frame) {
  const { tails, heads } = frame.style.drawing;
  // Beside a column, names go on its outer side.
  if (frame.curved)
    return (/** @type {number} */ v) => [
      DIRECTIONS[frame.style.sides[v] === "b" ? 2 : 3],
      ...DIRECTIONS,
    ];
  if (tails.length > 4 * LIMITS.max_names) return () => DIRECTIONS;
  const blocked = frame.style.sides.map(() => DIRECTIONS.map(([dx, dy]) => (dx && dy ? 9 : 0)));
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
