// Turns an arrangement into pixels, again whenever the stage changes size.

import { html, prefersStillness, set, svg } from "../shared/dom.js";
import { clamp } from "../shared/numbers.js";
import { Camera } from "./camera.js";
import { CanvasPainter } from "./canvas-painter.js";
import { Frame } from "./frame.js";
import { KEY_HELP } from "./keys.js";
import { paintLabels } from "./labels.js";
import { SvgPainter } from "./svg-painter.js";

/**
 * @import { Drawing } from "../shared/model.js"
 * @import { Arrangement } from "./arrangement.js"
 */

const SVG_LIMIT = { vertices: 500, edges: 600 };
const GLIDE_MS = 280;

export class Screen {
  size = { width: 600, height: 400, type: 16 };
  #labels = svg("g", { class: "labels" });
  #divider = svg("path", { class: "divider" });
  #svg = new SvgPainter();
  #canvas = new CanvasPainter();
  /** @type {{from: Frame, start: number} | undefined} */
  #glide;
  /** @type {number[]} */
  #byDegree = [];
  #longNames = false;
  #request = 0;
  #observer = new ResizeObserver(() => this.#measure());
  #options;

  /**
   * @param {Arrangement} arrangement
   * @param {{below: Element, above: Element, steady: boolean, onPaint: () => void}} options
   *   `below` and `above` go either side of the labels; `steady` vertices keep their size.
   */
  constructor(arrangement, options) {
    this.arrangement = arrangement;
    this.#options = options;
    this.frame = this.#compose();
    const layers = [this.#divider, options.below, this.#labels, options.above];
    this.stage = html(
      "div",
      { class: "stage", tabindex: 0, role: "application", "aria-description": KEY_HELP },
      this.#svg.element,
      svg("svg", { class: "layer above", "aria-hidden": true }, ...layers),
    );
    this.#observer.observe(this.stage);
  }

  get camera() {
    return new Camera(this.arrangement.pose, this.size);
  }

  get #inSvg() {
    const { names, tails } = this.arrangement.look.drawing;
    const vertices = names.length <= SVG_LIMIT.vertices;
    return { vertices, edges: vertices && tails.length <= SVG_LIMIT.edges };
  }

  /** @param {Arrangement} arrangement */
  show(arrangement) {
    const [before, { drawing }] = [this.arrangement, arrangement.look];
    this.arrangement = arrangement;
    if (drawing !== before.look.drawing) this.#adopt(drawing);
    const moves = before.layout === "sides" || arrangement.layout === "sides";
    const same =
      drawing.key === before.look.drawing.key && drawing.x.length === this.frame.x.length;
    const glides = moves && same && this.#inSvg.edges && !prefersStillness();
    this.#glide = glides ? { from: this.frame, start: performance.now() } : undefined;
    this.paint();
  }

  paint() {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.frame = this.#compose();
    const inSvg = this.#inSvg;
    this.#svg.paint(this.frame, inSvg);
    if (!inSvg.edges) this.#canvas.paint(this.frame, !inSvg.vertices);
    paintLabels(this.#labels, this.frame, this.#byDegree);
    const [middle] = this.camera.project({ x: [0], y: [] }).x;
    const divided = this.arrangement.layout === "sides";
    set(this.#divider, {
      d: divided ? `M${middle} ${this.size.type}V${this.size.height - this.size.type}` : null,
    });
    this.#options.onPaint();
    if (this.#glide) this.paintSoon();
  }

  paintSoon() {
    this.#request ||= requestAnimationFrame(() => this.paint());
  }

  destroy() {
    this.#observer.disconnect();
    cancelAnimationFrame(this.#request);
  }

  /** @param {Drawing} drawing */
  #adopt({ names, tails, heads }) {
    if (this.#inSvg.edges) this.#canvas.element.remove();
    else this.stage.prepend(this.#canvas.element);
    this.#longNames = names.filter((name) => name.length > 5).length > 0.4 * names.length;
    const degrees = names.map(() => 0);
    for (const ends of [tails, heads]) for (const v of ends) degrees[v]++;
    this.#byDegree = [...names.keys()].sort((u, v) => degrees[v] - degrees[u]);
    set(this.stage, { "aria-label": `Graph. Vertices: ${names.length}. Edges: ${tails.length}.` });
  }

  #measure() {
    const { clientWidth: width, clientHeight: height } = this.stage;
    if (!width || !height) return;
    this.size = { width, height, type: parseFloat(getComputedStyle(this.stage).fontSize) };
    this.paint();
  }

  #compose() {
    const { look, places } = this.arrangement;
    const pixels = this.camera.project(places);
    const progress = this.#glide ? (performance.now() - this.#glide.start) / GLIDE_MS : 1;
    if (this.#glide && progress < 1) {
      const [{ from }, behind] = [this.#glide, (1 - progress) ** 3];
      pixels.x = pixels.x.map((x, v) => x + (from.x[v] - x) * behind);
      pixels.y = pixels.y.map((y, v) => y + (from.y[v] - y) * behind);
    } else this.#glide = undefined;
    const bowed = places.columns && this.#inSvg.edges;
    return new Frame(look, pixels, this.size, this.#radius(), bowed);
  }

  /** As large as the room between vertices allows. */
  #radius() {
    const [{ places, spacing }, { type }] = [this.arrangement, this.size];
    const few = places.x.length <= 60;
    if (few && this.#options.steady) return type;
    const least = few ? 0.45 * type : places.x.length <= 500 ? 3.5 : 1.8;
    // Vertices that cannot hold their names leave room for them outside.
    const [share, most] = this.#longNames
      ? [0.27, 0.9 * type]
      : [0.38, type * (places.x.length <= 16 ? 1.3 : 1.1)];
    return Math.round(4 * clamp(share * spacing * this.camera.scale, least, most)) / 4;
  }
}
