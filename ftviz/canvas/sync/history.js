/**
 * The "graph" of a workspace file, always with positions. Never changed in place.
 * @typedef {object} Graph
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
 * An editable graph is under `sketch`. A larger one is packed in a `token`, or `held` on the server.
 * @typedef {{sketch?: Graph, token?: string, held?: string}} Entry
 */

const DEPTH = 100;

/** The undo history: one entry for each gesture, and a cursor on the current one. */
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
