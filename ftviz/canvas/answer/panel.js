import { CutList } from "../playback/cuts.js";
import { noteList } from "../playback/notes.js";
import { icon, switcher } from "../shared/controls.js";
import { fill, html } from "../shared/dom.js";
import { vertexCard } from "./card.js";
import { boundSection, failuresSection, whatIfSection } from "./sections.js";
import { VertexTable } from "./table.js";

/**
 * @import { Explain } from "../playback/glossary.js"
 * @import { Position } from "../playback/position.js"
 * @import { Exploration, Section } from "./exploration.js"
 * @import { Part } from "./sections.js"
 */

/** @type {[Section, string][]} */
const SECTIONS = [
  ["failures", "Failures"],
  ["bound", "Bound"],
  ["what-if", "What if"],
  ["vertices", "Vertices"],
];

/** What the cut is and why it holds. Each section is made when it is first opened. */
export class AnswerPanel {
  /** @type {Map<Section, Part>} */
  #parts = new Map();
  #body = html("div", { class: "section", tabindex: 0, role: "group", "aria-label": "Details" });
  #position;
  #exploration;
  #explain;
  #sections;
  #card;
  #cuts;

  /**
   * @param {Position} position
   * @param {Exploration} exploration
   * @param {Explain} explain
   */
  constructor(position, exploration, explain) {
    this.#position = position;
    this.#exploration = exploration;
    this.#explain = explain;
    this.#sections = switcher("Questions", SECTIONS, (section) => exploration.open(section));
    this.#card = vertexCard(exploration);
    this.#cuts = new CutList(position);
    this.element = html(
      "section",
      { class: "answer", "aria-label": "The answer" },
      this.#sections.element,
      this.#card.element,
      this.#body,
    );
  }

  show() {
    const { section } = this.#exploration;
    const part = this.#parts.get(section) ?? this.#make(section);
    this.#parts.set(section, part);
    if (this.#body.firstChild !== part.element) fill(this.#body, part.element).scrollTop = 0;
    this.#sections.select(section);
    this.#card.show();
    this.#cuts.show();
    part.show();
  }

  destroy() {
    for (const part of this.#parts.values()) part.destroy?.();
  }

  /**
   * @param {Section} section
   * @returns {Part}
   */
  #make(section) {
    const [exploration, explain] = [this.#exploration, this.#explain];
    const { answer, title } = this.#position.walkthrough;
    if (section === "bound") return boundSection(exploration, explain);
    if (section === "what-if") return whatIfSection(exploration);
    if (section === "vertices") return new VertexTable(exploration, title);
    const [label, quality] = answer.figures[answer.figures.length - 1];
    const badge = answer.optimal
      ? html("span", { class: "badge" }, icon("check"), quality)
      : html("span", { class: "badge open" }, `${label} ${quality}`);
    const summary = [
      html("p", { class: "sentence" }, ...explain(answer.sentence), " ", badge),
      answer.notes.length > 0 && noteList(answer.notes),
      answer.cuts.length > 1 && this.#cuts.element,
    ];
    return failuresSection(exploration, explain, summary);
  }
}
