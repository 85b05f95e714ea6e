// The geometry of one rendered frame, in pixels, for the painters, labels and hit testing.

import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { clamp } from "../shared/numbers.js";
import { vertexLayers } from "./shapes.js";
import { baseEdgeWidth, edgeStroke, scaledRadius } from "./style.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { GraphStyle } from "./style.js"
 * @typedef {{vertex?: number, edge?: number}} Hit
 */

export class Frame {
  /** @type {Map<string | number, ReturnType<typeof vertexLayers> & {key: string}>} */
  #shapes = new Map();
  /** The opacity of the ordinary edges, of the lost ones and of the dimmed ones. */
  #opacities;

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
    /** 0 for an edge that is hidden or has neither end in sight. */
    this.lengths = new Float32Array(style.edges.length);
    this.#opacities = this.#measureEdges();
  }

  /**
   * The factor by which crowding fades the edges of a class.
   * @param {string} edgeClass
   */
  thinning(edgeClass) {
    return this.#opacities[thinningGroup(edgeClass)];
  }

  /** @param {number} edge */
  stroke(edge) {
    const { style } = this;
    const opacity = style.opacityFactor(edge) * this.thinning(style.edges[edge]);
    return edgeStroke(style.edges[edge], this.edgeWidth * style.widthFactor(edge), opacity);
  }

  /** @param {number} vertex */
  radiusOf(vertex) {
    const { sizes, neighbourhood } = this.style;
    const radius = sizes ? scaledRadius(sizes[vertex], this.radius, sizes.length) : this.radius;
    // The neighbours of an isolated vertex must be visible however small the rest are.
    if (!neighbourhood?.has(vertex)) return radius;
    return Math.max(radius, neighbourhood.size > RULES.labels.max_names ? 1.75 : 3.5);
  }

  /**
   * Vertices that are drawn alike share one result, and its key.
   * @param {number} vertex
   */
  shape(vertex) {
    const { style } = this;
    const [side, radius, dimmed] = [style.sides[vertex], this.radiusOf(vertex), style.dims(vertex)];
    const marks = style.marksOf(vertex);
    const removed = marks.length > 0 && style.removed.has(vertex);
    const share = Math.ceil((style.marks.vertex_shares?.[vertex] ?? 0) * 200 - 1e-6) / 200;
    // A number is much quicker to look up than a string, and most vertices are plain.
    const plain = 32 * radius + (dimmed ? 4 : 0) + (side === "a" ? 1 : side === "b" ? 2 : 0);
    const kind = marks.length || share ? `${plain} ${marks} ${removed} ${share}` : plain;
    let shape = this.#shapes.get(kind);
    if (!shape) {
      shape = { ...vertexLayers({ side, marks, removed, share, dimmed }, radius), key: `${kind}` };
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
    // Dimmed vertices give way to those that stand out.
    const toRim = (/** @type {number} */ v) =>
      Math.sqrt((x[v] - point.x) ** 2 + (y[v] - point.y) ** 2) -
      this.radiusOf(v) +
      (style.dims(v) ? 4 : 0);
    const vertex = nearest(x.length, toRim, tolerance);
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
    if (this.style.edges[edge] === "hidden") return Infinity;
    const [from, to] = [this.along(edge, 0), this.along(edge, 1)];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const t = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
    const closest = this.along(edge, clamp(t, 0, 1));
    return Math.hypot(closest.x - point.x, closest.y - point.y);
  }

  /** The more the edges overlap, the fainter each is, or a dense graph would be a solid patch. */
  #measureEdges() {
    const { style, x, y, lengths, width, height } = this;
    const { tails, heads } = style.drawing;
    const [counts, totals] = [new Float64Array(3), new Float64Array(3)];
    const inSight = new Uint8Array(x.length).map((_, v) => Number(this.shows(v)));
    for (let e = 0; e < tails.length; e++) {
      const u = tails[e];
      const v = heads[e];
      if (style.edges[e] === "hidden" || !(inSight[u] || inSight[v])) continue;
      lengths[e] = Math.min(width, Math.sqrt((x[u] - x[v]) ** 2 + (y[u] - y[v]) ** 2));
      const group = thinningGroup(style.edges[e]);
      counts[group]++;
      totals[group] += lengths[e];
    }
    return totals.map((total, group) => {
      if (counts[group] <= RULES.max_opaque_edges) return 1;
      // In coarse steps, so that a small change of marks does not repaint every edge.
      const halvings = Math.log2(total / (RULES.edge_coverage * width * height));
      return 2 ** -clamp(Math.floor(3 * halvings + 0.5) / 4, 0, 6);
    });
  }
}

/** @param {string} edgeClass */
function thinningGroup(edgeClass) {
  return edgeClass === "lost" ? 1 : edgeClass === "dimmed" ? 2 : 0;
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
