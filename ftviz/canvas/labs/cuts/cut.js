// A cut of an unweighted graph against one failure, as in solvers/paper/incremental_cut.py.

import { range } from "../../shared/numbers.js";

/** @import { Drawing } from "../../shared/model.js" */

/** `size` is C_S, `degrees` d(v), `crossing` d_S(v) and `value` φ(S). */
export class Cut {
  /**
   * @param {Drawing} graph
   * @param {string} side One character a vertex: "1" in S, "0" outside.
   */
  constructor(graph, side) {
    this.graph = graph;
    this.side = side;
    this.degrees = graph.names.map(() => 0);
    this.crossing = graph.names.map(() => 0);
    this.size = 0;
    graph.tails.forEach((u, e) => {
      const v = graph.heads[e];
      const crosses = Number(side[u] !== side[v]);
      this.size += crosses;
      for (const end of [u, v]) {
        this.degrees[end]++;
        this.crossing[end] += crosses;
      }
    });
    const [, loss] = range(this.crossing);
    this.value = this.size - loss;
    this.vertices = [...graph.names.keys()];
    this.critical = this.vertices.filter((v) => this.crossing[v] === loss);
  }

  /** @param {number} vertex */
  leftAfter(vertex) {
    return this.size - this.crossing[vertex];
  }

  /**
   * d_S(v) − d(v)/2. Moving a vertex with a negative excess is a greedy move.
   * @param {number} vertex
   */
  excess(vertex) {
    return this.crossing[vertex] - this.degrees[vertex] / 2;
  }

  /** @param {number} vertex */
  moved(vertex) {
    const { graph, side } = this;
    const other = side[vertex] === "1" ? "0" : "1";
    return new Cut(graph, side.slice(0, vertex) + other + side.slice(vertex + 1));
  }

  get stable() {
    return this.vertices.every((v) => this.excess(v) >= 0);
  }
}

/** @param {Drawing} graph */
export function neighbourLists({ names, tails, heads }) {
  const lists = names.map(() => /** @type {number[]} */ ([]));
  tails.forEach((u, e) => {
    lists[u].push(heads[e]);
    lists[heads[e]].push(u);
  });
  return lists;
}

/**
 * All 2^n ways to give each vertex a side, so that a cut and its mirror image both appear.
 * @param {number} count
 */
export function allSides(count) {
  return Array.from({ length: 2 ** count }, (_, bits) => bits.toString(2).padStart(count, "0"));
}

/** @param {Drawing} graph */
export function allCuts(graph) {
  return allSides(graph.names.length).map((side) => new Cut(graph, side));
}

/** @param {Drawing} graph */
export function maxCut(graph) {
  return Math.max(...allCuts(graph).map(({ size }) => size));
}

/**
 * One fair coin a vertex.
 * @param {Drawing} graph
 */
export function randomCut(graph) {
  return new Cut(graph, graph.names.map(() => Number(Math.random() < 0.5)).join(""));
}
