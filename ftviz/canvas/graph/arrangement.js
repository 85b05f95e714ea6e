// Where the vertices are: the layout, and what the person has dragged and zoomed since.

import { recall } from "../shared/memory.js";
import { poseFor } from "./camera.js";
import { SIDES_BOUNDS, boundsOf, spacing, twoSides } from "./layouts.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Pose } from "./camera.js"
 * @import { GraphStyle } from "./style.js"
 * @typedef {"force" | "sides"} Layout
 * @typedef {object} Saved
 * @property {Partial<Record<Layout, Pose>>} poses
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
    const given = { x: [...x], y: [...y], columns: false };
    this.places = this.layout === "sides" ? twoSides(style, given) : given;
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
