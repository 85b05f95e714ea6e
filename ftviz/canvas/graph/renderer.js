// Turns an arrangement into pixels, again whenever the stage changes size.

import { html, prefersReducedMotion, set, svg } from "../shared/dom.js";
import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { Camera, marginsFor } from "./camera.js";
import { CanvasPainter } from "./canvas-painter.js";
import { Frame } from "./frame.js";
import { KEY_HELP } from "./keys.js";
import { paintLabels } from "./labels.js";
import { vertexRadius } from "./style.js";
import { SvgPainter } from "./svg-painter.js";

/**
 * @import { Drawing } from "../shared/model.js"
 * @import { Arrangement } from "./arrangement.js"
 */

const SVG_LIMIT = { vertices: 500, edges: RULES.max_opaque_edges };
const TRANSITION_MS = 280;

export class Renderer {
  size = { width: 600, height: 400, fontSize: 16 };
  #labels = svg("g", { class: "labels" });
  #divider = svg("path", { class: "divider" });
  #svg = new SvgPainter();
  #canvas = new CanvasPainter();
  /** @type {{from: Frame, start: number} | undefined} */
  #transition;
  #measured = false;
  #batching = false;
  /** @type {number[] | null} A region to show once the size of the stage is known. */
  #awaited = null;
  #request = 0;
  #observer = new ResizeObserver(() => this.#measure());
  #options;

  /**
   * @param {Arrangement} arrangement
   * @param {{below: Element, above: Element, fixedRadius: boolean, onPaint: () => void}} options
   *   `below` and `above` go either side of the labels. With `fixedRadius`, zooming does not resize the vertices.
   */
  constructor(arrangement, options) {
    this.arrangement = arrangement;
    this.#options = options;
    this.frame = this.#buildFrame();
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
    const { pose, style } = this.arrangement;
    // The editor's picture must not jump as vertices are added.
    return new Camera(
      pose,
      this.size,
      marginsFor(this.#options.fixedRadius ? 0 : style.sides.length),
    );
  }

  /** The middle, width and height of what is in sight; null while that is the whole graph. */
  get region() {
    const [{ camera, size }, { x, y, unit }] = [this, this.arrangement.reference];
    if (this.#awaited || !camera.moved) return this.#awaited;
    const { centre } = camera.pose;
    const lengths = [
      centre.x - x,
      centre.y - y,
      size.width / camera.scale,
      size.height / camera.scale,
    ];
    return lengths.map((length) => Math.round((1e5 * length) / unit) / 1e5);
  }

  set region(region) {
    this.arrangement.fit();
    this.#awaited = this.#measured ? null : region;
    if (!region) return;
    const { x, y, unit } = this.arrangement.reference;
    const [across, down, width, height] = region.map((length) => length * unit);
    const part = { left: x + across - width / 2, top: y + down - height / 2, width, height };
    this.camera.frame(part, Infinity, [0, 0]);
  }

  get #inSvg() {
    const { names, tails } = this.arrangement.style.drawing;
    const vertices = names.length <= SVG_LIMIT.vertices;
    return { vertices, edges: vertices && tails.length <= SVG_LIMIT.edges };
  }

  /** @param {Arrangement} arrangement */
  show(arrangement) {
    const [before, { drawing }] = [this.arrangement, arrangement.style];
    this.arrangement = arrangement;
    if (drawing !== before.style.drawing) this.#setDrawing(drawing);
    const moves = before.layout === "sides" || arrangement.layout === "sides";
    const same =
      drawing.key === before.style.drawing.key && drawing.x.length === this.frame.x.length;
    const animated = moves && same && this.#inSvg.edges && !prefersReducedMotion();
    this.#transition = animated ? { from: this.frame, start: performance.now() } : undefined;
    this.paint();
  }

  /** @param {() => void} changes However many they are, the picture is painted once. */
  batch(changes) {
    this.#batching = true;
    try {
      changes();
    } finally {
      this.#batching = false;
    }
    this.paint();
  }

  paint() {
    if (this.#batching) return;
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.frame = this.#buildFrame();
    const inSvg = this.#inSvg;
    this.#svg.paint(this.frame, inSvg);
    const finished = inSvg.edges || this.#canvas.paint(this.frame, !inSvg.vertices);
    paintLabels(this.#labels, this.frame);
    const [middle] = this.camera.project({ x: [0], y: [] }).x;
    const divided = this.arrangement.layout === "sides";
    set(this.#divider, {
      d: divided
        ? `M${middle} ${this.size.fontSize}V${this.size.height - this.size.fontSize}`
        : null,
    });
    this.#options.onPaint();
    set(this.stage, { "aria-busy": finished ? null : true });
    if (this.#transition || !finished) this.paintSoon();
  }

  paintSoon() {
    this.#request ||= requestAnimationFrame(() => this.paint());
  }

  destroy() {
    this.#observer.disconnect();
    cancelAnimationFrame(this.#request);
  }

  /** @param {Drawing} drawing */
  #setDrawing({ names, tails }) {
    if (this.#inSvg.edges) this.#canvas.element.remove();
    else this.stage.prepend(this.#canvas.element);
    set(this.stage, { "aria-label": `Graph. Vertices: ${names.length}. Edges: ${tails.length}.` });
  }

  #measure() {
    const { clientWidth: width, clientHeight: height } = this.stage;
    if (!width || !height) return;
    this.size = { width, height, fontSize: parseFloat(getComputedStyle(this.stage).fontSize) };
    this.#measured = true;
    if (this.#awaited) this.region = this.#awaited;
    this.paint();
  }

  #buildFrame() {
    const { style, places } = this.arrangement;
    const pixels = this.camera.project(places);
    const progress = this.#transition
      ? (performance.now() - this.#transition.start) / TRANSITION_MS
      : 1;
    if (this.#transition && progress < 1) {
      const [{ from }, behind] = [this.#transition, (1 - progress) ** 3];
      pixels.x = pixels.x.map((x, v) => x + (from.x[v] - x) * behind);
      pixels.y = pixels.y.map((y, v) => y + (from.y[v] - y) * behind);
    } else this.#transition = undefined;
    const curved = places.columns && this.#inSvg.edges;
    return new Frame(style, pixels, this.size, this.#radius(), curved);
  }

  #radius() {
    const [{ style, spacing }, { fontSize }] = [this.arrangement, this.size];
    if (this.#options.fixedRadius && style.sides.length <= 60) return fontSize;
    const { scale } = this.camera;
    return vertexRadius(style.drawing, spacing.usual * scale, spacing.closest * scale, fontSize);
  }
}
