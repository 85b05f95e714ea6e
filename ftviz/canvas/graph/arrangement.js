// Where the vertices are: the layout, and what the person has dragged and zoomed since.

import { recall } from "../shared/memory.js";
import { range } from "../shared/numbers.js";
import { poseFor } from "./camera.js";
import { SIDES_BOUNDS, boundsOf, spacing, twoSides } from "./layouts.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Places } from "./layouts.js"
 * @import { Pose } from "./camera.js"
 * @import { GraphStyle } from "./style.js"
 * @typedef {"force" | "sides"} Layout
 * @typedef {object} Saved
 * @property {Partial<Record<Layout, Pose>>} poses
 * @property {Places} [fresh] A new force layout, in place of the drawing's.
 * @property {Map<string, Point>} dragged By name, in the force layout.
 * @property {Map<string, Point>} draggedOnSide By side and name, in the two-sides layout.
 */

export class Arrangement {
  /**
   * @param {GraphStyle} style
   * @param {Layout} layout Without a cut there are no sides, and the force layout stands in.
   * @param {import("./options.js").Options} options
   */
  constructor(style, layout, { scope = "view", editable }) {
    this.style = style;
    const { key, names, x, y } = style.drawing;
    // What was dragged in one layout would be out of place in another of the same graph.
    const version = editable
      ? "edited"
      : x.reduce((sum, at, v) => sum + (v + 1) * (at + Math.PI * y[v]), 0);
    /** @type {Saved} */
    this.saved = recall(`${scope} drawing ${key} ${version}`, () => {
      return { poses: {}, dragged: new Map(), draggedOnSide: new Map() };
    });
    /** @type {Layout} */
    this.layout = style.hasCut ? layout : "force";
    const force = this.saved.fresh ?? { x, y };
    /** @type {Places & {columns: boolean}} */
    this.places =
      this.layout === "sides"
        ? twoSides(style)
        : { x: [...force.x], y: [...force.y], columns: false };
    this.spacing = spacing(this.places);
    if (!this.#dragged.size) return;
    names.forEach((_, v) => {
      const point = this.#dragged.get(this.#nameOf(v));
      if (point) [this.places.x[v], this.places.y[v]] = [point.x, point.y];
    });
  }

  get pose() {
    return this.saved.poses[this.layout] ?? this.fit();
  }

  get hasDragged() {
    return this.#dragged.size > 0;
  }

  get isFresh() {
    return this.layout === "force" && !!this.saved.fresh;
  }

  /** The vertices of the force layout that are not where the drawing has them, by name. */
  get moved() {
    const { fresh, dragged } = this.saved;
    if (!fresh) return dragged;
    const { names } = this.style.drawing;
    return new Map(
      names.map((name, v) => [name, dragged.get(name) ?? { x: fresh.x[v], y: fresh.y[v] }]),
    );
  }

  /**
   * The origin and the unit of a region. They follow the positions, which a link or an export may
   * shift and scale.
   */
  get reference() {
    if (this.layout === "sides") return { x: 0, y: 0, unit: 1 };
    const [[left, right], [top, bottom]] = [range(this.places.x), range(this.places.y)];
    return {
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      unit: Math.max(right - left, bottom - top) || 1,
    };
  }

  /** @param {Places} places */
  replaceForceLayout(places) {
    this.saved.fresh = places;
    this.saved.dragged.clear();
    delete this.saved.poses.force;
  }

  fit() {
    const standard = this.layout === "sides" && !this.hasDragged;
    const pose = poseFor(standard ? SIDES_BOUNDS : boundsOf(this.places));
    this.saved.poses[this.layout] = pose;
    return pose;
  }

  /**
   * @param {number} vertex
   * @param {Point} point
   */
  move(vertex, point) {
    [this.places.x[vertex], this.places.y[vertex]] = [point.x, point.y];
    this.#dragged.set(this.#nameOf(vertex), point);
  }

  forgetDragging() {
    this.#dragged.clear();
    if (this.layout === "force") delete this.saved.fresh;
  }

  get #dragged() {
    return this.layout === "sides" ? this.saved.draggedOnSide : this.saved.dragged;
  }

  /** @param {number} vertex */
  #nameOf(vertex) {
    const name = this.style.drawing.names[vertex];
    return this.layout === "sides" ? `${this.style.sides[vertex]} ${name}` : name;
  }
}
