// What follows from a drawing alone. It is worked out once, since the marks change far more often.

import { range } from "../shared/numbers.js";

/** @import { Drawing } from "../shared/model.js" */

/** @type {WeakMap<Drawing, ReturnType<typeof analyse>>} */
const known = new WeakMap();

/** @param {Drawing} drawing */
export function structureOf(drawing) {
  const structure = known.get(drawing) ?? analyse(drawing);
  known.set(drawing, structure);
  return structure;
}

/** @param {Drawing} drawing */
function analyse({ names, tails, heads, weights, ranks }) {
  /** @type {number[][]} The edges at each vertex. */
  const incident = names.map(() => []);
  tails.forEach((tail, e) => {
    incident[tail].push(e);
    incident[heads[e]].push(e);
  });
  const [lightest, heaviest] = range(weights ?? [1]);
  // The more vertices, the smaller each is, and the less fits inside.
  const tooLong = names.length > 40 ? /^.{4}/su : /^.{6}/su;
  return {
    incident,
    byDegree: [...names.keys()].sort((u, v) => incident[v].length - incident[u].length),
    byRank: [...names.keys()].sort((u, v) => (ranks ? ranks[u] - ranks[v] : 0)),
    longNames: names.filter((name) => tooLong.test(name)).length > 0.4 * names.length,
    heaviest,
    weightsDiffer: lightest < heaviest,
  };
}
