// How a drawing's marks style each vertex and edge. ftviz/export/style.py does the same for the
// exports, and tests/ftviz/export/test_parity.py compares the two.

import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { clamp, number, percent, range } from "../shared/numbers.js";
import { structureOf } from "./structure.js";

/**
 * @import { Drawing, Marks } from "../shared/model.js"
 * @typedef {keyof typeof RULES.sides} Side
 * @typedef {keyof typeof RULES.edges} EdgeClass
 * @typedef {keyof typeof RULES.vertex_marks} VertexMark
 * @typedef {{colour: string, width: number, opacity: number, dash: number | null}} Stroke
 * @typedef {{label: string, side?: Side, edge?: EdgeClass, mark?: VertexMark, scale?: string}} Entry
 */

/**
 * @typedef {object} StyleChoices What the viewer has chosen to see of the marks.
 * @property {boolean} [after] The graph after the failure, as by default.
 * @property {"all" | "crossing" | "non_crossing" | "lost"} [edges]
 * @property {"equal" | "degree" | "loss"} [size]
 * @property {boolean} [edgeLabels] By default only a small graph has them.
 * @property {number} [isolated] All but this vertex and its neighbours are dimmed.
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
   * @param {StyleChoices} display
   */
  constructor(drawing, marks, display = {}) {
    this.drawing = drawing;
    this.marks = marks;
    this.display = display;
    this.structure = structureOf(drawing);
    this.afterFailure = display.after ?? true;
    this.hasCut = /[01]/.test(marks.side ?? "");
    /** @type {Side[]} */
    this.sides = drawing.names.map((_, v) => sideOf(marks.side?.[v]));
    /** @type {Map<number, VertexMark[]>} */
    this.marked = new Map();
    for (const mark of keys(RULES.vertex_marks)) {
      for (const v of marks[mark] ?? []) this.marked.set(v, [...this.marksOf(v), mark]);
    }
    this.removed = new Set(this.afterFailure ? marks.failed : []);
    this.lifted = new Set(marks.lifted);
    /** Whether the marks say which edges cross, or how likely each is to. */
    this.hasCrossings = this.hasCut || !!marks.edge_shares?.length;
    this.filter = this.hasCrossings ? (display.edges ?? "all") : "all";
    this.neighbourhood = this.#neighbourhood();
    this.edges = this.#edgeClasses();
    this.sizeBy =
      display.size === "loss" && !this.hasCrossings ? "equal" : (display.size ?? "equal");
    this.sizes = this.#sizes();
  }

  /** @param {number} vertex */
  dims(vertex) {
    return !!this.neighbourhood && !this.neighbourhood.has(vertex);
  }

  /**
   * 0 or 1 for a cut, and anything between for a mix of cuts.
   * @param {number} edge
   */
  crossingChance(edge) {
    const { drawing, marks } = this;
    if (!this.hasCut) return marks.edge_shares?.[edge] ?? 0;
    return this.crosses(drawing.tails[edge], drawing.heads[edge]) ? 1 : 0;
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
    if (!this.drawing.weights || !this.structure.weightsDiffer) return 1;
    return 0.45 + 1.35 * Math.sqrt(this.drawing.weights[edge] / this.structure.heaviest);
  }

  /** @param {number} edge */
  opacityFactor(edge) {
    const share = this.marks.edge_shares?.[edge];
    return this.hasCut || share === undefined ? 1 : 0.16 + 0.84 * share;
  }

  /** Whether edges are labelled: as chosen, or else on a small graph that has figures to show. */
  get labelsEdges() {
    const { drawing, hasCut, marks } = this;
    const figures = !!drawing.weights || (!!marks.edge_shares && !hasCut);
    return (
      this.display.edgeLabels ?? (figures && drawing.tails.length <= RULES.labels.max_edge_labels)
    );
  }

  /**
   * The share that shades the edge, or else its weight.
   * @param {number} edge
   */
  edgeLabel(edge) {
    const { drawing, marks } = this;
    if (marks.edge_shares && !this.hasCut) return percent(marks.edge_shares[edge]);
    return number(drawing.weights?.[edge] ?? 1, 3);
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
    } else if (this.structure.weightsDiffer) entries.push({ label: "weight", scale: "width" });
    for (const mark of keys(RULES.vertex_marks)) {
      if (marks[mark]?.some((v) => !this.dims(v)))
        entries.push({ label: this.markName(mark), mark });
    }
    if (marks.vertex_shares?.length)
      entries.push({ label: marks.vertex_shares_label || "share", scale: "halo" });
    if (this.sizes) entries.push({ label: this.sizeBy, scale: "size" });
    return entries;
  }

  /** The isolated vertex, its neighbours, and whatever is selected. */
  #neighbourhood() {
    const [{ isolated }, { tails, heads }] = [this.display, this.drawing];
    if (isolated === undefined) return undefined;
    const neighbours = this.structure.incident[isolated].map((e) => tails[e] + heads[e] - isolated);
    return new Set([isolated, ...neighbours, ...(this.marks.selected ?? [])]);
  }

  /** @returns {EdgeClass[]} */
  #edgeClasses() {
    const { drawing, hasCut, hasCrossings, afterFailure, filter } = this;
    const { isolated } = this.display;
    const [failed, lifted] = [this.marks.failed, this.marks.lifted].map((vertices = []) => {
      const touched = new Uint8Array(drawing.tails.length);
      for (const v of vertices) for (const e of this.structure.incident[v]) touched[e] = 1;
      return touched;
    });
    return drawing.tails.map((tail, e) => {
      const crosses = !lifted[e] && this.crossingChance(e) > 0;
      const hit = afterFailure && failed[e];
      if (filter !== "all") {
        const kept = filter === "lost" ? failed[e] : !hit;
        if (filter === "non_crossing" ? crosses : !(crosses && kept)) return "hidden";
      }
      if (isolated !== undefined && tail !== isolated && drawing.heads[e] !== isolated)
        return "dimmed";
      if (lifted[e]) return "faint";
      if (crosses && hit) return "lost";
      if (hasCut) return crosses ? "crossing" : "non_crossing";
      return hasCrossings ? "shaded" : hit ? "faint" : "plain";
    });
  }

  /** Each vertex's weighted degree or loss as a share of the largest, unless sizes are equal. */
  #sizes() {
    if (this.sizeBy === "equal") return undefined;
    const { names, tails, heads, weights } = this.drawing;
    const totals = new Float64Array(names.length);
    for (let e = 0; e < tails.length; e++) {
      const amount = (weights?.[e] ?? 1) * (this.sizeBy === "loss" ? this.crossingChance(e) : 1);
      totals[tails[e]] += amount;
      totals[heads[e]] += amount;
    }
    const largest = range(totals)[1] || 1;
    return totals.map((total) => total / largest);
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
 * @param {number} spacing The usual distance to the next vertex, in pixels.
 * @param {number} closest The least such distance.
 * @param {number} fontSize
 */
export function vertexRadius(drawing, spacing, closest, fontSize) {
  const [count, { longNames }] = [drawing.names.length, structureOf(drawing)];
  const least = count <= 60 ? 0.45 * fontSize : count <= 500 ? 3.5 : count <= 3000 ? 1.8 : 0.75;
  const share =
    count > RULES.labels.max_names ? 0.27 : !longNames ? 0.38 : count > 40 ? 0.19 : 0.27;
  const most = share < 0.38 ? 0.9 : count <= 16 ? 1.3 : 1.1;
  const wanted = clamp(share * spacing, least, most * fontSize);
  // The corners of two squares must not touch. A few coinciding vertices do not shrink the rest.
  const radius = clamp(0.4 * closest, wanted / 2, wanted);
  // In quarter pixels, so that a small zoom seldom rebuilds the vertices.
  return Math.floor(4 * radius + 0.5) / 4;
}

/**
 * The radius of a vertex whose figure is `share` of the largest. On a small graph none grows, so
 * that none comes to overlap.
 * @param {number} share
 * @param {number} radius That of vertices of equal size.
 * @param {number} count
 */
export function scaledRadius(share, radius, count) {
  const small = count <= RULES.labels.max_names;
  const [least, most] = small
    ? [0.3 * radius, radius]
    : [0.5 * radius, Math.max(radius, clamp(2.5 * radius, 7, 12))];
  return Math.floor(4 * (least + (most - least) * Math.sqrt(share)) + 0.5) / 4;
}

/**
 * @param {string | undefined} character
 * @returns {Side}
 */
function sideOf(character) {
  return character === "1" ? "a" : character === "0" ? "b" : "none";
}
