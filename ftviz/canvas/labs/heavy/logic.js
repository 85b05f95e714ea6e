// Algorithm 2, StabilizeCut and the test for a super-heavy vertex, all for one failure.

import { Cut, maxCut, neighbourLists } from "../cuts/cut.js";

/** @import { Drawing } from "../../shared/model.js" */

/** The paper's ratio for Simultaneous Max-Cut. */
export const ALPHA = 0.878;
/** In the graphs of the shallow case. */
export const HUB = 0;

/**
 * The first `count` vertices and the edges among them.
 * @param {Drawing} drawing
 * @param {number} count
 * @returns {Drawing}
 */
export function firstVertices({ key, names, x, y, tails, heads }, count) {
  const kept = [...tails.keys()].filter((e) => tails[e] < count && heads[e] < count);
  return {
    key: `${key} ${count}`,
    names: names.slice(0, count),
    x: x.slice(0, count),
    y: y.slice(0, count),
    tails: kept.map((e) => tails[e]),
    heads: kept.map((e) => heads[e]),
  };
}

/**
 * From the empty cut, moves the first vertex that has a greedy move, until none has.
 * @param {Drawing} graph
 */
function stableCut(graph) {
  const neighbours = neighbourLists(graph);
  const side = neighbours.map(() => 0);
  const gains = neighbours.map(({ length }) => length);
  for (let v; (v = gains.findIndex((gain) => gain > 0)) >= 0;) {
    for (const w of neighbours[v]) gains[w] += side[w] === side[v] ? -2 : 2;
    gains[v] *= -1;
    side[v] ^= 1;
  }
  return new Cut(graph, side.join(""));
}

/**
 * A graph with its vertices from the largest degree down, and a stable cut.
 * @param {Drawing} graph
 */
export function prepared(graph) {
  const cut = stableCut(graph);
  return { cut, order: cut.vertices.toSorted((u, v) => cut.degrees[v] - cut.degrees[u]) };
}

/**
 * H, and the light vertex whose failure removes the most crossing edges. No light vertex has a
 * degree above `limit`.
 * @param {ReturnType<typeof prepared>} graph
 * @param {number} epsilon
 */
export function heavySet({ cut: { degrees, crossing }, order }, epsilon) {
  let [size, sigma] = [1, 0];
  const limit = () => Math.max(3, epsilon * ALPHA * sigma);
  while (degrees[order[size]] > limit()) sigma += (degrees[order[size++]] - 3) / 4;
  const light = order.slice(size).reduce((worst, v) => (crossing[v] > crossing[worst] ? v : worst));
  return { heavy: order.slice(0, size), sigma, limit: limit(), light, loss: crossing[light] };
}

/**
 * Lemma 3.3's bound on the size of H, whatever the graph. A 4-regular graph meets it.
 * @param {number} epsilon
 */
export function mostHeavy(epsilon) {
  return Math.ceil(16 / (epsilon * ALPHA)) + 1;
}

/**
 * The test for a super-heavy hub, in a graph whose only heavy vertex is the hub. The best cut
 * against a heavy failure is then a maximum cut of the other edges, and keeps `kept`.
 * @param {Drawing} graph
 */
export function shallowCase(graph) {
  const rest = [...graph.tails.keys()].filter((e) => graph.tails[e] !== HUB);
  const [tails, heads] = [graph.tails, graph.heads].map((ends) => rest.map((e) => ends[e]));
  // Trying the sides of the vertices with no such edge would take too long.
  const names = graph.names.slice(0, Math.max(...tails, ...heads) + 1);
  const [kept, degree] = [
    maxCut({ ...graph, names, tails, heads }),
    graph.tails.length - rest.length,
  ];
  const [lower, upper] = [(degree - 3) / 2, kept / ALPHA];
  return { degree, kept, lower, upper, superHeavy: lower > upper };
}
