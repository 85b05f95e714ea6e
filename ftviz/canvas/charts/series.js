import { circle } from "../graph/shapes.js";
import { svg } from "../shared/dom.js";
import RULES from "../shared/drawing-rules.json" with { type: "json" };

/**
 * @import { Series } from "../shared/model.js"
 * @import { Scale, Range } from "./scales.js"
 * @typedef {{x: Scale, y: Scale, xRange: Range, yRange: Range, bandWidth: number, fontSize: number}} Plot
 *   `bandWidth` is the room for one bar, in pixels.
 */

/**
 * @param {Series} series
 * @param {Plot} plot
 */
export function drawSeries(series, plot) {
  const { shape, label, tone, dashed } = series;
  const { line, area } = seriesPaths(series, plot);
  const { dash, line_widths, outline_fill_opacity } = RULES.charts;
  const dashes = dashed ? dash.map((length) => length * plot.fontSize).join(" ") : null;
  const stroke = { "stroke-width": line_widths[shape] * plot.fontSize, "stroke-dasharray": dashes };
  const opacity = shape === "outline" ? outline_fill_opacity : null;
  return svg(
    "g",
    { class: `series ${shape}`, "data-label": label, style: `color:var(--${tone})` },
    !!area && svg("path", { class: "area", d: area, opacity }),
    shape === "ticks" && svg("path", { class: "rim", d: line }),
    !!line && svg("path", { class: "stroke", d: line, ...stroke }),
  );
}

/**
 * Where a point's name goes, in font sizes: beyond the tip of a ray, or else above and to the right.
 * @param {Series} series
 * @param {number} place
 */
export function nameOffset({ shape, x, y }, place) {
  const [right, above] = shape === "rays" ? [x[place], y[place]] : [1, 1];
  const [across, up] = [right, above].map((each) => each / (Math.hypot(right, above) || 1));
  const anchor = across > 0.35 ? "start" : across < -0.35 ? "end" : "middle";
  return { dx: 0.6 * across, dy: -0.9 * up, anchor };
}

/**
 * @param {Series} series
 * @param {Plot} plot
 */
export function drawNames(series, { x, y, fontSize }) {
  return (series.names ?? []).map((name, place) => {
    const { dx, dy, anchor } = nameOffset(series, place);
    const at = { x: x(series.x[place]) + dx * fontSize, y: y(series.y[place]) + dy * fontSize };
    return svg("text", { class: "name", ...at, "text-anchor": anchor }, name);
  });
}

/**
 * What is stroked and what is filled, as path data.
 * @param {Series} series
 * @param {Plot} plot
 * @returns {{line?: string, area?: string}}
 */
export function seriesPaths(
  { shape, tone, x: xs, y: ys },
  { x, y, xRange, yRange, bandWidth, fontSize },
) {
  if (shape === "rule") {
    if (ys.length) return { line: `M${x(xRange[0])} ${y(ys[0])}H${x(xRange[1])}` };
    return xs.length ? { line: `M${x(xs[0])} ${y(yRange[0])}V${y(yRange[1])}` } : {};
  }
  const known = [...xs.keys()].filter((i) => Number.isFinite(xs[i]) && Number.isFinite(ys[i]));
  const points = known.map((i) => [x(xs[i]), y(ys[i])]);
  /** @type {(part: (x: number, y: number, i: number) => string) => string} */
  const each = (part) => points.map(([x, y], i) => part(x, y, i)).join("");
  const r = fontSize * (points.length > 60 ? 0.15 : 0.26);
  // The sides keep the shapes they have in the graph.
  const square = (/** @type {number} */ x, /** @type {number} */ y) =>
    `M${x - r} ${y - r}h${2 * r}v${2 * r}h${-2 * r}z`;
  const dots = () => each((x, y) => (tone === "side_b" ? square(x, y) : circle(r, x, y)));
  const joined = () => each((x, y, i) => `${i ? "L" : "M"}${x} ${y}`);
  const width = Math.max(1, Math.min(bandWidth * 0.72, fontSize * 2.6));

  switch (shape) {
    case "bars": {
      const base = y(Math.max(0, yRange[0]));
      // A bar of height zero keeps a sliver, so that its colour can still be read.
      const top = (/** @type {number} */ y) => (Math.abs(y - base) < 1.5 ? base - 1.5 : y);
      return { area: each((x, y) => `M${x - width / 2} ${base}V${top(y)}h${width}V${base}z`) };
    }
    case "ticks":
      return { line: each((x, y) => `M${x - width * 0.62} ${y}h${width * 1.24}`) };
    case "points":
      return { area: dots() };
    case "rays":
      return { line: each((to, at) => `M${x(0)} ${y(0)}L${to} ${at}`), area: dots() };
    case "outline":
      return points.length ? { line: `${joined()}z`, area: `${joined()}z` } : {};
    case "stairs": {
      const line = each((x, y, i) => (i ? `H${x}V${y}` : `M${x} ${y}`));
      return { line: line && `${line}H${x(xRange[1])}` };
    }
    case "line":
      return points.length === 1 ? { area: dots() } : { line: joined() };
  }
}
