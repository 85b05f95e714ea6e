// The first part: the odds as a point to drag, and the region that the guess Y leaves.

import { fill, html, patch, set, svg } from "../../shared/dom.js";
import { dot, label, polar } from "../frame/drawing.js";
import { math } from "../frame/formula.js";
import { paragraph, row, status, task } from "../frame/panel.js";
import { asSlider } from "../frame/slider.js";
import { TOLERANCE, bestMix, fractionText, normalised, rowAverages } from "../game-table/game.js";
import { cutBars, guessControl, oddsFormulas } from "./controls.js";
import { PlanePicture } from "./picture.js";
import { oddsAt, pointOf } from "./plane.js";

/** @type {Record<string, number[]>} */
const KEYS = { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @param {import("../game-table/game.js").Game} game */
export function planeOfOdds(game) {
  const { names, edges, table } = game;
  const weights = edges
    .map(([u, v, weight]) => `${names[u]}${names[v]}\u00a0=\u00a0${weight}`)
    .join(", ");
  const example = [1, 2].map((f) => `${table[0][f]} if ${names[f]} fails`).join(" and ");
  let [X, Y] = [[0.6, 0.2, 0.2], 2.3];
  const [handle, bars, odds, feedback, emptiness] = [
    svg("g"),
    cutBars(game),
    row(),
    status(),
    status(),
  ];
  const optimum = bestMix(table).floor;
  /** @type {PlanePicture} */
  const picture = new PlanePicture(game, placeHandle, handle);
  const guess = guessControl(Y, (value) => {
    Y = value;
    update();
  });
  const scale = { label: "The adversary's odds X", min: 0, max: 1 };
  const slider = asSlider(handle, scale, (event) => moveTo(picture.pointAt(event)));
  slider.addEventListener("keydown", (event) => {
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    const [{ x, y }, [right, up]] = [pointOf(X), KEYS[event.key]];
    moveTo({ x: x + 0.02 * right, y: y + 0.02 * up });
  });

  /** @param {import("../../shared/model.js").Point} point */
  function moveTo(point) {
    X = normalised(oddsAt(point).map((x) => Math.max(0, x)));
    update();
  }

  function placeHandle() {
    const [at, { em }] = [picture.pixel(pointOf(X)), picture.figure.size];
    const name = label(polar(at, 1.1 * em, 45), "accent bold", "X");
    patch(handle, dot(at, 1.3 * em, "accent grip"), dot(at, 0.42 * em, "accent"), name);
    return { Y };
  }

  function update() {
    const values = rowAverages(table, X);
    const objects = values.map((value) => value > Y + TOLERANCE);
    values.forEach((value, s) =>
      bars[s].show(value, value.toFixed(3), objects[s] ? "bad" : "good", [Y]),
    );
    fill(odds, ...oddsFormulas(names, X));
    const text = names.map((name, f) => `${name} ${X[f].toFixed(2)}`).join(", ");
    set(handle, { "aria-valuenow": X[1].toFixed(3), "aria-valuetext": text });
    const objecting = names.filter((_, s) => objects[s]).map((name) => `{${name}}`);
    if (objecting.length)
      feedback.show("bad", `Above Y, and so objecting: ${objecting.join(", ")}.`);
    else feedback.show("good", "No cut objects: these odds prove that no mix beats Y.");
    const last = `${fractionText(optimum)} = ${optimum.toFixed(3)}`;
    if (Y >= optimum) emptiness.show("muted");
    else
      emptiness.show(
        "muted",
        `The region is empty. It shrank to a point at Y = ${last}, the optimum.`,
      );
    picture.figure.redraw();
  }

  const heading = paragraph("What each cut keeps (tick: Y)");
  const controls = [guess.element, odds, heading, ...bars.map(({ element }) => element)];
  const side = html("div", { class: "lab-column oracle" }, ...controls, feedback.element);
  return {
    stage: [html("div", { class: "lab-columns" }, picture.figure.element, side)],
    panel: [
      paragraph(
        `The graph has the edges ${weights}. The cut {${names[0]}}, for one, keeps ${example}.`,
      ),
      paragraph(
        ...["The adversary's odds ", math("X"), " give each of three vertices a probability of "],
        "failing. They add up to 1, so they are a point of this triangle. At a corner, one vertex fails for sure.",
      ),
      paragraph(
        ...["Guess a bound ", math("Y"), ". A cut ", html("b", {}, "objects"), " to ", math("X")],
        ...[
          " if on average it keeps more than ",
          math("Y"),
          ". That happens on the red side of a ",
        ],
        "straight line. In the green region no cut objects.",
      ),
      task("Drag X into the green region. Then lower Y until the region vanishes."),
      emptiness.element,
    ],
    repaint: update,
    destroy: () => picture.figure.destroy(),
  };
}
