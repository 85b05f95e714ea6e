import { html, set } from "../shared/dom.js";
import { percent } from "../shared/numbers.js";

/** @import { Position } from "./position.js" */

const MAX_NAMES = 16;

/** The cuts of a mixed answer, each with its probability. Choosing one puts it on show. */
export class CutList {
  #position;
  #buttons;

  /** @param {Position} position */
  constructor(position) {
    const { answer, drawing } = position.walkthrough;
    this.#position = position;
    const rows = answer.cuts.map(({ probability, marks }) => {
      const members = drawing.names.filter((_, v) => marks.side?.[v] === "1");
      const complete = members.length <= MAX_NAMES && !drawing.note;
      const names = [...members.slice(0, MAX_NAMES), ...(complete ? [] : ["…"])].join(", ");
      const attributes = {
        type: "button",
        title: `S = {${names}}`,
        style: `--share:${probability * 100}%`,
      };
      const chance = html("b", {}, percent(probability));
      return html("button", attributes, chance, html("span", {}, `S = {${names}}`));
    });
    const whole = html("span", {}, "The whole mix: each edge’s chance of crossing");
    this.#buttons = [html("button", { type: "button" }, whole), ...rows];
    this.#buttons.forEach((button, index) => {
      button.addEventListener("click", () => position.showCut(index ? index - 1 : undefined));
    });
    const role = {
      class: "cuts bars",
      role: "group",
      "aria-label": "Cuts and their probabilities",
    };
    this.element = html("div", role, ...this.#buttons.slice(rows.length > 1 ? 0 : 1));
  }

  show() {
    const { atAnswer, cut, walkthrough } = this.#position;
    const { length } = walkthrough.answer.cuts;
    this.element.hidden = !atAnswer || !length;
    const chosen = length > 1 ? (cut ?? -1) + 1 : 1;
    this.#buttons.forEach((button, index) => set(button, { "aria-pressed": index === chosen }));
  }
}
