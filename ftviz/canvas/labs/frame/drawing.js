// Marks for figures, in pixels, styled by drawing.css.

import { html, set, svg } from "../../shared/dom.js";

/**
 * @import { Attributes, Child } from "../../shared/dom.js"
 * @import { Point } from "../../shared/model.js"
 * @typedef {{low: number, high: number, ticks: number[], text?: (tick: number) => string}} Axis
 */

/**
 * In `style`, the first word is a colour of the palette and the rest are classes.
 * @type {(kind: string, style: string) => Attributes}
 */
const styled = (kind, style) => {
  const [tone, ...classes] = style.split(" ");
  return { class: [kind, ...classes].join(" "), style: `--tone:var(--${tone})` };
};

/** @param {Point[]} points */
export const through = (points) =>
  points.map(({ x, y }, i) => `${i ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");

/** @type {(path: Point[] | string, style: string) => SVGElement} */
export const stroke = (path, style) =>
  svg("path", { d: typeof path === "string" ? path : through(path), ...styled("stroke", style) });

/** @type {(points: Point[], style: string) => SVGElement} */
export const region = (points, style) =>
  svg("path", { d: points.length ? `${through(points)}Z` : "", ...styled("region", style) });

/** @type {(at: Point, r: number, style: string) => SVGElement} */
export const dot = ({ x, y }, r, style) =>
  svg("circle", { cx: x, cy: y, r, ...styled("dot", style) });

/** @type {(at: Point, style: string, ...text: Child[]) => SVGElement} */
export const label = ({ x, y }, style, ...text) =>
  svg("text", { x, y, ...styled("label", style) }, ...text);

/** @type {(from: Point, length: number, degrees: number) => Point} */
export const polar = ({ x, y }, length, degrees) => ({
  x: x + length * Math.cos((degrees * Math.PI) / 180),
  y: y - length * Math.sin((degrees * Math.PI) / 180),
});

/** @type {(from: Point, to: Point, share: number) => Point} */
export const between = (from, to, share) => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

/** @type {<T>(from: number, to: number, steps: number, at: (value: number) => T) => T[]} */
export const sample = (from, to, steps, at) =>
  Array.from({ length: steps + 1 }, (_, i) => at(from + ((to - from) * i) / steps));

/**
 * Grid lines and tick labels between `top` and `bottom`, and the way from values to pixels.
 * @param {{width: number, top: number, bottom: number, em: number}} room
 * @param {string} title
 * @param {Axis} across
 * @param {Axis} up
 */
export function axes({ width, top, bottom, em }, title, across, up) {
  const [left, right, high, low] = [2.4 * em, width - 1.2 * em, top + 2 * em, bottom - 1.5 * em];
  /** @type {(x: number, y: number) => Point} */
  const at = (x, y) => ({
    x: left + ((x - across.low) / (across.high - across.low)) * (right - left),
    y: low + ((y - up.low) / (up.high - up.low)) * (high - low),
  });
  const marks = [
    label({ x: 0, y: top + 0.7 * em }, "text start bold", title),
    ...up.ticks.flatMap((y) => [
      stroke([at(across.low, y), at(across.high, y)], "border thin"),
      label({ x: left - 0.5 * em, y: at(0, y).y }, "muted end small", (up.text ?? String)(y)),
    ]),
    ...across.ticks.map((x) =>
      label({ x: at(x, 0).x, y: low + 0.9 * em }, "muted small", (across.text ?? String)(x)),
    ),
  ];
  return { at, marks, left, right };
}

/**
 * Round inside the cut and square outside it, as in the graph view.
 * @type {(at: Point, radius: number, inside: boolean, name: string) => SVGElement[]}
 */
export const vertex = (at, radius, inside, name) => {
  const [side, half] = inside ? ["side_a", radius] : ["side_b", 0.9 * radius];
  const box = { x: at.x - half, y: at.y - half, width: 2 * half, height: 2 * half };
  const shape = svg("rect", { ...box, rx: inside ? half : half / 4, ...styled("dot", side) });
  return [shape, label(at, `on_${side} bare bold`, name)];
};

/**
 * A small graph with a cut, in the colours of the graph view.
 * @param {{names: string[], edges: number[][], places: Point[], radius: number}} graph
 * @param {boolean[]} inside Which vertices are in the cut.
 * @param {number} [failed]
 */
export function cutPicture({ names, edges, places, radius }, inside, failed) {
  const lines = edges.map(([u, v]) => {
    const crossing = u === failed || v === failed ? "lost dashed" : "crossing thick";
    return stroke([places[u], places[v]], inside[u] === inside[v] ? "non_crossing thin" : crossing);
  });
  const vertices = places.flatMap((place, v) => {
    if (v === failed) return [dot(place, radius, "failed hollow"), label(place, "failed", "×")];
    return vertex(place, radius, inside[v], names[v]);
  });
  return [...lines, ...vertices];
}

/**
 * A named number with a bar from 0 to `most`, crossed by a tick at each of `limits`.
 * @param {string} key Becomes the number's `data-readout`.
 * @param {number} most
 * @param {Child[]} name
 */
export function bar(key, most, ...name) {
  const [value, track] = [html("b", { "data-readout": key }), html("span", { class: "track" })];
  const element = html("span", { class: "bar" }, html("span", {}, ...name), value, track);
  const percent = (/** @type {number} */ x) => `${Math.max(0, Math.min(100, (100 * x) / most))}%`;
  /** @type {(amount: number, text: string, tone: string, limits?: number[]) => void} */
  const show = (amount, text, tone, limits = []) => {
    value.textContent = text;
    set(track, { style: `--tone:var(--${tone});--share:${percent(amount)}` });
    track.replaceChildren(...limits.map((x) => html("i", { style: `left:${percent(x)}` })));
  };
  return { element, show };
}
