// A new layout from a random start, made in the browser so that it works in an exported page.
// It minimises stress by stochastic gradient descent (Zheng, Pawley and Goodman), with distances
// to a sample of pivots if the graph is large. Neighbouring points end about 1 apart.

import { range } from "../shared/numbers.js";
import { structureOf } from "./structure.js";

/**
 * @import { Drawing } from "../shared/model.js"
 * @typedef {{x: Float64Array, y: Float64Array}} Points
 */

const ALL_PIVOTS_UP_TO = 300;
const PIVOTS = 60;
const ROUNDS = 50;
const MIN_TO_EVEN = 70;
const EVENNESS = 0.62;
const MIN_DISTANCE = 0.7;
const ASPECT = 1.5;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * Positions within the unit square.
 * @param {Drawing} drawing
 * @param {() => number} random
 */
export function stressLayout(drawing, random = Math.random) {
  const points = minimiseStress(drawing, random);
  level(points);
  const degrees = structureOf(drawing).incident.map((edges) => edges.length);
  const mean = (2 * drawing.tails.length) / degrees.length;
  const variance = degrees.reduce((sum, degree) => sum + (degree - mean) ** 2, 0) / degrees.length;
  // A mesh or a ring has a shape worth keeping.
  if (degrees.length >= MIN_TO_EVEN && variance >= (0.2 * mean) ** 2) even(points);
  separate(points);
  const [[left, right], [top, bottom]] = [range(points.x), range(points.y)];
  const span = Math.max(right - left, bottom - top) || 1;
  /** @type {(axis: Float64Array, middle: number) => number[]} */
  const scaled = (axis, middle) =>
    Array.from(axis, (at) => Math.round(1e4 * (0.5 + (at - middle) / span)) / 1e4);
  return { x: scaled(points.x, (left + right) / 2), y: scaled(points.y, (top + bottom) / 2) };
}

/**
 * @param {Drawing} drawing
 * @param {() => number} random
 * @returns {Points}
 */
function minimiseStress(drawing, random) {
  const { tails, heads, names } = drawing;
  const count = names.length;
  const below = (/** @type {number} */ limit) => Math.floor(random() * limit);
  const pivots =
    count <= ALL_PIVOTS_UP_TO
      ? [...names.keys()]
      : Array.from({ length: PIVOTS }, () => below(count));
  const distances = pivots.map((pivot) => distancesFrom(drawing, pivot));
  const diameter = Math.max(1, ...distances.map((row) => range(row)[1]));
  const [x, y] = [0, 1].map(() => new Float64Array(count).map(() => diameter * random()));

  /** @type {(v: number, anchor: number, distance: number, rate: number) => void} */
  const relax = (v, anchor, distance, rate) => {
    const dx = x[v] - x[anchor];
    const dy = y[v] - y[anchor];
    const step =
      Math.min(0.5, rate / distance ** 2) * (distance / (Math.sqrt(dx * dx + dy * dy) + 1e-9) - 1);
    x[v] += step * dx;
    y[v] += step * dy;
  };
  const samples = count <= ALL_PIVOTS_UP_TO ? 2 * count * count : 16 * count;
  for (let round = 0; round < ROUNDS; round++) {
    const rate = diameter ** 2 * (0.02 / diameter ** 2) ** (round / (ROUNDS - 1));
    for (let sample = 0; sample < samples; sample++) {
      const pivot = below(pivots.length);
      const v = below(count);
      // Other components keep to the rim.
      if (v !== pivots[pivot])
        relax(v, pivots[pivot], distances[pivot][v] || 0.6 * diameter + 1, rate);
    }
    for (let e = 0; e < tails.length; e++) {
      relax(tails[e], heads[e], 1, rate / 4);
      relax(heads[e], tails[e], 1, rate / 4);
    }
  }
  return { x, y };
}

/**
 * By breadth-first search; 0 for the vertices that cannot be reached.
 * @param {Drawing} drawing
 * @param {number} source
 */
function distancesFrom(drawing, source) {
  const [{ tails, heads }, { incident }] = [drawing, structureOf(drawing)];
  const distances = new Uint16Array(incident.length);
  const queue = [source];
  for (const u of queue) {
    for (const e of incident[u]) {
      const v = tails[e] + heads[e] - u;
      if (distances[v] || v === source) continue;
      distances[v] = distances[u] + 1;
      queue.push(v);
    }
  }
  return distances;
}

/** @param {Points} points They are centred, and turned so that their long axis lies level. */
function level(points) {
  const { x, y } = points;
  for (const axis of [x, y]) {
    const mean = axis.reduce((sum, at) => sum + at, 0) / axis.length;
    axis.forEach((at, v) => (axis[v] = at - mean));
  }
  const difference = x.reduce((sum, at, v) => sum + at * at - y[v] * y[v], 0);
  const product = x.reduce((sum, at, v) => sum + 2 * at * y[v], 0);
  rotate(points, -Math.atan2(product, difference) / 2);
}

/**
 * @param {Points} points
 * @param {number} angle
 */
function rotate({ x, y }, angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  x.forEach((at, v) => {
    x[v] = at * cos - y[v] * sin;
    y[v] = at * sin + y[v] * cos;
  });
}

/**
 * Spreads the points over an ellipse by sliced optimal transport, as
 * ftviz/walkthrough/layout/density.py does for the first layout.
 * @param {Points} points
 */
function even(points) {
  const count = points.x.length;
  const radius = (/** @type {number} */ i) => Math.sqrt((i + 0.5) / Math.PI / ASPECT);
  const target = {
    x: points.x.map((_, i) => ASPECT * radius(i) * Math.cos(2 * Math.PI * GOLDEN * i)),
    y: points.x.map((_, i) => radius(i) * Math.sin(2 * Math.PI * GOLDEN * i)),
  };
  const order = Uint32Array.from(points.x.keys());
  const axes = /** @type {const} */ (["x", "y"]);
  for (const name of axes) {
    const sorted = points[name].toSorted();
    const [low, high] = [0.05, 0.95].map((share) => sorted[Math.floor(share * count)]);
    const extent = range(target[name])[1];
    points[name] = points[name].map(
      (at) => extent * Math.tanh((2 * at - low - high) / (high - low + 1e-9)),
    );
  }
  const moved = { x: points.x.slice(), y: points.y.slice() };
  const turns = 14;
  for (let turn = 0; turn < turns; turn++) {
    for (const name of axes) {
      const [axis, wanted] = [moved[name], target[name].toSorted()];
      order.sort((u, v) => axis[u] - axis[v]).forEach((v, place) => (axis[v] = wanted[place]));
    }
    for (const each of [moved, target]) rotate(each, Math.PI * GOLDEN);
  }
  rotate(moved, -turns * Math.PI * GOLDEN);
  for (const name of axes)
    points[name] = points[name].map((at, v) => at + EVENNESS * (moved[name][v] - at));
}

/** @param {Points} points Those that are too close are pushed apart. */
function separate({ x, y }) {
  const order = Uint32Array.from(x.keys());
  for (let round = 0; round < (x.length <= ALL_PIVOTS_UP_TO ? 100 : 10); round++) {
    order.sort((u, v) => x[u] - x[v]);
    order.forEach((u, place) => {
      for (let next = place + 1; next < order.length; next++) {
        const v = order[next];
        const dx = x[v] - x[u];
        const dy = y[v] - y[u];
        if (dx > MIN_DISTANCE) break;
        if (dx * dx + dy * dy >= MIN_DISTANCE ** 2) continue;
        const push = (MIN_DISTANCE / (Math.sqrt(dx * dx + dy * dy) + 1e-9) - 1) / 2;
        x[u] -= push * dx;
        y[u] -= push * dy;
        x[v] += push * dx;
        y[v] += push * dy;
      }
    });
  }
}
