import { html, set } from "../shared/dom.js";

/** @import { Position } from "./position.js" */

/** A line that this run reached is a button, which goes to its next step. */
export class Pseudocode {
  #position;
  #lines;

  /** @param {Position} position */
  constructor(position) {
    const { pseudocode, scenes } = position.walkthrough;
    const reached = new Set(scenes.map(({ line }) => line));
    this.#position = position;
    this.#lines = pseudocode.map(({ text, indent }, index) => {
      const style = `--indent:${indent}`;
      if (!reached.has(index)) return html("li", { style }, html("span", {}, text));
      const line = html(
        "button",
        { type: "button", title: "Go to the next step on this line" },
        text,
      );
      line.addEventListener("click", () => position.goToNext((scene) => scene.line === index));
      return html("li", { style }, line);
    });
    this.element = html("ol", { class: "pseudocode", "aria-label": "Pseudocode" }, ...this.#lines);
  }

  show() {
    const lit = this.#position.scene.line;
    this.#lines.forEach((line, index) =>
      set(line, { "aria-current": index === lit ? "step" : null }),
    );
  }
}
