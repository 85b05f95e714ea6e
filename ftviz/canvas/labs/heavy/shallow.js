// Part 3: why a super-heavy vertex is the worst failure.

import { ChartView } from "../../charts/chart.js";
import { button } from "../../shared/controls.js";
import { html } from "../../shared/dom.js";
import { number } from "../../shared/numbers.js";
import { barsWith, chart, series } from "../cuts/charts.js";
import { Cut, randomCut } from "../cuts/cut.js";
import { prose, steps, typeset } from "../cuts/text.js";
import { CutEditor, columns, lifecycle, worstFailure } from "../cuts/views.js";
import { row, status, task } from "../frame/panel.js";
import { rangeControl } from "../frame/slider.js";
import { ALPHA, HUB, shallowCase } from "./logic.js";

/** @param {import("./network.js").Data} data */
export function shallowPart({ hubs }) {
  const cases = hubs.map(shallowCase);
  const degrees = cases.map(({ degree }) => degree);
  const [{ kept }] = cases;
  const upper = number(cases[0].upper, 3);
  const [feedback, remains] = [status(), new ChartView()];

  const editor = new CutEditor("heavy", (cut) => {
    const { graph, vertices, crossing, critical } = cut;
    const { degree, lower, superHeavy } = cases[hubs.indexOf(graph)];
    const test = `$(${degree} − 3)/2 = ${lower} ${superHeavy ? ">" : "≤"} ${upper}$`;
    const worst = critical.includes(HUB) ? "the hub" : graph.names[critical[0]];
    const greedy = cut.excess(HUB) < 0;
    const text = greedy
      ? `Only ${crossing[HUB]} of the hub's ${degree} edges cross. Click it: that is a greedy move.`
      : superHeavy
        ? `${test}: the hub is super-heavy, and sure to be the worst failure.`
        : `${test}: the hub is not super-heavy, so nothing is promised. ` +
          `A worst failure is ${worst}.`;
    feedback.show(greedy ? "bad" : superHeavy ? "good" : "muted", ...typeset(text));
    const left = vertices.map((v) => cut.leftAfter(v));
    const data = [
      ...barsWith(left, critical, ["worst", "bad"]),
      series("rule", `lower bound ${lower}`, "good", greedy ? [] : [lower], []),
      { ...series("rule", `upper bound ${upper}`, "accent", [cases[0].upper]), dashed: false },
    ];
    const axes = { x: graph.names, top: Math.max(10, cut.size + 1), xLabel: "failed vertex" };
    remains.show(chart("Crossing edges left by each failure", data, axes), null);
    return { ...worstFailure(cut, HUB), [superHeavy ? "super_heavy" : "heavy"]: [HUB] };
  });

  /** New neighbours take the two sides in turn, so about half the hub's edges cross. */
  const resize = (/** @type {number} */ degree, side = editor.cut.side) => {
    const graph = hubs[degrees.indexOf(degree)];
    const sides = graph.names.map((_, v) => side[v] ?? (Number(side[HUB]) + v + 1) % 2);
    editor.start(new Cut(graph, sides.join("")));
  };
  const spokes = rangeControl({
    label: "The hub's degree, d(u)",
    ...{ min: degrees[0], max: degrees[degrees.length - 1], step: 1 },
    onInput: resize,
  });
  spokes.show(12);
  resize(12, "1111000");
  const random = button("Random cut", () => editor.start(randomCut(editor.cut.graph)));
  return {
    stage: [
      html("div", { class: "lab-controls" }, spokes.element, row(random, editor.undo)),
      columns([editor.view.element, 1.3], [remains.element, 1]),
    ],
    panel: [
      task(
        "Click vertices to move them. With half the edges of the hub u crossing, " +
          "can another failure be worse?",
      ),
      feedback.element,
      prose(
        "In the shallow case light degrees are at most 3, " +
          "and a heavy failure leaves under $3/ε$ edges.",
      ),
      steps(
        `A cut within ${ALPHA} of the best keeps ${kept} edges when the hub fails. ` +
          `So $${kept}/${ALPHA} = ${upper}$ is an upper bound on every value.`,
        "If half of the hub's $d(u)$ edges cross, any other failure " +
          "leaves more than $(d(u) − 3)/2$: the lower bound.",
        "If that is above the upper bound, the hub is super-heavy: it is sure to fail. " +
          "So we set it aside, and cut the rest.",
      ),
    ],
    ...lifecycle(editor.view, remains),
  };
}
