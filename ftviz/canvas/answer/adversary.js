// The worst failure of a cut that was changed by hand, by depth-first branch and bound.

/** @import { Cut } from "./cut.js" */

/** Failures tie when they differ by less than this share of the cut. */
const TIE = 1e-13;
const WORK_PER_SLICE = 300_000;
const MAX_SWAPS = 200;

/**
 * After each slice of work it yields the worst failure found so far. It returns the worst of all.
 * @param {Cut} cut
 * @param {number} k
 * @returns {Generator<number[], number[]>}
 */
export function* worstFailure({ graph, crossing, losses }, k) {
  const tolerance = TIE * losses.reduce((sum, loss) => sum + loss, 0);
  /** What each vertex would add to the vertices chosen so far. */
  const gains = losses.slice();
  /** @type {number[]} */
  const chosen = [];
  let [best, most, work] = [chosen.slice(), -Infinity, 0];

  /**
   * @param {number[]} open
   * @param {number} removed
   * @returns {Generator<number[], void>}
   */
  function* branch(open, removed) {
    const wanted = k - chosen.length;
    if (!wanted) {
      [best, most] = [chosen.slice(), removed];
      return;
    }
    open.sort((u, v) => gains[v] - gains[u] || u - v);
    for (let i = 0; i + wanted <= open.length; i++) {
      // No set does better than the largest gains that are still open.
      let others = 0;
      for (let j = 1; j < wanted; j++) others += gains[open[i + j]];
      const [v, edges] = [open[i], graph.edgesAt(open[i])];
      if (removed + gains[v] + others <= most + tolerance) return;
      const least = most - removed - gains[v] - others + (gains[open[i + wanted - 1]] ?? 0);
      const before = Array.from(edges, (e) => gains[graph.otherEnd(e, v)]);
      for (const e of edges) gains[graph.otherEnd(e, v)] -= crossing[e];
      const rest = wanted > 1 ? open.filter((u, j) => j > i && gains[u] >= least - tolerance) : [];
      chosen.push(v);
      yield* branch(rest, removed + gains[v]);
      chosen.pop();
      edges.forEach((e, j) => (gains[graph.otherEnd(e, v)] = before[j]));
      work += 20 + 4 * open.length + edges.length;
      if (work > WORK_PER_SLICE) {
        work = 0;
        yield best;
      }
    }
  }

  yield* branch([...losses.keys()], 0);
  return best;
}

/**
 * A harmful failure, found quickly and with no proof: from `start`, add the most harmful vertex
 * and drop the least harmful one, for as long as that removes more.
 * @param {Cut} cut
 * @param {number[]} start
 * @returns {number[]}
 */
export function harmfulFailure({ graph, crossing, losses }, start) {
  const tolerance = TIE * losses.reduce((sum, loss) => sum + loss, 0);
  /** What each vertex removes that no other failed vertex does. */
  const gains = losses.slice();
  /** @type {Set<number>} */
  const failed = new Set();
  const toggle = (/** @type {number} */ v) => {
    const sign = failed.delete(v) ? 1 : -1;
    if (sign < 0) failed.add(v);
    for (const e of graph.edgesAt(v)) gains[graph.otherEnd(e, v)] += sign * crossing[e];
  };
  start.forEach(toggle);
  for (let swaps = 0; swaps < MAX_SWAPS && failed.size < gains.length; swaps++) {
    let added = -1;
    for (const v of gains.keys())
      if (!failed.has(v) && (added < 0 || gains[v] > gains[added])) added = v;
    toggle(added);
    let dropped = added;
    for (const v of failed) if (gains[v] < gains[dropped] - tolerance) dropped = v;
    toggle(dropped);
    if (dropped === added) break;
  }
  return [...failed];
}
