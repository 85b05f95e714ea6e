import { button } from "../shared/controls.js";
import { fill, html, patch } from "../shared/dom.js";
import { CutList } from "./cuts.js";
import { noteList } from "./notes.js";
import { Pictures } from "./pictures.js";
import { Pseudocode } from "./pseudocode.js";
import { Quiz } from "./quiz.js";

/**
 * @import { Scene } from "../shared/model.js"
 * @import { Explain } from "./glossary.js"
 * @import { Position } from "./position.js"
 */

/** The narration, pseudocode and charts of the current step. */
export class Panel {
  #heading = html("h2");
  #narration = html("p", { class: "narration" });
  #notes;
  #variables = html("dl", { class: "variables" });
  #position;
  #explain;
  #watch;
  #parts;

  /**
   * @param {Position} position
   * @param {Explain} explain
   */
  constructor(position, explain) {
    this.#position = position;
    this.#explain = explain;
    this.#watch = button("Watch from the start", () => position.togglePlay(), "play");
    this.#watch.classList.add("primary", "watch");
    this.#notes = noteList(position.walkthrough.answer.notes);
    this.quiz = new Quiz(position);
    const cuts = new CutList(position);
    this.#parts = { cuts, pseudocode: new Pseudocode(position), pictures: new Pictures(position) };
    this.pictures = this.#parts.pictures;
    this.element = html(
      "section",
      { class: "panel", "aria-label": "This step", tabindex: 0 },
      html("div", { class: "panel-head" }, this.#heading, this.#watch),
      html(
        "div",
        { class: "story" },
        html(
          "div",
          {},
          this.#narration,
          this.quiz.element,
          cuts.element,
          this.#notes,
          this.#variables,
        ),
        spacer(position.walkthrough.scenes),
      ),
      this.#parts.pseudocode.element,
      this.#parts.pictures.element,
    );
  }

  /** @returns {string} What a screen reader should say. */
  show() {
    const { step, last, scene, atAnswer, walkthrough } = this.#position;
    const kind = walkthrough.kinds[scene.kind];
    const place = `Step ${step + 1} of ${last + 1}`;
    const tag = html("span", { class: "kind", style: `--tone:var(--${kind?.tone})` }, kind?.label);
    fill(this.#heading, html("span", {}, place), " ", tag);
    this.#watch.hidden = !atAnswer || !last;
    fill(this.#narration, ...this.#explain(scene.narration));
    this.#notes.hidden = !atAnswer || !walkthrough.answer.notes.length;
    const variables = scene.variables.map(([name, value]) =>
      html("div", {}, html("dt", {}, name), html("dd", {}, value)),
    );
    patch(this.#variables, ...variables).hidden = !variables.length;
    this.element.classList.toggle("at-answer", atAnswer);
    this.quiz.show();
    this.#parts.cuts.show();
    this.#parts.pictures.show();
    this.#parts.pseudocode.show();
    return `${place}. ${kind?.label}. ${scene.narration}`;
  }

  destroy() {
    this.#parts.pictures.destroy();
  }
}

/**
 * An invisible stand-in for a long step, which keeps what lies below it from jumping about.
 * @param {Scene[]} scenes
 */
function spacer(scenes) {
  const steps = scenes.slice(0, -1);
  const longText = (/** @type {(scene: Scene) => string} */ words) => {
    const texts = steps.map(words).sort((a, b) => a.length - b.length);
    return texts[Math.floor(texts.length * 0.85)] || null;
  };
  return html("div", {
    class: "spacer",
    "data-narration": longText(({ narration }) => narration),
    "data-variables": longText(({ variables }) =>
      variables.map((pair) => pair.join("  ")).join("      "),
    ),
  });
}
