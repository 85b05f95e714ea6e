import assert from "node:assert/strict";
import { test } from "node:test";
import { spacing } from "../../ftviz/canvas/graph/layouts.js";
import { stressLayout } from "../../ftviz/canvas/graph/stress.js";
import { drawingOf, seeded } from "./support.js";

const unplaced = (count, edges) => drawingOf(Array(count).fill([0, 0]), edges);
const upTo = (count) => [...Array(count).keys()];

for (const [width, height] of [
  [6, 3],
  [30, 15],
]) {
  test(`a grid of ${width} by ${height} unfolds`, () => {
    const edges = upTo(width * height).flatMap((v) => [
      ...(v % width ? [[v - 1, v]] : []),
      ...(v >= width ? [[v - width, v]] : []),
    ]);
    const { x, y } = stressLayout(unplaced(width * height, edges), seeded(1));
    const distance = (u, v) => Math.hypot(x[u] - x[v], y[u] - y[v]);
    assert.ok(distance(0, width - 1) > 0.9);
    for (const [u, v] of edges) assert.ok(distance(u, v) < 2.5 / width);
  });
}

test("stars, lone vertices and graphs without edges stay apart in the unit square", () => {
  const star = (leaves) => upTo(leaves).map((v) => [0, v + 1]);
  for (const [count, edges] of [
    [1, []],
    [5, []],
    [100, []],
    [30, star(20)],
    [400, star(380)],
  ]) {
    const places = stressLayout(unplaced(count, edges), seeded(count));
    assert.ok([...places.x, ...places.y].every((at) => at >= 0 && at <= 1));
    assert.equal(new Set(places.x.map((at, v) => [at, places.y[v]].join())).size, count);
    assert.ok(spacing(places).closest > 0.25 / Math.sqrt(count));
  }
});
