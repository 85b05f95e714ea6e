// The edge list beside the drawing.

import { button } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";
import { LineError, readEdgeList, withListing, writeEdgeList } from "./edge-list.js";
import { structureOf } from "./sketch.js";
import { keepTyping, recallTyping } from "./typing.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Editor } from "./editor.js"
 */

/** A longer pause in typing starts a new undo step. */
const PAUSE_MS = 1500;
const FORMAT = "One edge a line: two names, and a weight if you like. A lone name is a vertex.";

export class TextBox {
  #typed = recallTyping();
  /** @type {Map<string, Point>} */
  #places = new Map();
  #burst = { at: -Infinity };
  #numbers = html("div", { class: "line-numbers", "aria-hidden": true });
  #message = html("span", { id: "edge-list-message", role: "status" }, FORMAT);
  #discard = button("Discard the typing", () => this.#show(this.#typed.sound));
  #input = html("textarea", {
    id: "edge-list",
    "aria-describedby": "edge-list-message",
    placeholder: "a b\nb c 2.5",
    spellcheck: false,
    autocapitalize: "off",
    autocomplete: "off",
    wrap: "off",
  });

  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.element = html(
      "div",
      { class: "text-box" },
      html("label", { for: "edge-list" }, "Edge list"),
      html("div", { class: "lines" }, this.#numbers, this.#input),
      html("p", { class: "text-message" }, this.#message, this.#discard),
    );
    this.#input.addEventListener("input", () => this.#apply());
    this.#input.addEventListener("scroll", () => (this.#numbers.scrollTop = this.#input.scrollTop));
  }

  /** Rewrites the text only if the graph was changed elsewhere; unfinished typing is carried on. */
  follow() {
    const typed = this.#typed;
    const structure = structureOf(this.editor.sketch);
    if (structure !== typed.structure) {
      const applied = new Set(typed.sound.split("\n"));
      const unfinished = typed.text.split("\n").filter((line) => line && !applied.has(line));
      const sound = writeEdgeList(this.editor.sketch);
      Object.assign(typed, { structure, sound, text: sound + unfinished.join("\n") });
      // Lines that have lost their fault must not look as if they were in the graph.
      if (!(this.#read(typed.text) instanceof LineError))
        typed.text = typed.sound = sound + unfinished.map((line) => `# ${line}\n`).join("");
      this.#places.clear();
    }
    if (this.#input.value !== typed.text || !this.#numbers.firstChild) this.#show(typed.text);
  }

  /** @param {string} text */
  #show(text) {
    this.#input.value = this.#typed.text = text;
    this.#mark(this.#read(text));
    keepTyping(this.#typed);
  }

  #apply() {
    const text = (this.#typed.text = this.#input.value);
    const listing = this.#read(text);
    this.#mark(listing);
    if (listing instanceof LineError) return keepTyping(this.#typed);
    const { editor } = this;
    const sketch = withListing(editor.sketch, listing, editor.area, this.#places);
    Object.assign(this.#typed, { sound: text, structure: structureOf(sketch) });
    keepTyping(this.#typed);
    if (performance.now() - this.#burst.at > PAUSE_MS) this.#burst = { at: 0 };
    this.#burst.at = performance.now();
    editor.change(() => sketch, { gesture: this.#burst });
  }

  /** @param {string} text */
  #read(text) {
    try {
      return readEdgeList(text, this.editor.limits);
    } catch (error) {
      if (error instanceof LineError) return error;
      throw error;
    }
  }

  /** @param {unknown} reading */
  #mark(reading) {
    const fault = reading instanceof LineError ? reading : undefined;
    const lines = Array.from(this.#input.value.split("\n"), (_, i) => `${i + 1}\n`);
    const at = fault ? fault.line - 1 : lines.length;
    const [above, below] = [lines.slice(0, at).join(""), lines.slice(at + 1).join("")];
    this.#numbers.replaceChildren(above, html("mark", {}, lines[at]), below, "\n\n");
    this.#numbers.scrollTop = this.#input.scrollTop;
    const message = fault?.message ?? FORMAT;
    if (this.#message.textContent !== message) this.#message.textContent = message;
    this.#discard.hidden = !fault;
    set(this.#input, { "aria-invalid": !!fault });
    this.element.classList.toggle("faulty", !!fault);
  }
}
