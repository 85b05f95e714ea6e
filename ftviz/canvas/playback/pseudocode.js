import { html, set } from "../shared/dom.js";

/** @import { Position } from "./position.js" */

/** A line that this run reached is a button, which goes to its next step. */
export class Pseudocode {
  #position;
  #lines;
  #observer = new ResizeObserver(() => this.reveal());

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
    this.element.addEventListener("scroll", () => this.#fadeEnds());
    this.#observer.observe(this.element);
  }

  show() {
    const lit = this.#position.scene.line;
    this.#lines.forEach((line, index) =>
      set(line, { "aria-current": index === lit ? "step" : null }),
    );
  }

  destroy() {
    this.#observer.disconnect();
  }

  /** `scrollIntoView` would move the page as well. */
  reveal() {
    const [list, line] = [this.element, this.#lines[this.#position.scene.line]];
    if (!line) return;
    const [top, room] = [line.offsetTop - list.scrollTop, list.clientHeight - line.offsetHeight];
    const margin = Math.min(line.offsetHeight, room / 2);
    if (top < margin || top > room - margin) list.scrollTop = line.offsetTop - room / 2;
    this.#fadeEnds();
  }

  #fadeEnds() {
    const { style, scrollTop, scrollHeight, clientHeight } = this.element;
    style.setProperty("--above", scrollTop > 4 ? "1.3em" : "0px");
    style.setProperty("--below", scrollHeight - clientHeight - scrollTop > 4 ? "1.3em" : "0px");
  }
}
