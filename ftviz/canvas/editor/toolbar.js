// The commands above the drawing, and the field for the selected name or weight.

import { button, iconButton, switcher } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";
import { EditError, parseWeight, renamed, reweighted } from "./operations.js";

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
  #error = html("p", { class: "field-error", role: "alert" });
  /** @type {number | undefined} The vertex that had the focus before the field took it. */
  #previousFocus;

  /**
   * @param {Editor} editor
   * @param {() => void} tidy
   */
  constructor(editor, tidy) {
    this.editor = editor;
    this.undo = iconButton("undo", "Undo", () => editor.sync.moveInHistory(-1));
    this.redo = iconButton("undo", "Redo", () => editor.sync.moveInHistory(1));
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
      html("div", { class: "inspector" }, this.#field, this.remove, this.#error),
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
      if (this.#previousFocus !== undefined) editor.view.focusVertex(this.#previousFocus);
      this.#previousFocus = undefined;
    });
  }

  refresh() {
    const { sync, selection, graph, tool } = this.editor;
    const { vertices, edge } = selection;
    // Not `disabled`, which would throw the keyboard's focus away.
    set(this.undo, { "aria-disabled": !sync.history.canMove(-1) });
    set(this.redo, { "aria-disabled": !sync.history.canMove(1) });
    for (const command of [this.tidy, this.clear])
      set(command, { "aria-disabled": !graph.vertices.length });
    this.tools.select(tool);
    this.remove.hidden = !vertices.length && edge === undefined;
    this.#field.hidden = vertices.length !== 1 && edge === undefined;
    this.#label.textContent = edge === undefined ? "Name" : "Weight";
    const subject = JSON.stringify([selection, this.#current]);
    if (subject === this.#filledFor) return;
    this.#filledFor = subject;
    this.#input.value = this.#current;
    this.#showError("");
  }

  editSelected() {
    this.#previousFocus = this.editor.view.focused;
    this.#input.focus({ preventScroll: true });
    this.#input.select();
  }

  get #current() {
    const { graph, selection } = this.editor;
    if (selection.edge !== undefined) return String(graph.weights?.[selection.edge] ?? 1);
    return graph.vertices[selection.vertices[0]] ?? "";
  }

  #apply() {
    const {
      graph,
      selection: { vertices, edge },
    } = this.editor;
    const text = this.#input.value.trim();
    if (this.#field.hidden || this.#input.value === this.#current) return this.#showError("");
    try {
      const changed =
        edge === undefined
          ? renamed(graph, vertices[0], text)
          : reweighted(graph, edge, parseWeight(text));
      this.editor.change(() => changed);
      return this.#showError("");
    } catch (error) {
      if (error instanceof EditError) return this.#showError(error.message);
      throw error;
    }
  }

  /**
   * @param {string} text
   * @returns {boolean} True if `text` is empty, meaning that the value is valid.
   */
  #showError(text) {
    this.#error.textContent = text;
    set(this.#input, { "aria-invalid": !!text });
    return !text;
  }
}
