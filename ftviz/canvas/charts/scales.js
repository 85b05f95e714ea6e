import { range } from "../shared/numbers.js";

/**
 * @import { Chart } from "../shared/model.js"
 * @typedef {[number, number]} Span
 * @typedef {(value: number) => number} Scale
 */

/**
 * The distance between neighbouring bars or ticks; 0 if the chart has none.
 * @param {Chart} chart
 */
export function slotWidth({ series, categories }) {
  if (categories) return 1;
  const slotted = series.filter(({ shape }) => shape === "bars" || shape === "ticks");
  const places = [...new Set(slotted.flatMap(({ x }) => x))].sort((a, b) => a - b);
  if (places.length < 2) return places.length;
  return range(places.slice(1).map((x, i) => x - places[i]))[0];
}

/**
 * @param {Chart} chart
 * @param {number | null} cursor
 * @returns {{across: Span, up: Span}}
 */
export function extentOf(chart, cursor) {
  const { extent, series, categories } = chart;
  if (extent) return { across: opened(extent[0], extent[1]), up: opened(extent[2], extent[3]) };
  const half = slotWidth(chart) / 2;
  const xs = series.flatMap(({ shape, x, y }) => (shape === "rule" && y.length ? [] : x));
  if (categories) xs.push(0, categories.length - 1);
  if (cursor !== null) xs.push(cursor);
  const ys = series.flatMap(({ shape, y }) => (shape === "bars" ? [0, ...y] : y));
  const [left, right] = range(xs.filter(Number.isFinite));
  const [low, high] = opened(...range(ys.filter(Number.isFinite)));
  const margin = (high - low) * 0.07;
  const floor = low >= 0 && low < (high - low) / 3 ? 0 : low - margin;
  return { across: opened(left - half, right + half), up: [floor, high + margin] };
}

/**
 * A span of some length, even round one value or none.
 * @param {number} low
 * @param {number} high
 * @returns {Span}
 */
function opened(low, high) {
  if (!(low <= high)) return [0, 1];
  if (high - low > Math.abs(high) * 1e-9) return [low, high];
  if (low === 0) return [0, 1];
  if (Number.isInteger(low) && Math.abs(low) < 1e9) return [low - 1, high + 1];
  return [low - Math.abs(low) / 4, high + Math.abs(high) / 4];
}

/**
 * @param {Span} values
 * @param {Span} pixels
 * @returns {Scale}
 */
export function scale([low, high], [from, to]) {
  return (value) => Math.round((from + ((value - low) / (high - low)) * (to - from)) * 10) / 10;
}

/**
 * At most about `most` round values within the span.
 * @param {Span} span
 * @param {number} most
 * @param {boolean} whole The data are whole numbers, so fractions would mislead.
 */
export function ticks([low, high], most, whole) {
  const rough = Math.max((high - low) / Math.max(2, most), whole && high - low >= 1 ? 1 : 0);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((times) => times * unit >= rough) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}
