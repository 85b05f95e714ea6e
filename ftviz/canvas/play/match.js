// The player's position. A move applies at once and the whole position goes to the server, so
// however fast the clicks come, none is lost and feedback is shown only for its own position.

import { recall } from "../shared/memory.js";

/**
 * @import { Outbox } from "../sync/outbox.js"
 * @import { Data } from "./model.js"
 */

const UNDO_DEPTH = 100;

/** @template {{hinted: boolean}} Position */
export class Match {
  /** @type {{position: Position, undoStack: Position[], solutionSeen: boolean}} */
  #state;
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
    this.#state = recall(`play ${data.key}`, () => ({
      position: data.initial,
      undoStack: [],
      solutionSeen: false,
    }));
  }

  get position() {
    return this.#state.position;
  }

  get canUndo() {
    return this.#state.undoStack.length > 0;
  }

  /** Whether the solution was shown since the last fresh start. */
  get solutionSeen() {
    return this.#state.solutionSeen;
  }

  get upToDate() {
    const { position, solutionSeen } = this.data;
    return (
      solutionSeen === this.solutionSeen &&
      JSON.stringify(position) === JSON.stringify(this.position)
    );
  }

  /** @param {Data<Position>} data */
  receive(data) {
    this.data = data;
    if (this.upToDate) this.#outbox.clear();
    else if (!this.#outbox.waiting) this.#send();
    this.#onChange();
  }

  /**
   * A step that Undo takes back. It ends a hint.
   * @param {Partial<Position>} change
   */
  move(change) {
    this.#state.undoStack = [...this.#state.undoStack, this.position].slice(-UNDO_DEPTH);
    this.adjust({ ...change, hinted: false });
  }

  /** @param {Partial<Position> | {hinted: boolean}} change */
  adjust(change) {
    this.#state.position = { ...this.position, ...change };
    this.#send();
    this.#onChange();
  }

  /** @param {Partial<Position>} change */
  showSolution(change) {
    this.#state.solutionSeen ||= !(this.upToDate && this.data.feedback?.score?.won);
    this.move(change);
  }

  undo() {
    const previous = this.#state.undoStack.pop();
    if (previous) this.adjust(previous);
  }

  restart() {
    Object.assign(this.#state, { undoStack: [], solutionSeen: false });
    this.adjust(this.data.initial);
  }

  #send() {
    this.#outbox.send({
      key: this.data.key,
      position: this.position,
      solutionSeen: this.solutionSeen,
    });
    // A move and its reverse leave the server's data unchanged, so no update would arrive.
    if (this.upToDate) this.#outbox.clear();
  }
}

/**
 * @param {string} side
 * @param {number} vertex
 */
export function flipped(side, vertex) {
  return side.slice(0, vertex) + (side[vertex] === "1" ? "0" : "1") + side.slice(vertex + 1);
}
