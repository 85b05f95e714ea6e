import assert from "node:assert/strict";
import { test } from "node:test";
import { worstFailure } from "../../ftviz/canvas/answer/adversary.js";
import { sortedVertices } from "../../ftviz/canvas/answer/columns.js";
import { Cut, failureChances } from "../../ftviz/canvas/answer/cut.js";
import { Graph } from "../../ftviz/canvas/answer/graph.js";
import { folded, search } from "../../ftviz/canvas/answer/search.js";
import { neighbourhood } from "../../ftviz/canvas/answer/subgraph.js";
import { WhatIf } from "../../ftviz/canvas/answer/what-if.js";

function randomCut(seed, n, density, kind) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pairs = subsets(n, 2).filter(() => random() < density);
  const names = Array.from({ length: n }, (_, v) => `${v}`);
  const weights = kind ? Float64Array.from(pairs, () => 1 + 9 * random()) : null;
  const ends = [0, 1].map((end) => pairs.map((pair) => pair[end]));
  const side = names.map(() => Number(random() < 0.5)).join("");
  const chances = kind === 2 ? Float64Array.from(pairs, random) : null;
  return new Cut(new Graph(names, ...ends, weights), side, chances);
}

function subsets(n, k) {
  if (k === 0) return [[]];
  return n < k ? [] : [...subsets(n - 1, k), ...subsets(n - 1, k - 1).map((s) => [...s, n - 1])];
}

function finish(generator) {
  for (;;) {
    const { done, value } = generator.next();
    if (done) return value;
  }
}

test("the adversary finds what enumeration finds, for cuts and for mixes", () => {
  for (let seed = 1; seed <= 400; seed++) {
    const [n, cut] = [
      4 + (seed % 7),
      randomCut(seed * 7919, 4 + (seed % 7), 0.2 + (seed % 5) / 5, seed % 3),
    ];
    const k = seed % (n + 1);
    const least = Math.min(...subsets(n, k).map((failed) => cut.figures(failed).left));
    const found = finish(worstFailure(cut, k));
    assert.equal(new Set(found).size, k);
    assert.ok(Math.abs(cut.figures(found).left - least) < 1e-9, `seed ${seed}`);
  }
});

test("a reply that takes long is marked as unfinished until it ends", async () => {
  // Nearly every failure of a complete graph ties, so little is pruned.
  const { graph, side } = randomCut(5, 26, 1, 0);
  const cut = new Cut(graph, side, new Float64Array(graph.tails.length).fill(0.5));
  const { promise: ended, resolve } = Promise.withResolvers();
  const whatIf = new WhatIf(cut, [0, 1, 2, 3, 4, 5], resolve);
  whatIf.mode = "move";
  whatIf.toggle(3);
  assert.equal(whatIf.reply.status, "searching");
  await ended;
  assert.deepEqual(whatIf.reply, {
    vertices: finish(worstFailure(whatIf.cut, 6)),
    status: "exact",
  });
});

test("the reply to a move under many failures is harmful, and not called exact", () => {
  const cut = randomCut(3, 120, 0.2, 1);
  const given = Array.from({ length: 40 }, (_, v) => v);
  const whatIf = new WhatIf(cut, given, assert.fail);
  whatIf.mode = "move";
  whatIf.toggle(77);
  const { vertices, status } = whatIf.reply;
  const left = (failed) => whatIf.cut.figures(failed).left;
  assert.deepEqual([status, new Set(vertices).size], ["skipped", 40]);
  assert.ok(left(vertices) < left(given));
});

test("an edge between two failed vertices is lost once, and a light one still counts", () => {
  const graph = new Graph(["a", "b", "c", "d"], [0, 1, 2], [1, 2, 3], Float64Array.of(1e20, 2, 3));
  const { removed, left } = new Cut(graph, "1010").figures([0, 1]);
  assert.deepEqual([removed, left], [1e20, 3]);
  const odds = failureChances(graph, {
    sets: [
      [0, 1],
      [1, 3],
    ],
    probabilities: [0.25, 0.75],
  });
  assert.deepEqual([...odds.failing], [0.25, 1, 0, 0.75]);
  assert.deepEqual([...odds.surviving], [0, 0, 0.25]);
});

test("moving both ends of an edge in a mix leaves its chance alone", () => {
  const graph = new Graph(["a", "b", "c"], [0, 1], [1, 2]);
  const moved = new Cut(graph, "100", Float64Array.of(0.75, 0.25)).moved([0, 1]);
  assert.deepEqual([moved.side, ...moved.chances], ["010", 0.75, 0.75]);
});

test("a search ignores case and accents, and puts the whole name first", () => {
  const names = ["Chloë", "zoe", "Zoë", "Zoetrope", "Lazoe", "x"];
  const graph = { names, degrees: [9, 1, 1, 2, 8, 9] };
  assert.deepEqual(search(graph, names.map(folded), "Zoë", 3), { best: [2, 1, 3], total: 4 });
  assert.deepEqual(search(graph, names.map(folded), ".*", 3), { best: [], total: 0 });
});

test("names sort as people count", () => {
  assert.deepEqual(
    sortedVertices(["v10", "v9", "V1"], { loss: [0, 0, 0] }, "name", false),
    [2, 1, 0],
  );
});

test("a neighbourhood maps its vertices back to the whole graph", () => {
  const graph = new Graph(["a", "b", "c", "d"], [0, 1, 2], [1, 2, 3]);
  const around = neighbourhood(graph, 2, "key");
  assert.deepEqual(around.drawing.names, ["c", "b", "d"]);
  assert.deepEqual([around.sideOf("0110"), around.placesOf([0, 3])], ["110", [2]]);
});
