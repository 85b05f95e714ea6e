// A button that opens a panel of controls below it.

import { button } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";

export class Menu {
  /**
   * @param {string} label
   * @param {HTMLElement[]} rows
   */
  constructor(label, ...rows) {
    this.panel = html(
      "div",
      { class: "menu-panel", role: "group", "aria-label": `${label} options`, tabindex: -1 },
      ...rows,
    );
    this.button = button(label, () => this.setOpen(!this.open));
    this.element = html("div", { class: "menu" }, this.button, this.panel);
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !this.open) return;
      event.stopPropagation();
      this.setOpen(false);
      this.button.focus();
    });
    this.element.addEventListener("focusout", ({ relatedTarget: next }) => {
      if (next instanceof Node && !this.element.contains(next)) this.setOpen(false);
    });
    this.setOpen(false);
  }

  get open() {
    return !this.panel.hidden;
  }

  /** @param {boolean} open */
  setOpen(open) {
    this.panel.hidden = !open;
    set(this.button, { "aria-expanded": open });
    if (open) document.addEventListener("pointerdown", this.#closeFromOutside, true);
    else document.removeEventListener("pointerdown", this.#closeFromOutside, true);
  }

  #closeFromOutside = (/** @type {PointerEvent} */ event) => {
    if (!event.composedPath().includes(this.element)) this.setOpen(false);
  };
}
