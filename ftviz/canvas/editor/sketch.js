// Changes to a sketch. Each gives a new one, or throws a Refusal that says why not.

/**
 * @import { Point } from "../shared/model.js"
 * @import { Sketch } from "../work/history.js"
 * @typedef {{tail: number, head: number, weight: number}} Edge
 * @typedef {{vertices: number, edges: number}} Limits
 */

export class Refusal extends Error {}

/** @type {Sketch} */
export const BLANK = {
  title: "My graph",
  note: "",
  vertices: [],
  tails: [],
  heads: [],
  x: [],
  y: [],
};

const EDITED = " (edited)";
/** Even the most edges that the editor takes then add up to a finite number. */
const HEAVIEST = 1e300;

/** @param {Sketch} sketch */
export function edgesOf({ tails, heads, weights }) {
  return tails.map((tail, e) => ({ tail, head: heads[e], weight: weights?.[e] ?? 1 }));
}

/**
 * Equal for equal names, edges and weights, wherever they are drawn.
 * @param {Pick<Sketch, "vertices" | "tails" | "heads" | "weights">} sketch
 */
export function structureOf({ vertices, tails, heads, weights }) {
  return JSON.stringify([vertices, tails, heads, weights ?? null]);
}

/**
 * A sample's note describes the sample, so it goes when the graph becomes another.
 * @param {Sketch} sketch
 * @param {Pick<Sketch, "vertices" | "x" | "y">} points
 * @param {Edge[]} edges
 * @returns {Sketch}
 */
export function rebuilt(sketch, { vertices, x, y }, edges) {
  const graph = {
    vertices,
    tails: edges.map(({ tail }) => tail),
    heads: edges.map(({ head }) => head),
    weights: edges.some(({ weight }) => weight !== 1) ? edges.map((e) => e.weight) : undefined,
  };
  if (structureOf(graph) === structureOf(sketch)) return { ...sketch, x, y };
  const title = sketch.note ? sketch.title + EDITED : sketch.title;
  return { title, note: "", ...graph, x, y };
}

/**
 * @param {Sketch} sketch
 * @param {Limits} limits
 */
export function checkSize({ vertices, tails }, limits) {
  if (vertices.length > limits.vertices)
    throw new Refusal(`The editor takes up to ${limits.vertices} vertices.`);
  if (tails.length > limits.edges)
    throw new Refusal(`The editor takes up to ${limits.edges} edges.`);
}

/**
 * @param {Sketch} sketch
 * @param {Point} at
 */
export function withVertex(sketch, at) {
  const vertices = [...sketch.vertices, freshName(sketch.vertices)];
  const [x, y] = [sketch.x.concat(rounded(at.x)), sketch.y.concat(rounded(at.y))];
  return rebuilt(sketch, { vertices, x, y }, edgesOf(sketch));
}

/**
 * @param {Sketch} sketch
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
 * @param {Sketch} sketch
 * @param {number} u
 * @param {number} v
 */
export function withEdge(sketch, u, v) {
  const edge = { tail: Math.min(u, v), head: Math.max(u, v), weight: 1 };
  return rebuilt(sketch, sketch, [...edgesOf(sketch), edge]);
}

/**
 * @param {Sketch} sketch
 * @param {number[]} vertices
 * @param {number} [edge]
 */
export function without(sketch, vertices, edge) {
  const kept = [...sketch.vertices.keys()].filter((v) => !vertices.includes(v));
  if (!kept.length) return BLANK;
  const edges = edgesOf(sketch)
    .filter((_, e) => e !== edge)
    .map((old) => ({ ...old, tail: kept.indexOf(old.tail), head: kept.indexOf(old.head) }))
    .filter(({ tail, head }) => tail >= 0 && head >= 0);
  const [x, y] = [sketch.x, sketch.y].map((column) => kept.map((v) => column[v]));
  return rebuilt(sketch, { vertices: kept.map((v) => sketch.vertices[v]), x, y }, edges);
}

/**
 * @param {Sketch} sketch
 * @param {(vertex: number, at: Point) => Point | undefined} destination
 * @returns {Sketch}
 */
export function moved(sketch, destination) {
  const [x, y] = [[...sketch.x], [...sketch.y]];
  sketch.vertices.forEach((_, v) => {
    const to = destination(v, { x: x[v], y: y[v] });
    if (to) [x[v], y[v]] = [rounded(to.x), rounded(to.y)];
  });
  return { ...sketch, x, y };
}

/**
 * @param {Sketch} sketch
 * @param {number} vertex
 * @param {string} name
 */
export function renamed(sketch, vertex, name) {
  if (!name) throw new Refusal("A vertex needs a name.");
  if (sketch.vertices.some((other, v) => other === name && v !== vertex))
    throw new Refusal(`Another vertex is called “${name}”.`);
  const vertices = sketch.vertices.map((old, v) => (v === vertex ? name : old));
  return rebuilt(sketch, { ...sketch, vertices }, edgesOf(sketch));
}

/**
 * @param {Sketch} sketch
 * @param {number} edge
 * @param {number} weight
 */
export function reweighted(sketch, edge, weight) {
  const edges = edgesOf(sketch).map((old, e) => (e === edge ? { ...old, weight } : old));
  return rebuilt(sketch, sketch, edges);
}

/** @param {string} text */
export function parseWeight(text) {
  if (/^\d+,\d+$/.test(text))
    throw new Refusal(`Write the weight “${text}” with a point, no comma.`);
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text))
    throw new Refusal(`The weight “${text}” is not a number.`);
  const weight = Number(text);
  if (weight <= 0) throw new Refusal(`A weight must be above 0, not ${text}.`);
  if (weight > HEAVIEST) throw new Refusal(`A weight may be up to ${HEAVIEST}.`);
  return weight;
}

/**
 * Whether one is the other, edited or not, as far as their titles tell.
 * @param {Sketch} one
 * @param {Sketch} other
 */
export function related(one, other) {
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
function freshName(names) {
  if (names.length && names.every((name) => /^\d{1,9}$/.test(name)))
    return String(Math.max(...names.map(Number)) + 1);
  for (let i = 0; ; i++) {
    const name = String.fromCharCode(97 + (i % 26)) + (i < 26 ? "" : Math.floor(i / 26) + 1);
    if (!names.includes(name)) return name;
  }
}
