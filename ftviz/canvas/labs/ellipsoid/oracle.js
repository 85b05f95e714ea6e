// The parts in which the learner is the separation oracle, exact or approximate.

import { button } from "../../shared/controls.js";
import { fill, html, set } from "../../shared/dom.js";
import { percent } from "../../shared/numbers.js";
import { alphaText } from "../angles/rounding.js";
import { math } from "../frame/formula.js";
import { paragraph, readout, row, status, task } from "../frame/panel.js";
import { bestMix, fractionText } from "../game-table/game.js";
import { cutBars, guessControl, oddsFormulas } from "./controls.js";
import { PlanePicture } from "./picture.js";
import { MAX_AREA_KEPT, area } from "./plane.js";
import { Search } from "./search.js";

/** @import { Game } from "../game-table/game.js" */

/** @type {(game: Game, factor: number) => import("../frame/lab.js").Part} */
export const oracle = (game, factor) => {
  const { names, table } = game;
  const exact = factor === 1;
  const limit = exact ? "Y" : `Y/${alphaText()}`;
  const opening = exact ? 1.95 : 1.78;
  let search = new Search(table, factor, opening);
  let mixed = false;
  const picture = new PlanePicture(game, () => ({ Y: search.Y, search }));
  const [bars, odds, reply, bounds, mix] = [cutBars(game), row(), status(), paragraph(), status()];
  const [size, list] = [
    readout("area", "Area (first circle: 100%)"),
    readout("list", "The list of cuts"),
  ];
  const cutName = (/** @type {number} */ s) => `{${names[s]}}`;
  const guess = guessControl(opening, (Y) => {
    search.guess(Y);
    update();
  });

  /** @type {(allowed: boolean, refusal?: string) => void} */
  const answer = (allowed, refusal = "") => {
    update();
    if (!allowed && search.outcome === "open") reply.show("bad", refusal);
  };
  const choices = bars.map(({ element }, s) => {
    const choice = html("button", { type: "button", class: "choice" }, element);
    const refusal = `${cutName(s)} keeps no more than Y here, so it does not object.`;
    choice.addEventListener("click", () => answer(search.report(s), refusal));
    return choice;
  });
  const accept = button("Accept X", () => {
    const most = `${limit} = ${(search.Y / factor).toFixed(3)}`;
    const reason =
      search.negative < 0 ? `a cut keeps more than ${most}` : "it is outside the triangle";
    answer(search.accept(), `X cannot be accepted: ${reason}.`);
  });
  const outside = button("Slice along the triangle's side", () => answer(search.reportNegative()));
  const step = button("Answer for me", () => answer(search.step()));
  const mixButton = button("Mix the list", () => {
    mixed = true;
    update();
  });
  const restart = button("Start again", () => {
    [search, mixed] = [new Search(table, factor, search.Y), false];
    update();
  });

  function showReply() {
    const { outcome, slices, ellipse, negative } = search;
    const last = slices.at(-1);
    if (outcome === "accepted")
      reply.show("good", `Accepted: no cut keeps more than ${limit}. Try a lower Y.`);
    else if (outcome === "refuted")
      reply.show(
        "bad",
        "The slice took the whole ellipse: no odds hold every cut to Y. Try a higher Y.",
      );
    else if (negative >= 0)
      reply.show("accent", "The centre has left the triangle: one probability is negative.");
    else if (!last) reply.show("accent", "Choose a cut that objects to the centre X, or accept X.");
    else
      reply.show(
        "accent",
        `Slice ${slices.length} removed the red part. The new ellipse has ${percent(area(ellipse) / area(last.before))} of the last one's area.`,
      );
  }

  function showConclusion() {
    const { refuted, accepted, cuts } = search;
    const [low, high] = [refuted, accepted].map((Y) => Y.toFixed(2));
    const ceiling = exact ? high : `${high}/${alphaText()} ≈ ${(accepted / factor).toFixed(2)}`;
    const known = [
      refuted > 0 &&
        `Y = ${low} was refuted by the list alone, so by LP duality a mix of the list keeps more than ${low}.`,
      accepted < Infinity && `Y = ${high} was accepted, so no mix keeps more than ${ceiling}.`,
    ].filter((sentence) => sentence !== false);
    const share = `${percent(Math.floor((1000 * factor * refuted) / accepted) / 1000)} of the optimum`;
    const closing = exact ? "." : `, and ${alphaText()} of it once the two guesses meet.`;
    const conclusion =
      known.length === 2 && html("b", {}, ` So the list earns at least ${share}${closing}`);
    fill(bounds, known.join(" ").replaceAll(" = ", "\u00a0=\u00a0"), conclusion);
    list.show(cuts.map(cutName).join(" ") || "empty");
    mixButton.disabled = !cuts.length;
    if (!mixed) return mix.show("good");
    const { P, floor } = bestMix(table, cuts);
    const shares = cuts.map((s) => `${fractionText(P[s])} on ${cutName(s)}`).join(", ");
    mix.show("good", `${shares}: a floor of ${fractionText(floor)} = ${floor.toFixed(3)}.`);
  }

  function update() {
    const { Y, values, outcome } = search;
    values.forEach((value, s) => {
      const tone = !search.objects(s) ? "good" : value > Y / factor ? "bad" : "side_b";
      bars[s].show(value, value.toFixed(3), tone, exact ? [Y] : [Y, Y / factor]);
    });
    for (const each of [...choices, accept, step])
      set(each, { "aria-disabled": outcome !== "open" });
    outside.hidden = outcome !== "open" || search.negative < 0;
    fill(odds, ...oddsFormulas(names, search.X));
    size.show(
      outcome === "refuted" ? "0%" : `${Number((100 * area(search.ellipse)).toPrecision(3))}%`,
    );
    showReply();
    showConclusion();
    picture.figure.redraw();
  }

  const controls = [guess.element, odds, ...choices, row(accept, step, outside), size.element];
  const side = html("div", { class: "lab-column oracle" }, ...controls, reply.element);
  const introduction = exact
    ? [
        paragraph(
          ...[
            "A large graph has too many lines to draw. The method keeps only an ellipse around the ",
          ],
          ...[
            "green region, and asks an ",
            html("b", {}, "oracle"),
            " for one cut that keeps more than the guess ",
          ],
          ...[math("Y"), " against the odds ", math("X"), " at its centre."],
        ),
        paragraph(
          `That cut's line slices the ellipse, and the next one has at most ${percent(MAX_AREA_KEPT)} of the area. So few cuts are ever needed.`,
        ),
        task("Be the oracle. Get one Y accepted and one refuted, then mix the list."),
      ]
    : [
        paragraph(
          `Finding the best cut is Max-Cut, so a fast oracle is sure of only ${alphaText()} of it. It may `,
          ...[
            "overlook a cut that exceeds the guess ",
            math("Y"),
            " but not ",
            math(limit),
            " (dotted tick), and so accept a centre ",
          ],
          ...["in the orange region. Its slices stay right (Lemma 4.1)."],
        ),
        task("Accept whenever you may. Bring an accepted Y and a refuted Y together."),
      ];
  return {
    stage: [html("div", { class: "lab-columns" }, picture.figure.element, side)],
    panel: [...introduction, list.element, row(mixButton, restart), mix.element, bounds],
    repaint: update,
    destroy: () => picture.figure.destroy(),
  };
};
