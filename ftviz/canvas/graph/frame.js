// The geometry of one rendered frame, in pixels, for the painters, labels and hit testing.

import { clamp } from "../shared/numbers.js";
import { vertexLayers } from "./shapes.js";
import { baseEdgeWidth } from "./style.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { GraphStyle } from "./style.js"
 * @typedef {{vertex?: number, edge?: number}} Hit
 */

export class Frame {
  /** @type {Map<string, ReturnType<typeof vertexLayers> & {key: string}>} */
  #shapes = new Map();

  /**
   * @param {GraphStyle} style
   * @param {{x: ArrayLike<number>, y: ArrayLike<number>}} places
   * @param {{width: number, height: number, fontSize: number}} stage
   * @param {number} radius
   * @param {boolean} curved Edges within a side curve outwards, clear of its column.
   */
  constructor(style, { x, y }, { width, height, fontSize }, radius, curved) {
    this.style = style;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.fontSize = fontSize;
    this.radius = radius;
    this.curved = curved;
    this.edgeWidth = baseEdgeWidth(style.drawing, radius, fontSize);
  }

  /**
   * Vertices that are drawn alike share one result, and its key.
   * @param {number} vertex
   */
  shape(vertex) {
    const { style, radius } = this;
    const [side, marks, removed] = [
      style.sides[vertex],
      style.marksOf(vertex),
      style.removed.has(vertex),
    ];
    const share = Math.ceil((style.marks.vertex_shares?.[vertex] ?? 0) * 200 - 1e-6) / 200;
    const kind = marks.length || share ? `${side} ${marks} ${removed} ${share}` : side;
    let shape = this.#shapes.get(kind);
    if (!shape) {
      shape = {
        ...vertexLayers({ side, marks, removed, share }, radius),
        key: `${kind} ${radius}`,
      };
      this.#shapes.set(kind, shape);
    }
    return shape;
  }

  /**
   * How far the middle of an edge lies to the right of the straight line.
   * @param {number} edge
   */
  bend(edge) {
    const { drawing, sides } = this.style;
    const [u, v] = [drawing.tails[edge], drawing.heads[edge]];
    if (!this.curved || sides[u] !== sides[v]) return 0;
    const depth = Math.min(this.radius + 0.2 * Math.abs(this.y[u] - this.y[v]), this.width / 6);
    return sides[u] === "b" ? depth : -depth;
  }

  /**
   * @param {number} edge
   * @param {number} t From 0 at the tail to 1 at the head.
   * @returns {Point}
   */
  along(edge, t) {
    const { x, y } = this;
    const [u, v] = [this.style.drawing.tails[edge], this.style.drawing.heads[edge]];
    const bend = 4 * t * (1 - t) * this.bend(edge);
    return { x: x[u] + t * (x[v] - x[u]) + bend, y: y[u] + t * (y[v] - y[u]) };
  }

  /** @param {number} edge */
  edgePath(edge) {
    const [from, to, bend] = [this.along(edge, 0), this.along(edge, 1), this.bend(edge)];
    const text = (/** @type {Point} */ { x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;
    const control = { x: (from.x + to.x) / 2 + 2 * bend, y: (from.y + to.y) / 2 };
    return `M${text(from)}${bend ? `Q${text(control)} ` : "L"}${text(to)}`;
  }

  /** @param {number} vertex */
  shows(vertex) {
    const [x, y, margin] = [this.x[vertex], this.y[vertex], this.radius * 2];
    return x > -margin && y > -margin && x < this.width + margin && y < this.height + margin;
  }

  /**
   * The nearest vertex within `tolerance` of its rim, or else the nearest edge within `tolerance`.
   * @param {Point} point
   * @returns {Hit}
   */
  hit(point, tolerance = 5) {
    const { x, y, style } = this;
    const toVertex = (/** @type {number} */ v) => Math.hypot(x[v] - point.x, y[v] - point.y);
    const vertex = nearest(x.length, toVertex, this.radius + tolerance);
    if (vertex !== undefined) return { vertex };
    // Among thousands of edges there is one under every pixel, so none is picked.
    if (style.edges.length > 3000) return {};
    const edge = nearest(style.edges.length, (e) => this.#toEdge(e, point), tolerance);
    return edge === undefined ? {} : { edge };
  }

  /**
   * @param {number} edge
   * @param {Point} point
   */
  #toEdge(edge, point) {
    const [from, to] = [this.along(edge, 0), this.along(edge, 1)];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const t = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
    const closest = this.along(edge, clamp(t, 0, 1));
    return Math.hypot(closest.x - point.x, closest.y - point.y);
  }
}

/**
 * @param {number} count
 * @param {(index: number) => number} distance
 * @param {number} within
 */
function nearest(count, distance, within) {
  let best;
  for (let index = 0; index < count; index++) {
    const found = distance(index);
    if (found <= within) [best, within] = [index, found];
  }
  return best;
}
