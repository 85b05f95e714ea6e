// The text of the tooltip for a vertex or an edge.

import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { number, percent } from "../shared/numbers.js";

/**
 * @import { GraphStyle } from "./style.js"
 * @typedef {{title: string, rows: [string, string][], tags: string[]}} Description
 */

/**
 * @param {GraphStyle} style
 * @param {number} vertex
 * @returns {Description}
 */
export function describeVertex(style, vertex) {
  const { names, tails, heads, weights, note } = style.drawing;
  const edges = style.structure.incident[vertex];
  const crossing = edges.filter((e) => style.crosses(tails[e], heads[e]));
  const amount = (/** @type {number[]} */ some) => {
    const weight = weights && some.reduce((sum, e) => sum + weights[e], 0);
    return weight ? `${some.length} (weight ${number(weight)})` : `${some.length}`;
  };
  // A reduced view leaves edges out, so these are not the degrees in the whole graph.
  const where = note ? " in this view" : "";
  /** @type {[string, string][]} */
  const rows = [[`Degree${where}`, amount(edges)]];
  if (style.hasCut) {
    rows.unshift(["Side", RULES.sides[style.sides[vertex]].label]);
    rows.push([`Crossing degree${where}`, amount(crossing)]);
  }
  const { vertex_shares: shares, vertex_shares_label: label } = style.marks;
  if (shares) rows.push([capitalised(label || "share"), percent(shares[vertex])]);
  const tags = style.marksOf(vertex).map((mark) => style.markName(mark));
  return { title: names[vertex], rows, tags };
}

/**
 * @param {GraphStyle} style
 * @param {number} edge
 * @returns {Description}
 */
export function describeEdge(style, edge) {
  const { names, tails, heads, weights } = style.drawing;
  const { edge_shares: shares, edge_shares_label: label } = style.marks;
  const state = style.edges[edge];
  /** @type {[string, string][]} */
  const rows = [["Weight", number(weights?.[edge] ?? 1)]];
  if (shares) rows.push([capitalised(label || "chance of crossing"), percent(shares[edge])]);
  const named = state === "crossing" || state === "non_crossing" || state === "lost";
  const title = `${names[tails[edge]]} – ${names[heads[edge]]}`;
  return { title, rows, tags: named ? [RULES.edge_names[state]] : [] };
}

/** @param {string} text */
function capitalised(text) {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
