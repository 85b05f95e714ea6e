import assert from "node:assert/strict";
import { test } from "node:test";
import { Arrangement } from "../../ftviz/canvas/graph/arrangement.js";
import { SIDES_BOUNDS, boundsOf, spacing, twoSides } from "../../ftviz/canvas/graph/layouts.js";
import { GraphStyle } from "../../ftviz/canvas/graph/style.js";
import { drawingOf, randomPlaces, seeded } from "./support.js";

for (const count of [2, 9, 28, 120, 700]) {
  test(`two sides keeps ${count} vertices apart, within its bounds and on their side`, () => {
    const drawing = drawingOf(randomPlaces(count, seeded(count)));
    const side = drawing.names.map((_, v) => "10"[v % 2]).join("");
    const { x, y, columns } = twoSides(new GraphStyle(drawing, { side }));
    const { left, top, width, height } = SIDES_BOUNDS;
    assert.equal(columns, count <= 80);
    assert.equal(new Set(x.map((at, v) => [at, y[v]].join())).size, count);
    x.forEach((at, v) => {
      assert.equal(at < 0, side[v] === "1");
      assert.ok(at >= left && at <= left + width);
      // A tilted row may stick out a little into the camera's margin.
      assert.ok(y[v] >= top - 0.05 && y[v] <= top + height + 0.05);
    });
  });
}

test("a column follows the drawing's ranks, and unplaced vertices go between", () => {
  const drawing = drawingOf(randomPlaces(4, seeded(1)), [], { ranks: [3, 0, 2, 1] });
  const { x, y } = twoSides(new GraphStyle(drawing, { side: "111-" }));
  assert.ok(y[1] < y[2] && y[2] < y[0]);
  assert.equal(x[3], 0);
});

test("bounds are tight, but never flat", () => {
  assert.deepEqual(boundsOf({ x: [1, 5], y: [2, 4] }), { left: 1, top: 2, width: 4, height: 2 });
  assert.deepEqual(boundsOf({ x: [0, 10], y: [3, 3] }), { left: 0, top: 2, width: 10, height: 2 });
  assert.deepEqual(boundsOf({ x: [1], y: [1] }), { left: 0.5, top: 0.5, width: 1, height: 1 });
});

test("the spacing of a grid is its pitch, whatever outliers and duplicates it has", () => {
  const grid = Array.from({ length: 400 }, (_, i) => [3 * (i % 20), 3 * Math.floor(i / 20)]);
  assert.equal(spacing(drawingOf([...grid, [0, 0], [900, 900]])).usual, 3);
  assert.equal(spacing(drawingOf([[0, 0]])).usual, Infinity);
});

test("a dragged vertex stays put from step to step, in its own layout only", () => {
  const drawing = drawingOf([
    [0, 0],
    [1, 1],
  ]);
  const arrange = (side, layout) =>
    new Arrangement(new GraphStyle(drawing, { side }), layout, { scope: "dragging" });
  arrange("10", "force").move(0, { x: 7, y: 8 });
  assert.deepEqual(arrange("01", "force").places.x, [7, 1]);
  assert.equal(arrange("10", "sides").hasDragged, false);
  assert.equal(arrange("", "sides").layout, "force");
  arrange("10", "force").forgetDragging();
  assert.deepEqual(arrange("10", "force").places.x, [0, 1]);
});
