// The star's size decides who fails; whatever its size, a cut converts back without loss.

import { ChartView } from "../../charts/chart.js";
import { button } from "../../shared/controls.js";
import { html } from "../../shared/dom.js";
import { barsWith, chart, series } from "../cuts/charts.js";
import { Cut, maxCut, randomCut } from "../cuts/cut.js";
import { prose, steps, typeset } from "../cuts/text.js";
import { CutEditor, columns, fixedView, lifecycle, stack, worstFailure } from "../cuts/views.js";
import { lab } from "../frame/lab.js";
import { readout, row, status, task } from "../frame/panel.js";
import { rangeControl } from "../frame/slider.js";
import { bestCut, withLeavesCut, withoutStar } from "./logic.js";

/**
 * @import { Drawing } from "../../shared/model.js"
 * @typedef {{original: Drawing, joined: Drawing[]}} Data `joined` goes by the number of leaves.
 */

/**
 * G⁺ with its cut, the controls that change them, and φ beside the cut's size in G.
 * @param {Data} data
 * @param {(cut: Cut, inOriginal: Cut, leaves: number) => void} show
 */
function gadgetEditor({ original, joined }, show) {
  const centre = original.names.length;
  const value = readout("value", typeset("Value $φ$ in $G⁺$"));
  const size = readout("size", typeset("Crossing in $G$"));
  const leavesOf = (/** @type {Cut} */ cut) => joined.indexOf(cut.graph);
  const editor = new CutEditor("gadget", (cut) => {
    const inOriginal = withoutStar(original, cut.side);
    value.show(`${cut.value}`);
    size.show(`${inOriginal.size}`);
    slider.show(leavesOf(cut));
    show(cut, inOriginal, leavesOf(cut));
    return worstFailure(cut, centre);
  });
  const cutLeaves = (graph = editor.cut.graph) =>
    editor.start(withLeavesCut(graph, editor.cut.side.slice(0, centre + 1)));
  const slider = rangeControl({
    label: "Leaves of the star",
    ...{ min: 0, max: joined.length - 1, step: 1 },
    onInput: (leaves) => cutLeaves(joined[leaves]),
  });
  const buttons = row(
    button("Best cut", () => editor.start(bestCut(original, editor.cut.graph))),
    button("Random cut", () => editor.start(randomCut(editor.cut.graph))),
    button("Cut every leaf", () => cutLeaves()),
    editor.undo,
  );
  const controls = html("div", { class: "lab-controls" }, slider.element, buttons);
  return { editor, controls, figures: row(value.element, size.element) };
}

/** @param {Data} data */
function centrePart(data) {
  const { original, joined } = data;
  const [n, optimum] = [original.names.length, maxCut(original)];
  const optima = joined.map((graph) => bestCut(original, graph).value);
  const [losses, growth, feedback] = [new ChartView(), new ChartView(), status()];

  const { editor, controls, figures } = gadgetEditor(data, (cut, inOriginal, leaves) => {
    const { graph, crossing, critical } = cut;
    const [worst] = critical;
    if (critical.includes(n)) {
      const tie = critical.length > 1 ? "ties for" : "is";
      const text = `The centre ${tie} the worst failure, so $φ$ is exactly the cut of $G$.`;
      feedback.show("good", ...typeset(text));
    } else {
      const edges = `${crossing[worst]} crossing edges, and the centre only ${crossing[n]}`;
      const text =
        `Vertex ${graph.names[worst]} fails: it has ${edges}. ` +
        `So $φ$ is below ${inOriginal.size}.`;
      feedback.show("bad", ...typeset(text));
    }
    const bars = barsWith(
      crossing.slice(0, n + 1),
      critical.filter((v) => v <= n),
      ["worst failure", "bad"],
    );
    const x = graph.names.slice(0, n + 1);
    losses.show(chart("Crossing edges at each vertex", bars, { x, top: n + 1 }), null);
    const best = [
      ...barsWith(optima, [leaves], ["this star", "accent"]),
      series("rule", `Max-Cut of G, ${optimum}`, "good", [optimum]),
    ];
    const axes = { x: optima.map((_, count) => `${count}`), top: optimum + 1, xLabel: "leaves" };
    growth.show(chart("The largest φ in G⁺", best, axes), null);
  });

  editor.start(bestCut(original, joined[n]));
  return {
    stage: [
      controls,
      columns([editor.view.element, 1.9], [stack(losses.element, growth.element), 1]),
    ],
    panel: [
      task("Shrink the star, and move vertices. When is its centre no longer the worst failure?"),
      figures,
      feedback.element,
      prose(`$G$ is the $n = ${n}$ vertices a to f, and $G⁺$ adds the star.`),
      steps(
        "With $n$ leaves, all cut, the centre u* removes $n$ edges or more. " +
          "No vertex of $G$ has more.",
        "That failure removes only the star, and leaves the whole cut of $G$.",
        "So the optimum of $G⁺$ is at least the Max-Cut of $G$.",
      ),
    ],
    ...lifecycle(editor.view, losses, growth),
  };
}

/** @param {Data} data */
function conversionPart(data) {
  const { original, joined } = data;
  const [n, optimum] = [original.names.length, maxCut(original)];
  const [view, feedback] = [fixedView("gadget"), status()];

  const { editor, controls, figures } = gadgetEditor(data, ({ value }, { side, size }) => {
    view.show(original, { side });
    const outcome = size > value ? `a gain of ${size - value}` : "no loss";
    const text = `$φ = ${value}$ in $G⁺$ converts to a cut of ${size} in $G$: ${outcome}.`;
    feedback.show("good", ...typeset(`${text} The Max-Cut of $G$ is ${optimum}.`));
  });

  // A poor cut, since the claim is about every cut: only the first vertex and the centre are in S.
  const poor = joined[n].names.map((_, v) => Number(v === 0 || v === n));
  editor.start(new Cut(joined[n], poor.join("")));
  /** @type {(text: string, element: Element) => HTMLElement} */
  const titled = (text, element) =>
    stack(html("p", { class: "lab-title" }, ...typeset(text)), element);
  const left = titled("A cut of $G⁺$, after its worst failure", editor.view.element);
  const right = titled("The same sides in $G$", view.element);
  return {
    stage: [controls, columns([left, 1.55], [right, 1])],
    panel: [
      task("Cut well or badly. Can dropping the star ever lose anything?"),
      figures,
      feedback.element,
      steps(
        "Failing the centre u* leaves exactly the cut of $G$, the graph without the star.",
        "The worst failure leaves $φ$, which is no more than that.",
        "With part 1, the optimum of $G⁺$ is the Max-Cut of $G$, so ratios carry over.",
        "On trust: if the Unique Games Conjecture holds, no fast algorithm beats the ratio " +
          "0.87856… for Max-Cut. So none does here (Theorem 1.3).",
      ),
    ],
    ...lifecycle(editor.view, view),
  };
}

export default lab([centrePart, conversionPart]);
