/**
 * @import { Player } from "./player.js"
 * @typedef {object} Report What `show_player` reads.
 * @property {string} walkthrough
 * @property {string} drawing
 * @property {number} step
 * @property {[string, number, number][]} positions
 */

const QUIET_MS = 600;

/** Tells Python the step and the dragged positions. Each report costs a re-run, so few are made. */
export class Reporter {
  /** The step that Python assumes until it hears otherwise. */
  opening = 0;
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
    // On the way to an export or share button, there is no time to wait.
    player.root.addEventListener("pointerleave", () => this.#report());
  }

  soon() {
    this.cancel();
    this.#timer = setTimeout(() => this.#report(), QUIET_MS);
  }

  cancel() {
    clearTimeout(this.#timer);
  }

  #report() {
    const { position, view } = this.#player;
    if (!position || position.playing) return;
    const { key, drawing } = position.walkthrough;
    /** @type {Report["positions"]} */
    const positions = [...view.dragged].map(([name, { x, y }]) => [name, x, y]);
    const known = [
      this.#sent?.walkthrough === key ? this.#sent.step : this.opening,
      this.#sent?.drawing === drawing.key ? this.#sent.positions : [],
    ];
    if (JSON.stringify(known) === JSON.stringify([position.step, positions])) return;
    this.#sent = { walkthrough: key, drawing: drawing.key, step: position.step, positions };
    this.#send(this.#sent);
  }
}
