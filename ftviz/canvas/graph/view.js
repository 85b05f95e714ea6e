import { html, svg } from "../shared/dom.js";
import { recall } from "../shared/memory.js";
import { Arrangement } from "./arrangement.js";
import { Chrome } from "./chrome.js";
import { Details } from "./details.js";
import { listenToPointers } from "./gestures.js";
import { listenToKeys } from "./keys.js";
import { Legend } from "./legend.js";
import { Look } from "./look.js";
import { Screen } from "./screen.js";

/**
 * @import { Drawing, Marks, Point } from "../shared/model.js"
 * @import { Layout } from "./arrangement.js"
 * @import { Hit } from "./frame.js"
 */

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
  #details = new Details();
  #screen;
  #legend;

  /** @param {import("./options.js").Options} options */
  constructor(options = {}) {
    this.options = options;

    this.#legend = new Legend(options.explain ?? ((text) => [text]));
    this.#screen = new Screen(new Arrangement(new Look(NOTHING, {}, true), "force", options), {
      below: this.#details.highlight,
      above: this.overlay,
      steady: options.editable ?? false,
      onPaint: () => {
        this.#showDetails();
        options.onPaint?.();
      },
    });
    this.stage = this.#screen.stage;
    this.chrome = new Chrome(this);
    const [{ bar, zoom, hint, note }, { card, spoken }] = [this.chrome, this.#details];
    const area = html("div", { class: "graph-area" }, this.stage, zoom, hint, card);
    this.element = html("div", { class: "graph" }, bar, area, note, this.#legend.element, spoken);
    listenToPointers(this);
    listenToKeys(this);
  }

  get frame() {
    return this.#screen.frame;
  }

  get drawing() {
    return this.#screen.arrangement.look.drawing;
  }

  get zoom() {
    return this.#screen.arrangement.pose.zoom;
  }

  /** The dragged vertices of the force layout, by name, in the drawing's units. */
  get dragged() {
    return this.#screen.arrangement.kept.dragged;
  }

  /** @type {(drawing: Drawing, marks?: Marks) => void} */
  show = (drawing, marks = {}) => {
    if (drawing.key !== this.drawing.key || drawing.names.length < this.drawing.names.length) {
      this.focused = undefined;
      this.#details.point({});
    }
    const { after, layout } = this.#choices(drawing);
    const look = new Look(drawing, marks, after);
    const arrangement = new Arrangement(look, layout, this.options);
    this.#legend.show(look);
    this.chrome.show(arrangement);
    this.#screen.show(arrangement);
  };

  /** @param {Layout} layout */
  setLayout(layout) {
    this.#choices(this.drawing).layout = layout;
    this.repaint();
  }

  /** @param {boolean} after */
  setAfterFailure(after) {
    this.#choices(this.drawing).after = after;
    this.repaint();
  }

  restorePositions() {
    this.#screen.arrangement.forgetDragging();
    this.repaint();
    this.fit();
    this.stage.focus({ preventScroll: true });
    this.options.onRestore?.();
  }

  repaint() {
    this.show(this.drawing, this.#screen.arrangement.look.marks);
  }

  fit() {
    this.#screen.arrangement.fit();
    this.#screen.paint();
  }

  /** @type {(factor: number, about?: Point) => void} */
  zoomBy = (factor, about) => {
    this.#screen.camera.zoom(factor, about);
    this.#screen.paintSoon();
  };

  /** @type {(dx: number, dy: number) => void} */
  panBy = (dx, dy) => {
    this.#screen.camera.pan(dx, dy);
    this.#screen.paintSoon();
  };

  /** @type {(vertex: number, dx: number, dy: number) => void} */
  nudgeVertex = (vertex, dx, dy) => {
    const { arrangement, camera } = this.#screen;
    const [{ x, y }, { scale }] = [arrangement.places, camera];
    arrangement.move(vertex, { x: x[vertex] + dx / scale, y: y[vertex] + dy / scale });
    this.#screen.paintSoon();
  };

  /** @param {number} vertex */
  dropVertex(vertex) {
    const { arrangement } = this.#screen;
    const place = { x: arrangement.places.x[vertex], y: arrangement.places.y[vertex] };
    if (this.options.editable) arrangement.forgetDragging();
    this.chrome.show(arrangement);
    if (arrangement.layout === "force") this.options.onMove?.(vertex, place);
  }

  /** @param {number | undefined} vertex */
  focusVertex(vertex) {
    this.focused = vertex;
    if (vertex !== undefined && !this.frame.shows(vertex)) {
      const { x, y } = this.pixelOf(vertex);
      this.panBy(this.frame.width / 2 - x, this.frame.height / 2 - y);
    }
    this.pointAt({ vertex });
    this.#details.say(this.frame, vertex);
  }

  /** @type {(hit: Hit, at?: Point) => void} */
  pointAt = (hit, at) => {
    this.#details.point(hit, at);
    this.stage.classList.toggle("on-vertex", hit.vertex !== undefined);
    this.#showDetails();
    this.options.onHover?.(hit);
  };

  /** @param {string} text Shown over the stage for a moment. */
  hint(text) {
    this.chrome.hint.textContent = text;
    this.chrome.hint.animate({ opacity: [1, 1, 1, 0] }, 1600);
  }

  /** @type {(pixel: Point, slack?: number) => Hit} */
  hit = (pixel, slack) => this.frame.hit(pixel, slack);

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
    return this.#screen.camera.toWorld(pixel);
  }

  destroy() {
    this.#screen.destroy();
  }

  /**
   * A view with no switches must not take on what was chosen in one that has them.
   * @param {Drawing} drawing
   * @returns {{after: boolean, layout: Layout}}
   */
  #choices({ key }) {
    const { scope, switches } = this.options;
    return recall(`${scope} ${switches} choices ${key}`, () => ({ after: true, layout: "force" }));
  }

  #showDetails() {
    this.#details.show(this.frame, this.focused, this.cards && !this.options.editable);
  }
}
