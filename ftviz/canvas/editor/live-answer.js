// The best cut of the drawing. It is shown only on the very graph it was worked out for.

import { showFigures } from "../play/figures.js";
import { html, set } from "../shared/dom.js";
import { recall } from "../shared/memory.js";
import { structureOf } from "./sketch.js";

/**
 * @import { Marks } from "../shared/model.js"
 * @import { Sketch } from "../work/history.js"
 * @typedef {{graph: Sketch, marks: Marks, figures: [string, string][], sentence: string}} Solved
 */

export class LiveAnswer {
  /** @type {Solved | null} */
  solved = null;
  #choice = recall("editor answer", () => ({ drawn: true }));
  #figures = html("dl", { class: "tally" });
  #sentence = html("p");
  /** @type {[string, string][]} */
  #blanks = [];

  /** @param {() => void} onToggle */
  constructor(onToggle) {
    const toggle = html("input", { type: "checkbox" });
    toggle.checked = this.#choice.drawn;
    toggle.addEventListener("change", () => {
      this.#choice.drawn = toggle.checked;
      onToggle();
    });
    this.element = html(
      "section",
      { class: "live-answer", "aria-label": "Best cut" },
      html("header", {}, html("strong", {}, "Best cut"), html("label", {}, toggle, "Draw it")),
      this.#figures,
      this.#sentence,
    );
  }

  /**
   * @param {Sketch} sketch
   * @returns {Marks}
   */
  follow(sketch) {
    const fits = this.solved && structureOf(this.solved.graph) === structureOf(sketch);
    const solved = fits ? this.solved : null;
    if (solved) this.#blanks = solved.figures.map(([label]) => [label, "…"]);
    showFigures(this.#figures, solved?.figures ?? this.#blanks);
    this.#sentence.textContent = solved?.sentence ?? "Solving…";
    set(this.element, { "aria-busy": !solved });
    return solved && this.#choice.drawn ? solved.marks : {};
  }
}
