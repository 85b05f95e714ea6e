// Automatic placement of a vertex that was added by key, button or edge list.

import { rounded } from "./operations.js";

/**
 * @import { Point } from "../shared/model.js"
 * @typedef {{from: Point, to: Point}} Area What is in view, in the graph's units.
 */

const GRID = 24;

/**
 * A spot in view that is clear of the others, and near `neighbours` or else the middle.
 * @param {Area} area
 * @param {Point[]} others
 * @param {Point[]} neighbours
 * @returns {Point}
 */
export function freeSpot({ from, to }, others, neighbours = []) {
  const [width, height] = [to.x - from.x, to.y - from.y];
  const middle = { x: from.x + width / 2, y: from.y + height / 2 };
  const room = Math.min(width, height) / 3;
  let [best, bestScore] = [middle, -Infinity];
  for (let i = 0; i < GRID * GRID; i++) {
    // A sheared grid, so that three new vertices seldom fall in a line.
    const across = (i * 0.618034) % 1;
    const spot = { x: from.x + across * width, y: from.y + (i / GRID ** 2) * height };
    const distance = (/** @type {Point} */ point) => Math.hypot(point.x - spot.x, point.y - spot.y);
    const penalty = 0.15 * distance(middle) + 0.25 * Math.max(0, ...neighbours.map(distance));
    const score = Math.min(room, ...others.map(distance)) - penalty;
    if (score > bestScore) [best, bestScore] = [spot, score];
  }
  return { x: rounded(best.x), y: rounded(best.y) };
}
