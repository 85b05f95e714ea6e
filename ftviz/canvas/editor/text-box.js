// The edge list beside the drawing.

import { button } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";
import { LineError, readEdgeList, withEdgeList, writeEdgeList } from "./edge-list.js";
import { structureOf } from "./operations.js";
import { saveDraft, loadDraft } from "./draft.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Editor } from "./editor.js"
 */

/** A longer pause in typing starts a new undo step. */
const PAUSE_MS = 1500;
const FORMAT = "One edge a line: two names, and a weight if you like. A lone name is a vertex.";

export class TextBox {
  #draft = loadDraft();
  /** @type {Map<string, Point>} */
  #places = new Map();
  #burst = { at: -Infinity };
  #numbers = html("div", { class: "line-numbers", "aria-hidden": true });
  #message = html("span", { id: "edge-list-message", role: "status" }, FORMAT);
  #discard = button("Discard the typing", () => this.#show(this.#draft.valid));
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

  /** Rewrites the text only if the graph was changed elsewhere; unapplied lines are kept. */
  update() {
    const draft = this.#draft;
    const structure = structureOf(this.editor.graph);
    if (structure !== draft.structure) {
      const applied = new Set(draft.valid.split("\n"));
      const unfinished = draft.text.split("\n").filter((line) => line && !applied.has(line));
      const valid = writeEdgeList(this.editor.graph);
      Object.assign(draft, { structure, valid, text: valid + unfinished.join("\n") });
      // Lines that have become valid are still not in the graph, so they are commented out.
      if (!(this.#read(draft.text) instanceof LineError))
        draft.text = draft.valid = valid + unfinished.map((line) => `# ${line}\n`).join("");
      this.#places.clear();
    }
    if (this.#input.value !== draft.text || !this.#numbers.firstChild) this.#show(draft.text);
  }

  /** @param {string} text */
  #show(text) {
    this.#input.value = this.#draft.text = text;
    this.#showStatus(this.#read(text));
    saveDraft(this.#draft);
  }

  #apply() {
    const text = (this.#draft.text = this.#input.value);
    const edgeList = this.#read(text);
    this.#showStatus(edgeList);
    if (edgeList instanceof LineError) return saveDraft(this.#draft);
    const { editor } = this;
    const graph = withEdgeList(editor.graph, edgeList, editor.area, this.#places);
    Object.assign(this.#draft, { valid: text, structure: structureOf(graph) });
    saveDraft(this.#draft);
    if (performance.now() - this.#burst.at > PAUSE_MS) this.#burst = { at: 0 };
    this.#burst.at = performance.now();
    editor.change(() => graph, { gesture: this.#burst });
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

  /** @param {unknown} parsed */
  #showStatus(parsed) {
    const error = parsed instanceof LineError ? parsed : undefined;
    const lines = Array.from(this.#input.value.split("\n"), (_, i) => `${i + 1}\n`);
    const at = error ? error.line - 1 : lines.length;
    const [above, below] = [lines.slice(0, at).join(""), lines.slice(at + 1).join("")];
    this.#numbers.replaceChildren(above, html("mark", {}, lines[at]), below, "\n\n");
    this.#numbers.scrollTop = this.#input.scrollTop;
    const message = error?.message ?? FORMAT;
    if (this.#message.textContent !== message) this.#message.textContent = message;
    this.#discard.hidden = !error;
    set(this.#input, { "aria-invalid": !!error });
    this.element.classList.toggle("invalid", !!error);
  }
}
