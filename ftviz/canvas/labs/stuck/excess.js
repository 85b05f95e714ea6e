// Part 3: Lemma 3.6, as a sum over the excesses.

import { button } from "../../shared/controls.js";
import { fill, html, patch, svg } from "../../shared/dom.js";
import { Cut } from "../cuts/cut.js";
import { prose, signed, steps, typeset } from "../cuts/text.js";
import { CutEditor, columns, lifecycle, stack } from "../cuts/views.js";
import { row, status, task } from "../frame/panel.js";
import { table } from "./figures.js";
import { excessSum, lemmaApplies, target } from "./logic.js";

/** @param {import("./figures.js").Data} data */
export function excessPart({ drawing, side }) {
  const [start, { names }, m] = [new Cut(drawing, side), drawing, drawing.tails.length];
  const [body, sums, feedback] = [html("tbody"), html("div", { class: "stuck-sums" }), status()];
  const listed = (/** @type {number[]} */ some) => some.map((v) => names[v]).join(", ");

  /** @param {Cut} cut */
  const show = (cut) => {
    const { u, own, others, neutral } = excessSum(cut);
    const rows = cut.vertices.map((v) => {
      const texts = [names[v], cut.crossing[v], cut.degrees[v] / 2, signed(cut.excess(v))];
      return html("tr", { "aria-current": v === u }, ...texts.map((t) => html("td", {}, `${t}`)));
    });
    patch(body, ...rows);
    const [w, degree] = [names[u], cut.degrees[u]];
    const term = (/** @type {number} */ value) => (value < 0 ? `(${value})` : value);
    fill(
      sums,
      prose(`Count the ends of the $m$ edges. $R$ is all excess but ${w}'s.`),
      prose(
        `$C_S = {m + x(${w}) + R}/{2}$ ` +
          `$= {${m} + ${term(own)} + ${term(others)}}/{2} = ${cut.size}$`,
      ),
      prose(`Failing ${w} removes $d(${w})/2 + x(${w})$.`),
      prose(
        `$φ = {m − d(${w})}/{2} + {R − x(${w})}/{2}$ ` +
          `$= {${m} − ${degree}}/{2} + {${others} − ${term(own)}}/{2} = ${cut.value}$`,
      ),
    );
    const greedy = cut.vertices.filter((v) => cut.excess(v) < 0);
    const applies = lemmaApplies(cut);
    const text = applies
      ? `Here $x(${w}) = ${own}$ exceeds $R = ${others}$. Its neutral neighbours across: ${listed(neutral)}.`
      : cut.value >= target(cut)
        ? `$φ = ${cut.value}$ has reached the target, ${target(cut)}. No move is needed.`
        : `Negative excess at ${listed(greedy)}: there is a greedy move.`;
    feedback.show(applies ? "accent" : "good", ...typeset(text));
    return { side: cut.side, critical: cut.size ? cut.critical : [] };
  };

  /** Each excess goes above or below its vertex, whichever is clear of the edges. */
  const label = () => {
    const { cut, view } = editor;
    const { x, y, radius, height, fontSize } = view.frame;
    const neutral = lemmaApplies(cut) ? excessSum(cut).neutral : [];
    const labels = cut.vertices.map((v) => {
      const [excess, up] = [cut.excess(v), y[v] < height / 2 - radius ? -1 : 1];
      const at = (/** @type {number} */ ems) => ({
        x: x[v],
        y: y[v] + up * (radius + ems * fontSize),
      });
      const style = { class: "stuck-excess", "data-sign": Math.sign(excess) };
      return neutral.includes(v)
        ? svg("text", { ...at(1), class: "stuck-neutral" }, "neutral")
        : svg("text", { ...at(1), ...style }, signed(excess));
    });
    patch(view.overlay, ...labels);
  };

  /** @type {CutEditor} */
  const editor = new CutEditor("stuck", show, { onPaint: label });
  editor.start(start);
  const headings = ["Vertex", "Crossing", "Half degree", "Excess"];
  const excesses = table("Excess = crossing − half degree", headings, body);
  const restart = button("Back to the start", () => editor.start(start));
  return {
    stage: [
      columns([editor.view.element, 1.6], [stack(excesses, row(editor.undo, restart)), 1]),
      sums,
    ],
    panel: [
      task("Move vertices, and check the two sums of their excesses."),
      feedback.element,
      steps(
        "Negative excess means a greedy move, so suppose that there is none.",
        "The first term of $φ$ is at least the target. So below it, the critical vertex has " +
          "more excess than all others together.",
        "Each crossing edge gives it only ½. So some neighbour across has less than ½: " +
          "it is neutral (Lemma 3.6).",
        "Moving that one takes an edge from the critical vertex. " +
          "On trust (Theorem 1.4): some neutral move raises $φ$, or opens a greedy move.",
      ),
    ],
    ...lifecycle(editor.view),
  };
}
