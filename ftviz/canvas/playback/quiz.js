import { button, icon } from "../shared/controls.js";
import { fill, html, set } from "../shared/dom.js";

/** @import { Position } from "./position.js" */

/** Predict: a question about the step to come, and the reply to a guess. */
export class Quiz {
  #question = html("p");
  #reply = html("p", { role: "status" });
  #options = html("div", { class: "options" });
  #reveal;
  #asked = "";
  #position;

  /** @param {Position} position */
  constructor(position) {
    this.#position = position;
    this.toggle = button("Predict", () => position.togglePredicting(), "question");
    this.toggle.title = "Predict the next step";
    this.toggle.hidden = !position.walkthrough.scenes.some(({ prediction }) => prediction);
    this.#reveal = button("Show the step", () => position.goTo(position.step + 1));
    this.element = html(
      "div",
      { class: "quiz" },
      this.#question,
      this.#options,
      this.#reply,
      this.#reveal,
    );
  }

  show() {
    const { question, predicting, step } = this.#position;
    // A re-run shows the same step again, and must not take the reply away.
    if (this.#asked === `${predicting} ${step}`) return;
    this.#asked = `${predicting} ${step}`;
    set(this.toggle, { "aria-pressed": predicting });
    set(this.element, { hidden: question ? null : "", "data-guess": null });
    this.#reveal.classList.remove("primary");
    const { replies = [], options = [] } = question ?? {};
    const vertices = replies.length - options.length;
    const prompt = question && html("strong", {}, question.question);
    fill(this.#question, prompt, vertices > 0 && " Pick it in the graph.");
    fill(
      this.#options,
      ...options.map((text, i) => button(text, () => this.#answer(vertices + i))),
    );
    fill(this.#reply);
  }

  /** @param {number} vertex */
  guess(vertex) {
    const { question } = this.#position;
    if (question && question.replies.length > question.options.length) this.#answer(vertex);
  }

  /** @param {number} answer A vertex, or after the vertices an option. */
  #answer(answer) {
    const { question } = this.#position;
    if (!question) return;
    const right = question.allowed.includes(answer);
    const feedback = html(
      "strong",
      {},
      icon(right ? "check" : "close"),
      right ? "Yes." : "Not that one.",
    );
    const others =
      right && question.allowed.length > 1 && " Others qualify too, and the run may take one.";
    set(this.element, { "data-guess": right ? "right" : "wrong" });
    this.#reveal.classList.toggle("primary", right);
    fill(this.#reply, feedback, " ", question.replies[answer], others);
  }
}
