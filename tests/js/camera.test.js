import assert from "node:assert/strict";
import { test } from "node:test";
import { Camera, poseFor } from "../../ftviz/canvas/graph/camera.js";
import { assertClose } from "./support.js";

const BOUNDS = { left: 2, top: -1, width: 4, height: 1 };
const cameraFor = (width = 800, height = 500) =>
  new Camera(poseFor(BOUNDS), { width, height, fontSize: 16 });

function pixel(camera, x, y) {
  const projected = camera.project({ x: [x], y: [y] });
  return { x: projected.x[0], y: projected.y[0] };
}

test("the bounds are centred, undistorted and in view on a stage of any size", () => {
  for (const [width, height] of [
    [800, 500],
    [390, 844],
    [2000, 100],
    [60, 60],
  ]) {
    const camera = cameraFor(width, height);
    const [from, to] = [pixel(camera, 2, -1), pixel(camera, 6, 0)];
    assertClose(from.x + to.x, width);
    assertClose(from.y + to.y, height);
    assertClose(to.x - from.x, 4 * (to.y - from.y));
    assert.ok(from.x > 0 && from.y > 0);
    assert.ok(to.x - from.x >= width / 2 || to.y - from.y >= height / 2);
  }
});

test("panning moves every point by that many pixels", () => {
  const camera = cameraFor();
  camera.zoom(3);
  const before = pixel(camera, 3, 0);
  camera.pan(40, -15);
  assertClose(pixel(camera, 3, 0).x, before.x + 40);
  assertClose(pixel(camera, 3, 0).y, before.y - 15);
});

test("zooming keeps the point under the pointer still, even at the limits", () => {
  const camera = cameraFor();
  const { x, y } = camera.toWorld({ x: 100, y: 420 });
  for (const [factor, zoom] of [
    [2, 2],
    [1e9, 80],
    [1e-9, 0.3],
  ]) {
    camera.zoom(factor, { x: 100, y: 420 });
    assert.equal(camera.pose.zoom, zoom);
    assertClose(pixel(camera, x, y).x, 100);
    assertClose(pixel(camera, x, y).y, 420);
  }
});
