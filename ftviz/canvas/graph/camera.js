import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { clamp } from "../shared/numbers.js";

/**
 * @import { Point } from "../shared/model.js"
 * @import { Bounds } from "./layouts.js"
 * @typedef {{home: Bounds, centre: Point, zoom: number}} Pose At zoom 1, `home` fills the stage.
 * @typedef {{width: number, height: number, fontSize: number}} Stage
 */

/** @type {[number, number]} */
const ZOOM_LIMITS = [0.3, 80];

/**
 * @param {Bounds} home
 * @returns {Pose}
 */
export function poseFor(home) {
  return {
    home,
    centre: { x: home.left + home.width / 2, y: home.top + home.height / 2 },
    zoom: 1,
  };
}

/**
 * The room round the graph in multiples of the font size, across and down. Names need most of it.
 * @param {number} vertices
 */
export function marginsFor(vertices) {
  return vertices <= 30 ? [9, 5.5] : vertices <= RULES.labels.max_names ? [5, 3.2] : [2.5, 1.6];
}

/** Turns the drawing's units into pixels and back. The pose holds for a stage of any size. */
export class Camera {
  /**
   * @param {Pose} pose
   * @param {Stage} stage
   */
  constructor(pose, stage, margins = marginsFor(0)) {
    this.margins = margins;
    this.pose = pose;
    this.stage = stage;
  }

  get scale() {
    const { width, height, fontSize } = this.stage;
    const { home, zoom } = this.pose;
    const across = Math.max(width - this.margins[0] * fontSize, width / 2) / home.width;
    const down = Math.max(height - this.margins[1] * fontSize, height / 2) / home.height;
    return zoom * Math.min(across, down);
  }

  /** Whether it has been panned or zoomed away from the whole graph. */
  get moved() {
    const [{ centre, zoom }, home] = [this.pose, poseFor(this.pose.home).centre];
    const pixels = Math.hypot(centre.x - home.x, centre.y - home.y) * this.scale;
    return Math.abs(zoom - 1) > 1e-3 || pixels > 1;
  }

  /** @param {{x: number[], y: number[]}} places */
  project({ x, y }) {
    const { scale, stage, pose } = this;
    return {
      x: x.map((at) => stage.width / 2 + (at - pose.centre.x) * scale),
      y: y.map((at) => stage.height / 2 + (at - pose.centre.y) * scale),
    };
  }

  /**
   * @param {Point} pixel
   * @returns {Point}
   */
  toWorld({ x, y }) {
    const { scale, stage, pose } = this;
    return {
      x: pose.centre.x + (x - stage.width / 2) / scale,
      y: pose.centre.y + (y - stage.height / 2) / scale,
    };
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    this.pose.centre = this.toWorld({
      x: this.stage.width / 2 - dx,
      y: this.stage.height / 2 - dy,
    });
  }

  /**
   * Centres a part of the drawing, as large as it fits but at most at `maxZoom`.
   * @param {Bounds} part
   * @param {number} maxZoom
   */
  frame(part, maxZoom, margins = marginsFor(0)) {
    const fitting = new Camera(poseFor(part), this.stage, margins).scale;
    const zoom = Math.min(maxZoom, (this.pose.zoom * fitting) / this.scale);
    Object.assign(this.pose, { centre: poseFor(part).centre, zoom: clamp(zoom, ...ZOOM_LIMITS) });
  }

  /**
   * @param {number} factor
   * @param {Point} about The pixel that stays where it is.
   */
  zoom(factor, about = { x: this.stage.width / 2, y: this.stage.height / 2 }) {
    const before = this.toWorld(about);
    this.pose.zoom = clamp(this.pose.zoom * factor, ...ZOOM_LIMITS);
    const [after, { centre }] = [this.toWorld(about), this.pose];
    this.pose.centre = { x: centre.x + before.x - after.x, y: centre.y + before.y - after.y };
  }
}
