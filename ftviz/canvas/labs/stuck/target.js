// Part 2: why (m − Δ)/2 is at least half the optimum.

import { ChartView } from "../../charts/chart.js";
import { button } from "../../shared/controls.js";
import { barsWith, chart, series } from "../cuts/charts.js";
import { Cut, allCuts } from "../cuts/cut.js";
import { steps, typeset } from "../cuts/text.js";
import { CutEditor, columns, lifecycle } from "../cuts/views.js";
import { row, status, task } from "../frame/panel.js";
import { cutFigures } from "./figures.js";
import { target } from "./logic.js";

/** @param {import("./figures.js").Data} data */
export function targetPart({ drawing, side }) {
  const [start, cuts] = [new Cut(drawing, side), allCuts(drawing)];
  const [m, largest, goal] = [drawing.tails.length, Math.max(...start.degrees), target(start)];
  const failed = start.degrees.indexOf(largest);
  const [name, bound] = [drawing.names[failed], m - largest];
  const best = cuts.reduce((best, cut) => (cut.value > best.value ? cut : best));
  const counts = Array(best.value + 1).fill(0);
  for (const { value } of cuts) counts[value]++;
  const [figures, feedback, histogram] = [cutFigures(), status(), new ChartView()];

  const editor = new CutEditor("stuck", (cut) => {
    figures.show(cut);
    const left = `With ${name} failed, ${cut.leftAfter(failed)} of the other ${bound} edges cross.`;
    const share = `$φ = ${cut.value}$, and the optimum is ${best.value}.`;
    feedback.show(cut.value >= goal ? "good" : "muted", ...typeset(`${left} ${share}`));
    const data = [
      ...barsWith(counts, [cut.value], ["your cut's value", "accent"]),
      series("rule", `target ${goal}`, "good", [], [goal]),
      { ...series("rule", `m − Δ = ${bound}`, "bad", [], [bound]), dashed: false },
    ];
    const axes = { top: 1.1 * Math.max(...counts), xLabel: "value φ", yLabel: "cuts" };
    const title = `The values of all ${cuts.length} cuts`;
    histogram.show(chart(title, data, { ...axes, x: [-0.5, bound + 0.5] }), null);
    return { side: cut.side, failed: [failed] };
  });

  editor.start(start);
  const showBest = button("Show an optimal cut", () => editor.start(best));
  return {
    stage: [columns([editor.view.element, 1.6], [histogram.element, 1])],
    panel: [
      task(`Here ${name} always fails. Move vertices: how many crossing edges can you keep?`),
      figures.element,
      row(editor.undo, showBest),
      feedback.element,
      steps(
        `The graph has $m = ${m}$ edges, and its largest degree is $Δ = ${largest}$, ` +
          `as at ${name}.`,
        `Whatever the cut, the adversary can fail ${name}. Only $m − Δ = ${bound}$ edges remain, ` +
          `so the optimum, the largest $φ$, is at most ${bound}.`,
        `So a cut that reaches the target, $ {m − Δ}/{2} = ${goal}$, has at least half the ` +
          "optimum. We need not know the optimum to be sure.",
      ),
    ],
    ...lifecycle(editor.view, histogram),
  };
}
