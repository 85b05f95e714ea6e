// Part 4: C_S + φ rises, so the search ends.

import { ChartView } from "../../charts/chart.js";
import { button } from "../../shared/controls.js";
import { set } from "../../shared/dom.js";
import { chart, series } from "../cuts/charts.js";
import { Cut } from "../cuts/cut.js";
import { signed, steps, typeset } from "../cuts/text.js";
import { CutEditor, columns, lifecycle, worstFailure } from "../cuts/views.js";
import { row, status, task } from "../frame/panel.js";
import { cutFigures } from "./figures.js";
import { allowedMoves, potential, stepType, target } from "./logic.js";

const STEP_NAMES = {
  "type-0": "reached the target",
  "type-1": "was a greedy move",
  "build-up": "was a build-up",
  "type-2": "was a neutral move that raised $φ$",
};

/** @param {import("./figures.js").Data} data */
export function potentialPart({ drawing, side }) {
  const [stuck, empty] = [side, "0".repeat(side.length)].map((text) => new Cut(drawing, text));
  const most = 2 * drawing.tails.length;
  const [figures, feedback, progress] = [cutFigures(), status(), new ChartView()];
  const next = button("Next step", () => {
    for (const vertex of allowedMoves(editor.cut).slice(0, 1)) editor.move(vertex);
  });
  next.classList.add("primary");

  /** @type {CutEditor} */
  const editor = new CutEditor("stuck", (cut) => {
    const { history, moves } = editor;
    const done = cut.value >= target(cut);
    figures.show(cut);
    set(next, { "aria-disabled": done });
    const [before, vertex] = [history.at(-2), moves[moves.length - 1]];
    if (before) {
      const type = stepType(before, vertex);
      const what = type ? STEP_NAMES[type] : "is no step of the search";
      const change =
        `$C_S + φ$ is ${potential(cut)} ` + `(${signed(potential(cut) - potential(before))}).`;
      const text = `Moving ${drawing.names[vertex]} ${what}. ${change}`;
      feedback.show(type ? "good" : "bad", ...typeset(text));
    } else feedback.show("muted", ...typeset(`$C_S + φ$ starts at ${potential(cut)}.`));
    const [sums, values] = [history.map(potential), history.map(({ value }) => value)];
    const data = [
      series("line", "size + φ", "accent", sums),
      series("points", "", "accent", sums),
      series("line", "φ", "good", values),
      series("points", "", "good", values),
      series("rule", "target", "good", [target(cut)]),
      { ...series("rule", `2m = ${most}`, "bad", [most]), dashed: false },
    ];
    const axes = { top: most + 1, xLabel: "moves made" };
    progress.show(chart("What rises", data, { ...axes, x: [0, Math.max(4, moves.length)] }), null);
    return worstFailure(cut);
  });

  editor.start(stuck);
  const fromStuck = button("Stuck cut", () => editor.start(stuck));
  const fromEmpty = button("Empty cut", () => editor.start(empty));
  return {
    stage: [
      columns([editor.view.element, 1.6], [progress.element, 1]),
      row(next, editor.undo, row("Start from:", fromStuck, fromEmpty)),
    ],
    panel: [
      task("Step through the search, or make the moves yourself. Watch the sum of size and value."),
      figures.element,
      feedback.element,
      steps(
        "A greedy move raises the size $C_S$. It adds at most one crossing edge at any other " +
          "vertex, so the value $φ$ does not fall (Lemma 2.4).",
        "A neutral move keeps $C_S$. The search makes one only if it raises $φ$, or as a " +
          "build-up, which keeps $φ$ and opens a greedy move.",
        "So until the last move, $C_S + φ$ never falls, and it rises at least every second move.",
        `Neither term can pass the $m$ edges, so the search ends within about $4m$ moves.`,
      ),
    ],
    ...lifecycle(editor.view, progress),
  };
}
