// The guess Y and the values of the cuts, which every part of the lab shows.

import { html } from "../../shared/dom.js";
import { bar } from "../frame/drawing.js";
import { math, words } from "../frame/formula.js";
import { rangeControl } from "../frame/slider.js";
import { symbol } from "../game-table/position.js";

/** @import { Game } from "../game-table/game.js" */

/** @type {(Y: number, onInput: (Y: number) => void) => ReturnType<typeof rangeControl>} */
export const guessControl = (Y, onInput) => {
  const text = (/** @type {number} */ value) => value.toFixed(2);
  const limits = { min: 1.2, max: 2.6, step: 0.01 };
  const control = rangeControl({ label: "The guessed bound Y", ...limits, text, onInput });
  control.show(Y);
  return control;
};

/**
 * A bar for what each cut keeps against X, with its row of the table as a formula.
 * @param {Game} game
 */
export function cutBars({ names, table }) {
  return table.map((row, s) => {
    const terms = row.flatMap((left, f) => (left ? ["+", left, symbol("X", names[f])] : []));
    const name = html("b", {}, `{${names[s]}} `);
    return bar(`cut-${names[s]}`, Math.max(...table.flat()), name, math(terms.slice(1)));
  });
}

/** @type {(names: string[], X: number[]) => Element[]} */
export const oddsFormulas = (names, X) =>
  names.map((name, f) => math(symbol("X", name), "=", words(X[f].toFixed(2).replace("-", "−"))));
