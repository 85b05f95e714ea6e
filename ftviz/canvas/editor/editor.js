// The editor's graph view, its selection, and the commands that change the graph.

import { GraphView } from "../graph/view.js";
import { html } from "../shared/dom.js";
import { syncClient } from "../sync/client.js";
import { onKey } from "./keyboard.js";
import { freeSpot } from "./placement.js";
import { PointerInput } from "./pointer.js";
import {
  EMPTY,
  EditError,
  checkSize,
  edgeBetween,
  moved,
  sameTitle,
  withEdge,
  withVertex,
  without,
} from "./operations.js";

/**
 * @import { Marks, Point } from "../shared/model.js"
 * @import { Graph } from "../sync/history.js"
 * @import { Cause } from "../sync/client.js"
 * @import { Limits } from "./operations.js"
 * @typedef {{vertices: number[], edge?: number}} Selection
 */

/** Pixels kept clear round the edge of the stage when placing a vertex. */
const MARGIN = 56;

export class Editor {
  sync = syncClient();
  /** @type {Limits} */
  limits = { vertices: Infinity, edges: Infinity };
  /** @type {Selection} */
  selection = { vertices: [] };
  /** @type {"move" | "join"} */
  tool = "move";
  liveRegion = html("p", { class: "unseen", "aria-live": "polite" });
  /** @type {Marks} */
  #marks = {};
  /** @type {Graph | undefined} */
  #preview;
  /** @type {Graph | undefined} */
  #drawn;

  /** @param {{refresh(): void, editSelected(): void}} callbacks */
  constructor(callbacks) {
    this.callbacks = callbacks;
    this.pointer = new PointerInput(this);
    /** @type {GraphView} */
    this.view = new GraphView({
      editable: true,
      ...this.pointer.options(),
      onKey: (event) => onKey(this, event),
      onMove: (vertex, to) =>
        this.change((now) => moved(now, (v) => (v === vertex ? to : undefined))),
    });
  }

  get graph() {
    return this.sync.history.current?.sketch ?? EMPTY;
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
    const { view, graph } = this;
    const replaced = cause === "load" || cause === "history";
    if (replaced) [this.selection, this.#preview] = [{ vertices: [] }, undefined];
    this.#marks = marks;
    this.#paint();
    const outOfView = graph.vertices.some((_, v) => !view.frame.shows(v));
    if (!this.#drawn || cause === "load") view.fit();
    else if (replaced && (outOfView || !sameTitle(graph, this.#drawn))) view.fit();
    this.#drawn = graph;
  }

  /** @param {Graph | undefined} graph Shown in place of the real one while a drag lasts. */
  preview(graph) {
    this.#preview = graph;
    this.#paint();
  }

  /** @param {Selection} selection */
  select(selection) {
    this.selection = selection;
    this.callbacks.refresh();
  }

  /**
   * @param {(graph: Graph) => Graph} make
   * @param {{select?: Selection, gesture?: unknown, announce?: string}} [options]
   * @returns {boolean} False if the edit is invalid, in which case the reason is shown.
   */
  change(make, { select, gesture, announce } = {}) {
    try {
      const graph = make(this.graph);
      checkSize(graph, this.limits);
      this.#preview = undefined;
      if (select || gesture) this.selection = select ?? { vertices: [] };
      if (announce) this.liveRegion.textContent = announce;
      this.sync.edit(graph, gesture);
      this.callbacks.refresh();
      return true;
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      this.showHint(error.message);
      return false;
    }
  }

  /** @param {string} text */
  showHint(text) {
    this.view.hint(text);
    this.liveRegion.textContent = text;
  }

  /**
   * @param {Point} [at]
   * @param {number} [joinedTo]
   */
  addVertex(at, joinedTo) {
    const { graph } = this;
    const points = graph.x.map((x, v) => ({ x, y: graph.y[v] }));
    const alone = withVertex(graph, at ?? freeSpot(this.area, points));
    const vertex = graph.vertices.length;
    return this.change(() => (joinedTo === undefined ? alone : withEdge(alone, joinedTo, vertex)), {
      select: { vertices: this.tool === "join" ? [] : [vertex] },
      announce: `Added ${alone.vertices[vertex]}.`,
    });
  }

  /**
   * Selects the edge, whether it is new or was there already.
   * @param {number} u
   * @param {number} v
   */
  join(u, v) {
    const { graph } = this;
    const [edge, ends] = [
      edgeBetween(graph, u, v),
      `${graph.vertices[u]} and ${graph.vertices[v]}`,
    ];
    const select = { vertices: [], edge: edge ?? graph.tails.length };
    if (edge === undefined)
      this.change((now) => withEdge(now, u, v), { select, announce: `Joined ${ends}.` });
    else {
      this.select(select);
      this.showHint(`${ends} are already joined. Their edge is selected.`);
    }
  }

  deleteSelected() {
    const { vertices, edge } = this.selection;
    this.change((now) => without(now, vertices, edge), {
      select: { vertices: [] },
      announce: "Deleted.",
    });
  }

  clear() {
    this.change(() => EMPTY, {
      select: { vertices: [] },
      announce: "Cleared. Undo brings it back.",
    });
    this.view.fit();
  }

  #paint() {
    const { vertices: names, x, y, tails, heads, weights } = this.#preview ?? this.graph;
    this.view.show({ key: "editor", names, x, y, tails, heads, weights }, this.#marks);
  }
}
