// Uniform random cuts against the two adversaries, for one failure.

import { allCuts } from "../cuts/cut.js";

/**
 * @import { Drawing } from "../../shared/model.js"
 * @import { Cut } from "../cuts/cut.js"
 * @typedef {"oblivious" | "adaptive"} Adversary
 * @typedef {{failed: number, kept: number}} Attack
 * @typedef {{cut: Cut} & Record<Adversary, Attack>} Outcome
 */

/** @type {Adversary[]} */
export const ADVERSARIES = ["oblivious", "adaptive"];

/**
 * Every way that the coins can fall. Each edge crosses in half of them, so the oblivious
 * adversary does best to fail a vertex of the largest degree.
 * @param {Drawing} graph
 * @returns {Outcome[]}
 */
export function outcomes(graph) {
  return allCuts(graph).map((cut) => {
    const attack = (/** @type {number} */ failed) => ({ failed, kept: cut.leftAfter(failed) });
    const oblivious = attack(cut.degrees.indexOf(Math.max(...cut.degrees)));
    const ties = oblivious.kept === cut.value;
    return { cut, oblivious, adaptive: ties ? oblivious : attack(cut.critical[0]) };
  });
}

/**
 * The mean kept by the first outcome, the first two, and so on.
 * @param {Outcome[]} seen
 * @param {Adversary} adversary
 */
export function runningMeans(seen, adversary) {
  let total = 0;
  return seen.map((outcome, i) => (total += outcome[adversary].kept) / (i + 1));
}
