import { html, set } from "../../shared/dom.js";
import { frac, math, sub, words } from "../frame/formula.js";
import { draggable } from "../frame/slider.js";
import {
  bestMix,
  bestOdds,
  columnAverages,
  commonDenominator,
  inner,
  normalised,
  rowAverages,
  total,
} from "./game.js";

/**
 * @import { Game } from "./game.js"
 * @typedef {"P" | "X"} Player Our probabilities, or the adversary's.
 */

const MAX_ODDS = 10;

/** @type {(player: Player, name: string) => Element} */
export const symbol = (player, name) => sub(player, words(player === "P" ? `{${name}}` : name));

/** Both players' choices, as whole-number odds so that a hand can hit the optimum exactly. */
export class Position {
  odds = { P: [2, 2, 6], X: [6, 2, 2] };
  /** @type {(() => void)[]} */
  listeners = [];

  /** @param {Game} game */
  constructor(game) {
    this.game = game;
  }

  get figures() {
    const [P, X, { table }] = [normalised(this.odds.P), normalised(this.odds.X), this.game];
    const [columns, rows] = [columnAverages(table, P), rowAverages(table, X)];
    const [floor, ceiling] = [Math.min(...columns), Math.max(...rows)];
    return { P, X, columns, rows, floor, ceiling, average: inner(P, rows) };
  }

  /** @param {Player} player */
  optimise(player) {
    const best = player === "P" ? bestMix(this.game.table).P : bestOdds(this.game.table);
    const scale = commonDenominator(best) ?? MAX_ODDS;
    this.odds[player] = best.map((p) => Math.round(p * scale));
    this.changed();
  }

  changed() {
    for (const listener of this.listeners) listener();
  }

  /**
   * A bar to drag for one of a player's odds, under the probability that it makes.
   * @param {Player} player
   * @param {number} i
   */
  slider(player, i) {
    const name = this.game.names[i];
    const [reading, track] = [html("span"), html("span", { class: "track" })];
    const element = html("div", { class: `odds odds-${player}` }, reading, track);
    const show = draggable(element, {
      label: player === "P" ? `Our odds on the cut {${name}}` : `The adversary's odds on ${name}`,
      ...{ min: 0, max: MAX_ODDS, step: 1 },
      text: (odds) => `${odds} in ${total(this.odds[player])}`,
      valueAt({ clientX }) {
        const { left, width } = track.getBoundingClientRect();
        return Math.round((MAX_ODDS * (clientX - left)) / width);
      },
      onInput: (odds) => {
        // Odds that are all 0 would give no probabilities.
        const least = total(this.odds[player]) === this.odds[player][i] ? 1 : 0;
        this.odds[player][i] = Math.max(least, odds);
        this.changed();
      },
    });
    this.listeners.push(() => {
      const odds = this.odds[player];
      reading.replaceChildren(math(symbol(player, name), "=", frac(odds[i], total(odds))));
      set(track, { style: `--share:${(100 * odds[i]) / MAX_ODDS}%` });
      show(odds[i]);
    });
    return element;
  }
}
