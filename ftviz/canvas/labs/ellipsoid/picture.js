// The triangle of the adversary's probabilities, with the cuts' lines and the ellipse.

import { patch, svg } from "../../shared/dom.js";
import { range } from "../../shared/numbers.js";
import { between, dot, label, polar, region, stroke } from "../frame/drawing.js";
import { Figure } from "../frame/figure.js";
import {
  CORNERS,
  FIRST_ELLIPSE,
  clip,
  feasibleRegion,
  halfPlane,
  opposite,
  outline,
} from "./plane.js";

/**
 * @import { Point } from "../../shared/model.js"
 * @import { Game } from "../game-table/game.js"
 * @import { Search } from "./search.js"
 * @typedef {{Y: number, search?: Search}} Scene
 * @typedef {(point: Point) => Point} ToPixels
 */

const TICKS = [0.25, 0.5, 0.75];
/** A tick continues its grid line, which shows how the axis is read. */
const tickDirection = (/** @type {number} */ v) => 120 + 120 * v;
// How far up its line each cut is named: apart, since the lines cross as Y moves.
const NAME_PLACES = [0.02, 0.09, 0.99];
// Lines are drawn as far as this circle.
const RIM = outline(FIRST_ELLIPSE).map(({ x, y }) => ({ x: 1.04 * x, y: 1.04 * y }));

export class PlanePicture {
  #layer = svg("g");
  #game;
  #origin = { x: 0, y: 0 };
  #radius = 1;

  /**
   * @param {Game} game
   * @param {() => Scene} scene Called for each drawing, once `pixel` is up to date.
   * @param {SVGElement[]} above
   */
  constructor(game, scene, ...above) {
    this.#game = game;
    const draw = (/** @type {import("../frame/figure.js").Size} */ { width, height, em }) => {
      this.#origin = { x: width / 2, y: height / 2 + 0.3 * em };
      this.#radius = Math.min(width / 2 - 1.9 * em, height / 2 - 1.7 * em);
      const shown = scene();
      const marks = [...this.#marks(shown, this.pixel), ...this.#labels(shown)];
      patch(this.#layer, ...marks, ...this.#enlargement(shown));
    };
    this.figure = new Figure("The plane of the adversary's odds", draw, this.#layer, ...above);
    this.figure.element.classList.add("plane");
  }

  /** @type {ToPixels} */
  pixel = ({ x, y }) => ({
    x: this.#origin.x + this.#radius * x,
    y: this.#origin.y - this.#radius * y,
  });

  /** @param {PointerEvent} event */
  pointAt(event) {
    const { x, y } = this.figure.pointOf(event);
    return { x: (x - this.#origin.x) / this.#radius, y: (this.#origin.y - y) / this.#radius };
  }

  /**
   * @param {Scene} scene
   * @param {ToPixels} pixel
   */
  #marks({ Y, search }, pixel) {
    const [{ table }, { em }, corners] = [this.#game, this.figure.size, CORNERS.map(pixel)];
    const grid = corners.flatMap((corner, v) =>
      TICKS.map((tick) => {
        const [from, to] = [1, 2].map((i) => between(corners[(v + i) % 3], corner, tick));
        return [from, polar(to, 0.5 * em, tickDirection(v))];
      }),
    );
    const marks = [
      region(corners, "surface"),
      ...grid.map((ends) => stroke(ends, "non_crossing thin")),
      stroke([...corners, corners[0]], "muted thin"),
    ];
    if (search && search.factor < 1)
      marks.push(region(feasibleRegion(table, Y / search.factor).map(pixel), "side_b strong"));
    marks.push(region(feasibleRegion(table, Y).map(pixel), "good strong"));
    table.forEach((row, s) => {
      const style = !search || search.cuts.includes(s) ? "text" : "muted dashed thin";
      const half = halfPlane(row, Y);
      if (!search) marks.push(region(clip(CORNERS, opposite(half)).kept.map(pixel), "bad faint"));
      marks.push(stroke(clip(RIM, half).crossings.map(pixel), style));
    });
    if (!search) return marks;
    const last = search.slices.at(-1);
    if (last) {
      const before = outline(last.before);
      marks.push(
        region(clip(before, opposite(last.half)).kept.map(pixel), "bad tint"),
        stroke(before.map(pixel), "bad dashed thin"),
        stroke(clip(RIM, last.half).crossings.map(pixel), "bad thick"),
        dot(pixel(last.before.centre), 0.22 * em, "bad hollow"),
      );
    }
    if (search.outcome === "refuted") return marks;
    const [ellipse, centre] = [outline(search.ellipse).map(pixel), pixel(search.ellipse.centre)];
    marks.push(region(ellipse, "accent faint"), stroke(ellipse, "accent thick"));
    const name = label(polar(centre, em, 45), "accent bold", "X");
    return [...marks, dot(centre, 0.3 * em, "accent"), name];
  }

  /** @param {Scene} scene */
  #labels({ Y }) {
    const [{ names, table }, { em }] = [this.#game, this.figure.size];
    const corners = CORNERS.map(this.pixel);
    return names.flatMap((name, v) => {
      // Each side is the axis of the corner that it leads to.
      const [from, to] = [corners[(v + 2) % 3], corners[v]];
      const beside = (/** @type {number} */ share, /** @type {number} */ away) =>
        polar(between(from, to, share), away * em, tickDirection(v));
      const index = svg("tspan", { dy: "0.3em" }, name);
      const ends = clip(RIM, halfPlane(table[v], Y)).crossings.map(this.pixel);
      const [end, other] = ends.sort((p, q) => q.y - p.y);
      const corner = { x: to.x, y: to.y + (v === 2 ? -1.1 : 1.1) * em };
      return [
        ...TICKS.map((tick) => label(beside(tick, v === 2 ? 1.6 : 1.2), "muted small", `${tick}`)),
        label(beside(v ? 0.75 : 0.5, v === 2 ? 3.7 : 2.6), "muted bold", "X", index),
        label(corner, "text bold", `${name} fails`),
        !!end && label(between(end, other, NAME_PLACES[v]), "text bold", `{${name}}`),
      ];
    });
  }

  /**
   * The same marks around the centre, once the ellipse is too small to read.
   * @param {Scene} scene
   */
  #enlargement(scene) {
    const [ellipse, { em }] = [scene.search?.ellipse, this.figure.size];
    if (!ellipse) return [];
    const [{ centre }, side] = [ellipse, 0.68 * this.#radius];
    const [, reach] = range(
      outline(ellipse).map(({ x, y }) => Math.hypot(x - centre.x, y - centre.y)),
    );
    const zoom = Math.floor((0.45 * side) / (reach * this.#radius));
    if (zoom < 2) return [];
    /** @type {ToPixels} */
    const pixel = ({ x, y }) => ({
      x: side / 2 + zoom * this.#radius * (x - centre.x),
      y: side / 2 - zoom * this.#radius * (y - centre.y),
    });
    const size = { width: side, height: side };
    const frame = svg("rect", { ...size, fill: "var(--background)" });
    const border = svg("rect", { ...size, x: 0.5, y: 0.5, fill: "none", stroke: "var(--muted)" });
    const caption = label({ x: 0.3 * em, y: 0.8 * em }, "text start small", `enlarged ${zoom}×`);
    return [svg("svg", size, frame, ...this.#marks(scene, pixel), caption), border];
  }
}
