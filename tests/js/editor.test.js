import assert from "node:assert/strict";
import { test } from "node:test";
import { readEdgeList, withEdgeList, writeEdgeList } from "../../ftviz/canvas/editor/edge-list.js";
import { freeSpot } from "../../ftviz/canvas/editor/placement.js";
import {
  EMPTY,
  parseWeight,
  renamed,
  reweighted,
  withEdge,
  withVertex,
  without,
} from "../../ftviz/canvas/editor/operations.js";

const LIMITS = { vertices: 10, edges: 10 };
const AREA = { from: { x: 0, y: 0 }, to: { x: 1, y: 1 } };
const PATH = {
  title: "Path",
  note: "A sample.",
  vertices: ["a", "b", "c"],
  tails: [0, 1],
  heads: [1, 2],
  weights: [2, 3],
  x: [0.1, 0.5, 0.9],
  y: [0.2, 0.4, 0.6],
};
// Undo relies on no edit changing a graph in place.
[PATH, ...Object.values(PATH)].forEach(Object.freeze);

const typed = (graph, text, places = new Map()) =>
  withEdgeList(graph, readEdgeList(text, LIMITS), AREA, places);

test("deleting a vertex takes its edges and renumbers the rest", () => {
  const { vertices, tails, heads, weights, x } = without(PATH, [0]);
  assert.deepEqual([vertices, tails, heads, weights, x], [["b", "c"], [0], [1], [3], [0.5, 0.9]]);
});

test("a new vertex gets the first free letter, or the next number", () => {
  const added = (vertices) => withVertex({ ...PATH, vertices }, { x: 0, y: 0 }).vertices.at(-1);
  assert.deepEqual([added(["a", "c", "d"]), added(["1", "7", "3"])], ["b", "8"]);
});

test("an edited sample loses its note, and its title says so once", () => {
  const edited = reweighted(withEdge(PATH, 2, 0), 0, 5);
  assert.deepEqual([edited.title, edited.note, edited.weights], ["Path (edited)", "", [5, 3, 1]]);
  assert.deepEqual(renamed(PATH, 0, "a"), PATH);
});

test("weights are left out when all are 1", () => {
  assert.equal(reweighted(reweighted(PATH, 0, 1), 1, 1).weights, undefined);
});

test("a bad name or weight is refused with its cause", () => {
  assert.throws(() => renamed(PATH, 0, "b"), /Another vertex/);
  assert.throws(() => renamed(PATH, 0, ""), /needs a name/);
  assert.deepEqual(["2", ".5", "1e3"].map(parseWeight), [2, 0.5, 1000]);
  const causes = { "1,5": /comma/, "0x10": /not a number/, "-1": /above 0/, "1e999": /up to/ };
  for (const [text, cause] of Object.entries(causes)) assert.throws(() => parseWeight(text), cause);
});

test("an edge list may have commas, comments, quotes and isolated vertices", () => {
  const { names, edges } = readEdgeList('# roads\na, "New York" 2.5 # toll\n\nalone', LIMITS);
  assert.deepEqual(names, ["a", "New York", "alone"]);
  assert.deepEqual(edges, [{ ends: ["a", "New York"], weight: 2.5, line: 2 }]);
});

test("a faulty line is named by its number", () => {
  const causes = {
    "b a": /already on line 1/,
    "c c": /itself/,
    '"c d': /quote/,
    "a c 1 2": /two names/,
  };
  for (const [line, message] of Object.entries(causes))
    assert.throws(() => readEdgeList(`a b\n${line}`, LIMITS), { line: 2, message });
  assert.throws(() => readEdgeList("a b\nb c", { vertices: 2, edges: 9 }), { line: 2 });
});

test("any name survives being written and read", () => {
  for (const name of ["two words", 'a "quote"', "#hash", "a,b", "line\nbreak", "<b>", " "]) {
    const graph = renamed(PATH, 1, name);
    assert.deepEqual(typed(graph, writeEdgeList(graph)), graph);
  }
});

test("a vertex keeps its place when renamed, or deleted and typed again", () => {
  assert.deepEqual(typed(PATH, "a b\nb z").x, PATH.x);
  const places = new Map();
  assert.deepEqual(typed(typed(PATH, "a b", places), "a b\nb c", places).x, PATH.x);
});

test("typed vertices are placed in view and apart", () => {
  const { x, y } = typed(EMPTY, "a b\nb c\nc d\nd e\ne f");
  assert.equal(x.length, 6);
  assert.ok([...x, ...y].every((at) => at >= 0 && at <= 1));
  for (let u = 0; u < 6; u++)
    for (let v = 0; v < u; v++) assert.ok(Math.hypot(x[u] - x[v], y[u] - y[v]) > 0.2);
  const first = freeSpot(AREA, []);
  assert.ok(Math.hypot(first.x - 0.5, first.y - 0.5) < 0.05);
});
