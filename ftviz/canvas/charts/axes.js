import { shorten, textWidth } from "../graph/labels.js";
import { svg } from "../shared/dom.js";
import { range } from "../shared/numbers.js";
import { scale, ticks } from "./scales.js";

/**
 * @import { Chart } from "../shared/model.js"
 * @import { Plot } from "./series.js"
 * @typedef {{width: number, height: number, fontSize: number}} Size
 */

/**
 * Where the data go within the picture, and the grid and labels round them.
 * @param {Chart} chart
 * @param {Size} size
 * @returns {{plot: Plot, axes: SVGElement[]}}
 */
export function layOutAxes(chart, size) {
  const { width, height, fontSize } = size;
  const { x: xAxis, y: yAxis, band } = chart.axes;
  /** @type {import("./scales.js").Range[]} */
  const [xRange, yRange] = [xAxis, yAxis].map(({ low, high }) => [low, high]);
  if (chart.square) {
    const [wide, tall] = [xRange[1] - xRange[0], yRange[1] - yRange[0]];
    const half = Math.min((width - 4) / wide, (height - 4) / tall) / 2;
    const x = scale(xRange, [width / 2 - half * wide, width / 2 + half * wide]);
    const y = scale(yRange, [height / 2 + half * tall, height / 2 - half * tall]);
    return { plot: { x, y, xRange, yRange, bandWidth: fontSize, fontSize }, axes: [] };
  }
  const bottom = height - fontSize * (chart.x_label ? 2.6 : 1.6);
  const levels = ticks(yAxis, "y", bottom / fontSize);
  const widest = Math.max(1, ...levels.map(({ label }) => textWidth(label)));
  const left = fontSize * (widest + (chart.y_label ? 1.9 : 0.6));
  const right = width - fontSize * 0.6;
  const [x, y] = [scale(xRange, [left, right]), scale(yRange, [bottom, fontSize * 0.6])];
  const bandWidth = (band / (xRange[1] - xRange[0])) * (right - left);

  const grid = levels.map(({ value }) => `M${left} ${y(value)}H${right}`).join("");
  const axes = [
    svg("path", { class: "grid", d: `${grid}M${left} ${bottom}H${right}` }),
    ...levels.map(({ value, label }) => text(label, left - fontSize * 0.45, y(value), "end")),
  ];
  const labels = chart.categories
    ? categoryLabels(chart.categories, bandWidth / fontSize)
    : ticks(xAxis, "x", (right - left) / fontSize);
  for (const { value, label } of labels) {
    const at = Math.min(x(value), width - (textWidth(label) * fontSize) / 2);
    axes.push(text(label, at, bottom + fontSize * 0.8));
  }
  if (chart.x_label) axes.push(text(chart.x_label, (left + right) / 2, height - fontSize * 0.65));
  if (chart.y_label) {
    const label = text(shorten(chart.y_label, Math.floor(height / (fontSize * 0.46))), 0, 0);
    const middle = Math.max(bottom / 2, (textWidth(label.textContent ?? "") * fontSize * 0.82) / 2);
    label.setAttribute("transform", `translate(${fontSize * 0.55} ${middle}) rotate(-90)`);
    axes.push(label);
  }
  return { plot: { x, y, xRange, yRange, bandWidth, fontSize }, axes };
}

/**
 * Every name if there is room, if need be shortened; otherwise every so many.
 * @param {string[]} names
 * @param {number} room For each, in multiples of the font size.
 */
function categoryLabels(names, room) {
  const letters = Math.max(4, Math.floor(room / 0.58));
  const labels = names.map((name, value) => ({ value, label: shorten(name, letters) }));
  const widths = labels.map(({ label }) => textWidth(label));
  const [, needed] = range(widths.slice(1).map((width, i) => (width + widths[i]) / 2 + 0.1));
  return labels.filter(({ value }) => value % Math.max(1, Math.ceil(needed / room)) === 0);
}

/**
 * @param {string} words
 * @param {number} x
 * @param {number} y
 */
function text(words, x, y, anchor = "middle") {
  return svg("text", { x, y, "text-anchor": anchor }, words);
}
