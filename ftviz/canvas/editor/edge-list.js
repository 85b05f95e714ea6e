// A sketch as text, and back. Stricter than the file reader: here nothing is guessed or merged.

import { freeSpot } from "./placing.js";
import { Refusal, edgesOf, parseWeight, rebuilt } from "./sketch.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Sketch } from "../work/history.js"
 * @import { Area } from "./placing.js"
 * @import { Limits } from "./sketch.js"
 * @typedef {{names: string[], edges: {ends: string[], weight: number}[]}} Listing
 */

export class LineError extends Refusal {
  /**
   * @param {number} line From 1.
   * @param {string} cause
   */
  constructor(line, cause) {
    super(`Line ${line}: ${cause}`);
    this.line = line;
  }
}

/** @param {Sketch} sketch */
export function writeEdgeList(sketch) {
  const names = sketch.vertices.map(oneLine).map((name) => {
    return /^[^\s,"#]+$/.test(name) ? name : `"${name.replaceAll('"', '""')}"`;
  });
  const joined = new Set([...sketch.tails, ...sketch.heads]);
  const edges = edgesOf(sketch).map(({ tail, head, weight }) => {
    return `${names[tail]} ${names[head]}${sketch.weights ? ` ${weight}` : ""}`;
  });
  return [...edges, ...names.filter((_, v) => !joined.has(v))].map((line) => `${line}\n`).join("");
}

/**
 * @param {string} text
 * @param {Limits} limits
 * @returns {Listing}
 */
export function readEdgeList(text, limits) {
  /** @type {Set<string>} */
  const names = new Set();
  /** @type {Map<string, {ends: string[], weight: number, line: number}>} */
  const edges = new Map();
  text.split("\n").forEach((content, index) => {
    try {
      const [first, second, weight, ...extra] = wordsOf(content);
      if (extra.length)
        throw new Refusal(
          "Expected two names and perhaps a weight. Put a name with spaces in quotes.",
        );
      for (const name of [first, second]) if (name !== undefined) names.add(name);
      if (second !== undefined) {
        const key = JSON.stringify([first, second].sort());
        if (first === second) throw new Refusal(`“${first}” cannot be joined to itself.`);
        if (edges.has(key))
          throw new Refusal(`This edge is already on line ${edges.get(key)?.line}.`);
        edges.set(key, {
          ends: [first, second],
          weight: parseWeight(weight ?? "1"),
          line: index + 1,
        });
      }
      if (names.size > limits.vertices || edges.size > limits.edges)
        throw new Refusal(
          `The editor takes ${limits.vertices} vertices and ${limits.edges} edges. ` +
            "Paste a larger graph under Change graph.",
        );
    } catch (error) {
      throw error instanceof Refusal ? new LineError(index + 1, error.message) : error;
    }
  });
  return { names: [...names], edges: [...edges.values()] };
}

/**
 * Known vertices keep their order and their place, and a retyped name takes over the old one's.
 * @param {Sketch} sketch
 * @param {Listing} listing
 * @param {Area} area
 * @param {Map<string, Point>} remembered Places by name, for a line deleted and typed again.
 */
export function withListing(sketch, { names, edges }, area, remembered) {
  const before = sketch.vertices.map(oneLine);
  before.forEach((name, v) => remembered.set(name, { x: sketch.x[v], y: sketch.y[v] }));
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
    vertices: order.map((name) => sketch.vertices[before.indexOf(name)] ?? name),
    x: order.map((name) => places.get(name)?.x ?? 0),
    y: order.map((name) => places.get(name)?.y ?? 0),
  };
  const numbered = edges.map(({ ends, weight }) => {
    return { tail: order.indexOf(ends[0]), head: order.indexOf(ends[1]), weight };
  });
  return rebuilt(sketch, points, numbered);
}

/** @param {string} name A name from a file may hold a line break. */
function oneLine(name) {
  return name.replaceAll("\n", "␊").replaceAll("\r", "␍");
}

/** @param {string} line */
function wordsOf(line) {
  const words = [];
  const word = /[\s,]*(?:"((?:[^"]|"")*)"|([^\s,"#][^\s,"]*))(?=[\s,]|$)/y;
  let end = 0;
  for (let found; (found = word.exec(line)); end = word.lastIndex)
    words.push(found[2] ?? found[1].replaceAll('""', '"'));
  if (/^[\s,]*(#|$)/.test(line.slice(end))) return words;
  throw new Refusal('A quote is not closed, or is inside a name. Write it like "New York".');
}
