import { ChartView } from "../charts/chart.js";
import { iconButton } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";

/** @import { Position } from "./position.js" */

/** The least that a chart needs, in multiples of the font size. */
const MIN_SIZE = { width: 19, height: 9 };

/** The scene's charts: all at once if there is room, and otherwise one at a time. */
export class Pictures {
  /** @type {ChartView[]} */
  #views = [];
  #chosen = 0;
  #places = 1;
  #position;
  #count = html("span");
  #next = html("button", { type: "button", class: "button", title: "Show the next chart" });
  #row = html("div", { class: "charts" });
  #observer = new ResizeObserver(() => this.#measure());

  /** @param {Position} position */
  constructor(position) {
    this.#position = position;
    const enlarge = iconButton("enlarge", "Larger chart", () => {
      set(enlarge, { "aria-pressed": this.element.classList.toggle("enlarged") });
      this.show();
    });
    set(enlarge, { "aria-pressed": false });
    this.#next.append(this.#count, " ›");
    this.#next.addEventListener("click", () => {
      this.#chosen = (this.#chosen + 1) % position.scene.pictures.length;
      this.show();
    });
    const tools = html("div", { class: "chart-tools" }, this.#next, enlarge);
    this.element = html("div", { class: "pictures" }, tools, this.#row);
    this.#observer.observe(this.#row);
  }

  show() {
    const { scene, walkthrough } = this.#position;
    const total = scene.pictures.length;
    const count = Math.min(total, this.element.matches(".enlarged") ? 1 : this.#places);
    const first = count < total ? this.#chosen % total : 0;
    this.element.hidden = !total;
    this.#next.hidden = count === total;
    this.#count.textContent = `Chart ${first + 1} of ${total}`;
    while (this.#views.length < count) {
      const view = new ChartView();
      this.#views.push(view);
      this.#row.append(view.element);
    }
    this.#views.forEach((view, place) => {
      view.element.hidden = place >= count;
      if (place >= count) return;
      const { chart, cursor } = scene.pictures[(first + place) % total];
      view.show(walkthrough.charts[chart], cursor);
    });
  }

  destroy() {
    this.#observer.disconnect();
    for (const view of this.#views) view.destroy();
  }

  #measure() {
    const fontSize = parseFloat(getComputedStyle(this.#row).fontSize);
    const across = Math.floor(this.#row.clientWidth / fontSize / MIN_SIZE.width);
    const down = Math.floor(this.#row.clientHeight / fontSize / MIN_SIZE.height);
    this.#row.classList.toggle("across", across > down);
    const places = Math.max(1, across, down);
    if (!this.#row.clientWidth || places === this.#places) return;
    this.#places = places;
    // Changing sizes from inside an observer would have the browser report a loop.
    requestAnimationFrame(() => this.show());
  }
}
