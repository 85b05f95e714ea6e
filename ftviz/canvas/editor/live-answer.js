// The best cut of the drawing. It is shown only on the graph it was computed for.

import { showFigures } from "../play/figures.js";
import { html, set } from "../shared/dom.js";
import { recall } from "../shared/memory.js";
import { structureOf } from "./operations.js";

/**
 * @import { Marks } from "../shared/model.js"
 * @import { Graph } from "../sync/history.js"
 * @typedef {{graph: Graph, marks: Marks, figures: [string, string][], sentence: string}} Answer
 */

export class LiveAnswer {
  /** @type {Answer | null} */
  solved = null;
  #choice = recall("editor answer", () => ({ drawn: true }));
  #figures = html("dl", { class: "figure-row" });
  #sentence = html("p");
  /** @type {[string, string][]} */
  #placeholders = [];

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
   * @param {Graph} graph
   * @returns {Marks}
   */
  update(graph) {
    const fits = this.solved && structureOf(this.solved.graph) === structureOf(graph);
    const solved = fits ? this.solved : null;
    if (solved) this.#placeholders = solved.figures.map(([label]) => [label, "…"]);
    showFigures(this.#figures, solved?.figures ?? this.#placeholders);
    this.#sentence.textContent = solved?.sentence ?? "Solving…";
    set(this.element, { "aria-busy": !solved });
    return solved && this.#choice.drawn ? solved.marks : {};
  }
}
