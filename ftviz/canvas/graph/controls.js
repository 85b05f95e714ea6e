// The switches, the View menu, zoom buttons and notes round the graph.

import { button, iconButton, switcher } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";
import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { Menu } from "./menu.js";

/**
 * @import { Arrangement } from "./arrangement.js"
 * @import { Choices, GraphView } from "./view.js"
 */

/** @type {{[K in Exclude<keyof Choices, "isolated">]-?: [string, [Choices[K], string][]]}} */
const SWITCHES = {
  after: [
    "Failure",
    [
      [false, "Before"],
      [true, "After failure"],
    ],
  ],
  layout: [
    "Layout",
    [
      ["force", "Network"],
      ["sides", "Two sides"],
    ],
  ],
  edges: [
    "Edges",
    [
      ["all", "All"],
      ["crossing", "Crossing"],
      ["non_crossing", "Not crossing"],
      ["lost", "Lost"],
    ],
  ],
  size: [
    "Vertex size",
    [
      ["equal", "Equal"],
      ["degree", "By degree"],
      ["loss", "By loss"],
    ],
  ],
  edgeLabels: [
    "Edge labels",
    [
      [false, "Off"],
      [true, "On"],
    ],
  ],
};

/** @typedef {keyof typeof SWITCHES} Setting */

export class GraphControls {
  /** The owner of the view may put controls of its own here. */
  extras = html("div", { class: "extras" });
  note = html("p", { class: "drawing-note" });
  hint = html("p", { class: "hint", "aria-hidden": true });
  #inMenu;
  /** These are in the bar while it has room, and in the menu otherwise. */
  #inBar;
  #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#fitBar()));

  /** @param {GraphView} view */
  constructor(view) {
    this.switches = view.options.switches ?? false;
    this.#inMenu = /** @type {Setting[]} */ (Object.keys(SWITCHES)).map((setting) => {
      const control = settingSwitch(view, setting);
      const row = html(
        "div",
        { class: "menu-row" },
        html("span", { "aria-hidden": true }, SWITCHES[setting][0]),
        control.element,
      );
      return { ...control, row };
    });
    this.#inBar = this.#inMenu.slice(0, 2).map(({ setting }) => settingSwitch(view, setting));
    const afresh = button("Lay out afresh", () => {
      if (view.drawing.names.length <= RULES.labels.max_names) return view.layOutAfresh();
      // A large layout holds the page for a moment, so the notice is painted first.
      view.hint("Laying out…");
      requestAnimationFrame(() => setTimeout(() => view.layOutAfresh()));
    });
    this.menu = new Menu("View", ...this.#inMenu.map(({ row }) => row), afresh);
    this.menu.element.hidden = !this.switches;
    for (const { element } of this.#inBar) element.hidden = !this.switches;
    this.restore = iconButton("undo", "", () => view.restorePositions());
    this.zoom = html(
      "div",
      { class: "zoom", role: "group", "aria-label": "Zoom" },
      this.restore,
      iconButton("plus", "Zoom in", () => view.zoomBy(1.4)),
      iconButton("minus", "Zoom out", () => view.zoomBy(1 / 1.4)),
      iconButton("fit", "Fit the graph", () => view.fit()),
    );
    const switches = this.#inBar.map(({ element }) => element);
    this.bar = html("div", { class: "graph-bar" }, this.menu.element, ...switches, this.extras);
    if (this.switches)
      for (const element of [this.bar, this.extras]) this.#observer.observe(element);
  }

  /** @param {Arrangement} arrangement */
  show({ style, layout, hasDragged, isFresh }) {
    const { afterFailure: after, filter: edges, sizeBy: size, labelsEdges: edgeLabels } = style;
    const chosen = { after, layout, edges, size, edgeLabels };
    const fails = !!style.marks.failed?.length;
    /** @type {Record<Setting, (choice: number) => boolean>} */
    const enabled = {
      after: () => fails,
      layout: () => style.hasCut,
      edges: (choice) => choice === 0 || (style.hasCrossings && (choice < 3 || fails)),
      size: (choice) => choice < 2 || style.hasCrossings,
      edgeLabels: () => true,
    };
    for (const { setting, select, buttons } of [...this.#inMenu, ...this.#inBar]) {
      select(chosen[setting]);
      buttons.forEach((each, choice) => (each.disabled = !enabled[setting](choice)));
    }
    // Hidden edges must not be mistaken for missing ones.
    this.menu.button.classList.toggle("filtered", edges !== "all");
    this.bar.hidden = !this.switches && !this.extras.firstChild;
    this.restore.hidden = !hasDragged && !isFresh;
    const label = isFresh ? "Go back to the first layout" : "Put dragged vertices back";
    set(this.restore, { "aria-label": label, title: label });
    const note = style.drawing.note ?? "";
    if (this.note.textContent !== note) this.note.textContent = note;
  }

  destroy() {
    this.#observer.disconnect();
    this.menu.setOpen(false);
  }

  #fitBar() {
    for (const { element } of this.#inBar) element.hidden = false;
    // The switches give way before the owner's controls shrink.
    this.extras.style.flex = "none";
    const overflows = () =>
      this.extras.getBoundingClientRect().right > this.bar.getBoundingClientRect().right + 1;
    for (const { element } of this.#inBar.toReversed()) element.hidden = overflows();
    this.extras.style.flex = "";
    this.#inBar.forEach(({ element }, i) => (this.#inMenu[i].row.hidden = !element.hidden));
  }
}

/**
 * @param {GraphView} view
 * @param {Setting} setting
 */
function settingSwitch(view, setting) {
  /** @type {[string, [unknown, string][]]} */
  const [label, options] = SWITCHES[setting];
  const control = switcher(label, options, (value) => view.choose({ [setting]: value }));
  if (setting === "after") set(control.buttons[0], { "aria-label": "Before failure" });
  return { ...control, setting };
}
