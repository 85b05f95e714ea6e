import { html, svg } from "../shared/dom.js";
import { recall } from "../shared/memory.js";
import { Arrangement } from "./arrangement.js";
import { GraphControls } from "./controls.js";
import { Tooltip } from "./tooltip.js";
import { listenToPointers } from "./gestures.js";
import { listenToKeys } from "./keys.js";
import { edgesToLabel } from "./labels.js";
import { Legend } from "./legend.js";
import { range } from "../shared/numbers.js";
import { GraphStyle } from "./style.js";
import { stressLayout } from "./stress.js";
import { Renderer } from "./renderer.js";

/**
 * @import { Display, Drawing, Marks, Point } from "../shared/model.js"
 * @import { Layout } from "./arrangement.js"
 * @import { Hit } from "./frame.js"
 * @import { StyleChoices } from "./style.js"
 * @typedef {StyleChoices & {layout: Layout}} Choices
 */

const EMPTY_DRAWING = { key: "", names: [], x: [], y: [], tails: [], heads: [] };

/** A graph with its marks, legend and gestures. Give `element` a height, then call `show`. */
export class GraphView {
  /** Above the graph, in pixels, for the owner to draw in. */
  overlay = svg("g");
  /** Where there is no page to scroll, the wheel alone may zoom. */
  wheelZooms = false;
  /** Whether pointing at something opens a tooltip. */
  tooltips = true;
  /** @type {number | undefined} */
  focused;
  #tooltip = new Tooltip();
  #renderer;
  #legend;

  /** @param {import("./options.js").Options} options */
  constructor(options = {}) {
    this.options = options;

    this.#legend = new Legend(options.explain ?? ((text) => [text]));
    this.#renderer = new Renderer(
      new Arrangement(new GraphStyle(EMPTY_DRAWING, {}), "force", options),
      {
        below: this.#tooltip.highlight,
        above: this.overlay,
        fixedRadius: options.editable ?? false,
        onPaint: () => {
          this.#legend.show(this.frame);
          this.#showTooltip();
          options.onPaint?.();
        },
      },
    );
    this.stage = this.#renderer.stage;
    this.controls = new GraphControls(this);
    const [{ bar, zoom, hint, note }, { card, liveRegion }] = [this.controls, this.#tooltip];
    const area = html("div", { class: "graph-area" }, this.stage, zoom, hint, card);
    this.element = html(
      "div",
      { class: "graph" },
      bar,
      area,
      note,
      this.#legend.element,
      liveRegion,
    );
    listenToPointers(this);
    listenToKeys(this);
  }

  get frame() {
    return this.#renderer.frame;
  }

  get drawing() {
    return this.#renderer.arrangement.style.drawing;
  }

  get zoom() {
    return this.#renderer.arrangement.pose.zoom;
  }

  /** The vertices of the force layout that were dragged or laid out afresh, in the drawing's units. */
  get dragged() {
    return this.#renderer.arrangement.moved;
  }

  /** @returns {Display} All else that decides the picture, for exports and links. */
  get display() {
    const { layout, after, edges, size, edgeLabels, isolated } = this.#choices(this.drawing);
    const dragged = [...this.#renderer.arrangement.saved.draggedOnSide];
    return {
      layout,
      after: after ?? true,
      edges: edges ?? "all",
      size: size ?? "equal",
      edge_labels: edgeLabels ?? null,
      isolated: isolated === undefined ? null : this.drawing.names[isolated],
      region: this.#renderer.region,
      side_positions: dragged.map(([key, { x, y }]) => {
        const space = key.indexOf(" ");
        return [key.slice(0, space), key.slice(space + 1), x, y];
      }),
    };
  }

  /**
   * Takes on the display of a link or a file, once: asking again leaves later changes alone.
   * @param {Display | null | undefined} display
   * @returns {boolean} Whether it was taken on now.
   */
  request(display) {
    const applied = recall(`${this.options.scope} requested ${this.drawing.key}`, () => ({
      as: "",
    }));
    const [before, as] = [applied.as, JSON.stringify(display ?? null)];
    applied.as = as;
    if (!display || before === as) return false;
    const { layout, after, edges, size, edge_labels, side_positions } = display;
    const { saved } = this.#renderer.arrangement;
    saved.draggedOnSide = new Map(
      side_positions.map(([side, name, x, y]) => [`${side} ${name}`, { x, y }]),
    );
    const found = this.drawing.names.findIndex((name) => name === display.isolated);
    const isolated = found < 0 ? undefined : found;
    this.choose({ layout, after, edges, size, edgeLabels: edge_labels ?? undefined, isolated });
    this.#renderer.region = display.region;
    this.#renderer.paint();
    return true;
  }

  get isolated() {
    return this.#choices(this.drawing).isolated;
  }

  /** @param {() => void} changes However many they are, the picture is painted once. */
  batch(changes) {
    this.#renderer.batch(changes);
  }

  /** @type {(drawing: Drawing, marks?: Marks, changes?: Partial<Choices>) => void} */
  show = (drawing, marks = {}, changes = {}) => {
    if (drawing.key !== this.drawing.key || drawing.names.length < this.drawing.names.length) {
      this.focused = undefined;
      this.#tooltip.point({});
    }
    const { layout, ...choices } = Object.assign(this.#choices(drawing), changes);
    const style = new GraphStyle(drawing, marks, choices);
    const arrangement = new Arrangement(style, layout, this.options);
    this.controls.show(arrangement);
    this.#renderer.show(arrangement);
  };

  /** @param {Partial<Choices>} changes They last for as long as the drawing does. */
  choose(changes) {
    Object.assign(this.#choices(this.drawing), changes);
    this.repaint();
    if (changes.edgeLabels && !edgesToLabel(this.frame)) this.hint("Zoom in to see the labels");
    this.options.onChange?.();
  }

  /** @param {boolean} after */
  setAfterFailure(after) {
    this.choose({ after });
  }

  /** @param {number | undefined} vertex All but it, its neighbours and its edges are dimmed. */
  isolate(vertex) {
    this.choose({ isolated: vertex });
  }

  layOutAfresh() {
    this.#renderer.arrangement.replaceForceLayout(stressLayout(this.drawing));
    this.choose({ layout: "force" });
  }

  /** @param {number[]} vertices They fill the stage, unless that would leave no surroundings. */
  zoomTo(vertices) {
    this.#frameVertices(vertices, Math.max(1, Math.sqrt(this.drawing.names.length / 40)));
  }

  /** @param {number[]} vertices If some are out of sight, pans to them and zooms out as needed. */
  reveal(vertices) {
    const { x, y } = this.#renderer.camera.project(this.#renderer.arrangement.places);
    const { width, height, radius } = this.frame;
    const inSight = (/** @type {number} */ v) =>
      Math.min(x[v], y[v], width - x[v], height - y[v]) >= radius;
    if (!vertices.every(inSight)) this.#frameVertices(vertices, this.zoom);
  }

  restorePositions() {
    this.#renderer.arrangement.forgetDragging();
    this.repaint();
    this.fit();
    this.stage.focus({ preventScroll: true });
  }

  repaint() {
    this.show(this.drawing, this.#renderer.arrangement.style.marks);
  }

  fit() {
    this.#renderer.arrangement.fit();
    this.#renderer.paint();
    this.options.onChange?.();
  }

  /** @type {(factor: number, about?: Point) => void} */
  zoomBy = (factor, about) => {
    this.#renderer.camera.zoom(factor, about);
    this.#renderer.paintSoon();
    this.options.onChange?.();
  };

  /** @type {(dx: number, dy: number) => void} */
  panBy = (dx, dy) => {
    this.#renderer.camera.pan(dx, dy);
    this.#renderer.paintSoon();
    this.options.onChange?.();
  };

  /** @type {(vertex: number, dx: number, dy: number) => void} */
  nudgeVertex = (vertex, dx, dy) => {
    const { arrangement, camera } = this.#renderer;
    const [{ x, y }, { scale }] = [arrangement.places, camera];
    arrangement.move(vertex, { x: x[vertex] + dx / scale, y: y[vertex] + dy / scale });
    this.#renderer.paintSoon();
  };

  /** @param {number} vertex */
  dropVertex(vertex) {
    const { arrangement } = this.#renderer;
    const place = { x: arrangement.places.x[vertex], y: arrangement.places.y[vertex] };
    if (this.options.editable) arrangement.forgetDragging();
    this.controls.show(arrangement);
    if (arrangement.layout === "force") this.options.onMove?.(vertex, place);
    this.options.onChange?.();
  }

  /** @param {number | undefined} vertex */
  focusVertex(vertex) {
    this.focused = vertex;
    if (vertex !== undefined && !this.frame.shows(vertex)) {
      const { x, y } = this.pixelOf(vertex);
      this.panBy(this.frame.width / 2 - x, this.frame.height / 2 - y);
    }
    this.pointAt({ vertex });
    this.#tooltip.announce(this.frame, vertex);
  }

  /** @type {(hit: Hit, at?: Point) => void} */
  pointAt = (hit, at) => {
    this.#tooltip.point(hit, at);
    this.stage.classList.toggle("on-vertex", hit.vertex !== undefined);
    this.#showTooltip();
    this.options.onHover?.(hit);
  };

  /** @param {string} text Shown over the stage for a moment. */
  hint(text) {
    this.controls.hint.textContent = text;
    this.controls.hint.animate({ opacity: [1, 1, 1, 0] }, 1600);
  }

  /** @type {(pixel: Point, tolerance?: number) => Hit} */
  hit = (pixel, tolerance) => this.frame.hit(pixel, tolerance);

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
    return this.#renderer.camera.toWorld(pixel);
  }

  destroy() {
    this.#renderer.destroy();
    this.controls.destroy();
  }

  /**
   * A view with no switches must not take on what was chosen in one that has them.
   * @param {Drawing} drawing
   * @returns {Choices}
   */
  #choices({ key }) {
    const { scope, switches } = this.options;
    return recall(`${scope} ${switches} choices ${key}`, () => ({ after: true, layout: "force" }));
  }

  /**
   * @param {number[]} vertices
   * @param {number} maxZoom
   */
  #frameVertices(vertices, maxZoom) {
    if (!vertices.length) return;
    const { arrangement, camera } = this.#renderer;
    const [[left, right], [top, bottom]] = [arrangement.places.x, arrangement.places.y].map(
      (axis) => range(vertices.map((v) => axis[v])),
    );
    camera.frame({ left, top, width: right - left, height: bottom - top }, maxZoom);
    this.#renderer.paint();
    this.options.onChange?.();
  }

  #showTooltip() {
    this.#tooltip.show(this.frame, this.focused, this.tooltips && !this.options.editable);
  }
}
