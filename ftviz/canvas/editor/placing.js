// Where a vertex goes when nobody pointed at a place for it.

import { rounded } from "./sketch.js";

/**
 * @import { Point } from "../shared/model.js"
 * @typedef {{from: Point, to: Point}} Area What is in view, in the sketch's units.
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
  let [best, bestMerit] = [middle, -Infinity];
  for (let i = 0; i < GRID * GRID; i++) {
    // A sheared grid, so that three new vertices seldom fall in a line.
    const across = (i * 0.618034) % 1;
    const spot = { x: from.x + across * width, y: from.y + (i / GRID ** 2) * height };
    const away = (/** @type {Point} */ point) => Math.hypot(point.x - spot.x, point.y - spot.y);
    const pull = 0.15 * away(middle) + 0.25 * Math.max(0, ...neighbours.map(away));
    const merit = Math.min(room, ...others.map(away)) - pull;
    if (merit > bestMerit) [best, bestMerit] = [spot, merit];
  }
  return { x: rounded(best.x), y: rounded(best.y) };
}
