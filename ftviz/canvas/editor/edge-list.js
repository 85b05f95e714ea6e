// Writes and parses the edge list. Stricter than the file reader: here nothing is guessed or merged.

import { freeSpot } from "./placement.js";
import { EditError, edgesOf, parseWeight, rebuilt } from "./operations.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Graph } from "../sync/history.js"
 * @import { Area } from "./placement.js"
 * @import { Limits } from "./operations.js"
 * @typedef {{names: string[], edges: {ends: string[], weight: number}[]}} EdgeList
 */

export class LineError extends EditError {
  /**
   * @param {number} line From 1.
   * @param {string} cause
   */
  constructor(line, cause) {
    super(`Line ${line}: ${cause}`);
    this.line = line;
  }
}

/** @param {Graph} graph */
export function writeEdgeList(graph) {
  const names = graph.vertices.map(oneLine).map((name) => {
    return /^[^\s,"#]+$/.test(name) ? name : `"${name.replaceAll('"', '""')}"`;
  });
  const joined = new Set([...graph.tails, ...graph.heads]);
  const edges = edgesOf(graph).map(({ tail, head, weight }) => {
    return `${names[tail]} ${names[head]}${graph.weights ? ` ${weight}` : ""}`;
  });
  return [...edges, ...names.filter((_, v) => !joined.has(v))].map((line) => `${line}\n`).join("");
}

/**
 * @param {string} text
 * @param {Limits} limits
 * @returns {EdgeList}
 */
export function readEdgeList(text, limits) {
  /** @type {Set<string>} */
  const names = new Set();
  /** @type {Map<string, {ends: string[], weight: number, line: number}>} */
  const edges = new Map();
  text.split("\n").forEach((content, index) => {
    try {
      const [first, second, weight, ...extra] = tokenize(content);
      if (extra.length)
        throw new EditError(
          "Expected two names and perhaps a weight. Put a name with spaces in quotes.",
        );
      for (const name of [first, second]) if (name !== undefined) names.add(name);
      if (second !== undefined) {
        const key = JSON.stringify([first, second].sort());
        if (first === second) throw new EditError(`“${first}” cannot be joined to itself.`);
        if (edges.has(key))
          throw new EditError(`This edge is already on line ${edges.get(key)?.line}.`);
        edges.set(key, {
          ends: [first, second],
          weight: parseWeight(weight ?? "1"),
          line: index + 1,
        });
      }
      if (names.size > limits.vertices || edges.size > limits.edges)
        throw new EditError(
          `The editor takes ${limits.vertices} vertices and ${limits.edges} edges. ` +
            "Paste a larger graph under Change graph.",
        );
    } catch (error) {
      throw error instanceof EditError ? new LineError(index + 1, error.message) : error;
    }
  });
  return { names: [...names], edges: [...edges.values()] };
}

/**
 * Known vertices keep their order and position, and a renamed vertex keeps its position.
 * @param {Graph} graph
 * @param {EdgeList} edgeList
 * @param {Area} area
 * @param {Map<string, Point>} remembered Positions by name, for a line deleted and typed again.
 */
export function withEdgeList(graph, { names, edges }, area, remembered) {
  const before = graph.vertices.map(oneLine);
  before.forEach((name, v) => remembered.set(name, { x: graph.x[v], y: graph.y[v] }));
  const added = names.filter((name) => !before.includes(name));
  const gone = before.filter((name) => !names.includes(name));
  const order = [...before.filter((name) => names.includes(name)), ...added];
  const places = new Map(
    order.filter((name) => !added.includes(name)).map((name) => [name, remembered.get(name)]),
  );
  for (const name of added) {
    const others = [...places.values()].filter((point) => !!point);
    const old = remembered.get(added.length === 1 && gone.length === 1 ? gone[0] : name);
    const neighbours = edges
      .flatMap(({ ends }) => (ends.includes(name) ? ends.map((end) => places.get(end)) : []))
      .filter((point) => !!point);
    const vacant = old && others.every(({ x, y }) => x !== old.x || y !== old.y);
    places.set(name, vacant ? old : freeSpot(area, others, neighbours));
  }
  const points = {
    vertices: order.map((name) => graph.vertices[before.indexOf(name)] ?? name),
    x: order.map((name) => places.get(name)?.x ?? 0),
    y: order.map((name) => places.get(name)?.y ?? 0),
  };
  const numbered = edges.map(({ ends, weight }) => {
    return { tail: order.indexOf(ends[0]), head: order.indexOf(ends[1]), weight };
  });
  return rebuilt(graph, points, numbered);
}

/** @param {string} name A name from a file may hold a line break. */
function oneLine(name) {
  return name.replaceAll("\n", "␊").replaceAll("\r", "␍");
}

/** @param {string} line */
function tokenize(line) {
  const words = [];
  const word = /[\s,]*(?:"((?:[^"]|"")*)"|([^\s,"#][^\s,"]*))(?=[\s,]|$)/y;
  let end = 0;
  for (let found; (found = word.exec(line)); end = word.lastIndex)
    words.push(found[2] ?? found[1].replaceAll('""', '"'));
  if (/^[\s,]*(#|$)/.test(line.slice(end))) return words;
  throw new EditError('A quote is not closed, or is inside a name. Write it like "New York".');
}
