import { button, icon } from "../shared/controls.js";
import { fill, html } from "../shared/dom.js";

/** Full screen with large text; where the browser refuses that, the whole window. */
export class Presentation {
  active = false;
  button = button("Present", () => this.toggle(), "present");
  #root;
  #onChange;

  /**
   * @param {HTMLElement} root
   * @param {() => void} onChange
   */
  constructor(root, onChange) {
    this.#root = root;
    this.#onChange = onChange;
    this.button.title = "Full screen, with large type (F)";
    root.addEventListener("fullscreenchange", () => {
      if (!root.matches(":fullscreen")) this.#become(false);
    });
    // After a click with the mouse, a clicker's space must step, not press that button again.
    root.addEventListener("click", ({ detail, target }) => {
      const pressed = target instanceof Element && target.closest("button");
      if (this.active && detail > 0 && pressed) root.focus();
    });
  }

  toggle() {
    const root = this.#root;
    this.#become(!this.active);
    if (this.active)
      root.requestFullscreen?.().catch(() => this.#coverWindow()) ?? this.#coverWindow();
    else if (root.matches(":fullscreen")) document.exitFullscreen();
  }

  /** As a popover the player lies above Streamlit's sidebar and header. */
  #coverWindow() {
    if (!this.active) return;
    this.#root.popover = "manual";
    this.#root.showPopover?.();
    this.#root.focus();
  }

  /** @param {boolean} active */
  #become(active) {
    if (active === this.active) return;
    this.active = active;
    this.#root.classList.toggle("presenting", active);
    if (!active) this.#root.popover = null;
    const label = html("span", {}, active ? "Exit" : "Present");
    fill(this.button, icon(active ? "close" : "present"), label);
    (active ? this.#root : this.button).focus({ preventScroll: true });
    this.#onChange();
  }
}
