// The two parts about a single edge: the chance of a split, and its ratio to the credit.

import { button } from "../../shared/controls.js";
import { html, patch, svg } from "../../shared/dom.js";
import { axes, dot, label, sample, stroke } from "../frame/drawing.js";
import { Figure } from "../frame/figure.js";
import { frac, math } from "../frame/formula.js";
import { paragraph, readout, row, status, task } from "../frame/panel.js";
import { draggable } from "../frame/slider.js";
import { ArrowCircle } from "./circle.js";
import {
  ALPHA,
  WORST_ANGLE,
  alphaText,
  angleBetween,
  credit,
  cutSize,
  ratio,
  runningMeans,
  splitChance,
  sumOverEdges,
} from "./rounding.js";

const EDGE = [[0, 1]];
const SHARES = { low: 0, high: 1, ticks: [0, 0.5, 1] };

export function randomLine() {
  const circle = new ArrowCircle(["u", "v"], [20, 95], update);
  const chance = readout("chance", ["Chance of a split, ", math("θ/π")], "good");
  const frequency = readout("frequency", "Splits so far", "accent");
  const now = status();
  const chart = new Figure("The share of spins that split u from v", (size) => {
    const means = runningMeans(circle.arrows, EDGE, circle.lines);
    const high = Math.max(20, Math.ceil(means.length / 20) * 20);
    const spins = { low: 0, high, ticks: [0, high / 2, high] };
    const room = { ...size, top: 0, bottom: size.height - size.em };
    const { at, marks } = axes(room, "Share of spins that split u from v", spins, SHARES);
    const expected = sumOverEdges(circle.arrows, EDGE, splitChance);
    // About one point for each pixel, ending on the latest.
    const every = Math.ceil(means.length / size.width);
    const points = means.flatMap((mean, i) =>
      (means.length - 1 - i) % every ? [] : [at(i + 1, mean)],
    );
    const [end, last] = [at(high, expected), points.at(-1)];
    patch(
      chart.svg,
      ...marks,
      label({ x: at(high / 2, 0).x, y: size.height - 0.6 * size.em }, "muted small", "spins"),
      stroke([at(0, expected), end], "good dashed"),
      stroke(points, "accent"),
      !!last && dot(last, 0.3 * size.em, "accent"),
      label({ x: end.x, y: end.y - 0.9 * size.em }, "good end bold", "θ/π"),
    );
  });

  function update() {
    const { arrows, lines, line } = circle;
    const angle = angleBetween(arrows[0], arrows[1]);
    const splits = lines.filter((each) => cutSize(arrows, EDGE, each)).length;
    chance.show(`${angle.toFixed(0)}/180 = ${splitChance(angle).toFixed(3)}`);
    const share = (splits / lines.length).toFixed(3);
    frequency.show(lines.length ? `${splits}/${lines.length} = ${share}` : "no spins yet");
    if (cutSize(arrows, EDGE, line))
      now.show("good", "This line splits u from v: the edge is cut.");
    else now.show("muted", "This line leaves u and v on one side.");
    chart.redraw();
  }

  const figures = row(chance.element, frequency.element);
  const right = html("div", { class: "lab-column" }, circle.spinButtons(), figures, chart.element);
  return {
    stage: [html("div", { class: "lab-columns" }, circle.figure.element, right)],
    panel: [
      paragraph(
        "Give each end of an edge, u and v, an arrow. A line through the centre puts each arrow on one side, and so makes a cut.",
      ),
      task("Drag the arrows apart, and turn the line by its knob. Then spin it at random."),
      now.element,
      paragraph(
        ...[math("θ"), " is the angle between the arrows. The line splits them exactly when it "],
        ...["lies in the two green wedges, which fill ", math("2θ"), " of the full turn, "],
        ...[math("2π"), " or 360°. So the chance of a split is"],
      ),
      paragraph(math(frac("2θ", "2π"), "=", frac("θ", "π"), ".")),
    ],
    repaint: update,
    destroy: () => [circle.figure, chart].forEach((figure) => figure.destroy()),
  };
}

export function worstAngle() {
  const circle = new ArrowCircle(["u", "v"], [20, 80], update, false);
  const angle = () => angleBetween(circle.arrows[0], circle.arrows[1]);
  const chance = readout("chance", ["Chance of a split, ", math(frac("θ", "π"))], "good");
  const earned = readout("credit", ["Credit, ", math(frac("1 − cos θ", 2))], "accent");
  const quotient = readout("ratio", "Ratio, chance ÷ credit");
  const [curves, cursor] = [svg("g"), svg("g")];
  const chart = new Figure("The chance, the credit and their ratio", draw, curves, cursor);
  let plotted = { left: 0, right: 1 };
  const showCursor = draggable(cursor, {
    ...{ label: "The angle θ", min: 0, max: 180, step: 1 },
    text: (degrees) => `${degrees.toFixed(0)} degrees`,
    valueAt: (event) =>
      Math.round((180 * (chart.pointOf(event).x - plotted.left)) / (plotted.right - plotted.left)),
    onInput(degrees) {
      circle.arrows[1] = (circle.arrows[0] + degrees) % 360;
      circle.figure.redraw();
      update();
    },
  });

  /** @param {import("../frame/figure.js").Size} size */
  function draw({ width, height, em }) {
    const ticks = [0, 45, 90, 135, 180];
    const angles = { low: 0, high: 180, ticks, text: (/** @type {number} */ x) => `${x}°` };
    const ratios = { low: 0.7, high: 1.4, ticks: [0.7, 1, 1.4] };
    const half = height / 2;
    const upper = axes(
      { width, top: 0, bottom: half, em },
      "Chance and credit, by the angle θ",
      angles,
      SHARES,
    );
    const lower = axes(
      { width, top: half + 0.4 * em, bottom: height, em },
      "Ratio, chance ÷ credit",
      angles,
      ratios,
    );
    plotted = upper;
    const inView = sample(1, 180, 358, (x) => x).filter((x) => ratio(x) <= ratios.high);
    const [least, θ] = [lower.at(WORST_ANGLE, ALPHA), angle()];
    const leastText = `least: ${alphaText(5)} at ${WORST_ANGLE.toFixed(1)}°`;
    patch(
      curves,
      ...upper.marks,
      ...lower.marks,
      stroke([upper.at(0, 0), upper.at(180, 1)], "good thick"),
      stroke(
        sample(0, 180, 60, (x) => upper.at(x, credit(x))),
        "accent thick",
      ),
      label(upper.at(140, 0.62), "good start bold", "chance"),
      label(upper.at(118, 0.88), "accent end bold", "credit"),
      stroke([lower.at(0, ALPHA), lower.at(180, ALPHA)], "bad dashed thin"),
      stroke(
        inView.map((x) => lower.at(x, ratio(x))),
        "text thick",
      ),
      dot(least, 0.3 * em, "bad"),
      label({ x: lower.right, y: least.y + em }, "bad end bold", leastText),
    );
    const knob = lower.at(θ, Math.min(θ ? ratio(θ) : Infinity, ratios.high));
    patch(
      cursor,
      stroke([upper.at(θ, 1), upper.at(θ, 0)], "muted thin"),
      stroke([lower.at(θ, ratios.high), lower.at(θ, ratios.low)], "muted thin"),
      dot(upper.at(θ, splitChance(θ)), 0.35 * em, "good"),
      dot(upper.at(θ, credit(θ)), 0.35 * em, "accent"),
      dot(knob, 1.2 * em, "text grip"),
      dot(knob, 0.4 * em, "text hollow"),
    );
    showCursor(θ);
  }

  function update() {
    chance.show(splitChance(angle()).toFixed(4));
    earned.show(credit(angle()).toFixed(4));
    quotient.show(angle() ? ratio(angle()).toFixed(4) : "none: both are 0");
    chart.redraw();
  }

  const toWorst = () => circle.moveArrows([20, 20 + WORST_ANGLE]);
  return {
    stage: [html("div", { class: "lab-columns" }, circle.figure.element, chart.element)],
    panel: [
      paragraph(
        ...[
          "An edge whose arrows make the angle ",
          math("θ"),
          " earns a ",
          html("b", {}, "credit"),
        ],
        ": 0 if they agree, like an uncut edge, and 1 if they are opposite, like a cut edge.",
      ),
      task("Find the angle at which the chance is the smallest share of the credit."),
      ...[chance, earned, quotient].map(({ element }) => element),
      row(button("Show the worst angle", toWorst)),
      paragraph(
        `The ratio never falls below the dashed line. So at every angle, the edge is cut with a chance of at least ${alphaText()} times its credit.`,
      ),
    ],
    repaint: update,
    destroy: () => [circle.figure, chart].forEach((figure) => figure.destroy()),
  };
}
