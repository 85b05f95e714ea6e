/**
 * @import { Player } from "./player.js"
 * @import { Shown } from "../answer/exploration.js"
 * @import { Display } from "../shared/model.js"
 * @typedef {object} Report What `show_player` reads.
 * @property {string} walkthrough
 * @property {string} drawing
 * @property {number} step
 * @property {[string, number, number][]} positions
 * @property {Display} display
 * @property {Shown | null} shown
 */

const DEBOUNCE_MS = 600;

/** @type {Display} */
const DEFAULT_DISPLAY = {
  layout: "force",
  after: true,
  edges: "all",
  size: "equal",
  edge_labels: null,
  isolated: null,
  region: null,
  side_positions: [],
};

/** Reports what is on show to Python, debounced because each report costs a rerun. */
export class Reporter {
  /** @type {{step: number, display: Display | null}} What Python assumes until the first report. */
  initial = { step: 0, display: null };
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
    const { position, view, shown = null } = this.#player;
    if (!position || position.playing) return;
    const { key, drawing } = position.walkthrough;
    const { step } = position;
    const ofResult = this.#sent?.walkthrough === key ? this.#sent : undefined;
    const ofGraph = this.#sent?.drawing === drawing.key ? this.#sent : undefined;
    let positions = ofGraph?.positions ?? [];
    let display = ofGraph?.display ?? this.initial.display ?? DEFAULT_DISPLAY;
    const known = [
      ofResult?.step ?? this.initial.step,
      ofResult?.shown ?? null,
      positions,
      display,
    ];
    // Python knows only the main drawing, and not a neighbourhood drawn in its place.
    if (view.drawing.key === drawing.key) {
      positions = [...view.dragged].map(([name, { x, y }]) => [name, x, y]);
      display = view.display;
    }
    if (JSON.stringify(known) === JSON.stringify([step, shown, positions, display])) return;
    this.#sent = { walkthrough: key, drawing: drawing.key, step, positions, display, shown };
    this.#send(this.#sent);
  }
}
