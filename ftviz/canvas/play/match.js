// The player's position. A move applies at once and the whole position goes to the server, so
// however fast the clicks come, none is lost and no reply is shown for a position it did not see.

import { recall } from "../shared/memory.js";

/**
 * @import { Outbox } from "../work/outbox.js"
 * @import { Data } from "./model.js"
 */

const UNDO_DEPTH = 100;

/** @template {{hinted: boolean}} Position */
export class Match {
  /** @type {{position: Position, earlier: Position[], peeked: boolean}} */
  #kept;
  #outbox;
  #onChange;

  /**
   * @param {Data<Position>} data
   * @param {Outbox} outbox
   * @param {() => void} onChange
   */
  constructor(data, outbox, onChange) {
    this.data = data;
    this.#outbox = outbox;
    this.#onChange = onChange;
    this.#kept = recall(`play ${data.key}`, () => ({
      position: data.opening,
      earlier: [],
      peeked: false,
    }));
  }

  get position() {
    return this.#kept.position;
  }

  get canUndo() {
    return this.#kept.earlier.length > 0;
  }

  /** Whether the solution was shown since the last fresh start. */
  get peeked() {
    return this.#kept.peeked;
  }

  get answered() {
    const { position, peeked } = this.data;
    return peeked === this.peeked && JSON.stringify(position) === JSON.stringify(this.position);
  }

  /** @param {Data<Position>} data */
  hear(data) {
    this.data = data;
    if (this.answered) this.#outbox.clear();
    else if (!this.#outbox.waiting) this.#send();
    this.#onChange();
  }

  /**
   * A step that Undo takes back. It ends a hint.
   * @param {Partial<Position>} change
   */
  move(change) {
    this.#kept.earlier = [...this.#kept.earlier, this.position].slice(-UNDO_DEPTH);
    this.adjust({ ...change, hinted: false });
  }

  /** @param {Partial<Position> | {hinted: boolean}} change */
  adjust(change) {
    this.#kept.position = { ...this.position, ...change };
    this.#send();
    this.#onChange();
  }

  /** @param {Partial<Position>} change */
  peek(change) {
    this.#kept.peeked ||= !(this.answered && this.data.reply?.score?.won);
    this.move(change);
  }

  undo() {
    const earlier = this.#kept.earlier.pop();
    if (earlier) this.adjust(earlier);
  }

  restart() {
    Object.assign(this.#kept, { earlier: [], peeked: false });
    this.adjust(this.data.opening);
  }

  #send() {
    this.#outbox.send({ key: this.data.key, position: this.position, peeked: this.peeked });
    // The server's data does not change, and so does not come again, for a move and its reverse.
    if (this.answered) this.#outbox.clear();
  }
}

/**
 * @param {string} side
 * @param {number} vertex
 */
export function flipped(side, vertex) {
  return side.slice(0, vertex) + (side[vertex] === "1" ? "0" : "1") + side.slice(vertex + 1);
}
