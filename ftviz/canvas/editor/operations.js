// Edits of a graph. Each returns a new graph, or throws an EditError that says why it cannot.

/**
 * @import { Point } from "../shared/model.js"
 * @import { Graph } from "../sync/history.js"
 * @typedef {{tail: number, head: number, weight: number}} Edge
 * @typedef {{vertices: number, edges: number}} Limits
 */

export class EditError extends Error {}

/** @type {Graph} */
export const EMPTY = {
  title: "My graph",
  note: "",
  vertices: [],
  tails: [],
  heads: [],
  x: [],
  y: [],
};

const EDITED = " (edited)";
/** Keeps the total weight finite at the editor's edge limit. */
const MAX_WEIGHT = 1e300;

/** @param {Graph} graph */
export function edgesOf({ tails, heads, weights }) {
  return tails.map((tail, e) => ({ tail, head: heads[e], weight: weights?.[e] ?? 1 }));
}

/**
 * A key that is equal for equal names, edges and weights, whatever the positions.
 * @param {Pick<Graph, "vertices" | "tails" | "heads" | "weights">} graph
 */
export function structureOf({ vertices, tails, heads, weights }) {
  return JSON.stringify([vertices, tails, heads, weights ?? null]);
}

/**
 * The graph with these vertices and edges. A sample's note no longer applies if they differ.
 * @param {Graph} graph
 * @param {Pick<Graph, "vertices" | "x" | "y">} points
 * @param {Edge[]} edges
 * @returns {Graph}
 */
export function rebuilt(graph, { vertices, x, y }, edges) {
  const structure = {
    vertices,
    tails: edges.map(({ tail }) => tail),
    heads: edges.map(({ head }) => head),
    weights: edges.some(({ weight }) => weight !== 1) ? edges.map((e) => e.weight) : undefined,
  };
  if (structureOf(structure) === structureOf(graph)) return { ...graph, x, y };
  const title = graph.note ? graph.title + EDITED : graph.title;
  return { title, note: "", ...structure, x, y };
}

/**
 * @param {Graph} graph
 * @param {Limits} limits
 */
export function checkSize({ vertices, tails }, limits) {
  if (vertices.length > limits.vertices)
    throw new EditError(`The editor takes up to ${limits.vertices} vertices.`);
  if (tails.length > limits.edges)
    throw new EditError(`The editor takes up to ${limits.edges} edges.`);
}

/**
 * @param {Graph} graph
 * @param {Point} at
 */
export function withVertex(graph, at) {
  const vertices = [...graph.vertices, nextName(graph.vertices)];
  const [x, y] = [graph.x.concat(rounded(at.x)), graph.y.concat(rounded(at.y))];
  return rebuilt(graph, { vertices, x, y }, edgesOf(graph));
}

/**
 * @param {Graph} graph
 * @param {number} u
 * @param {number} v
 */
export function edgeBetween({ tails, heads }, u, v) {
  const edge = tails.findIndex(
    (t, e) => (t === u && heads[e] === v) || (t === v && heads[e] === u),
  );
  return edge < 0 ? undefined : edge;
}

/**
 * @param {Graph} graph
 * @param {number} u
 * @param {number} v
 */
export function withEdge(graph, u, v) {
  const edge = { tail: Math.min(u, v), head: Math.max(u, v), weight: 1 };
  return rebuilt(graph, graph, [...edgesOf(graph), edge]);
}

/**
 * @param {Graph} graph
 * @param {number[]} vertices
 * @param {number} [edge]
 */
export function without(graph, vertices, edge) {
  const kept = [...graph.vertices.keys()].filter((v) => !vertices.includes(v));
  if (!kept.length) return EMPTY;
  const edges = edgesOf(graph)
    .filter((_, e) => e !== edge)
    .map((old) => ({ ...old, tail: kept.indexOf(old.tail), head: kept.indexOf(old.head) }))
    .filter(({ tail, head }) => tail >= 0 && head >= 0);
  const [x, y] = [graph.x, graph.y].map((column) => kept.map((v) => column[v]));
  return rebuilt(graph, { vertices: kept.map((v) => graph.vertices[v]), x, y }, edges);
}

/**
 * @param {Graph} graph
 * @param {(vertex: number, at: Point) => Point | undefined} destination
 * @returns {Graph}
 */
export function moved(graph, destination) {
  const [x, y] = [[...graph.x], [...graph.y]];
  graph.vertices.forEach((_, v) => {
    const to = destination(v, { x: x[v], y: y[v] });
    if (to) [x[v], y[v]] = [rounded(to.x), rounded(to.y)];
  });
  return { ...graph, x, y };
}

/**
 * @param {Graph} graph
 * @param {number} vertex
 * @param {string} name
 */
export function renamed(graph, vertex, name) {
  if (!name) throw new EditError("A vertex needs a name.");
  if (graph.vertices.some((other, v) => other === name && v !== vertex))
    throw new EditError(`Another vertex is called “${name}”.`);
  const vertices = graph.vertices.map((old, v) => (v === vertex ? name : old));
  return rebuilt(graph, { ...graph, vertices }, edgesOf(graph));
}

/**
 * @param {Graph} graph
 * @param {number} edge
 * @param {number} weight
 */
export function reweighted(graph, edge, weight) {
  const edges = edgesOf(graph).map((old, e) => (e === edge ? { ...old, weight } : old));
  return rebuilt(graph, graph, edges);
}

/** @param {string} text */
export function parseWeight(text) {
  if (/^\d+,\d+$/.test(text))
    throw new EditError(`Write the weight “${text}” with a point, no comma.`);
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text))
    throw new EditError(`The weight “${text}” is not a number.`);
  const weight = Number(text);
  if (weight <= 0) throw new EditError(`A weight must be above 0, not ${text}.`);
  if (weight > MAX_WEIGHT) throw new EditError(`A weight may be up to ${MAX_WEIGHT}.`);
  return weight;
}

/**
 * Whether the titles are equal, apart from the suffix that editing adds.
 * @param {Graph} one
 * @param {Graph} other
 */
export function sameTitle(one, other) {
  return one.title.replace(EDITED, "") === other.title.replace(EDITED, "");
}

/** @param {number} coordinate */
export function rounded(coordinate) {
  return Math.round(coordinate * 1e5) / 1e5;
}

/**
 * The next number where the names are numbers; else a to z, then a2 to z2, and so on.
 * @param {string[]} names
 */
function nextName(names) {
  if (names.length && names.every((name) => /^\d{1,9}$/.test(name)))
    return String(Math.max(...names.map(Number)) + 1);
  for (let i = 0; ; i++) {
    const name = String.fromCharCode(97 + (i % 26)) + (i < 26 ? "" : Math.floor(i / 26) + 1);
    if (!names.includes(name)) return name;
  }
}
