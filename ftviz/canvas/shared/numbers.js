/**
 * Reads as `ftviz.phrases.number` does, so that a figure matches the narration beside it.
 * @param {number} value
 */
export function number(value, digits = 4) {
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e15) return grouped(value);
  const plain = size >= 1 && size < 1e15;
  const precision = plain ? Math.max(digits, Math.floor(Math.log10(size)) + 2) : digits;
  const rounded = Number(roundHalfToEven(value, precision));
  if (Math.abs(rounded) >= 1e-4 && size < 1e15) return grouped(rounded);
  return rounded.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
}

/** @param {number} value */
function grouped(value) {
  return String(value).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/**
 * As in "1 vertex" and "1,200 vertices".
 * @param {number} amount
 * @param {string} singular
 */
export function count(amount, singular, plural = `${singular}s`) {
  return `${number(amount)} ${amount === 1 ? singular : plural}`;
}

/**
 * Python rounds an exact tie such as 1.0625 to the even digit; `toPrecision` rounds it up.
 * @param {number} value
 * @param {number} precision
 */
function roundHalfToEven(value, precision) {
  const [digits, exponent] = value.toExponential(precision + 40).split("e");
  const tie = /^(.*[02468]\.?)50{40}$/.exec(digits);
  return tie ? `${tie[1]}e${exponent}` : value.toPrecision(precision);
}

/** @param {number} share */
export function percent(share) {
  if (share > 0 && share < 0.001) return "<0.1%";
  if (share < 1 && share > 0.999) return share > 1 - 1e-9 ? "100%" : ">99.9%";
  return `${Number((share * 100).toFixed(1))}%`;
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export function clamp(value, low, high) {
  return Math.min(high, Math.max(low, value));
}

/**
 * The least and the greatest; spreading a long list into `Math.min` overflows the stack.
 * @param {Iterable<number>} values
 * @returns {[number, number]}
 */
export function range(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}
