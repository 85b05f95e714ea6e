// What a drawing and its marks come to, for each vertex and edge, whichever painter draws it.

import { range } from "../shared/numbers.js";

/**
 * @import { Drawing, Marks } from "../shared/model.js"
 * @typedef {"a" | "b" | "none"} Side
 * @typedef {"plain" | "idle" | "crossing" | "lost" | "shaded" | "faint"} EdgeState
 * @typedef {(typeof VERTEX_MARKS)[number]} VertexMark
 */

export const VERTEX_MARKS = /** @type {const} */ ([
  "failed",
  "critical",
  "heavy",
  "super_heavy",
  "moved",
  "lifted",
]);

/** Widths as multiples of the crossing edge's. */
const WIDTHS = { plain: 0.6, idle: 0.45, crossing: 1, lost: 0.9, shaded: 1, faint: 0.4 };

/** @type {VertexMark[]} */
const UNMARKED = [];

export class Look {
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
    for (const mark of VERTEX_MARKS) {
      for (const v of marks[mark] ?? []) this.marked.set(v, [...this.marksOf(v), mark]);
    }
    this.gone = new Set(afterFailure ? marks.failed : []);
    this.lifted = new Set(marks.lifted);
    this.edges = drawing.tails.map((tail, e) => this.#edgeState(tail, drawing.heads[e], e));
    const [lightest, heaviest] = range(drawing.weights ?? [1]);
    this.heaviest = heaviest;
    this.weightsDiffer = lightest < heaviest;
  }

  /** @param {number} vertex */
  marksOf(vertex) {
    return this.marked.get(vertex) ?? UNMARKED;
  }

  /**
   * @param {number} u
   * @param {number} v
   */
  crosses(u, v) {
    const { sides } = this;
    return sides[u] !== sides[v] && sides[u] !== "none" && sides[v] !== "none";
  }

  /** @param {number} edge */
  edgeWidth(edge) {
    const share = this.marks.edge_shares?.[edge];
    const width = WIDTHS[this.edges[edge]];
    if (share !== undefined) return width * (0.3 + 1.1 * share);
    if (!this.drawing.weights || !this.weightsDiffer) return width;
    return width * (0.45 + 1.35 * Math.sqrt(this.drawing.weights[edge] / this.heaviest));
  }

  /** @param {number} edge */
  edgeOpacity(edge) {
    const share = this.marks.edge_shares?.[edge];
    return this.hasCut || share === undefined ? 1 : 0.16 + 0.84 * share;
  }

  /**
   * @param {number} u
   * @param {number} v
   * @param {number} edge
   * @returns {EdgeState}
   */
  #edgeState(u, v, edge) {
    if (this.lifted.has(u) || this.lifted.has(v)) return "faint";
    const hit = this.gone.has(u) || this.gone.has(v);
    if (this.crosses(u, v)) return hit ? "lost" : "crossing";
    const share = this.marks.edge_shares?.[edge];
    if (!this.hasCut && share !== undefined) return hit && share > 0 ? "lost" : "shaded";
    if (this.hasCut) return "idle";
    return hit ? "faint" : "plain";
  }
}

/**
 * @param {string | undefined} character
 * @returns {Side}
 */
function sideOf(character) {
  return character === "1" ? "a" : character === "0" ? "b" : "none";
}
