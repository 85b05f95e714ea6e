import assert from "node:assert/strict";

/** A drawing from places and pairs of vertices. Its vertices are called v0, v1 and so on. */
export function drawingOf(places, edges = [], more = {}) {
  return {
    key: "test",
    names: places.map((_, v) => `v${v}`),
    x: places.map(([x]) => x),
    y: places.map(([, y]) => y),
    tails: edges.map(([u]) => u),
    heads: edges.map(([, v]) => v),
    ...more,
  };
}

/** Repeatable numbers between 0 and 1, from Park and Miller's generator. */
export function seeded(seed) {
  let state = 1 + seed * 7919;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function randomPlaces(count, random, width = 1, height = 1) {
  return Array.from({ length: count }, () => [width * random(), height * random()]);
}

export function assertClose(actual, expected) {
  assert.ok(Math.abs(actual - expected) < 1e-9, `${actual} is not ${expected}`);
}
