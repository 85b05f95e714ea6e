// Section 5's gadget, with a star of any size. G's vertices come first, then u*, then the leaves.

import { Cut, allSides } from "../cuts/cut.js";

/** @import { Drawing } from "../../shared/model.js" */

/**
 * The cut that `side` makes in G, once the star is dropped.
 * @param {Drawing} original
 * @param {string} side
 */
export function withoutStar(original, side) {
  return new Cut(original, side.slice(0, original.names.length));
}

/**
 * Every leaf goes opposite the centre, which never lowers φ (Lemma 2.4).
 * @param {Drawing} joined
 * @param {string} side Of G's vertices and the centre.
 */
export function withLeavesCut(joined, side) {
  return new Cut(joined, side.padEnd(joined.names.length, side.endsWith("1") ? "0" : "1"));
}

/**
 * A cut of G⁺ with the largest φ, and then size, by trying every cut of G with the centre in S.
 * @param {Drawing} original
 * @param {Drawing} joined
 */
export function bestCut(original, joined) {
  return allSides(original.names.length)
    .map((side) => withLeavesCut(joined, `${side}1`))
    .reduce((best, cut) => ((cut.value - best.value || cut.size - best.size) > 0 ? cut : best));
}
