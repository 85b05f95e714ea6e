import { html, prefersStillness, set, svg } from "../shared/dom.js";
import { recall } from "../shared/memory.js";
import { clamp } from "../shared/numbers.js";
import { Arrangement } from "./arrangement.js";
import { Camera } from "./camera.js";
import { CanvasPainter } from "./canvas-painter.js";
import { Chrome } from "./chrome.js";
import { Details } from "./details.js";
import { Frame } from "./frame.js";
import { listenToPointers } from "./gestures.js";
import { KEY_HELP, listenToKeys } from "./keys.js";
import { paintLabels } from "./labels.js";
import { Legend } from "./legend.js";
import { Look } from "./look.js";
import { SvgPainter } from "./svg-painter.js";

/**
 * @import { Drawing, Marks, Point } from "../shared/model.js"
 * @import { Hit } from "./frame.js"
 */

const SVG_LIMIT = { vertices: 500, edges: 1200 };
const GLIDE_MS = 280;
const NOTHING = { key: "", names: [], x: [], y: [], tails: [], heads: [] };

/** A graph with its marks, legend and gestures. Give `element` a height, then call `show`. */
export class GraphView {
  /** Above the graph, in pixels, for the owner to draw in. */
  overlay = svg("g");
  /** Where there is no page to scroll, the wheel alone may zoom. */
  wheelZooms = false;
  /** Whether pointing at something opens a card about it. */
  cards = true;
  /** @type {number | undefined} */
  focused;
  #labels = svg("g", { class: "labels" });
  #details = new Details();
  #spoken = html("p", { class: "unseen", "aria-live": "polite" });
  /** @type {SvgPainter | CanvasPainter} */
  #painter = new SvgPainter();
  /** @type {{hit: Hit, at?: Point}} */
  #pointed = { hit: {} };
  /** @type {{from: Frame, start: number} | undefined} */
  #glide;
  #size = { width: 600, height: 400, type: 16 };
  /** @type {number[]} */
  #byDegree = [];
  #request = 0;
  #arrangement;
  #legend;
  #shown;
  #observer = new ResizeObserver(() => this.#measure());

  /** @param {import("./options.js").Options} options */
  constructor(options = {}) {
    this.options = options;
    this.scope = options.scope ?? (options.editable ? "editor" : "view");
    this.#shown = recall(`${this.scope} failure`, () => ({ after: true }));
    this.#arrangement = new Arrangement(new Look(NOTHING, {}, true), this.scope);
    this.#legend = new Legend(options.explain ?? ((text) => [text]));
    this.frame = this.#compose();
    this.chrome = new Chrome(this);
    const { bar, zoom, hint, note } = this.chrome;
    const above = [this.#details.highlight, this.#labels, this.overlay];
    this.stage = html(
      "div",
      { class: "stage", tabindex: 0, role: "application", "aria-description": KEY_HELP },
      this.#painter.element,
      svg("svg", { class: "layer", "aria-hidden": true }, ...above),
    );
    const area = html("div", { class: "graph-area" }, this.stage, zoom, hint, this.#details.card);
    this.element = html(
      "div",
      { class: "graph" },
      bar,
      area,
      note,
      this.#legend.element,
      this.#spoken,
    );
    listenToPointers(this);
    listenToKeys(this);
    this.#observer.observe(this.stage);
  }

  get drawing() {
    return this.#arrangement.look.drawing;
  }

  get zoom() {
    return this.#arrangement.pose.zoom;
  }

  /** The dragged vertices of the force layout, by name, in the drawing's units. */
  get dragged() {
    return this.#arrangement.kept.dragged;
  }

  get #camera() {
    return new Camera(this.#arrangement.pose, this.#size);
  }

  /**
   * @param {Drawing} drawing
   * @param {Marks} marks
   */
  show(drawing, marks = {}) {
    const before = this.#arrangement;
    if (drawing !== this.drawing) this.#adopt(drawing);
    this.#arrangement = new Arrangement(new Look(drawing, marks, this.#shown.after), this.scope);
    const moves = before.layout === "sides" || this.#arrangement.layout === "sides";
    const same =
      drawing.key === before.look.drawing.key && drawing.x.length === this.frame.x.length;
    const glides = moves && same && this.#painter instanceof SvgPainter && !prefersStillness();
    this.#glide = glides ? { from: this.frame, start: performance.now() } : undefined;
    this.#legend.show(this.#arrangement.look);
    this.chrome.show(this.#arrangement);
    this.repaint();
  }

  /** @param {import("./arrangement.js").Layout} layout */
  setLayout(layout) {
    this.#arrangement.kept.layout = layout;
    this.#showAgain();
  }

  /** @param {boolean} after */
  setAfterFailure(after) {
    this.#shown.after = after;
    this.#showAgain();
  }

  restorePositions() {
    this.#arrangement.forgetDragging();
    this.#showAgain();
    this.fit();
    this.stage.focus({ preventScroll: true });
    this.options.onRestore?.();
  }

  fit() {
    this.#arrangement.fit();
    this.repaint();
  }

  /**
   * @param {number} factor
   * @param {Point} [about]
   */
  zoomBy(factor, about) {
    this.#camera.zoom(factor, about);
    this.#paintSoon();
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  panBy(dx, dy) {
    this.#camera.pan(dx, dy);
    this.#paintSoon();
  }

  /**
   * @param {number} vertex
   * @param {number} dx
   * @param {number} dy
   */
  nudgeVertex(vertex, dx, dy) {
    const [{ x, y }, { scale }] = [this.#arrangement.places, this.#camera];
    this.#arrangement.move(vertex, { x: x[vertex] + dx / scale, y: y[vertex] + dy / scale });
    this.#paintSoon();
  }

  /** @param {number} vertex */
  dropVertex(vertex) {
    const { places, layout } = this.#arrangement;
    if (this.options.editable) this.#arrangement.forgetDragging();
    this.chrome.show(this.#arrangement);
    if (layout === "force")
      this.options.onMove?.(vertex, { x: places.x[vertex], y: places.y[vertex] });
  }

  /** @param {number | undefined} vertex */
  focusVertex(vertex) {
    this.focused = vertex;
    if (vertex !== undefined && !this.frame.shows(vertex)) {
      const { x, y } = this.pixelOf(vertex);
      this.panBy(this.#size.width / 2 - x, this.#size.height / 2 - y);
    }
    this.pointAt({ vertex });
    this.#spoken.textContent =
      vertex === undefined ? "" : this.#details.inWords(this.frame, vertex);
  }

  /**
   * @param {Hit} hit
   * @param {Point} [at]
   */
  pointAt(hit, at) {
    this.#pointed = { hit, at };
    this.stage.classList.toggle("on-vertex", hit.vertex !== undefined);
    this.#showDetails();
    this.options.onHover?.(hit);
  }

  /** @param {string} text Shown over the stage for a moment. */
  hint(text) {
    this.chrome.hint.textContent = text;
    this.chrome.hint.animate({ opacity: [1, 1, 1, 0] }, 1600);
  }

  /**
   * @param {Point} pixel
   * @param {number} [slack]
   */
  hit(pixel, slack) {
    return this.frame.hit(pixel, slack);
  }

  /** @param {{clientX: number, clientY: number}} event */
  pointOf({ clientX, clientY }) {
    const { left, top } = this.stage.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** @param {number} vertex */
  pixelOf(vertex) {
    return { x: this.frame.x[vertex], y: this.frame.y[vertex] };
  }

  /** @param {Point} pixel */
  toWorld(pixel) {
    return this.#camera.toWorld(pixel);
  }

  destroy() {
    this.#observer.disconnect();
    cancelAnimationFrame(this.#request);
  }

  #showAgain() {
    this.show(this.drawing, this.#arrangement.look.marks);
  }

  /** @param {Drawing} drawing */
  #adopt({ key, names, tails, heads }) {
    const large = names.length > SVG_LIMIT.vertices || tails.length > SVG_LIMIT.edges;
    if (large !== this.#painter instanceof CanvasPainter) {
      const painter = large ? new CanvasPainter() : new SvgPainter();
      this.#painter.element.replaceWith(painter.element);
      this.#painter = painter;
    }
    if (key !== this.drawing.key || names.length < this.drawing.names.length) {
      this.focused = undefined;
      this.#pointed = { hit: {} };
    }
    const degrees = names.map(() => 0);
    for (const ends of [tails, heads]) for (const v of ends) degrees[v]++;
    this.#byDegree = [...names.keys()].sort((u, v) => degrees[v] - degrees[u]);
    set(this.stage, { "aria-label": `Graph. Vertices: ${names.length}. Edges: ${tails.length}.` });
  }

  #measure() {
    const { clientWidth: width, clientHeight: height } = this.stage;
    if (!width || !height) return;
    this.#size = { width, height, type: parseFloat(getComputedStyle(this.stage).fontSize) };
    this.repaint();
  }

  #compose() {
    const { look, places, spacing } = this.#arrangement;
    const [camera, { type }] = [this.#camera, this.#size];
    const pixels = camera.project(places);
    const progress = this.#glide ? (performance.now() - this.#glide.start) / GLIDE_MS : 1;
    if (this.#glide && progress < 1) {
      const [{ from }, behind] = [this.#glide, (1 - progress) ** 3];
      pixels.x = pixels.x.map((x, v) => x + (from.x[v] - x) * behind);
      pixels.y = pixels.y.map((y, v) => y + (from.y[v] - y) * behind);
    } else this.#glide = undefined;
    const least = places.x.length <= 60 ? 0.45 * type : places.x.length <= 500 ? 3.5 : 1.8;
    const natural = clamp(0.36 * spacing * camera.scale, least, 1.15 * type);
    const radius =
      this.options.editable && places.x.length <= 60 ? type : Math.round(natural * 4) / 4;
    return new Frame(
      look,
      pixels,
      this.#size,
      radius,
      places.columns && this.#painter instanceof SvgPainter,
    );
  }

  #paintSoon() {
    this.#request ||= requestAnimationFrame(() => this.repaint());
  }

  repaint() {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.frame = this.#compose();
    this.#painter.paint(this.frame);
    paintLabels(this.#labels, this.frame, this.#byDegree);
    this.#showDetails();
    this.options.onPaint?.();
    if (this.#glide) this.#paintSoon();
  }

  #showDetails() {
    const { hit, at } = this.#pointed;
    const pointing = hit.vertex !== undefined || hit.edge !== undefined;
    this.#details.show(
      this.frame,
      pointing ? hit : { vertex: this.focused },
      at,
      this.cards && !this.options.editable,
    );
  }
}
