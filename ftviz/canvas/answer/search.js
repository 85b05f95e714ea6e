/**
 * Without case and accents, so that "zoe" finds "Zoë".
 * @param {string} text
 */
export function folded(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/**
 * The vertices whose names hold the query: whole names first, then beginnings, then by degree.
 * @param {{names: string[], degrees: ArrayLike<number>}} graph
 * @param {string[]} foldedNames
 * @param {string} query
 * @param {number} limit
 */
export function search({ names, degrees }, foldedNames, query, limit) {
  const wanted = folded(query.trim());
  const rank = (/** @type {number} */ v) => {
    if (foldedNames[v] === wanted) return names[v] === query ? 0 : 1;
    return foldedNames[v].startsWith(wanted) ? 2 : 3;
  };
  /** @type {(u: number, v: number) => number} */
  const order = (u, v) => rank(u) - rank(v) || degrees[v] - degrees[u] || u - v;
  /** @type {number[]} */
  let best = [];
  let total = 0;
  for (let v = 0; v < names.length; v++) {
    if (!foldedNames[v].includes(wanted)) continue;
    total++;
    if (best.length < limit || order(v, best[limit - 1]) < 0)
      best = [...best, v].sort(order).slice(0, limit);
  }
  return { best, total };
}
