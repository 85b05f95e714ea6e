// The adversary's probabilities on three vertices as points of a plane, and ellipses in it.

import { inner } from "../game-table/game.js";

/**
 * @import { Point } from "../../shared/model.js"
 * @typedef {{normal: Point, limit: number}} HalfPlane The points p with normal · p ≤ limit.
 * @typedef {{centre: Point, first: Point, second: Point}} Ellipse The points
 *   centre + s · first + t · second with s² + t² ≤ 1.
 */

/** Where one vertex fails for sure, on the unit circle. */
export const CORNERS = [210, 330, 90].map((degrees) => ({
  x: Math.cos((degrees * Math.PI) / 180),
  y: Math.sin((degrees * Math.PI) / 180),
}));

/** @type {Ellipse} The circle through the corners. */
export const FIRST_ELLIPSE = {
  centre: { x: 0, y: 0 },
  first: { x: 1, y: 0 },
  second: { x: 0, y: 1 },
};

/** @type {(p: Point, q: Point) => number} */
const product = (p, q) => p.x * q.x + p.y * q.y;

/** @type {(weights: number[], points: Point[]) => Point} */
const combination = (weights, points) => ({
  x: inner(
    weights,
    points.map(({ x }) => x),
  ),
  y: inner(
    weights,
    points.map(({ y }) => y),
  ),
});

/** @param {number[]} X */
export const pointOf = (X) => combination(X, CORNERS);

/** @param {Point} point */
export const oddsAt = (point) => CORNERS.map((corner) => (1 + 2 * product(corner, point)) / 3);

/**
 * Where row · X ≤ bound.
 * @type {(row: number[], bound: number) => HalfPlane}
 */
export const halfPlane = (row, bound) => ({
  normal: pointOf(row.map((x) => (2 * x) / 3)),
  limit: bound - (row[0] + row[1] + row[2]) / 3,
});

/** @type {(half: HalfPlane) => HalfPlane} */
export const opposite = ({ normal, limit }) => ({
  normal: combination([-1], [normal]),
  limit: -limit,
});

/**
 * The part of a convex polygon in a half-plane (Sutherland and Hodgman 1974), and the points
 * where its sides cross the line.
 * @type {(polygon: Point[], half: HalfPlane) => {kept: Point[], crossings: Point[]}}
 */
export const clip = (polygon, { normal, limit }) => {
  /** @type {Point[][]} */
  const [kept, crossings] = [[], []];
  polygon.forEach((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    const [here, there] = [from, to].map((point) => product(normal, point) - limit);
    if (here <= 0) kept.push(from);
    if (here <= 0 === there <= 0) return;
    const crossing = combination([there / (there - here), here / (here - there)], [from, to]);
    kept.push(crossing);
    crossings.push(crossing);
  });
  return { kept, crossings };
};

/** @type {(table: number[][], bound: number) => Point[]} */
export const feasibleRegion = (table, bound) =>
  table.reduce((polygon, row) => clip(polygon, halfPlane(row, bound)).kept, CORNERS);

/** @type {(ellipse: Ellipse) => Point[]} */
export const outline = ({ centre, first, second }) =>
  Array.from({ length: 121 }, (_, i) => {
    const angle = (i * Math.PI) / 60;
    return combination([1, Math.cos(angle), Math.sin(angle)], [centre, first, second]);
  });

/**
 * As a share of the first ellipse's.
 * @param {Ellipse} ellipse
 */
export const area = ({ first, second }) => Math.abs(first.x * second.y - first.y * second.x);

/**
 * The smallest ellipse around the part in a half-plane that misses the centre, or null if there is
 * no such part: a deep cut, as in solvers/paper/ellipsoid_method.py.
 * @type {(ellipse: Ellipse, half: HalfPlane) => Ellipse | null}
 */
export const slice = ({ centre, first, second }, { normal, limit }) => {
  const [s, t] = [product(normal, first), product(normal, second)];
  const width = Math.hypot(s, t);
  const depth = (product(normal, centre) - limit) / width;
  if (depth > 1) return null;
  const towards = combination([s / width, t / width], [first, second]);
  const sideways = combination([-t / width, s / width], [first, second]);
  return {
    centre: combination([1, -(1 + 2 * depth) / 3], [centre, towards]),
    first: combination([(2 * (1 - depth)) / 3], [towards]),
    second: combination([2 * Math.sqrt((1 - depth ** 2) / 3)], [sideways]),
  };
};

/** The share of the area that a slice through the very centre keeps; a deeper one keeps less. */
export const MAX_AREA_KEPT = area(
  slice(FIRST_ELLIPSE, { normal: CORNERS[0], limit: 0 }) ?? FIRST_ELLIPSE,
);
