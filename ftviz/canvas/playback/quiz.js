import { button, icon } from "../shared/controls.js";
import { fill, html, set } from "../shared/dom.js";

/** @import { Position } from "./position.js" */

/** "Predict the next move": a question about the step to come, and the reply to a guess. */
export class Quiz {
  #reply = html("p", { role: "status" });
  #reveal;
  #asked = "";
  #position;

  /** @param {Position} position */
  constructor(position) {
    this.#position = position;
    this.toggle = button("Predict", () => position.togglePredicting(), "question");
    this.toggle.title = "Predict the next move";
    this.toggle.hidden = !position.walkthrough.scenes.some(({ prediction }) => prediction);
    this.#reveal = button("Show the move", () => position.goTo(position.step + 1));
    this.element = html("div", { class: "quiz" }, this.#reply, this.#reveal);
  }

  show() {
    const { question, predicting, step } = this.#position;
    // A re-run shows the same step again, and must not take the reply away.
    if (this.#asked === `${predicting} ${step}`) return;
    this.#asked = `${predicting} ${step}`;
    set(this.toggle, { "aria-pressed": predicting });
    set(this.element, { hidden: question ? null : "", "data-guess": null });
    this.#reveal.classList.remove("primary");
    fill(
      this.#reply,
      question && html("strong", {}, question.question),
      question && " Pick it in the graph.",
    );
  }

  /** @param {number} vertex */
  guess(vertex) {
    const { question } = this.#position;
    if (!question) return;
    const right = question.allowed.includes(vertex);
    const feedback = html(
      "strong",
      {},
      icon(right ? "check" : "close"),
      right ? "Yes." : "Not that one.",
    );
    set(this.element, { "data-guess": right ? "right" : "wrong" });
    this.#reveal.classList.toggle("primary", right);
    fill(this.#reply, feedback, " ", question.replies[vertex]);
  }
}
