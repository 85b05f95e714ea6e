// Hyperplane rounding in the plane (Goemans and Williamson 1995). Directions are in degrees.

/** @type {(from: number, to: number) => number} */
export const turn = (from, to) => ((((to - from) % 360) + 540) % 360) - 180;

/** @type {(first: number, second: number) => number} */
export const angleBetween = (first, second) => Math.abs(turn(first, second));

/** @param {number} angle */
export const splitChance = (angle) => angle / 180;

/** @param {number} angle */
export const credit = (angle) => (1 - Math.cos((angle * Math.PI) / 180)) / 2;

/** @param {number} angle */
export const ratio = (angle) => splitChance(angle) / credit(angle);

/** The ratio has one minimum, so ternary search finds it. */
function worstAngle() {
  let [low, high] = [1, 180];
  while (high - low > 1e-7) {
    const third = (high - low) / 3;
    if (ratio(low + third) < ratio(high - third)) high -= third;
    else low += third;
  }
  return low;
}

export const WORST_ANGLE = worstAngle();
export const ALPHA = ratio(WORST_ANGLE);

/**
 * Rounded down, because it is quoted as a guarantee.
 * @param {number} digits
 */
export const alphaText = (digits = 3) => ALPHA.toFixed(12).slice(0, 2 + digits);

/** @type {(arrows: number[], line: number) => boolean[]} */
export const sides = (arrows, line) => arrows.map((arrow) => turn(line, arrow) >= 0);

/** @type {(arrows: number[], edges: number[][], worth: (angle: number) => number) => number} */
export const sumOverEdges = (arrows, edges, worth) =>
  edges.reduce((sum, [u, v]) => sum + worth(angleBetween(arrows[u], arrows[v])), 0);

/** @type {(arrows: number[], edges: number[][], line: number) => number} */
export const cutSize = (arrows, edges, line) => {
  const side = sides(arrows, line);
  return edges.filter(([u, v]) => side[u] !== side[v]).length;
};

/**
 * The average size of the cut after each line.
 * @type {(arrows: number[], edges: number[][], lines: number[]) => number[]}
 */
export const runningMeans = (arrows, edges, lines) => {
  let total = 0;
  return lines.map((line, i) => (total += cutSize(arrows, edges, line)) / (i + 1));
};
