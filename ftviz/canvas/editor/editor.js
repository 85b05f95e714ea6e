// The sketch on a graph view, what is selected in it, and the commands that change it.

import { GraphView } from "../graph/view.js";
import { html } from "../shared/dom.js";
import { currentWork } from "../work/sync.js";
import { onKey } from "./keyboard.js";
import { freeSpot } from "./placing.js";
import { Pointing } from "./pointing.js";
import {
  BLANK,
  Refusal,
  checkSize,
  edgeBetween,
  moved,
  related,
  withEdge,
  withVertex,
  without,
} from "./sketch.js";

/**
 * @import { Marks, Point } from "../shared/model.js"
 * @import { Sketch } from "../work/history.js"
 * @import { Cause } from "../work/sync.js"
 * @import { Limits } from "./sketch.js"
 * @typedef {{vertices: number[], edge?: number}} Selection
 */

/** Pixels kept clear round the edge of the stage when placing a vertex. */
const MARGIN = 56;

export class Editor {
  work = currentWork();
  /** @type {Limits} */
  limits = { vertices: Infinity, edges: Infinity };
  /** @type {Selection} */
  selection = { vertices: [] };
  /** @type {"move" | "join"} */
  tool = "move";
  spoken = html("p", { class: "unseen", "aria-live": "polite" });
  /** @type {Marks} */
  #marks = {};
  /** @type {Sketch | undefined} */
  #preview;
  /** @type {Sketch | undefined} */
  #drawn;

  /** @param {{refresh(): void, editSelected(): void}} surroundings */
  constructor(surroundings) {
    this.surroundings = surroundings;
    this.pointing = new Pointing(this);
    /** @type {GraphView} */
    this.view = new GraphView({
      editable: true,
      ...this.pointing.options(),
      onKey: (event) => onKey(this, event),
      onMove: (vertex, to) =>
        this.change((now) => moved(now, (v) => (v === vertex ? to : undefined))),
    });
  }

  get sketch() {
    return this.work.history.current?.sketch ?? BLANK;
  }

  get area() {
    const { width, height } = this.view.frame;
    const from = this.view.toWorld({ x: MARGIN, y: MARGIN });
    return { from, to: this.view.toWorld({ x: width - MARGIN, y: height - MARGIN }) };
  }

  /**
   * @param {Marks} marks
   * @param {Cause} cause
   */
  draw(marks, cause) {
    const { view, sketch } = this;
    const replaced = cause === "load" || cause === "travel";
    if (replaced) [this.selection, this.#preview] = [{ vertices: [] }, undefined];
    this.#marks = marks;
    this.#paint();
    const strayed = sketch.vertices.some((_, v) => !view.frame.shows(v));
    if (!this.#drawn || cause === "load") view.fit();
    else if (replaced && (strayed || !related(sketch, this.#drawn))) view.fit();
    this.#drawn = sketch;
  }

  /** @param {Sketch | undefined} sketch Shown in place of the real one while a drag lasts. */
  preview(sketch) {
    this.#preview = sketch;
    this.#paint();
  }

  /** @param {Selection} selection */
  select(selection) {
    this.selection = selection;
    this.surroundings.refresh();
  }

  /**
   * @param {(sketch: Sketch) => Sketch} make
   * @param {{select?: Selection, gesture?: unknown, say?: string}} [options]
   * @returns {boolean} False if it was refused, in which case the reason is on show.
   */
  change(make, { select, gesture, say } = {}) {
    try {
      const sketch = make(this.sketch);
      checkSize(sketch, this.limits);
      this.#preview = undefined;
      if (select || gesture) this.selection = select ?? { vertices: [] };
      if (say) this.spoken.textContent = say;
      this.work.edit(sketch, gesture);
      this.surroundings.refresh();
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.tell(error.message);
      return false;
    }
  }

  /** @param {string} text */
  tell(text) {
    this.view.hint(text);
    this.spoken.textContent = text;
  }

  /**
   * @param {Point} [at]
   * @param {number} [joinedTo]
   */
  addVertex(at, joinedTo) {
    const { sketch } = this;
    const points = sketch.x.map((x, v) => ({ x, y: sketch.y[v] }));
    const alone = withVertex(sketch, at ?? freeSpot(this.area, points));
    const vertex = sketch.vertices.length;
    return this.change(() => (joinedTo === undefined ? alone : withEdge(alone, joinedTo, vertex)), {
      select: { vertices: this.tool === "join" ? [] : [vertex] },
      say: `Added ${alone.vertices[vertex]}.`,
    });
  }

  /**
   * Selects the edge, whether it is new or was there already.
   * @param {number} u
   * @param {number} v
   */
  join(u, v) {
    const { sketch } = this;
    const [edge, ends] = [
      edgeBetween(sketch, u, v),
      `${sketch.vertices[u]} and ${sketch.vertices[v]}`,
    ];
    const select = { vertices: [], edge: edge ?? sketch.tails.length };
    if (edge === undefined)
      this.change((now) => withEdge(now, u, v), { select, say: `Joined ${ends}.` });
    else {
      this.select(select);
      this.tell(`${ends} are already joined. Their edge is selected.`);
    }
  }

  deleteSelected() {
    const { vertices, edge } = this.selection;
    this.change((now) => without(now, vertices, edge), {
      select: { vertices: [] },
      say: "Deleted.",
    });
  }

  clear() {
    this.change(() => BLANK, { select: { vertices: [] }, say: "Cleared. Undo brings it back." });
    this.view.fit();
  }

  #paint() {
    const { vertices: names, x, y, tails, heads, weights } = this.#preview ?? this.sketch;
    this.view.show({ key: "sketch", names, x, y, tails, heads, weights }, this.#marks);
  }
}
