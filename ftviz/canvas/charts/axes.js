import { shorten, textWidth } from "../graph/labels.js";
import { svg } from "../shared/dom.js";
import { number, range } from "../shared/numbers.js";
import { extentOf, scale, slotWidth, ticks } from "./scales.js";

/**
 * @import { Chart } from "../shared/model.js"
 * @import { Plot } from "./series.js"
 * @typedef {{width: number, height: number, type: number}} Size
 */

/**
 * Where the data go within the picture, and the grid and labels round them.
 * @param {Chart} chart
 * @param {number | null} cursor
 * @param {Size} size
 * @returns {{plot: Plot, axes: SVGElement[]}}
 */
export function layOut(chart, cursor, size) {
  const { width, height, type } = size;
  const { across, up } = extentOf(chart, cursor);
  if (chart.square) {
    const [wide, tall] = [across[1] - across[0], up[1] - up[0]];
    const half = Math.min((width - 4) / wide, (height - 4) / tall) / 2;
    const x = scale(across, [width / 2 - half * wide, width / 2 + half * wide]);
    const y = scale(up, [height / 2 + half * tall, height / 2 - half * tall]);
    return { plot: { x, y, across, up, slot: type, type }, axes: [] };
  }
  const whole = (/** @type {"x" | "y"} */ axis) =>
    chart.series.every((series) => series.shape === "rule" || series[axis].every(Number.isInteger));
  const bottom = height - type * (chart.x_label ? 2.6 : 1.6);
  const levels = ticks(up, bottom / (type * 1.7), whole("y"));
  const widest = Math.max(1, ...levels.map((level) => textWidth(number(level, 8))));
  const left = type * (widest + (chart.y_label ? 1.9 : 0.6));
  const right = width - type * 0.6;
  const [x, y] = [scale(across, [left, right]), scale(up, [bottom, type * 0.6])];
  const slot = (slotWidth(chart) / (across[1] - across[0])) * (right - left);

  const grid = levels.map((level) => `M${left} ${y(level)}H${right}`).join("");
  const axes = [
    svg("path", { class: "grid", d: `${grid}M${left} ${bottom}H${right}` }),
    ...levels.map((level) => text(number(level, 8), left - type * 0.45, y(level), "end")),
  ];
  const places = ticks(across, (right - left) / (type * 4), whole("x"));
  const labels = chart.categories
    ? categoryLabels(chart.categories, slot / type)
    : places.map((place) => ({ place, label: number(place, 8) }));
  for (const { place, label } of labels) {
    const at = Math.min(x(place), width - (textWidth(label) * type) / 2);
    axes.push(text(label, at, bottom + type * 0.8));
  }
  if (chart.x_label) axes.push(text(chart.x_label, (left + right) / 2, height - type * 0.65));
  if (chart.y_label) {
    const label = text(shorten(chart.y_label, Math.floor(height / (type * 0.46))), 0, 0);
    const middle = Math.max(bottom / 2, (textWidth(label.textContent ?? "") * type * 0.82) / 2);
    label.setAttribute("transform", `translate(${type * 0.55} ${middle}) rotate(-90)`);
    axes.push(label);
  }
  return { plot: { x, y, across, up, slot, type }, axes };
}

/**
 * Every name if there is room, if need be shortened; otherwise every so many.
 * @param {string[]} names
 * @param {number} room For each, in multiples of the font size.
 */
function categoryLabels(names, room) {
  const letters = Math.max(4, Math.floor(room / 0.58));
  const labels = names.map((name, place) => ({ place, label: shorten(name, letters) }));
  const widths = labels.map(({ label }) => textWidth(label));
  const [, needed] = range(widths.slice(1).map((width, i) => (width + widths[i]) / 2 + 0.1));
  return labels.filter(({ place }) => place % Math.max(1, Math.ceil(needed / room)) === 0);
}

/**
 * @param {string} words
 * @param {number} x
 * @param {number} y
 */
function text(words, x, y, anchor = "middle") {
  return svg("text", { x, y, "text-anchor": anchor }, words);
}
