import assert from "node:assert/strict";
import { test } from "node:test";
import { Frame } from "../../ftviz/canvas/graph/frame.js";
import { placeLabels, shorten, textWidth } from "../../ftviz/canvas/graph/labels.js";
import { GraphStyle } from "../../ftviz/canvas/graph/style.js";
import { drawingOf, randomPlaces, seeded } from "./support.js";

const STAGE = { width: 600, height: 400, fontSize: 16 };

function labelsOf(drawing, radius, marks = {}) {
  const frame = new Frame(new GraphStyle(drawing, marks), drawing, STAGE, radius, false);
  return placeLabels(frame);
}

test("short names go inside their vertices", () => {
  const labels = labelsOf(
    drawingOf([
      [100, 50],
      [300, 200],
    ]),
    16,
    { side: "10" },
  );
  assert.deepEqual(
    labels.map(({ text, x, y, kind }) => [text, x, y, kind]),
    [
      ["v0", 100, 50, "inside on-a"],
      ["v1", 300, 200, "inside on-b"],
    ],
  );
});

test("names outside stay on the stage, and cover neither a vertex nor each other", () => {
  for (let seed = 0; seed < 20; seed++) {
    const places = randomPlaces(80, seeded(seed), 600, 400);
    const boxes = labelsOf(drawingOf(places), 5).map(({ text, x, y, size }) => {
      const half = (textWidth(text) * size) / 2;
      return [x - half, y - size / 2, x + half, y + size / 2];
    });
    const vertices = places.map(([x, y]) => [x - 5, y - 5, x + 5, y + 5]);
    assert.ok(boxes.length > 50);
    boxes.forEach(([left, top, right, bottom], i) => {
      assert.ok(left >= 0 && top >= 0 && right <= 600 && bottom <= 400);
      for (const other of [...vertices, ...boxes.slice(0, i)])
        assert.ok(right <= other[0] || other[2] <= left || bottom <= other[1] || other[3] <= top);
    });
  }
});

test("a name is never nearer another vertex than its own", () => {
  for (let seed = 0; seed < 20; seed++) {
    const places = randomPlaces(120, seeded(seed), 600, 400);
    for (const { text, x, y } of labelsOf(drawingOf(places), 5, {
      failed: [0, 1],
      selected: [2],
    })) {
      const distances = places.map(([across, down]) => Math.hypot(across - x, down - y));
      assert.equal(`v${distances.indexOf(Math.min(...distances))}`, text);
    }
  }
});

test("among thousands, the selected vertices are named and those that differ are not", () => {
  const crowd = drawingOf(randomPlaces(5000, seeded(2), 600, 400));
  const marks = { selected: [7, 4999], differs: [...Array(300).keys()] };
  assert.deepEqual(
    labelsOf(crowd, 1, marks).map(({ text }) => text),
    ["v7", "v4999"],
  );
});

test("a name goes where it covers none of its vertex's edges", () => {
  const labels = labelsOf(
    drawingOf(
      [
        [300, 100],
        [300, 300],
      ],
      [[0, 1]],
    ),
    5,
  );
  assert.ok(labels[0].y < 100 && labels[1].y > 300);
});

test("in a crowd only the marked vertices are named", () => {
  const crowd = drawingOf([[300, 200], ...randomPlaces(400, seeded(1), 600, 400)]);
  assert.deepEqual(
    labelsOf(crowd, 3, { failed: [0] }).map(({ text }) => text),
    ["v0"],
  );
});

test("shortening never splits a character", () => {
  assert.deepEqual([shorten("𝒜𝒜𝒜𝒜", 3), shorten("𝒜𝒜𝒜", 3)], ["𝒜𝒜…", "𝒜𝒜𝒜"]);
});
