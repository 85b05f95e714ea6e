// The part that adds the edges up: the score, the expected cut, and the guarantee.

import { button } from "../../shared/controls.js";
import { html, patch } from "../../shared/dom.js";
import { bar, between, cutPicture, label, polar } from "../frame/drawing.js";
import { Figure } from "../frame/figure.js";
import { frac, math } from "../frame/formula.js";
import { row, task } from "../frame/panel.js";
import { ArrowCircle } from "./circle.js";
import {
  ALPHA,
  alphaText,
  angleBetween,
  credit,
  cutSize,
  runningMeans,
  sides,
  splitChance,
  sumOverEdges,
} from "./rounding.js";

/** @param {{names: string[], edges: number[][], best: number[], maximumCut: number[]}} data */
export function wholeGraph({ names, edges, best, maximumCut }) {
  const circle = new ArrowCircle(
    names,
    names.map((_, v) => (100 + 85 * v) % 360),
    update,
  );
  const [bestScore, largest] = [best, maximumCut].map((each) => sumOverEdges(each, edges, credit));
  const bars = {
    score: bar("score", edges.length, `Score (tick: the best, ${bestScore.toFixed(3)})`),
    expected: bar("expected", edges.length, `Expected cut (tick: ${alphaText()} × score)`),
    mean: bar("mean", edges.length, "Average cut of the spins"),
  };
  const graph = new Figure("The graph, with each edge's angle and credit", (size) => {
    const [{ width, height, em }, { arrows, line }] = [size, circle];
    const radius = Math.min(width / 2 - 3.2 * em, (height - 3.6 * em) / 1.81);
    const centre = { x: width / 2, y: height / 2 + 0.095 * radius - 0.6 * em };
    const places = names.map((_, v) => polar(centre, radius, 90 - (360 * v) / names.length));
    const captions = edges.flatMap(([u, v]) => {
      const angle = angleBetween(arrows[u], arrows[v]);
      const middle = between(places[u], places[v], 0.5);

      const [inside, outside] = [-1.9, 1.9].map((away) =>
        between(centre, middle, 1 + (away * em) / radius),
      );
      return [
        label(inside, "muted small", `${angle.toFixed(0)}°`),
        label(outside, "accent bold", credit(angle).toFixed(2)),
      ];
    });
    patch(
      graph.svg,
      ...cutPicture({ names, edges, places, radius: 0.8 * em }, sides(arrows, line)),
      ...captions,
      label(centre, "text bold", `cut: ${cutSize(arrows, edges, line)}`),
      label({ x: 0, y: 0.7 * em }, "accent start bold", "credit"),
      label({ x: 0, y: 1.9 * em }, "muted start small", "angle θ"),
    );
  });

  function update() {
    const { arrows, lines } = circle;
    const [score, expected] = [credit, splitChance].map((each) =>
      sumOverEdges(arrows, edges, each),
    );
    const mean = runningMeans(arrows, edges, lines).at(-1);
    bars.score.show(score, score.toFixed(3), "accent", [bestScore]);
    bars.expected.show(expected, expected.toFixed(3), "good", [ALPHA * score]);
    const spins = mean === undefined ? "no spins yet" : `${mean.toFixed(3)} in ${lines.length}`;
    bars.mean.show(mean ?? 0, spins, "muted");
    graph.redraw();
  }

  const left = html("div", { class: "lab-column" }, circle.figure.element, circle.spinButtons());
  const meters = Object.values(bars).map(({ element }) => element);
  const right = html("div", { class: "lab-column" }, graph.element, ...meters);
  const steps = [
    [
      "Point a cut's two sides in opposite directions, and the score is its size. So no cut beats the best score.",
      row(button(`Show a maximum cut, ${largest}`, () => circle.moveArrows(maximumCut))),
    ],
    [
      "A semidefinite program (SDP) finds the best score quickly; take that on trust. Other graphs need more dimensions.",
      row(button("Show the best arrows", () => circle.moveArrows(best))),
    ],
    [
      `Each edge is cut with a chance of at least ${alphaText()} × its credit. Add up the edges. With the best arrows, `,
      html("b", {}, `expected cut ≥ ${alphaText()} × best score ≥ ${alphaText()} × maximum cut.`),
    ],
  ];
  return {
    stage: [html("div", { class: "lab-columns" }, left, right)],
    panel: [
      task(
        ...[
          "Each vertex has an arrow. Drag them to raise the ",
          html("b", {}, "score"),
          ": the sum of each edge's ",
        ],
        ...[
          "credit ",
          math(frac("1 − cos θ", 2)),
          ", where ",
          math("θ"),
          " is the angle between its arrows.",
        ],
      ),
      html("ol", { class: "lab-steps" }, ...steps.map((step) => html("li", {}, ...step))),
    ],
    repaint: update,
    destroy: () => [circle.figure, graph].forEach((figure) => figure.destroy()),
  };
}
