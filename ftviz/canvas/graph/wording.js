// The names of the marks, and what is said about a vertex or an edge that is pointed at.

import { number, percent } from "../shared/numbers.js";

/**
 * @import { Look, VertexMark } from "./look.js"
 * @typedef {{title: string, rows: [string, string][], tags: string[]}} Description
 */

export const SIDE_NAMES = { a: "in S", b: "outside S", none: "not placed" };

export const EDGE_NAMES = {
  crossing: "crossing",
  idle: "not crossing",
  lost: "lost to the failure",
};

/**
 * @param {VertexMark} mark
 * @param {Look} look
 */
export function markName(mark, { afterFailure }) {
  const failed = afterFailure ? "failed" : "about to fail";
  const names = { critical: "critical", heavy: "heavy", super_heavy: "super-heavy" };
  return { ...names, failed, moved: "just moved", lifted: "set aside" }[mark];
}

/**
 * @param {Look} look
 * @param {number} vertex
 * @returns {Description}
 */
export function describeVertex(look, vertex) {
  const { names, tails, heads, weights, note } = look.drawing;
  const edges = [...tails.keys()].filter((e) => tails[e] === vertex || heads[e] === vertex);
  const crossing = edges.filter((e) => look.crosses(tails[e], heads[e]));
  const amount = (/** @type {number[]} */ some) => {
    const weight = weights && some.reduce((sum, e) => sum + weights[e], 0);
    return weight ? `${some.length} (weight ${number(weight)})` : `${some.length}`;
  };
  // A reduced view leaves edges out, so these are not the degrees in the whole graph.
  const where = note ? " in this view" : "";
  /** @type {[string, string][]} */
  const rows = [[`Degree${where}`, amount(edges)]];
  if (look.hasCut) {
    rows.unshift(["Side", SIDE_NAMES[look.sides[vertex]]]);
    rows.push([`Crossing degree${where}`, amount(crossing)]);
  }
  const { vertex_shares: shares, vertex_shares_label: label } = look.marks;
  if (shares) rows.push([capitalised(label || "share"), percent(shares[vertex])]);
  const tags = look.marksOf(vertex).map((mark) => markName(mark, look));
  return { title: names[vertex], rows, tags };
}

/**
 * @param {Look} look
 * @param {number} edge
 * @returns {Description}
 */
export function describeEdge(look, edge) {
  const { names, tails, heads, weights } = look.drawing;
  const { edge_shares: shares, edge_shares_label: label } = look.marks;
  const state = look.edges[edge];
  /** @type {[string, string][]} */
  const rows = [["Weight", number(weights?.[edge] ?? 1)]];
  if (shares) rows.push([capitalised(label || "chance of crossing"), percent(shares[edge])]);
  const named = state === "crossing" || state === "idle" || state === "lost";
  const title = `${names[tails[edge]]} – ${names[heads[edge]]}`;
  return { title, rows, tags: named ? [EDGE_NAMES[state]] : [] };
}

/** @param {string} text */
function capitalised(text) {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
