// Where the player is in its walkthrough, and the clock that moves it on.

import { recall } from "../shared/memory.js";
import { clamp } from "../shared/numbers.js";

/** @import { Scene, Walkthrough } from "../shared/model.js" */

export const SPEEDS = [0.5, 1, 2, 4, 16];
const STEP_MS = 2000;

export class Position {
  playing = false;
  #timer = 0;
  #state;
  #onChange;

  /**
   * @param {Walkthrough} walkthrough
   * @param {string} player Names the player, whose step outlives its being unmounted.
   * @param {() => void} onChange
   */
  constructor(walkthrough, player, onChange) {
    this.walkthrough = walkthrough;
    this.last = walkthrough.scenes.length - 1;
    this.#onChange = onChange;
    this.#state = recall(`player ${player}`, () => ({
      key: "",
      step: 0,
      speed: 1,
      predicting: false,
      panel: walkthrough.opens_on,
      cut: /** @type {number | undefined} */ (undefined),
      requested: /** @type {number | null} */ (null),
    }));
    if (this.#state.key !== walkthrough.key || this.#state.step > this.last) {
      const { key, opens_on: panel } = walkthrough;
      Object.assign(this.#state, { key, panel, step: this.last, cut: undefined, requested: null });
      // Opening on the answer would spoil the questions.
      const first = walkthrough.scenes.findIndex(({ prediction }) => prediction);
      this.#state.predicting &&= first >= 0;
      if (this.predicting) this.#place(first);
    }
  }

  get step() {
    return this.#state.step;
  }

  get speed() {
    return this.#state.speed;
  }

  get predicting() {
    return this.#state.predicting;
  }

  /** The Answer panel goes with the last step only. */
  get panel() {
    return this.atAnswer ? this.#state.panel : "steps";
  }

  /** The one cut of a mixed answer that is on show, if any. */
  get cut() {
    return this.#state.cut;
  }

  get scene() {
    return this.walkthrough.scenes[this.step];
  }

  get atAnswer() {
    return this.step === this.last;
  }

  get question() {
    return this.predicting ? this.scene.prediction : null;
  }

  /**
   * A step that Python asks for is obeyed once, not on every re-run.
   * @param {number | null} step
   */
  request(step) {
    if (step !== null && step !== this.#state.requested) this.#place(step);
    this.#state.requested = step;
  }

  /** @param {number} step */
  goTo(step) {
    this.stop();
    this.#place(step);
    this.#onChange();
  }

  /**
   * The next scene that passes the test, starting again after the last.
   * @param {(scene: Scene) => boolean} test
   */
  goToNext(test) {
    const { scenes } = this.walkthrough;
    const later = scenes.findIndex((scene, step) => step > this.step && test(scene));
    const step = later >= 0 ? later : scenes.findIndex(test);
    if (step >= 0) this.goTo(step);
  }

  /** @param {"answer" | "steps"} panel */
  showPanel(panel) {
    this.stop();
    if (panel === "answer") this.#place(this.last);
    this.#state.panel = panel;
    this.#onChange();
  }

  /** @param {number | undefined} cut */
  showCut(cut) {
    this.#state.cut = cut;
    this.#onChange();
  }

  togglePlay() {
    if (this.playing) return this.goTo(this.step);
    this.playing = true;
    this.#advanceTo(this.atAnswer ? 0 : this.step + 1);
  }

  togglePredicting() {
    this.#state.predicting = !this.predicting;
    if (this.predicting && !this.question) this.goToNext((scene) => !!scene.prediction);
    else this.goTo(this.step);
  }

  /** @param {number} speed */
  setSpeed(speed) {
    this.#state.speed = speed;
    if (this.playing) this.#advanceTo(this.step);
  }

  stop() {
    clearTimeout(this.#timer);
    this.playing = false;
  }

  /** @param {number} step */
  #place(step) {
    this.#state.step = clamp(step, 0, this.last);
    this.#state.cut = undefined;
    if (!this.atAnswer) this.#state.panel = "steps";
  }

  /** @param {number} step */
  #advanceTo(step) {
    clearTimeout(this.#timer);
    this.#place(step);
    if (this.atAnswer || this.question) this.stop();
    else this.#timer = setTimeout(() => this.#advanceTo(this.step + 1), STEP_MS / this.speed);
    this.#onChange();
  }
}
