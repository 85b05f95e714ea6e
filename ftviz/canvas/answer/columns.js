// The columns of the vertex table, which are those of `Result.vertex_table`.

/**
 * @import { Exploration } from "./exploration.js"
 * @typedef {Record<"side" | "degree" | "loss" | "failed" | "critical", ArrayLike<number>>} Columns
 * @typedef {"name" | keyof Columns} Column
 */

const NATURAL = new Intl.Collator("en", { numeric: true });

/**
 * Where the critical vertices are not known, that column is empty.
 * @param {Pick<Exploration, "graph" | "answer" | "worst" | "analysis">} exploration
 * @returns {Columns}
 */
export function vertexColumns({ graph, answer, worst, analysis }) {
  const mask = (/** @type {number[]} */ vertices) => {
    const chosen = new Uint8Array(graph.names.length);
    for (const v of vertices) chosen[v] = 1;
    return chosen;
  };
  return {
    side: Uint8Array.from(answer.side, Number),
    degree: graph.degrees,
    loss: answer.losses,
    failed: mask(worst),
    critical: analysis.critical ? mask(analysis.critical) : [],
  };
}

/**
 * The vertices in the order of one column. Ties go by loss, and then by the graph's order.
 * @param {string[]} names
 * @param {Columns} columns
 * @param {Column} by
 * @param {boolean} descending
 */
export function sortedVertices(names, columns, by, descending) {
  const [sign, { loss }] = [descending ? -1 : 1, columns];
  /** @type {(u: number, v: number) => number} */
  const compare =
    by === "name"
      ? (u, v) => NATURAL.compare(names[u], names[v])
      : (u, v) => columns[by][u] - columns[by][v];
  return [...names.keys()].sort((u, v) => sign * compare(u, v) || loss[v] - loss[u] || u - v);
}

/**
 * As `ftviz solve --table` writes it.
 * @param {string[]} names
 * @param {Record<string, string>} escaped Names that a spreadsheet must not read as they are.
 * @param {Columns} columns
 */
export function toCsv(names, escaped, { side, degree, loss, failed, critical }) {
  const flag = (/** @type {number} */ value) => ["False", "True"][value] ?? "";
  const rows = names.map((name, v) =>
    [escaped[v] ?? name, side[v], degree[v], loss[v], flag(failed[v]), flag(critical[v])].join(),
  );
  return `\ufeffname,side,degree,loss,failed,critical\r\n${rows.map((row) => `${row}\r\n`).join("")}`;
}
