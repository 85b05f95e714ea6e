import { ChartView } from "../charts/chart.js";
import { iconButton } from "../shared/controls.js";
import { html, set } from "../shared/dom.js";

/** @import { Position } from "./position.js" */

/** The least that a chart needs, in multiples of the font size. */
const MIN_SIZE = { width: 19, height: 9 };
/** A narrower graph has no room for a chart beside it. */
const MIN_WIDTH_FOR_TWO = 34;

/**
 * The scene's charts. One that explains the step stands beside the graph, and any can take its
 * place. The others are in the panel: all at once if there is room, or else one at a time.
 */
export class Pictures {
  /** @type {ChartView[]} */
  #views = [];
  #chosen = 0;
  #places = 1;
  #wide = false;
  /** @type {number | undefined} Which of the scene's charts has taken the graph's place. */
  #alone;
  #position;
  #count = html("span");
  #next = html("button", { type: "button", class: "button", title: "Show the next chart" });
  #row = html("div", { class: "charts" });
  #large = new ChartView();
  #toggle = iconButton("enlarge", "Chart in place of the graph", () => {
    this.#alone = this.#alone === undefined ? 0 : undefined;
    this.show();
  });
  /** For the player to put in the graph's element. */
  featured = html("div", { class: "featured", hidden: "" }, this.#large.element, this.#toggle);
  #observer = new ResizeObserver(() => this.#measure());

  /** @param {Position} position */
  constructor(position) {
    this.#position = position;
    const enlarge = iconButton("enlarge", "Larger chart", () => {
      this.#alone = this.#inPanel()[this.#chosen % this.#inPanel().length];
      this.show();
    });
    this.#next.append(this.#count, " ›");
    this.#next.addEventListener("click", () => {
      this.#chosen = (this.#chosen + 1) % this.#inPanel().length;
      this.show();
    });
    const tools = html("div", { class: "chart-tools" }, this.#next, enlarge);
    this.element = html("div", { class: "pictures" }, tools, this.#row);
    this.#observer.observe(this.#row);
  }

  /** @param {HTMLElement} graph */
  standBeside(graph) {
    graph.append(this.featured);
    this.#observer.observe(graph);
  }

  show() {
    const { scene, walkthrough } = this.#position;
    /** @type {(view: ChartView, place: number) => void} */
    const draw = (view, place) =>
      view.show(walkthrough.charts[scene.pictures[place].chart], scene.pictures[place].cursor);
    const large = this.#onStage();
    this.featured.hidden = large === undefined;
    this.featured.classList.toggle("alone", this.#alone !== undefined && !this.#position.question);
    set(this.#toggle, { "aria-pressed": this.#alone !== undefined });
    if (large !== undefined) draw(this.#large, large);

    const rest = this.#inPanel();
    const count = Math.min(rest.length, this.#places);
    const first = count < rest.length ? this.#chosen % rest.length : 0;
    this.element.hidden = !rest.length;
    this.#next.hidden = count === rest.length;
    this.#count.textContent = `Chart ${first + 1} of ${rest.length}`;
    while (this.#views.length < count) {
      const view = new ChartView();
      this.#views.push(view);
      this.#row.append(view.element);
    }
    this.#views.forEach((view, place) => {
      view.element.hidden = place >= count;
      if (place < count) draw(view, rest[(first + place) % rest.length]);
    });
  }

  destroy() {
    this.#observer.disconnect();
    this.featured.remove();
    for (const view of [this.#large, ...this.#views]) view.destroy();
  }

  #onStage() {
    const { scene, walkthrough, panel, question } = this.#position;
    const { length } = scene.pictures;
    if (!length || panel === "answer") return undefined;
    if (this.#alone !== undefined && !question) return Math.min(this.#alone, length - 1);
    return this.#wide && walkthrough.charts[scene.pictures[0].chart].featured ? 0 : undefined;
  }

  #inPanel() {
    return [...this.#position.scene.pictures.keys()].filter((place) => place !== this.#onStage());
  }

  #measure() {
    const fontSize = parseFloat(getComputedStyle(this.#row).fontSize);
    const across = Math.floor(this.#row.clientWidth / fontSize / MIN_SIZE.width);
    const down = Math.floor(this.#row.clientHeight / fontSize / MIN_SIZE.height);
    this.#row.classList.toggle("across", across > down);
    const places = this.#row.clientWidth ? Math.max(1, across, down) : this.#places;
    const wide = (this.featured.parentElement?.clientWidth ?? 0) >= MIN_WIDTH_FOR_TWO * fontSize;
    if (places === this.#places && wide === this.#wide) return;
    [this.#places, this.#wide] = [places, wide];
    // Changing sizes from inside an observer would have the browser report a loop.
    requestAnimationFrame(() => this.show());
  }
}
