// Algorithm 4's steps, and the sum behind Lemma 3.6.

import { neighbourLists } from "../cuts/cut.js";

/**
 * @import { Cut } from "../cuts/cut.js"
 * @typedef {typeof STEP_TYPES[number]} StepType
 */

/** In the order in which Algorithm 4 looks for them. */
const STEP_TYPES = /** @type {const} */ (["type-0", "type-1", "build-up", "type-2"]);

/**
 * (m − Δ)/2.
 * @param {Cut} cut
 */
export function target({ graph, degrees }) {
  return (graph.tails.length - Math.max(...degrees)) / 2;
}

/**
 * The first type of step that moving `vertex` is, if the search is still going.
 * @param {Cut} cut
 * @param {number} vertex
 * @returns {StepType | null}
 */
export function stepType(cut, vertex) {
  const [after, excess, goal] = [cut.moved(vertex), cut.excess(vertex), target(cut)];
  if (cut.value >= goal) return null;
  if (after.value >= goal) return "type-0";
  if (excess < 0) return "type-1";
  if (excess > 0 || after.value < cut.value) return null;
  // Until the cut is stable there is a greedy move already, and nothing to build up.
  if (cut.stable && !after.stable) return "build-up";
  return after.value > cut.value ? "type-2" : null;
}

/**
 * The vertices that Algorithm 4 may move next.
 * @param {Cut} cut
 */
export function allowedMoves(cut) {
  const types = cut.vertices.map((v) => stepType(cut, v));
  const first = STEP_TYPES.find((type) => types.includes(type));
  return cut.vertices.filter((v) => types[v] === first);
}

/**
 * Lemma 3.6 speaks of stable cuts below the target.
 * @param {Cut} cut
 */
export function lemmaApplies(cut) {
  return cut.stable && cut.value < target(cut);
}

/**
 * The terms of φ = (m − d(u))/2 + (others − own)/2 for a critical vertex u, where `own` is its
 * excess and `others` the sum of the rest. `neutral` is its neighbours across the cut of excess 0.
 * @param {Cut} cut
 */
export function excessSum(cut) {
  const [u] = cut.critical;
  const own = cut.excess(u);
  const others = cut.vertices.reduce((sum, v) => sum + cut.excess(v), -own);
  const across = neighbourLists(cut.graph)[u].filter((v) => cut.side[v] !== cut.side[u]);
  return { u, own, others, neutral: across.filter((v) => cut.excess(v) === 0) };
}

/**
 * C_S + φ(S), which the search raises at least every second step.
 * @param {Cut} cut
 */
export function potential(cut) {
  return cut.size + cut.value;
}
