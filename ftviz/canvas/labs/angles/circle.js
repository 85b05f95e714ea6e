import { button } from "../../shared/controls.js";
import { patch, prefersReducedMotion, svg } from "../../shared/dom.js";
import { dot, label, polar, region, sample, stroke, through, vertex } from "../frame/drawing.js";
import { Figure } from "../frame/figure.js";
import { row } from "../frame/panel.js";
import { draggable } from "../frame/slider.js";
import { angleBetween, sides, turn } from "./rounding.js";

// All lines are counted again whenever an arrow moves, which must fit in a frame.
const MAX_LINES = 5000;

/** Named arrows of length 1 to drag, and a line through their origin to drag or spin. */
export class ArrowCircle {
  line = 160;
  /** @type {number[]} Where the spins ended. */
  lines = [];
  #back = svg("g");
  #names;
  #onChange;
  #handles;
  #lineHandle;
  /** @type {(() => void) | undefined} Ends the motion under way at once. */
  #finish;

  /**
   * @param {string[]} names
   * @param {number[]} arrows
   * @param {() => void} onChange
   */
  constructor(names, arrows, onChange, withLine = true) {
    this.arrows = arrows;
    this.#names = names;
    this.#onChange = onChange;
    this.#handles = names.map((name, v) =>
      this.#handle(`Arrow ${name}`, (to) => (this.arrows[v] = to)),
    );
    this.#lineHandle = withLine ? this.#handle("The line", (to) => (this.line = to)) : undefined;
    const layers = [this.#lineHandle ?? [], this.#handles].flat().map(({ element }) => element);
    this.figure = new Figure("The arrows", () => this.#draw(), this.#back, ...layers);
  }

  spinButtons() {
    const once = button("Spin the line", () => this.#spin(1));
    once.classList.add("primary");
    const clear = () => this.#change(() => (this.lines = []));
    return row(
      once,
      button("Spin 500", () => this.#spin(500)),
      button("Clear", clear),
    );
  }

  /** @param {number[]} targets */
  moveArrows(targets) {
    this.#finish?.();
    const from = this.arrows;
    this.#animate(600, (share) => {
      this.arrows = targets.map((to, v) => (to - (1 - share) * turn(from[v], to) + 360) % 360);
    });
  }

  /** @param {number} count */
  #spin(count) {
    this.#finish?.();
    const [from, before] = [this.line, this.lines];
    const drawn = Array.from({ length: count }, () => 360 * Math.random());
    this.#animate(count === 1 ? 900 : 1600, (share) => {
      const done = drawn.slice(0, Math.floor(share * count));
      this.lines = [...before, ...done].slice(-MAX_LINES);
      this.line = done.at(-1) ?? (from + share * (540 + turn(from + 180, drawn[0]))) % 360;
    });
  }

  /** @type {(milliseconds: number, place: (share: number) => void) => void} */
  #animate = (milliseconds, place) => {
    const start = performance.now();
    let request = 0;
    const show = (/** @type {number} */ share) => {
      place(share);
      this.#changed();
    };
    const finish = () => {
      cancelAnimationFrame(request);
      this.#finish = undefined;
      show(1);
    };
    const frame = () => {
      const time = (performance.now() - start) / milliseconds;
      if (time >= 1 || prefersReducedMotion()) return finish();
      show(1 - (1 - time) ** 2);
      request = requestAnimationFrame(frame);
    };
    this.#finish = finish;
    frame();
  };

  /** @param {() => void} edit */
  #change(edit) {
    this.#finish?.();
    edit();
    this.#changed();
  }

  #changed() {
    this.figure.redraw();
    this.#onChange();
  }

  /**
   * @param {string} name
   * @param {(direction: number) => void} put
   */
  #handle(name, put) {
    const element = svg("g");
    const show = draggable(element, {
      ...{ label: name, min: 0, max: 360, step: 1, wraps: true },
      text: (direction) => `${Math.round(direction)} degrees`,
      onInput: (direction) => this.#change(() => put(direction)),
      valueAt: (event) => {
        const [{ x, y }, { width, height }] = [this.figure.pointOf(event), this.figure.size];
        return Math.round((Math.atan2(height / 2 - y, x - width / 2) * 180) / Math.PI);
      },
    });
    return { element, show };
  }

  #draw() {
    const [{ width, height, em }, { arrows, line }] = [this.figure.size, this];
    const origin = { x: width / 2, y: height / 2 };
    const radius = Math.min(width, height) / 2 - 2.2 * em;
    const at = (/** @type {number} */ direction, r = radius) => polar(origin, r, direction);
    const arc = (/** @type {number} */ from, /** @type {number} */ sweep, r = radius) =>
      sample(from, from + sweep, 72, (direction) => at(direction, r));
    const back = [stroke(arc(0, 360), "non_crossing thin")];
    if (arrows.length === 2) {
      const [from, sweep] = [arrows[0], turn(arrows[0], arrows[1])];
      const splitting = (/** @type {number} */ end) =>
        sides(arrows, end)[0] !== sides(arrows, end)[1];
      const ticks = (/** @type {boolean} */ wanted) =>
        this.lines
          .slice(-300)
          .filter((end) => splitting(end) === wanted)
          .map((end) => through([at(end), at(end, radius - 0.6 * em)]))
          .join("");
      back.push(
        ...[0, 180].map((half) => region([origin, ...arc(from + half, sweep)], "good tint")),
        stroke(ticks(true), "good thin"),
        stroke(ticks(false), "muted thin"),
        stroke(arc(from, sweep, 1.6 * em), "text"),
        label(
          at(from + sweep / 2, 0.5 * radius),
          "text bold",
          `θ = ${Math.abs(sweep).toFixed(0)}°`,
        ),
      );
    } else {
      back.push(region(arc(line, 180), "side_a tint"), region(arc(line, -180), "side_b tint"));
    }
    patch(this.#back, ...back);

    if (this.#lineHandle) {
      const [end, other] = [line, line + 180].map((direction) => at(direction, radius + em));
      // Inside the circle, where no name can cover it.
      const place = at(line, 0.78 * radius);
      const knob = [dot(place, 1.2 * em, "text grip"), dot(place, 0.4 * em, "text hollow")];
      patch(this.#lineHandle.element, stroke([end, other], "text dashed"), ...knob);
      this.#lineHandle.show(line);
    }
    const inside = sides(arrows, line);
    this.#handles.forEach(({ element, show }, v) => {
      const side = !this.#lineHandle || inside[v] ? "side_a" : "side_b";
      // Names of arrows that point the same way line up along them, so each can be reached.
      const near = arrows.filter(
        (other, u) => u < v && (angleBetween(other, arrows[v]) * Math.PI * radius) / 180 < 1.4 * em,
      ).length;
      const tip = at(arrows[v]);
      const name = at(arrows[v], near ? radius - near * 2 * em : radius + 0.95 * em);
      const head = [tip, ...[160, 200].map((barb) => polar(tip, 0.95 * em, arrows[v] + barb))];
      patch(
        element,
        stroke([origin, at(arrows[v], radius - (near ? near * 2 : 0.6) * em)], `${side} thick`),
        region(head, side),
        dot(name, 1.2 * em, `${side} grip`),
        ...vertex(name, 0.8 * em, side === "side_a", this.#names[v]),
      );
      show(arrows[v]);
    });
  }
}
