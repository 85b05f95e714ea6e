// Charts made in the browser. Their axes are given, so that they hold still as the data change.

/**
 * @import { Chart, Series, Tone } from "../../shared/model.js"
 * @typedef {object} Axes
 * @property {number[] | string[]} x Its two ends, or the names of the bars.
 * @property {number} top y runs from 0 to this.
 * @property {string} [xLabel]
 * @property {string} [yLabel]
 * @property {boolean} [integer] Whether y has only whole ticks, as by default.
 */

/**
 * @param {Series["shape"]} shape
 * @param {string} label
 * @param {Tone} tone
 * @param {number[]} y
 * @returns {Series}
 */
export function series(shape, label, tone, y, x = [...y.keys()]) {
  return { shape, label, tone, x, y, dashed: shape === "rule" };
}

/**
 * One bar for each value, those that are `chosen` in a series of their own.
 * @param {number[]} values
 * @param {number[]} chosen Indices.
 * @param {[string, Tone]} first The label and tone of the chosen bars.
 */
export function barsWith(values, chosen, [label, tone], otherLabel = "", firstX = 0) {
  const rest = [...values.keys()].filter((i) => !chosen.includes(i));
  /** @type {(label: string, tone: Tone, some: number[]) => Series} */
  const bars = (label, tone, some) => {
    const [x, y] = [some.map((i) => i + firstX), some.map((i) => values[i])];
    return series("bars", label, tone, y, x);
  };
  return [bars(label, tone, chosen), bars(otherLabel, "muted", rest)];
}

/**
 * @param {string} title
 * @param {Series[]} data
 * @param {Axes} axes
 * @returns {Chart}
 */
export function chart(title, data, { x, top, xLabel = "", yLabel = "", integer = true }) {
  const categories = typeof x[0] === "string" ? x.map(String) : null;
  const [low, high] = categories ? [-0.5, x.length - 0.5] : x.map(Number);
  const axes = { x: { low, high, integer: true }, y: { low: 0, high: top, integer }, band: 0 };
  if (data.some(({ shape }) => shape === "bars")) axes.band = 1;
  return { title, series: data, x_label: xLabel, y_label: yLabel, categories, square: false, axes };
}
