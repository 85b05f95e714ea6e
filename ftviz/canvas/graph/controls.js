// The switches, zoom buttons and notes round the graph.

import { iconButton, switcher } from "../shared/controls.js";
import { html } from "../shared/dom.js";

/**
 * @import { Arrangement, Layout } from "./arrangement.js"
 * @import { GraphView } from "./view.js"
 */

export class GraphControls {
  /** The owner of the view may put controls of its own here. */
  extras = html("div", { class: "extras" });
  note = html("p", { class: "drawing-note" });
  hint = html("p", { class: "hint", "aria-hidden": true });

  /** @param {GraphView} view */
  constructor(view) {
    /** @type {[boolean, string][]} */
    const failureChoices = [
      [false, "Before failure"],
      [true, "After failure"],
    ];
    /** @type {[Layout, string][]} */
    const layouts = [
      ["force", "Network"],
      ["sides", "Two sides"],
    ];
    this.failure = switcher("Failure", failureChoices, (after) => view.setAfterFailure(after));
    this.layout = switcher("Layout", layouts, (layout) => view.setLayout(layout));
    this.restore = iconButton("undo", "Put dragged vertices back", () => view.restorePositions());
    this.zoom = html(
      "div",
      { class: "zoom", role: "group", "aria-label": "Zoom" },
      this.restore,
      iconButton("plus", "Zoom in", () => view.zoomBy(1.4)),
      iconButton("minus", "Zoom out", () => view.zoomBy(1 / 1.4)),
      iconButton("fit", "Fit the graph", () => view.fit()),
    );
    this.bar = html(
      "div",
      { class: "graph-bar" },
      this.failure.element,
      this.layout.element,
      this.extras,
    );
    this.switches = view.options.switches ?? false;
  }

  /** @param {Arrangement} arrangement */
  show({ style, layout, hasDragged }) {
    this.failure.select(style.afterFailure);
    this.layout.select(layout);
    this.failure.element.hidden = this.layout.element.hidden = !this.switches;
    for (const button of this.failure.buttons) button.disabled = !style.marks.failed?.length;
    for (const button of this.layout.buttons) button.disabled = !style.hasCut;
    this.bar.hidden = !this.switches && !this.extras.firstChild;
    this.restore.hidden = !hasDragged;
    const note = style.drawing.note ?? "";
    if (this.note.textContent !== note) this.note.textContent = note;
  }
}
