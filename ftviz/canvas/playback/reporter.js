/**
 * @import { Player } from "./player.js"
 * @typedef {object} Report What `show_player` reads.
 * @property {string} walkthrough
 * @property {string} drawing
 * @property {number} step
 * @property {[string, number, number][]} positions
 */

const DEBOUNCE_MS = 600;

/** Reports the step and the dragged positions to Python, debounced because each costs a rerun. */
export class Reporter {
  /** The step that Python assumes until the first report. */
  initialStep = 0;
  /** @type {Report | undefined} */
  #sent;
  #timer = 0;
  #player;
  #send;

  /**
   * @param {Player} player
   * @param {(report: Report) => void} send
   */
  constructor(player, send) {
    this.#player = player;
    this.#send = send;
    document.addEventListener("click", this.#onClick, true);
  }

  schedule() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#report(), DEBOUNCE_MS);
  }

  destroy() {
    clearTimeout(this.#timer);
    document.removeEventListener("click", this.#onClick, true);
  }

  /** A button such as Share needs the report in its own request: a later one would stop its run. */
  #onClick = (/** @type {Event} */ event) => {
    if (!event.composedPath().includes(this.#player.root)) this.#report();
  };

  #report() {
    const { position, view } = this.#player;
    if (!position || position.playing) return;
    const { key, drawing } = position.walkthrough;
    /** @type {Report["positions"]} */
    const positions = [...view.dragged].map(([name, { x, y }]) => [name, x, y]);
    const known = [
      this.#sent?.walkthrough === key ? this.#sent.step : this.initialStep,
      this.#sent?.drawing === drawing.key ? this.#sent.positions : [],
    ];
    if (JSON.stringify(known) === JSON.stringify([position.step, positions])) return;
    this.#sent = { walkthrough: key, drawing: drawing.key, step: position.step, positions };
    this.#send(this.#sent);
  }
}
