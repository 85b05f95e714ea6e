// Part 1: every single move from the stuck cut.

import { button } from "../../shared/controls.js";
import { html, set } from "../../shared/dom.js";
import { Cut } from "../cuts/cut.js";
import { prose, signed, typeset } from "../cuts/text.js";
import { CutEditor, columns, lifecycle, worstFailure } from "../cuts/views.js";
import { row, status, task } from "../frame/panel.js";
import { cutFigures, table } from "./figures.js";
import { stepType, target } from "./logic.js";

/** @param {import("./figures.js").Data} data */
export function movesPart({ drawing, side }) {
  const start = new Cut(drawing, side);
  const [figures, feedback] = [cutFigures(), status()];
  /** @type {Set<number>} */
  const tried = new Set();
  const rows = drawing.names.map((name, v) => {
    const attempt = button(`Move ${name}`, () => {
      editor.start(start);
      editor.move(v);
    });
    const cells = [attempt, "?", "?"].map((content) => html("td", {}, content));
    return html("tr", {}, ...cells);
  });

  const editor = new CutEditor("stuck", (cut) => {
    const changed = cut.vertices.filter((v) => cut.side[v] !== side[v]);
    const single = changed.length === 1 ? changed[0] : undefined;
    if (single !== undefined) {
      tried.add(single);
      const { cells } = rows[single];
      cells[1].textContent = compared(cut.size, start.size);
      cells[2].textContent = compared(cut.value, start.value);
    }
    rows.forEach((element, v) => set(element, { "aria-current": v === single }));
    figures.show(cut);
    const [tone, text] = comment(cut, single);
    feedback.show(tone, ...typeset(text));
    return worstFailure(cut);
  });

  /** @type {(cut: Cut, single: number | undefined) => ["good" | "muted", string]} */
  const comment = (cut, single) => {
    if (cut.value >= target(cut))
      return ["good", `$φ = ${cut.value}$ reaches the target, which no single move could do.`];
    if (single !== undefined && stepType(start, single) === "build-up") {
      const greedy = drawing.names.filter((_, v) => cut.excess(v) < 0).join(" or ");
      const found =
        `now fewer than half the edges of ${greedy} cross, ` + "so moving it enlarges the cut";
      return ["good", `Neither number rose, but ${found}. Such a move is a build-up.`];
    }
    if (tried.size < rows.length) return ["muted", `Moves tried: ${tried.size} of ${rows.length}.`];
    return ["muted", "No single move raises either number. Find two moves that reach the target."];
  };

  editor.start(start);
  const headings = ["Try", "Size $C_S$", "Value $φ$"];
  const moves = table("One move from the start", headings, html("tbody", {}, ...rows));
  const restart = button("Back to the start", () => editor.start(start));
  return {
    stage: [columns([editor.view.element, 1.7], [moves, 1])],
    panel: [
      task("Click a vertex to move it to the other side, then undo. Does any one move help?"),
      figures.element,
      row(editor.undo, restart),
      feedback.element,
      prose("The cut $S$ is the round vertices. Its size $C_S$ is the number of crossing edges."),
      prose(
        "The adversary fails a critical vertex: one with the most crossing edges. " +
          "The value $φ$ is the number of crossing edges left.",
      ),
      prose("The search may stop once $φ$ reaches the target. Part 2 says why."),
    ],
    ...lifecycle(editor.view),
  };
}

/** @type {(after: number, before: number) => string} */
const compared = (after, before) =>
  `${after} (${after === before ? "same" : signed(after - before)})`;
