import assert from "node:assert/strict";
import { test } from "node:test";
import { scale, ticks } from "../../ftviz/canvas/charts/scales.js";
import { number, percent, range } from "../../ftviz/canvas/shared/numbers.js";
import { seeded } from "./support.js";

test("whole numbers are written in full, and others to four digits or one decimal", () => {
  const written = [11578, 2 / 3, 3061.257, -0.5, 1e-9, 2e20].map((value) => number(value));
  assert.deepEqual(written, ["11,578", "0.6667", "3,061.3", "-0.5", "1e-09", "2e+20"]);
});

test("an exact tie rounds to the even digit", () => {
  assert.deepEqual([number(1.0625), number(1.1875)], ["1.062", "1.188"]);
});

test("a percentage is 0% or 100% only if the share is", () => {
  const written = [0, 1e-5, 1 / 3, 0.9999, 1].map(percent);
  assert.deepEqual(written, ["0%", "<0.1%", "33.3%", ">99.9%", "100%"]);
});

test("range takes more values than a call can have arguments", () => {
  assert.deepEqual(range(Array.from({ length: 500_000 }, (_, i) => 7 - i)), [-499_992, 7]);
});

test("a scale is linear, and may run backwards", () => {
  assert.deepEqual([20, 60, 100, 120].map(scale([20, 100], [400, 0])), [400, 200, 0, -100]);
});

const labels = (axis, length) => ticks(axis, "x", length).map(({ label }) => label);

test("ticks are round numbers without floating-point noise", () => {
  assert.deepEqual(labels({ low: 14, high: 106 }, 20), ["20", "40", "60", "80", "100"]);
  assert.deepEqual(labels({ low: 0.05, high: 0.35 }, 16), ["0.1", "0.2", "0.3"]);
});

test("integer data get no ticks at fractions", () => {
  assert.deepEqual(labels({ low: 0, high: 2, integer: true }, 80), ["0", "1", "2"]);
});

test("ticks lie within the axis, read differently and have room", () => {
  const random = seeded(1);
  for (let trial = 0; trial < 500; trial++) {
    const span = 10 ** (16 * random() - 8);
    const low = span * (20 * random() - 10);
    const found = ticks({ low, high: low + span }, "x", 40);
    assert.ok(found.length >= 4 && found.length <= 11);
    assert.equal(new Set(found.map(({ label }) => label)).size, found.length);
    assert.ok(found.every(({ value }) => value >= low && value <= low + span));
  }
});
