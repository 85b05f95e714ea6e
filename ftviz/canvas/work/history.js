/**
 * The "graph" of a workspace file, always with positions. Never changed in place.
 * @typedef {object} Sketch
 * @property {string} title
 * @property {string} note
 * @property {string[]} vertices
 * @property {number[]} tails
 * @property {number[]} heads
 * @property {number[]} [weights] Left out when all are 1.
 * @property {number[]} x
 * @property {number[]} y
 */

/**
 * A graph too large to edit is packed in a `token`, or else `held` by the server.
 * @typedef {{sketch?: Sketch, token?: string, held?: string}} Entry
 */

const DEPTH = 100;

/** Every graph the person has had, one entry a gesture, and which of them is current. */
export class History {
  /**
   * @param {Entry[]} entries
   * @param {number} cursor
   */
  constructor(entries = [], cursor = entries.length - 1) {
    this.entries = entries;
    this.cursor = cursor;
  }

  /** @returns {Entry | undefined} */
  get current() {
    return this.entries[this.cursor];
  }

  /** @param {number} steps Negative to undo. */
  canMove(steps) {
    return this.entries[this.cursor + steps] !== undefined;
  }

  /** @param {Entry} entry */
  add(entry) {
    if (JSON.stringify(entry) === JSON.stringify(this.current)) return false;
    this.entries = [...this.entries.slice(0, this.cursor + 1), entry].slice(-DEPTH - 1);
    this.cursor = this.entries.length - 1;
    return true;
  }

  /** The entry before it becomes current, or the one after if there is none. */
  dropCurrent() {
    this.entries.splice(this.cursor, 1);
    this.cursor = Math.min(Math.max(this.cursor - 1, 0), this.entries.length - 1);
  }
}
