import assert from "node:assert/strict";
import { test } from "node:test";
import { describeEdge, describeVertex } from "../../ftviz/canvas/graph/descriptions.js";
import { Frame } from "../../ftviz/canvas/graph/frame.js";
import { GraphStyle } from "../../ftviz/canvas/graph/style.js";
import { drawingOf } from "./support.js";

// A triangle 0, 1, 2 with vertex 3 hanging from 2.
const PLACES = [
  [100, 100],
  [100, 300],
  [300, 100],
  [300, 300],
];
const EDGES = [
  [0, 1],
  [0, 2],
  [1, 2],
  [2, 3],
];
const PAW = drawingOf(PLACES, EDGES, { weights: [1, 4, 9, 1] });
const styled = (marks, after = true) => new GraphStyle(PAW, marks, { after });
const labels = (style) => style.legend().map(({ label }) => label);
const frameOf = (marks, curved = false) =>
  new Frame(styled(marks), PAW, { width: 400, height: 400, fontSize: 16 }, 10, curved);

test("a failure takes only the crossing edges at the failed vertex", () => {
  const marks = { side: "1101", failed: [0] };
  assert.deepEqual(styled(marks).edges, ["non_crossing", "lost", "crossing", "crossing"]);
  assert.deepEqual(labels(styled(marks)).slice(2), [
    "crossing",
    "not crossing",
    "lost to the failure",
    "weight",
    "failed",
  ]);
});

test("before the failure nothing is lost", () => {
  const before = styled({ side: "1101", failed: [0] }, false);
  assert.deepEqual(before.edges, ["non_crossing", "crossing", "crossing", "crossing"]);
  assert.deepEqual(labels(before).slice(2), [
    "crossing",
    "not crossing",
    "weight",
    "about to fail",
  ]);
});

test("an edge at an unplaced vertex or one set aside does not cross", () => {
  const { edges } = styled({ side: "1-01", lifted: [3] });
  assert.deepEqual(edges, ["non_crossing", "crossing", "non_crossing", "faint"]);
});

test("in a mix, a failure takes the edges that have a chance of crossing", () => {
  const mix = styled({ edge_shares: [0, 0.5, 0.25, 1], failed: [0] });
  assert.deepEqual(mix.edges, ["shaded", "lost", "shaded", "shaded"]);
  assert.deepEqual(
    EDGES.map((_, e) => mix.edgeLabel(e)),
    ["0%", "50%", "25%", "100%"],
  );
  const [never, , seldom, always] = EDGES.map((_, e) => frameOf(mix.marks).stroke(e).opacity);
  assert.ok(0 < never && never < seldom && seldom < always && always === 1);
});

test("a heavier edge is wider, and only a lost edge is dashed", () => {
  const frame = frameOf({ side: "1101", failed: [0] });
  const strokes = EDGES.map((_, e) => frame.stroke(e));
  assert.ok(strokes[2].width > strokes[3].width);
  assert.deepEqual(
    strokes.map(({ dash }) => dash > 0),
    [false, true, false, false],
  );
});

test("a filter keeps only its edges, and the legend follows", () => {
  const marks = { side: "1101", failed: [0] };
  const kept = (choices) =>
    new GraphStyle(PAW, marks, choices).edges.flatMap((name, e) => (name === "hidden" ? [] : [e]));
  assert.deepEqual(kept({ edges: "crossing" }), [2, 3]);
  assert.deepEqual(kept({ edges: "crossing", after: false }), [1, 2, 3]);
  assert.deepEqual(kept({ edges: "non_crossing" }), [0]);
  assert.deepEqual(kept({ edges: "lost" }), [1]);
  assert.deepEqual(kept({ edges: "lost", after: false }), [1]);
  assert.ok(!labels(new GraphStyle(PAW, marks, { edges: "lost" })).includes("crossing"));
  assert.ok(!new GraphStyle(PAW, {}, { edges: "lost" }).edges.includes("hidden"));
});

test("sizes follow the weighted degree, or the expected crossing weight", () => {
  const sizes = (marks, size) => [...new GraphStyle(PAW, marks, { size }).sizes];
  assert.deepEqual(sizes({}, "degree"), [5 / 14, 10 / 14, 1, 1 / 14]);
  assert.deepEqual(sizes({ side: "1101" }, "loss"), [4 / 14, 9 / 14, 1, 1 / 14]);
  assert.deepEqual(sizes({ edge_shares: [1, 0.5, 0, 0] }, "loss"), [1, 1 / 3, 2 / 3, 0]);
});

test("isolation dims all but a vertex, its neighbours, its edges and the selection", () => {
  const style = new GraphStyle(PAW, { side: "1101", selected: [0] }, { isolated: 3 });
  assert.deepEqual(
    [0, 1, 2, 3].map((v) => style.dims(v)),
    [false, true, false, false],
  );
  assert.deepEqual(style.edges, ["dimmed", "dimmed", "dimmed", "crossing"]);
});

test("a tooltip gives the degrees and weights", () => {
  const style = styled({ side: "1101", failed: [0] });
  assert.deepEqual(describeVertex(style, 0), {
    title: "v0",
    rows: [
      ["Side", "in S"],
      ["Degree", "2 (weight 5)"],
      ["Crossing degree", "1 (weight 4)"],
    ],
    tags: ["failed"],
  });
  assert.deepEqual(describeEdge(style, 1).tags, ["lost to the failure"]);
});

test("a pointer hits a vertex before an edge, and nothing far from both", () => {
  const frame = frameOf({});
  assert.deepEqual(frame.hit({ x: 114, y: 100 }), { vertex: 0 });
  assert.deepEqual(frame.hit({ x: 116, y: 104 }), { edge: 1 });
  assert.deepEqual(frame.hit({ x: 200, y: 300 }), {});
  assert.deepEqual(frame.hit({ x: 100, y: 340 }), {});
});

test("an edge within a side curves outwards, and is hit where it is drawn", () => {
  const frame = frameOf({ side: "1100" }, true);
  assert.ok(frame.along(0, 0.5).x < 90 && frame.along(3, 0.5).x > 310);
  assert.deepEqual(frame.along(1, 0.5), { x: 200, y: 100 });
  assert.deepEqual(frame.hit(frame.along(0, 0.5)), { edge: 0 });
  assert.deepEqual(frame.hit({ x: 100, y: 200 }), {});
});

test("vertices share a shape only if they are drawn alike", () => {
  const frame = frameOf({ side: "1110", critical: [2] });
  assert.equal(frame.shape(0), frame.shape(1));
  assert.equal(new Set([0, 2, 3].map((v) => frame.shape(v).key)).size, 3);
  assert.ok(frame.shape(2).outerRadius > frame.shape(0).outerRadius);
});
