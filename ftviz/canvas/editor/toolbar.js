// The commands above the drawing, and the field for the selected name or weight.

import { button, iconButton, switcher } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";
import { Refusal, parseWeight, renamed, reweighted } from "./sketch.js";

/** @import { Editor } from "./editor.js" */

export class Toolbar {
  #label = html("span");
  #input = html("input", {
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
  });
  #field = html("label", { class: "field" }, this.#label, this.#input);
  /** What the field was filled for, so that an update from the server leaves typing alone. */
  #filledFor = "";
  #complaint = html("p", { class: "complaint", role: "alert" });
  /** @type {number | undefined} The vertex that the keyboard was at before it came to the field. */
  #cameFrom;

  /**
   * @param {Editor} editor
   * @param {() => void} tidy
   */
  constructor(editor, tidy) {
    this.editor = editor;
    this.undo = iconButton("undo", "Undo", () => editor.work.travel(-1));
    this.redo = iconButton("undo", "Redo", () => editor.work.travel(1));
    this.redo.classList.add("mirrored");
    /** @type {[Editor["tool"], string][]} */
    const tools = [
      ["move", "Move"],
      ["join", "Join"],
    ];
    this.tools = switcher("What dragging a vertex does", tools, (tool) => {
      editor.tool = tool;
      editor.select({ vertices: [] });
    });
    this.tidy = button("Tidy", tidy);
    this.clear = button("Clear", () => editor.clear());
    this.remove = button("Delete", () => {
      editor.deleteSelected();
      editor.view.stage.focus({ preventScroll: true });
    });
    this.drawing = html(
      "div",
      { class: "commands" },
      this.tools.element,
      button("Add vertex", () => editor.addVertex(), "plus"),
      this.tidy,
      this.clear,
      html("div", { class: "inspector" }, this.#field, this.remove, this.#complaint),
    );
    this.element = html(
      "div",
      { class: "toolbar", role: "group", "aria-label": "Editing" },
      this.undo,
      this.redo,
      this.drawing,
    );
    this.#input.addEventListener("change", () => this.#apply());
    this.#input.addEventListener("keydown", (event) => {
      if (event.isComposing) return;
      if (event.key === "Escape") this.#input.value = this.#current;
      if ((event.key !== "Escape" && event.key !== "Enter") || !this.#apply()) return;
      editor.view.stage.focus({ preventScroll: true });
      if (this.#cameFrom !== undefined) editor.view.focusVertex(this.#cameFrom);
      this.#cameFrom = undefined;
    });
  }

  refresh() {
    const { work, selection, sketch, tool } = this.editor;
    const { vertices, edge } = selection;
    // Not `disabled`, which would throw the keyboard's focus away.
    set(this.undo, { "aria-disabled": !work.history.canMove(-1) });
    set(this.redo, { "aria-disabled": !work.history.canMove(1) });
    for (const command of [this.tidy, this.clear])
      set(command, { "aria-disabled": !sketch.vertices.length });
    this.tools.select(tool);
    this.remove.hidden = !vertices.length && edge === undefined;
    this.#field.hidden = vertices.length !== 1 && edge === undefined;
    this.#label.textContent = edge === undefined ? "Name" : "Weight";
    const subject = JSON.stringify([selection, this.#current]);
    if (subject === this.#filledFor) return;
    this.#filledFor = subject;
    this.#input.value = this.#current;
    this.#complain("");
  }

  editSelected() {
    this.#cameFrom = this.editor.view.focused;
    this.#input.focus({ preventScroll: true });
    this.#input.select();
  }

  get #current() {
    const { sketch, selection } = this.editor;
    if (selection.edge !== undefined) return String(sketch.weights?.[selection.edge] ?? 1);
    return sketch.vertices[selection.vertices[0]] ?? "";
  }

  #apply() {
    const {
      sketch,
      selection: { vertices, edge },
    } = this.editor;
    const text = this.#input.value.trim();
    if (this.#field.hidden || this.#input.value === this.#current) return this.#complain("");
    try {
      const changed =
        edge === undefined
          ? renamed(sketch, vertices[0], text)
          : reweighted(sketch, edge, parseWeight(text));
      this.editor.change(() => changed);
      return this.#complain("");
    } catch (error) {
      if (error instanceof Refusal) return this.#complain(error.message);
      throw error;
    }
  }

  /**
   * @param {string} text
   * @returns {boolean} Whether there is nothing to complain of.
   */
  #complain(text) {
    this.#complaint.textContent = text;
    set(this.#input, { "aria-invalid": !!text });
    return !text;
  }
}
