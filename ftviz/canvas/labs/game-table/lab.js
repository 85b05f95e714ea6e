// Entry module: a floor and a ceiling on the table of cuts against failures.

import { button } from "../../shared/controls.js";
import { fill, html } from "../../shared/dom.js";
import { frac, math } from "../frame/formula.js";
import { lab } from "../frame/lab.js";
import { paragraph, readout, row, status, task } from "../frame/panel.js";
import { TOLERANCE, fractionText, total } from "./game.js";
import { Position } from "./position.js";
import { linearProgram } from "./programs.js";
import { boundsScale, gameTable } from "./table.js";

/**
 * @import { Game } from "./game.js"
 * @import { Shown } from "./table.js"
 */

const BOTH = { floor: true, ceiling: true };
/** @type {WeakMap<Game, Position>} The odds carry over from part to part. */
const positions = new WeakMap();

/**
 * @param {Shown} shown
 * @param {(position: Position) => Node[]} panel
 * @param {(position: Position, shown: Shown) => Node} main
 */
function part(shown, panel, main = gameTable) {
  return (/** @type {Game} */ game) => {
    const position = positions.get(game) ?? new Position(game);
    positions.set(game, position);
    const scale = boundsScale(position, shown);
    return {
      stage: [main(position, shown), scale.element],
      panel: panel(position),
      repaint: () => position.changed(),
      destroy: () => scale.destroy(),
    };
  };
}

/** @param {string} text */
const term = (text) => html("b", {}, text);

/**
 * A paragraph whose numbers follow the odds.
 * @type {(position: Position, content: (now: Position["figures"]) => (Node | string)[]) => Node}
 */
const live = (position, content) => {
  const element = paragraph();
  position.listeners.push(() => fill(element, ...content(position.figures)));
  return element;
};

/** @type {(odds: number[], values: number[], result: number) => (Node | string)[]} */
const weighted = (odds, values, result) => [
  math(
    odds.flatMap((p, i) => ["+", frac(p, total(odds)), "·", Number(values[i].toFixed(3))]).slice(1),
  ),
  " = ",
  term(result.toFixed(3)),
];

/** @param {Position} position */
function floor(position) {
  const { names, table } = position.game;
  return [
    paragraph(
      ...[
        "Each row is a cut ",
        math("S"),
        " of a weighted triangle, with one vertex alone on its side. ",
      ],
      "Each column is a failure. Every row holds a 0, so no single cut is safe.",
    ),
    paragraph(
      ...["So we mix: we draw the cut at random, with probabilities ", math("P"), ". "],
      ...["The adversary knows ", math("P"), " but not the draw, and picks the column with the "],
      ...[
        "lowest average. That is our ",
        term("floor"),
        ": we expect at least this, whoever fails.",
      ],
    ),
    task("Drag the blue bars to raise the floor."),
    live(position, ({ columns, floor }) => {
      const f = columns.indexOf(floor);
      const sum = weighted(
        position.odds.P,
        table.map((each) => each[f]),
        floor,
      );
      return [`The worst column, ${names[f]} fails:`, html("br"), ...sum];
    }),
  ];
}

/** @param {Position} position */
function ceiling(position) {
  return [
    paragraph(
      ...["Now the adversary draws the failure with probabilities ", math("X"), ", its odds. "],
      ...["Each cut then keeps its row's average. The best row is a ", term("ceiling"), "."],
    ),
    task("Drag the blue bars, and try to push ◆ past the ceiling."),
    live(position, ({ rows, average }) => [
      ...["Our mix ", math("P"), " keeps an average of the rows:", html("br"), "◆ = "],
      ...weighted(position.odds.P, rows, average),
    ]),
    paragraph(
      "Raise every row in that sum to the best one. The sum cannot fall, and as the probabilities add up to 1 it becomes the ceiling. ",
      term("So no mix beats the ceiling."),
    ),
    task("Drag the red bars to lower the ceiling."),
  ];
}

/** @param {Position} position */
function closingTheGap(position) {
  const gap = status();
  position.listeners.push(() => {
    const { floor, ceiling } = position.figures;
    const optimum = `They meet at ${fractionText(floor)}. No mix does better, and X proves it.`;
    if (ceiling - floor < TOLERANCE) gap.show("good", optimum);
    else
      gap.show("muted", `The optimum lies between ${floor.toFixed(3)} and ${ceiling.toFixed(3)}.`);
  });
  const best = row(
    button("Show the best P", () => position.optimise("P")),
    button("Show the best X", () => position.optimise("X")),
  );
  return [gap.element, best];
}

/** @param {Position} position */
function meeting(position) {
  const chain = {
    floor: readout("floor", "The floor: the worst column", "accent"),
    average: readout("average", "≤ ◆: the whole table's average"),
    ceiling: readout("ceiling", "≤ the ceiling: the best row", "bad"),
  };
  position.listeners.push(() => {
    for (const key of /** @type {const} */ (["floor", "average", "ceiling"]))
      chain[key].show(position.figures[key].toFixed(3));
  });
  return [
    paragraph(
      ...["◆ averages the whole table, by our ", math("P"), " and the adversary's ", math("X")],
      ". So it is an average of the columns, and also of the rows.",
    ),
    ...Object.values(chain).map(({ element }) => element),
    task("Make the floor and the ceiling meet. Try to level the columns, and then the rows."),
    ...closingTheGap(position),
    paragraph("They can meet in every table. That is ", term("LP duality"), "; take it on trust."),
  ];
}

/** @param {Position} position */
function programs(position) {
  return [
    paragraph(
      ...[
        "A ",
        term("linear program"),
        " (LP) seeks the best value under linear constraints. Ours ",
      ],
      ...["reads the table by columns, and chooses the probabilities ", math("P"), " of the cuts."],
    ),
    paragraph(
      ...["Its ", term("dual"), " reads the same table by rows, and chooses the probabilities "],
      ...[math("X"), " of the failures and a ceiling ", math("Y"), " on every cut."],
    ),
    task("Drag the bars until all six constraints are tight: both sides equal. ◆ is P against X."),
    ...closingTheGap(position),
    paragraph(
      "A large graph has far too many cuts to list. The dual still has few variables, which is what the ellipsoid method needs.",
    ),
  ];
}

export default lab([
  part({ floor: true, ceiling: false }, floor),
  part({ floor: false, ceiling: true }, ceiling),
  part(BOTH, meeting),
  part(BOTH, programs, (position) => {
    const both = [linearProgram(position, "P"), linearProgram(position, "X")];
    return html("div", { class: "lab-columns" }, ...both);
  }),
]);
