// The whole graph with exact weights, whatever part of it is drawn.

/** @import { Drawing, WholeGraph } from "../shared/model.js" */

export class Graph {
  /** @type {{starts: Int32Array, edges: Int32Array} | undefined} */
  #adjacency;

  /**
   * @param {string[]} names
   * @param {ArrayLike<number>} tails
   * @param {ArrayLike<number>} heads
   * @param {Float64Array | null} weights
   */
  constructor(names, tails, heads, weights = null) {
    this.names = names;
    this.tails = tails;
    this.heads = heads;
    this.weighted = weights !== null;
    this.weights = weights ?? new Float64Array(tails.length).fill(1);
    this.degrees = this.vertexSums(this.weights);
  }

  /**
   * For each vertex, the sum of the values on its edges.
   * @param {Float64Array} values
   */
  vertexSums(values) {
    const { tails, heads } = this;
    const sums = new Float64Array(this.names.length);
    for (let e = 0; e < tails.length; e++) {
      sums[tails[e]] += values[e];
      sums[heads[e]] += values[e];
    }
    return sums;
  }

  /** @param {number} vertex */
  edgesAt(vertex) {
    const { starts, edges } = (this.#adjacency ??= this.#compress());
    return edges.subarray(starts[vertex], starts[vertex + 1]);
  }

  /**
   * @param {number} edge
   * @param {number} vertex
   */
  otherEnd(edge, vertex) {
    return this.tails[edge] + this.heads[edge] - vertex;
  }

  /**
   * As in "a, b and 3 more".
   * @param {number[]} vertices
   */
  listNames(vertices, limit = 6) {
    const shown = vertices.slice(0, limit).map((v) => this.names[v]);
    if (vertices.length > limit) shown.push(`${vertices.length - limit} more`);
    return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join();
  }

  #compress() {
    const { tails, heads } = this;
    const starts = new Int32Array(this.names.length + 1);
    for (let e = 0; e < tails.length; e++) {
      starts[tails[e]]++;
      starts[heads[e]]++;
    }
    for (let v = 1; v < starts.length; v++) starts[v] += starts[v - 1];
    const edges = new Int32Array(2 * tails.length);
    for (let e = tails.length - 1; e >= 0; e--) {
      edges[--starts[tails[e]]] = e;
      edges[--starts[heads[e]]] = e;
    }
    return { starts, edges };
  }
}

/**
 * @param {WholeGraph} packed
 * @param {Drawing} drawing
 */
export function unpackGraph({ names, tails, heads, weights }, drawing) {
  const ends = [tails, heads].map((column) => new Int32Array(unpack(column)));
  const exact = weights === null ? null : new Float64Array(unpack(weights));
  return new Graph(names ?? drawing.names, ends[0], ends[1], exact);
}

/** @param {string} base64 */
export function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}
