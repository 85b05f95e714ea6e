// Where the vertices are: the layout, and what the person has dragged and zoomed since.

import { recall } from "../shared/memory.js";
import { poseFor } from "./camera.js";
import { SIDES_BOUNDS, boundsOf, spacing, twoSides } from "./layouts.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Pose } from "./camera.js"
 * @import { Look } from "./look.js"
 * @typedef {"force" | "sides"} Layout
 * @typedef {object} Kept
 * @property {Partial<Record<Layout, Pose>>} poses
 * @property {Map<string, Point>} dragged By name, in the force layout.
 * @property {Map<string, Point>} draggedOnSide By side and name, in the two-sides layout.
 */

export class Arrangement {
  /**
   * @param {Look} look
   * @param {Layout} layout Without a cut there are no sides, and the force layout stands in.
   * @param {import("./options.js").Options} options
   */
  constructor(look, layout, { scope = "view", editable }) {
    this.look = look;
    const { key, names, x, y } = look.drawing;
    // What was dragged in one layout would be out of place in another of the same graph.
    const version = editable
      ? "edited"
      : x.reduce((sum, at, v) => sum + (v + 1) * (at + Math.PI * y[v]), 0);
    /** @type {Kept} */
    this.kept = recall(`${scope} drawing ${key} ${version}`, () => {
      return { poses: {}, dragged: new Map(), draggedOnSide: new Map() };
    });
    /** @type {Layout} */
    this.layout = look.hasCut ? layout : "force";
    const given = { x: [...x], y: [...y], columns: false };
    this.places = this.layout === "sides" ? twoSides(look, given) : given;
    this.spacing = spacing(this.places);
    if (!this.#dragged.size) return;
    names.forEach((_, v) => {
      const point = this.#dragged.get(this.#nameOf(v));
      if (point) [this.places.x[v], this.places.y[v]] = [point.x, point.y];
    });
  }

  get pose() {
    return this.kept.poses[this.layout] ?? this.fit();
  }

  get disturbed() {
    return this.#dragged.size > 0;
  }

  fit() {
    const standard = this.layout === "sides" && !this.disturbed;
    const pose = poseFor(standard ? SIDES_BOUNDS : boundsOf(this.places));
    this.kept.poses[this.layout] = pose;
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
    return this.layout === "sides" ? this.kept.draggedOnSide : this.kept.dragged;
  }

  /** @param {number} vertex */
  #nameOf(vertex) {
    const name = this.look.drawing.names[vertex];
    return this.layout === "sides" ? `${this.look.sides[vertex]} ${name}` : name;
  }
}
