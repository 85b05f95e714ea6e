import { fill, html, set, svg } from "../shared/dom.js";
import { clamp } from "../shared/numbers.js";

/** @import { Position } from "./position.js" */

/** Each kind of step has its own marker, so colour is never the only difference. */
const MARKERS = [
  "M-4.4 0a4.4 4.4 0 1 0 8.8 0a4.4 4.4 0 1 0-8.8 0",
  "M0-5.6L5.6 0 0 5.6-5.6 0z",
  "M-4-4h8v8h-8z",
  "M0-5.2L5.4 4.4H-5.4z",
  "M-1.8-5h3.6v3.2H5v3.6H1.8V5h-3.6V1.8H-5v-3.6h3.2z",
  "M0 5.2L5.4-4.4H-5.4z",
  "M-5.2-2h10.4v4H-5.2z",
  "M-2-5.2h4v10.4h-4z",
];
const MARGIN = 0.75;

/** A slider with one mark a step, and the legend for the marks. */
export class Timeline {
  #marks = svg("svg", { "aria-hidden": true });
  #thumb = html("div", { class: "thumb" });
  #observer = new ResizeObserver(() => this.#drawMarks());
  #position;
  #kinds;
  /** The last step whose kind may be shown. */
  #known = Infinity;

  /** @param {Position} position */
  constructor(position) {
    const { kinds, scenes } = position.walkthrough;
    this.#position = position;
    this.#kinds = Object.keys(kinds);
    const limits = { "aria-valuemin": 1, "aria-valuemax": scenes.length };
    const role = { class: "timeline", role: "slider", tabindex: 0, "aria-label": "Step" };
    this.slider = html("div", { ...role, ...limits }, this.#marks, this.#thumb);
    // The answer has a button of its own, and a panel.
    const entries = this.#kinds
      .filter((kind) => kind !== "answer")
      .map((kind) => {
        const marker = svg(
          "svg",
          { viewBox: "-6 -6 12 12", "aria-hidden": true },
          this.#marker(kind),
        );
        const hint = { type: "button", title: "Go to the next step of this kind" };
        const entry = html("button", hint, marker, kinds[kind].label);
        entry.addEventListener("click", () => position.goToNext((scene) => scene.kind === kind));
        return entry;
      });
    const label = { class: "timeline-key", role: "group", "aria-label": "Kinds of step" };
    this.key = html("div", label, ...entries);
    this.#listen();
    this.#observer.observe(this.slider);
  }

  show() {
    const { step, scene, walkthrough } = this.#position;
    // In Predict the kinds of the steps to come would give the moves away.
    const known = this.#position.predicting ? step : Infinity;
    if (known !== this.#known) {
      this.#known = known;
      this.#drawMarks();
    }
    this.key.style.visibility = this.#position.predicting ? "hidden" : "";
    const text = `Step ${step + 1}: ${walkthrough.kinds[scene.kind]?.label}`;
    set(this.slider, { "aria-valuenow": step + 1, "aria-valuetext": text });
    this.#thumb.style.left = `calc(${MARGIN}em + (100% - ${2 * MARGIN}em) * ${this.#share(step)})`;
  }

  destroy() {
    this.#observer.disconnect();
  }

  /** @param {number} step */
  #share(step) {
    return this.#position.last ? step / this.#position.last : 1;
  }

  #measure() {
    const { left, width, height } = this.slider.getBoundingClientRect();
    const fontSize = parseFloat(getComputedStyle(this.slider).fontSize);
    return {
      left,
      height,
      fontSize,
      margin: MARGIN * fontSize,
      length: width - 2 * MARGIN * fontSize,
    };
  }

  #listen() {
    const [slider, position] = [this.slider, this.#position];
    const stepAt = (/** @type {PointerEvent} */ { clientX }) => {
      const { left, margin, length } = this.#measure();
      return Math.round(clamp((clientX - left - margin) / length, 0, 1) * position.last);
    };
    slider.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      position.goTo(stepAt(event));
      // On the window, so that scrubbing goes on when the pointer strays off the timeline.
      const scrubbing = new AbortController();
      const { signal } = scrubbing;
      const follow = (/** @type {PointerEvent} */ move) => {
        if (stepAt(move) !== position.step) position.goTo(stepAt(move));
      };
      addEventListener("pointermove", follow, { signal });
      addEventListener("pointerup", () => scrubbing.abort(), { signal });
      addEventListener("pointercancel", () => scrubbing.abort(), { signal });
    });
    slider.addEventListener("pointermove", (event) => {
      const [step, { kinds, scenes }] = [stepAt(event), position.walkthrough];
      const kind = step > this.#known ? "" : `: ${kinds[scenes[step].kind]?.label}`;
      slider.title = `Step ${step + 1}${kind}`;
    });
  }

  /**
   * @param {string} kind
   * @param {string} [d]
   */
  #marker(kind, d = MARKERS[this.#kinds.indexOf(kind) % MARKERS.length]) {
    const tone = this.#position.walkthrough.kinds[kind]?.tone;
    return svg("path", { d, style: `fill:var(--${tone})` });
  }

  #drawMarks() {
    const { scenes } = this.#position.walkthrough;
    const { height, fontSize, margin, length } = this.#measure();
    // Outside the page there is no font size, and the length is NaN.
    if (!(length > 0)) return;
    const x = (/** @type {number} */ step) => margin + length * this.#share(step);
    const gap = length / scenes.length;
    const track = svg("path", { class: "track", d: `M${margin} ${height / 2}h${length}` });
    if (gap >= fontSize * 0.55) {
      const size = Math.min(fontSize / 14, gap / 11);
      const markers = scenes.slice(0, this.#known + 1).map(({ kind }, step) => {
        const transform = `translate(${x(step)} ${height / 2}) scale(${size})`;
        return set(this.#marker(kind), { transform, "data-step": step });
      });
      fill(this.#marks, track, ...markers);
      return;
    }
    // Too many for markers: a bar each, and a height for each kind.
    const width = Math.max(1.5, gap > 4 ? gap - 1 : gap + 0.5);
    const bars = this.#kinds.map((kind, index) => {
      const tall = fontSize * (0.3 + 0.2 * ((index + 4) % 5));
      const bar = (/** @type {number} */ step) =>
        `M${x(step) - width / 2} ${(height - tall) / 2}h${width}v${tall}h${-width}z`;
      return this.#marker(
        kind,
        scenes
          .map((scene, step) => (scene.kind === kind && step <= this.#known ? bar(step) : ""))
          .join(""),
      );
    });
    fill(this.#marks, ...bars);
  }
}
