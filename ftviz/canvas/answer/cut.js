/**
 * @import { Figures } from "../shared/model.js"
 * @import { Graph } from "./graph.js"
 */

/** A cut of the whole graph, or a mix of cuts, and what any failure does to it. */
export class Cut {
  /**
   * @param {Graph} graph
   * @param {string} side As in `Marks`; for a mix, its likeliest cut.
   * @param {Float64Array | null} chances For a mix, each edge's chance of crossing.
   */
  constructor(graph, side, chances = null) {
    const { tails, heads, weights } = graph;
    this.graph = graph;
    this.side = side;
    this.chances = chances;
    /** Each edge's expected crossing weight. */
    this.crossing = new Float64Array(weights.length);
    for (let e = 0; e < weights.length; e++) {
      const chance = chances ? chances[e] : Number(side[tails[e]] !== side[heads[e]]);
      this.crossing[e] = weights[e] * chance;
    }
    /** What each vertex's failure alone removes. */
    this.losses = graph.vertexSums(this.crossing);
  }

  /**
   * Each figure is a sum of its own, so a light remainder is not lost beside heavy edges.
   * @param {Iterable<number>} failed
   * @returns {Figures}
   */
  figures(failed) {
    const { tails, heads, names } = this.graph;
    const fails = new Uint8Array(names.length);
    for (const v of failed) fails[v] = 1;
    let [removed, left] = [0, 0];
    for (let e = 0; e < tails.length; e++) {
      if (fails[tails[e]] | fails[heads[e]]) removed += this.crossing[e];
      else left += this.crossing[e];
    }
    return { cut: removed + left, removed, left };
  }

  /**
   * With these vertices on the other side; in a mix, on the other side of every cut.
   * @param {Iterable<number>} vertices
   */
  moved(vertices) {
    const [letters, chances] = [this.side.split(""), this.chances?.slice() ?? null];
    for (const v of vertices) {
      letters[v] = letters[v] === "1" ? "0" : "1";
      if (chances) for (const e of this.graph.edgesAt(v)) chances[e] = 1 - chances[e];
    }
    return new Cut(this.graph, letters.join(""), chances);
  }
}

/**
 * Each vertex's chance of failing, and each edge's of surviving, when one of the sets is drawn.
 * @param {Graph} graph
 * @param {{sets: number[][], probabilities: number[]}} mixture
 */
export function failureChances(graph, { sets, probabilities }) {
  const failing = new Float64Array(graph.names.length);
  const surviving = new Float64Array(graph.tails.length).fill(1);
  sets.forEach((set, i) => {
    const members = new Set(set);
    for (const v of set) {
      failing[v] += probabilities[i];
      for (const e of graph.edgesAt(v)) {
        // An edge between two failed vertices is lost once.
        surviving[e] -= probabilities[i] / (members.has(graph.otherEnd(e, v)) ? 2 : 1);
      }
    }
  });
  return { failing, surviving: surviving.map((chance) => Math.max(0, chance)) };
}
