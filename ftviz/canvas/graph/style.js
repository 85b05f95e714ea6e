// How a drawing's marks style each vertex and edge. ftviz/export/style.py does the same for the
// exports, and tests/ftviz/export/test_parity.py compares the two.

import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { clamp, number, percent, range } from "../shared/numbers.js";

/**
 * @import { Drawing, Marks } from "../shared/model.js"
 * @typedef {keyof typeof RULES.sides} Side
 * @typedef {keyof typeof RULES.edges} EdgeClass
 * @typedef {keyof typeof RULES.vertex_marks} VertexMark
 * @typedef {{colour: string, width: number, opacity: number, dash: number | null}} Stroke
 * @typedef {{label: string, side?: Side, edge?: EdgeClass, mark?: VertexMark, scale?: string}} Entry
 */

/** @type {<T extends object>(table: T) => (keyof T)[]} */
const keys = (table) => /** @type {any} */ (Object.keys(table));

/** From the bottom layer to the top. */
export const EDGE_CLASSES = keys(RULES.edges);

/** @type {VertexMark[]} */
const UNMARKED = [];

export class GraphStyle {
  /**
   * @param {Drawing} drawing
   * @param {Marks} marks
   * @param {boolean} afterFailure
   */
  constructor(drawing, marks, afterFailure) {
    this.drawing = drawing;
    this.marks = marks;
    this.afterFailure = afterFailure;
    this.hasCut = /[01]/.test(marks.side ?? "");
    /** @type {Side[]} */
    this.sides = drawing.names.map((_, v) => sideOf(marks.side?.[v]));
    /** @type {Map<number, VertexMark[]>} */
    this.marked = new Map();
    for (const mark of keys(RULES.vertex_marks)) {
      for (const v of marks[mark] ?? []) this.marked.set(v, [...this.marksOf(v), mark]);
    }
    this.removed = new Set(afterFailure ? marks.failed : []);
    this.lifted = new Set(marks.lifted);
    this.edges = drawing.tails.map((tail, e) => this.#edgeClass(tail, drawing.heads[e], e));
    const [lightest, heaviest] = range(drawing.weights ?? [1]);
    this.heaviest = heaviest;
    this.weightsDiffer = lightest < heaviest;
  }

  /** @param {number} vertex */
  marksOf(vertex) {
    return this.marked.get(vertex) ?? UNMARKED;
  }

  /** @param {VertexMark} mark */
  markName(mark) {
    return mark === "failed" && !this.afterFailure ? "about to fail" : RULES.vertex_marks[mark];
  }

  /**
   * @param {number} u
   * @param {number} v
   */
  crosses(u, v) {
    const { sides } = this;
    return sides[u] !== sides[v] && sides[u] !== "none" && sides[v] !== "none";
  }

  /**
   * The factor by which an edge's share, or else its weight, widens it.
   * @param {number} edge
   */
  widthFactor(edge) {
    const share = this.marks.edge_shares?.[edge];
    if (share !== undefined) return 0.3 + 1.1 * share;
    if (!this.drawing.weights || !this.weightsDiffer) return 1;
    return 0.45 + 1.35 * Math.sqrt(this.drawing.weights[edge] / this.heaviest);
  }

  /** @param {number} edge */
  opacityFactor(edge) {
    const share = this.marks.edge_shares?.[edge];
    return this.hasCut || share === undefined ? 1 : 0.16 + 0.84 * share;
  }

  /**
   * @param {number} edge
   * @param {number} baseWidth
   */
  stroke(edge, baseWidth) {
    const width = baseWidth * this.widthFactor(edge);
    return edgeStroke(this.edges[edge], width, this.opacityFactor(edge));
  }

  /** On a small graph, the shares that shade the edges, or else their weights. */
  edgeLabels() {
    const { drawing, marks } = this;
    if (drawing.tails.length > RULES.labels.max_edge_labels) return [];
    if (marks.edge_shares && !this.hasCut) return marks.edge_shares.map(percent);
    return drawing.weights?.map((weight) => number(weight, 3)) ?? [];
  }

  /** One entry for each mark in use. */
  legend() {
    const { marks, hasCut } = this;
    /** @type {Entry[]} */
    const entries = [];
    for (const side of keys(RULES.sides)) {
      if (hasCut && this.sides.includes(side))
        entries.push({ label: RULES.sides[side].label, side });
    }
    for (const edge of keys(RULES.edge_names)) {
      if (this.edges.includes(edge)) entries.push({ label: RULES.edge_names[edge], edge });
    }
    if (marks.edge_shares?.length) {
      const label = marks.edge_shares_label || "chance of crossing";
      entries.push({ label, scale: hasCut ? "width" : "opacity" });
    } else if (this.weightsDiffer) entries.push({ label: "weight", scale: "width" });
    for (const mark of keys(RULES.vertex_marks)) {
      if (marks[mark]?.length) entries.push({ label: this.markName(mark), mark });
    }
    if (marks.vertex_shares?.length)
      entries.push({ label: marks.vertex_shares_label || "share", scale: "halo" });
    return entries;
  }

  /**
   * @param {number} u
   * @param {number} v
   * @param {number} edge
   * @returns {EdgeClass}
   */
  #edgeClass(u, v, edge) {
    if (this.lifted.has(u) || this.lifted.has(v)) return "faint";
    const hit = this.removed.has(u) || this.removed.has(v);
    if (this.hasCut) return !this.crosses(u, v) ? "non_crossing" : hit ? "lost" : "crossing";
    const share = this.marks.edge_shares?.[edge];
    if (share !== undefined) return hit && share > 0 ? "lost" : "shaded";
    return hit ? "faint" : "plain";
  }
}

/**
 * @param {EdgeClass} edgeClass
 * @param {number} baseWidth That of a crossing edge.
 * @returns {Stroke}
 */
export function edgeStroke(edgeClass, baseWidth, opacity = 1) {
  const [rule, lost] = [RULES.edges[edgeClass], edgeClass === "lost"];
  const width = Math.max(lost ? 1.5 : 0.7, baseWidth * rule.width);
  const dash = lost ? Math.max(3, 2 * width) : null;
  return { colour: rule.colour, width, opacity: opacity * rule.opacity, dash };
}

/**
 * The width of a crossing edge in pixels: thinner where there are many.
 * @param {Drawing} drawing
 * @param {number} radius
 * @param {number} fontSize
 */
export function baseEdgeWidth({ names, tails }, radius, fontSize) {
  const crowding = Math.min(1, (60 / Math.max(1, tails.length)) ** 0.25);
  const basis = names.length <= 30 ? Math.max(radius, fontSize) : radius;
  return clamp(basis * 0.2 * crowding, 0.7, fontSize / 4);
}

/**
 * As large as the spacing of the vertices allows. Long names need room beside their vertices.
 * @param {Drawing} drawing
 * @param {number} spacing In pixels.
 * @param {number} fontSize
 */
export function vertexRadius({ names }, spacing, fontSize) {
  const count = names.length;
  const least = count <= 60 ? 0.45 * fontSize : count <= 500 ? 3.5 : 1.8;
  const longNames = names.filter((name) => /^.{6}/su.test(name)).length > 0.4 * count;
  const [share, most] = longNames ? [0.27, 0.9] : [0.38, count <= 16 ? 1.3 : 1.1];
  // In quarter pixels, so that a small zoom seldom rebuilds the vertices.
  return Math.floor(4 * clamp(share * spacing, least, most * fontSize) + 0.5) / 4;
}

/**
 * @param {string | undefined} character
 * @returns {Side}
 */
function sideOf(character) {
  return character === "1" ? "a" : character === "0" ? "b" : "none";
}
