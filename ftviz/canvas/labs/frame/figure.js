import { html, svg } from "../../shared/dom.js";

/** @typedef {{width: number, height: number, em: number}} Size In pixels; `em` is the font size. */

/** An SVG in pixels that fills its room, so that its text is as large as the page's. */
export class Figure {
  /** @type {Size} */
  size = { width: 0, height: 0, em: 15 };
  #draw;
  #observer;

  /**
   * @param {string} label
   * @param {(size: Size) => void} draw Called on `redraw`, and when the room changes.
   * @param {SVGElement[]} layers
   */
  constructor(label, draw, ...layers) {
    this.svg = svg("svg", { role: "group", "aria-label": label }, ...layers);
    this.element = html("div", { class: "lab-figure" }, this.svg);
    this.#draw = draw;
    this.#observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = this.element;
      this.size = { width, height, em: parseFloat(getComputedStyle(this.element).fontSize) };
      this.redraw();
    });
    this.#observer.observe(this.element);
  }

  redraw() {
    if (this.size.width > 40 && this.size.height > 20) this.#draw(this.size);
  }

  /** @param {{clientX: number, clientY: number}} event */
  pointOf({ clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  destroy() {
    this.#observer.disconnect();
  }
}
