import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { range } from "../shared/numbers.js";

/**
 * @import { GraphStyle, Side } from "./style.js"
 * @typedef {{x: number[], y: number[]}} Places
 * @typedef {{left: number, top: number, width: number, height: number}} Bounds
 */

/** The two-sides layout is drawn in this box, whatever the cut, so the camera stays still. */
export const SIDES_BOUNDS = { left: -0.75, top: 0, width: 1.5, height: 1 };

/**
 * S on the left and the rest on the right, from top to bottom in the order of the drawing's ranks,
 * which keeps edges near level. ftviz/export/placing.py does the same for the exports.
 * @param {GraphStyle} style
 * @returns {Places & {columns: boolean}}
 */
export function twoSides({ sides, structure: { byRank, incident } }) {
  /** @type {Record<Side, number[]>} */
  const members = { a: [], b: [], none: [] };
  for (const v of byRank) members[sides[v]].push(v);
  const direction = { a: -1, b: 1, none: 0 };
  const [x, y] = [sides.map(() => 0), sides.map(() => 0)];
  const columns = Object.values(members).every(({ length }) => length <= RULES.longest_column);

  for (const side of /** @type {Side[]} */ (["a", "b", "none"])) {
    const group = members[side];
    const band = side === "none" ? 0.2 : 0.4;
    const across = columns ? 1 : Math.max(1, Math.floor(Math.sqrt(group.length * band * 0.6)));
    const rows = Math.ceil(group.length / across);
    const rowHeight = Math.min(0.3, 1 / Math.max(1, rows - 1));
    for (let row = 0; row < rows; row++) {
      const inRow = group.slice(row * across, (row + 1) * across);
      // Hubs are nearest the middle, so that most edges pass few other vertices.
      inRow.sort((u, v) => incident[v].length - incident[u].length);
      inRow.forEach((v, place) => {
        // Staggered and tilted, so that few edges run straight through a third vertex.
        const offset = across > 1 ? (place + (row % 2) / 2 + 0.25) / across - 0.5 : 0;
        x[v] = direction[side] * (columns ? 0.38 : 0.54) + (direction[side] || 1) * band * offset;
        y[v] = 0.5 + (row - (rows - 1) / 2 + offset * 0.5) * rowHeight;
      });
    }
  }
  return { x, y, columns };
}

/**
 * Never flat, so that one vertex or a straight path can be fitted too.
 * @param {Places} places
 * @returns {Bounds}
 */
export function boundsOf({ x, y }) {
  if (!x.length) return { left: 0, top: 0, width: 1, height: 1 };
  const [[left, right], [top, bottom]] = [range(x), range(y)];
  const least = Math.max(right - left, bottom - top) / 5 || 1;
  const [width, height] = [Math.max(right - left, least), Math.max(bottom - top, least)];
  return { left: (left + right - width) / 2, top: (top + bottom - height) / 2, width, height };
}

/**
 * The distance within which a quarter of the vertices have another, and the least such distance.
 * Of a large graph an even sample is measured, and its closest pair is not looked for.
 * @param {Places} places
 */
export function spacing({ x, y }) {
  const exact = x.length <= 500;
  const gaps = [];
  for (let u = 0; u < x.length; u += exact ? 1 : Math.ceil(x.length / 50)) {
    let least = Infinity;
    for (let v = 0; v < x.length; v++) {
      const squared = (x[u] - x[v]) ** 2 + (y[u] - y[v]) ** 2;
      if (squared > 0 && squared < least) least = squared;
    }
    gaps.push(Math.sqrt(least));
  }
  gaps.sort((a, b) => a - b);
  const usual = gaps[gaps.length >> 2] ?? Infinity;
  return { usual, closest: (exact && gaps[0]) || Infinity };
}
