// One picture in screen pixels: all that a painter, a label or a pointer needs to know.

import { clamp } from "../shared/numbers.js";
import { vertexLayers } from "./shapes.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Look } from "./look.js"
 * @typedef {{vertex?: number, edge?: number}} Hit
 */

export class Frame {
  /** @type {Map<string, ReturnType<typeof vertexLayers> & {key: string}>} */
  #shapes = new Map();

  /**
   * @param {Look} look
   * @param {{x: ArrayLike<number>, y: ArrayLike<number>}} places
   * @param {{width: number, height: number, type: number}} stage `type` is the font size.
   * @param {number} radius
   * @param {boolean} bowed Edges within a side curve outwards, clear of its column.
   */
  constructor(look, { x, y }, { width, height, type }, radius, bowed) {
    this.look = look;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.type = type;
    this.radius = radius;
    this.bowed = bowed;
    const crowding = Math.min(1, (60 / Math.max(1, look.edges.length)) ** 0.25);
    const basis = x.length <= 30 ? Math.max(radius, type) : radius;
    this.stroke = clamp(basis * 0.2 * crowding, 0.7, type / 4);
  }

  /**
   * Vertices that look alike share one result, and its key.
   * @param {number} vertex
   */
  shape(vertex) {
    const { look, radius } = this;
    const [side, marks, gone] = [look.sides[vertex], look.marksOf(vertex), look.gone.has(vertex)];
    const share = Math.ceil((look.marks.vertex_shares?.[vertex] ?? 0) * 200 - 1e-6) / 200;
    const kind = marks.length || share ? `${side} ${marks} ${gone} ${share}` : side;
    let shape = this.#shapes.get(kind);
    if (!shape) {
      shape = { ...vertexLayers({ side, marks, gone, share }, radius), key: `${kind} ${radius}` };
      this.#shapes.set(kind, shape);
    }
    return shape;
  }

  /**
   * How far the middle of an edge lies to the right of the straight line.
   * @param {number} edge
   */
  bow(edge) {
    const { drawing, sides } = this.look;
    const [u, v] = [drawing.tails[edge], drawing.heads[edge]];
    if (!this.bowed || sides[u] !== sides[v]) return 0;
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
    const [u, v] = [this.look.drawing.tails[edge], this.look.drawing.heads[edge]];
    const bow = 4 * t * (1 - t) * this.bow(edge);
    return { x: x[u] + t * (x[v] - x[u]) + bow, y: y[u] + t * (y[v] - y[u]) };
  }

  /** @param {number} edge */
  edgePath(edge) {
    const [from, to, bow] = [this.along(edge, 0), this.along(edge, 1), this.bow(edge)];
    const text = (/** @type {Point} */ { x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;
    const control = { x: (from.x + to.x) / 2 + 2 * bow, y: (from.y + to.y) / 2 };
    return `M${text(from)}${bow ? `Q${text(control)} ` : "L"}${text(to)}`;
  }

  /** @param {number} vertex */
  shows(vertex) {
    const [x, y, margin] = [this.x[vertex], this.y[vertex], this.radius * 2];
    return x > -margin && y > -margin && x < this.width + margin && y < this.height + margin;
  }

  /**
   * The nearest vertex within `slack` of its rim, or else the nearest edge within `slack`.
   * @param {Point} point
   * @returns {Hit}
   */
  hit(point, slack = 5) {
    const { x, y, look } = this;
    const toVertex = (/** @type {number} */ v) => Math.hypot(x[v] - point.x, y[v] - point.y);
    const vertex = nearest(x.length, toVertex, this.radius + slack);
    if (vertex !== undefined) return { vertex };
    // Among thousands of edges there is one under every pixel, and pointing means nothing.
    if (look.edges.length > 3000) return {};
    const edge = nearest(look.edges.length, (e) => this.#toEdge(e, point), slack);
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
