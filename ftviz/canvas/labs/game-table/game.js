// A zero-sum game of three cuts (rows) against three failures (columns).

/**
 * @typedef {object} Game From ftviz/labs/game_table.py. Row s is the cut {s}.
 * @property {string[]} names
 * @property {number[][]} edges Two ends and a weight.
 * @property {number[][]} table What is left of each cut after each failure.
 */

export const TOLERANCE = 1e-9;

/** @type {(first: number[], second: number[]) => number} */
export const inner = (first, second) => first.reduce((sum, x, i) => sum + x * second[i], 0);

/** @param {number[]} values */
export const total = (values) => values.reduce((sum, x) => sum + x, 0);

/** @param {number[]} odds */
export const normalised = (odds) => odds.map((x) => x / total(odds));

/** @param {number[][]} table */
export const transposed = (table) => table[0].map((_, f) => table.map((row) => row[f]));

/** @type {(table: number[][], X: number[]) => number[]} */
export const rowAverages = (table, X) => table.map((row) => inner(row, X));

/** @type {(table: number[][], P: number[]) => number[]} */
export const columnAverages = (table, P) => rowAverages(transposed(table), P);

/**
 * The mix of `rows` with the highest floor, by trying every vertex of the LP: each is a point
 * where two conditions hold, of the kinds "two columns tie" and "a row is unused".
 * @param {number[][]} table
 * @param {number[]} rows
 */
export function bestMix(table, rows = [0, 1, 2]) {
  const conditions = [0, 1, 2].flatMap((i) => [
    table.map((row) => row[i] - row[(i + 1) % 3]),
    table.map((_, s) => Number(s === i)),
  ]);
  let best = { P: [0, 0, 0], floor: -Infinity };
  for (const u of conditions) {
    for (const v of conditions) {
      const cross = u.map(
        (_, i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3],
      );
      const P = normalised(cross);
      if (!P.every((p, s) => (rows.includes(s) ? p >= 0 && p <= 1 : p === 0))) continue;
      const floor = Math.min(...columnAverages(table, P));
      if (floor > best.floor) best = { P, floor };
    }
  }
  return best;
}

/**
 * The adversary's probabilities with the lowest ceiling: the same LP with the players swapped.
 * @param {number[][]} table
 */
export const bestOdds = (table) => bestMix(transposed(table).map((row) => row.map((x) => -x))).P;

/**
 * The least whole number that makes all `values` whole, if there is one up to 1000.
 * @param {number[]} values
 */
export function commonDenominator(values) {
  for (let n = 1; n <= 1000; n++)
    if (values.every((x) => Math.abs(x * n - Math.round(x * n)) < TOLERANCE)) return n;
  return undefined;
}

/** @param {number} value */
export function fractionText(value) {
  const below = commonDenominator([value]);
  if (!below) return value.toFixed(3);
  return `${Math.round(value * below)}${below > 1 ? `/${below}` : ""}`;
}
