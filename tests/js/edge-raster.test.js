import assert from "node:assert/strict";
import { test } from "node:test";
import { EdgeRaster } from "../../ftviz/canvas/graph/edge-raster.js";
import { Frame } from "../../ftviz/canvas/graph/frame.js";
import { GraphStyle } from "../../ftviz/canvas/graph/style.js";
import { drawingOf, randomPlaces, seeded } from "./support.js";

// Node has no ImageData, and the coverage alone is looked at.
globalThis.ImageData = class {};

test("redrawing only the edges that changed, over several frames, gives the whole picture", () => {
  const random = seeded(3);
  const edges = Array.from({ length: 15000 }, (_, e) => [
    e % 100,
    100 + Math.floor(100 * random()),
  ]);
  const drawing = drawingOf(randomPlaces(200, random, 300, 200), edges);
  const frameOf = (failed) => {
    const side = drawing.names.map(() => (random() < 0.5 ? "0" : "1")).join("");
    const stage = { width: 300, height: 200, fontSize: 16 };
    return new Frame(new GraphStyle(drawing, { side, failed }), drawing, stage, 3, false);
  };
  const finish = (edgeRaster, frame) => {
    let frames = 1;
    while (!edgeRaster.update(frame, 1, new Set()).finished) frames++;
    return frames;
  };
  const [reused, fresh, last] = [new EdgeRaster(), new EdgeRaster(), frameOf([1, 2])];
  finish(reused, frameOf([0]));
  finish(reused, last);
  assert.ok(finish(fresh, last) > 1);
  const wanted = fresh.raster.coverage;
  assert.ok(wanted.some((amount) => amount > 0.5));
  assert.ok(reused.raster.coverage.every((amount, at) => Math.abs(amount - wanted[at]) < 1e-3));
});
