import { range } from "../shared/numbers.js";

/**
 * @import { GraphStyle, Side } from "./style.js"
 * @typedef {{x: number[], y: number[]}} Places
 * @typedef {{left: number, top: number, width: number, height: number}} Bounds
 */

const LONGEST_COLUMN = 14;

/** The two-sides layout is drawn in this box, whatever the cut, so the camera stays still. */
export const SIDES_BOUNDS = { left: -0.75, top: 0, width: 1.5, height: 1 };

/**
 * S on the left, the rest on the right. A vertex keeps its order from top to bottom.
 * @param {GraphStyle} style
 * @param {Places} force
 * @returns {Places & {columns: boolean}}
 */
export function twoSides({ sides }, force) {
  /** @type {Record<Side, number[]>} */
  const members = { a: [], b: [], none: [] };
  sides.forEach((side, v) => members[side].push(v));
  const direction = { a: -1, b: 1, none: 0 };
  const [x, y] = [[...force.x], [...force.y]];
  const columns = Object.values(members).every(({ length }) => length <= LONGEST_COLUMN);
  const { left, top, width, height } = boundsOf(force);

  for (const side of /** @type {Side[]} */ (["a", "b", "none"])) {
    const group = members[side];
    const band = side === "none" ? 0.2 : 0.5;
    if (group.length > 150) {
      for (const v of group) {
        x[v] = direction[side] * 0.48 + band * ((force.x[v] - left) / width - 0.5);
        y[v] = (force.y[v] - top) / height;
      }
      continue;
    }
    group.sort((u, v) => force.y[u] - force.y[v] || force.x[u] - force.x[v]);
    const across = columns ? 1 : Math.max(1, Math.round(Math.sqrt(group.length * band * 0.8)));
    const rows = Math.ceil(group.length / across);
    const rowHeight = Math.min(0.3, 1 / Math.max(1, rows - 1));
    for (let row = 0; row < rows; row++) {
      const inRow = group.slice(row * across, (row + 1) * across);
      inRow.sort((u, v) => force.x[u] - force.x[v]);
      inRow.forEach((v, place) => {
        // Staggered and tilted, so that few edges run straight through a third vertex.
        const offset = across > 1 ? (place + (row % 2) / 2 + 0.25) / across - 0.5 : 0;
        x[v] = direction[side] * (columns ? 0.38 : 0.48) + band * offset;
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
 * The distance within which a quarter of the vertices have another, from an even sample.
 * @param {Places} places
 */
export function spacing({ x, y }) {
  const gaps = [];
  for (let u = 0; u < x.length; u += Math.ceil(x.length / 100)) {
    let least = Infinity;
    for (let v = 0; v < x.length; v++) {
      const squared = (x[u] - x[v]) ** 2 + (y[u] - y[v]) ** 2;
      if (squared > 0 && squared < least) least = squared;
    }
    gaps.push(Math.sqrt(least));
  }
  return gaps.sort((a, b) => a - b)[gaps.length >> 2] ?? Infinity;
}
