// The commands above the drawing, and the field for the selected name or weight.

import { button, iconButton, switcher } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";
import { parseWeight, renamed, reweighted } from "./sketch.js";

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
      html("div", { class: "inspector" }, this.#field, this.remove),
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
      if (event.key === "Escape" || (event.key === "Enter" && this.#apply()))
        editor.view.stage.focus({ preventScroll: true });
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
    set(this.#input, { "aria-invalid": false });
  }

  editSelected() {
    this.#input.focus({ preventScroll: true });
    this.#input.select();
  }

  get #current() {
    const { sketch, selection } = this.editor;
    if (selection.edge !== undefined) return String(sketch.weights?.[selection.edge] ?? 1);
    return sketch.vertices[selection.vertices[0]] ?? "";
  }

  #apply() {
    const { vertices, edge } = this.editor.selection;
    const text = this.#input.value.trim();
    if (this.#field.hidden || this.#input.value === this.#current) return true;
    const done = this.editor.change((sketch) =>
      edge === undefined
        ? renamed(sketch, vertices[0], text)
        : reweighted(sketch, edge, parseWeight(text)),
    );
    set(this.#input, { "aria-invalid": !done });
    return done;
  }
}
