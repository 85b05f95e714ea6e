// Face the oblivious adversary: a list of cuts with their probabilities, and rounds drawn from it.

import { ChartView } from "../charts/chart.js";
import { button } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";
import { flipped } from "./match.js";
import { MixRow } from "./mix-row.js";

/**
 * @import { Match } from "./match.js"
 * @import { Game } from "./model.js"
 * @typedef {object} Position
 * @property {string[]} sides
 * @property {number[]} shares
 * @property {number | null} shown The cut that clicks change; null shows the whole mix.
 * @property {number} rounds
 * @property {number} seed
 * @property {boolean} hinted
 */

/**
 * @param {Match<Position>} match
 * @param {(text: string) => void} showHint
 * @returns {Game}
 */
export function mixing(match, showHint) {
  /** @type {MixRow[]} */
  const rows = [];
  const list = html("ol", { class: "mix", "aria-label": "Your cuts" });
  const chart = new ChartView();

  const add = button(
    "Add a cut",
    () => {
      const { sides, shares } = match.position;
      if (sides.length >= match.data.limits.cuts)
        return showHint(`A mix takes up to ${sides.length} cuts`);
      const share = shares.reduce((sum, each) => sum + each) / shares.length;
      const empty = match.data.initial.sides;
      match.move({
        sides: [...sides, ...empty],
        shares: [...shares, share],
        shown: sides.length,
        rounds: 0,
      });
      list.lastElementChild?.scrollIntoView({ block: "nearest" });
    },
    "plus",
  );
  const whole = button("Whole mix", () => match.adjust({ shown: null, rounds: 0 }));
  const even = button("Equal shares", () =>
    match.move({ shares: match.position.shares.map(() => 0.5), rounds: 0 }),
  );

  const samplers = [1, 10, 100, 1000].map((more) => {
    const element = button(`+${more}`, () => {
      const { rounds, seed } = match.position;
      const most = match.data.limits.rounds;
      if (rounds >= most) return showHint(`That makes ${most} rounds, which is the limit`);
      const fresh = Math.floor(Math.random() * 2 ** 32);
      match.adjust({
        rounds: Math.min(most, rounds + more),
        seed: rounds ? seed : fresh,
        shown: null,
      });
    });
    return set(element, { "aria-label": `Play +${more} ${more === 1 ? "round" : "rounds"}` });
  });
  const below = html("div", { class: "rounds", hidden: "" }, chart.element);

  return {
    controls: html(
      "div",
      { class: "mixer" },
      html("div", { class: "row" }, add, even, whole),
      list,
      html("div", { class: "row" }, html("span", {}, "Play rounds"), ...samplers),
    ),
    below,
    destroy: () => chart.destroy(),
    click(vertex) {
      const { sides, shown } = match.position;
      if (shown === null) return showHint("Choose a cut in the list to change it");
      match.move({ sides: sides.map((side, i) => (i === shown ? flipped(side, vertex) : side)) });
    },
    marks() {
      const { sides, shown } = match.position;
      return shown === null ? {} : { side: sides[shown] };
    },
    solve() {
      const { solver } = match.data;
      if (!solver) return;
      const shares = solver.shares.map((share) => share / Math.max(...solver.shares));
      match.showSolution({ sides: solver.sides, shares, shown: null, rounds: 0 });
    },
    show(feedback) {
      const { sides, shown, rounds } = match.position;
      for (const extra of rows.splice(sides.length)) extra.element.remove();
      while (rows.length < sides.length) {
        rows.push(new MixRow(match, rows.length));
        list.append(rows[rows.length - 1].element);
      }
      rows.forEach((row, i) => row.show(feedback?.rows[i]));
      set(whole, { "aria-pressed": shown === null && !rounds });
      below.hidden = !rounds;
      if (feedback?.chart) chart.show(feedback.chart, null);
    },
  };
}
