import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { number } from "../shared/numbers.js";

/**
 * @import { Axis } from "../shared/model.js"
 * @typedef {[number, number]} Range
 * @typedef {(value: number) => number} Scale
 */

/**
 * A linear map to pixels, rounded to a tenth.
 * @param {Range} values
 * @param {Range} pixels
 * @returns {Scale}
 */
export function scale([low, high], [from, to]) {
  return (value) => Math.round((from + ((value - low) / (high - low)) * (to - from)) * 10) / 10;
}

/**
 * The multiples of 1, 2 or 5 times a power of ten that fit along an axis, with their labels.
 * @param {Axis} axis
 * @param {"x" | "y"} direction
 * @param {number} length In multiples of the font size.
 */
export function ticks({ low, high, integer }, direction, length) {
  const most = Math.max(2, length / RULES.charts[`${direction}_tick_spacing`]);
  const rough = Math.max((high - low) / most, integer && high - low >= 1 ? 1 : 0);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((times) => times * unit >= rough * 0.999) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => {
    const value = Number(((first + i) * step).toPrecision(12));
    return { value, label: number(value, 8) };
  });
}
