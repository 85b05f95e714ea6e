// A drawing together with where its vertices and edges are in the whole graph.

import { count, number } from "../shared/numbers.js";
import { unpack } from "./graph.js";

/**
 * @import { Drawing, WholeGraph } from "../shared/model.js"
 * @import { Graph } from "./graph.js"
 */

const MAX_NEIGHBOURS = 3000;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export class Subgraph {
  #vertices;
  #edges;
  #places;

  /**
   * Without `vertices` and `edges`, the drawing is of the whole graph.
   * @param {Drawing} drawing
   * @param {number[]} [vertices]
   * @param {number[]} [edges]
   */
  constructor(drawing, vertices, edges) {
    this.drawing = drawing;
    this.reduced = vertices !== undefined;
    this.#vertices = vertices;
    this.#edges = edges;
    this.#places = vertices && new Map(vertices.map((v, place) => [v, place]));
  }

  /** @param {number} place A vertex of the drawing. */
  vertexAt(place) {
    return this.#vertices?.[place] ?? place;
  }

  /**
   * Where those of the vertices that are drawn are in the drawing.
   * @param {Iterable<number>} vertices
   */
  placesOf(vertices) {
    return [...vertices].flatMap((v) => (this.#places ? (this.#places.get(v) ?? []) : v));
  }

  /** @param {string} side */
  sideOf(side) {
    return this.#vertices?.map((v) => side[v]).join("") ?? side;
  }

  /** @param {Float64Array} values */
  onVertices(values) {
    return this.#vertices?.map((v) => values[v]) ?? [...values];
  }

  /** @param {Float64Array} values */
  onEdges(values) {
    return this.#edges?.map((e) => values[e]) ?? [...values];
  }
}

/**
 * @param {Drawing} drawing
 * @param {WholeGraph} whole
 */
export function asDrawn(drawing, { drawn_vertices, drawn_edges }) {
  const [vertices, edges] = [drawn_vertices, drawn_edges].map((packed) =>
    packed === null ? undefined : [...new Int32Array(unpack(packed))],
  );
  return new Subgraph(drawing, vertices, edges);
}

/**
 * One vertex amid its neighbours, for a graph that is too large to draw whole.
 * @param {Graph} graph
 * @param {number} vertex
 * @param {string} key The whole graph's.
 */
export function neighbourhood(graph, vertex, key) {
  const all = graph.edgesAt(vertex);
  const edges = [...all.subarray(0, MAX_NEIGHBOURS)];
  const vertices = [vertex, ...edges.map((e) => graph.otherEnd(e, vertex))];
  // A sunflower spiral spaces any number of points evenly.
  const radius = (/** @type {number} */ i) => i && Math.sqrt((i + 3) / (edges.length + 3)) / 2;
  const some = edges.length < all.length ? `${number(edges.length)} of its` : "its";
  const drawing = {
    key: `${key} around ${vertex}`,
    names: vertices.map((v) => graph.names[v]),
    x: vertices.map((_, i) => 0.5 + radius(i) * Math.cos(i * GOLDEN_ANGLE)),
    y: vertices.map((_, i) => 0.5 + radius(i) * Math.sin(i * GOLDEN_ANGLE)),
    tails: edges.map(() => 0),
    heads: edges.map((_, i) => i + 1),
    weights: graph.weighted ? edges.map((e) => graph.weights[e]) : null,
    note: `One vertex and ${some} ${count(all.length, "neighbour")}. All figures are those of the whole graph.`,
  };
  return new Subgraph(drawing, vertices, edges);
}
