import { AnswerPanel } from "../answer/panel.js";
import { button, switcher } from "../shared/controls.js";
import { html } from "../shared/dom.js";
import { figureTiles } from "./figures.js";
import { Panel } from "./panel.js";

/**
 * @import { Exploration, Shown } from "../answer/exploration.js"
 * @import { Explain } from "./glossary.js"
 * @import { Position } from "./position.js"
 */

/** @type {["answer" | "steps", string][]} */
const PANELS = [
  ["answer", "Answer"],
  ["steps", "Steps"],
];

/** Beside the picture: its figures, and either the Answer or the Steps. */
export class Side {
  #figures = figureTiles();
  #caption = html("span");
  #position;
  #tabs;
  #answer;
  #away;

  /**
   * @param {Position} position
   * @param {Exploration} exploration
   * @param {Explain} explain
   * @param {boolean} hasAnswerPanel
   */
  constructor(position, exploration, explain, hasAnswerPanel) {
    this.#position = position;
    this.steps = new Panel(position, explain);
    this.#answer = new AnswerPanel(position, exploration, explain);
    this.#tabs = switcher("Panel", PANELS, (panel) => position.showPanel(panel));
    this.#tabs.element.hidden = !hasAnswerPanel;
    const back = button("Back to the answer", () => exploration.reset(), "undo");
    this.#away = html("div", { class: "away" }, this.#caption, back);
    const head = html("div", { class: "side-head" }, this.#tabs.element, this.#figures.element);
    const parts = [head, this.#answer.element, this.steps.element, this.#away];
    this.element = html("div", { class: "side" }, ...parts);
  }

  /**
   * @param {Shown} shown
   * @param {boolean} answering
   * @returns {string} What a screen reader should say.
   */
  show({ marks, figures, caption }, answering) {
    this.#tabs.select(answering ? "answer" : "steps");
    this.#figures.show(figures, !marks.side && !!figures);
    this.#caption.textContent = this.#caption.title = caption;
    this.#away.hidden = !caption;
    this.#answer.element.hidden = !answering;
    this.steps.element.hidden = answering;
    const step = this.steps.show();
    if (answering) this.#answer.show();
    if (caption) return `${caption}. ${figures ? this.#figures.element.innerText : ""}`;
    return answering ? this.#position.walkthrough.answer.sentence : step;
  }

  destroy() {
    this.steps.destroy();
    this.#answer.destroy();
  }
}
