import { button } from "../shared/controls.js";
import { fill, html, patch } from "../shared/dom.js";
import { number, percent } from "../shared/numbers.js";
import { CutList } from "./cuts.js";
import { Pictures } from "./pictures.js";
import { Pseudocode } from "./pseudocode.js";
import { Quiz } from "./quiz.js";

/**
 * @import { Figures, Scene } from "../shared/model.js"
 * @import { Explain } from "./glossary.js"
 * @import { Position } from "./position.js"
 */

const INVITATION =
  "The run ends here, with the answer above. Watch how it got there, or step with the ← and → keys.";

const A_MIX = "One of these is drawn at random. Pick one to see it.";
const ONE_CUT = "This mix is a single cut, used every time.";

/** The narration, figures, pseudocode and charts of the current step. */
export class Panel {
  #heading = html("h2");
  #narration = html("p", { class: "narration" });
  #figures = html("p", { class: "step-figures" });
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
    this.quiz = new Quiz(position);
    const cuts = new CutList(position);
    this.#parts = { cuts, pseudocode: new Pseudocode(position), pictures: new Pictures(position) };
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
          this.#figures,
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
    const { step, last, scene, atAnswer, cut, walkthrough } = this.#position;
    const kind = walkthrough.kinds[scene.kind];
    const mixed = cut === undefined ? undefined : walkthrough.answer.cuts[cut];
    const place = `Step ${step + 1} of ${last + 1}`;
    const tag = html("span", { class: "kind", style: `--tone:var(--${kind?.tone})` }, kind?.label);
    fill(this.#heading, html("span", {}, place), " ", tag);
    this.#watch.hidden = !atAnswer || !last;
    // The answer's sentence and figures are on show above, and are not given twice.
    const repeated = atAnswer && scene.narration === walkthrough.answer.sentence;
    const { length: cuts } = walkthrough.answer.cuts;
    const closing = cuts > 1 ? A_MIX : cuts ? ONE_CUT : INVITATION;
    fill(this.#narration, ...(repeated ? [closing] : this.#explain(scene.narration)));
    this.#narration.hidden = repeated && !last && !cuts;
    const figures = mixed?.figures ?? (atAnswer ? null : scene.figures);
    const whose = mixed ? "This cut alone" : "At this step";
    const sum = figures && figuresLine(figures, !!scene.marks.failed?.length);
    fill(this.#figures, html("span", {}, whose), " ", ...(sum || [])).hidden = !figures;
    const variables = scene.variables.map(([name, value]) =>
      html("div", {}, html("dt", {}, name), html("dd", {}, value)),
    );
    patch(this.#variables, ...variables).hidden = !variables.length;
    this.element.classList.toggle("at-answer", atAnswer);
    this.quiz.show();
    this.#parts.cuts.show();
    this.#parts.pictures.show();
    this.#parts.pseudocode.show();
    if (mixed) return `Probability ${percent(mixed.probability)}. ${this.#figures.textContent}`;
    return `${place}. ${kind?.label}. ${scene.narration}`;
  }

  revealLine() {
    this.#parts.pseudocode.reveal();
  }

  destroy() {
    this.#parts.pseudocode.destroy();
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
    "data-figures": steps.some(({ figures }) => figures) ? "" : null,
    "data-variables": longText(({ variables }) =>
      variables.map((pair) => pair.join("  ")).join("      "),
    ),
  });
}

/**
 * @param {Figures} figures
 * @param {boolean} fails Without a failure there is nothing to subtract.
 */
function figuresLine(figures, fails) {
  const figure = (/** @type {keyof Figures} */ name) =>
    html("b", { "data-figure": name }, number(figures[name]));
  if (!fails && !figures.removed) return [figure("cut"), " cut"];
  return [figure("cut"), " cut − ", figure("removed"), " lost = ", figure("left"), " left"];
}
