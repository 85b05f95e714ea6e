// The person's work: edits apply here first, are stored, and then go to the server.
// ftviz/editing/mirror.py is the other end, and describes the exchange.

import { Outbox } from "./outbox.js";
import { load, save } from "./storage.js";

/**
 * @import { Entry, Sketch } from "./history.js"
 * @typedef {object} Status
 * @property {string} session
 * @property {number} stamp
 * @property {"opening" | "link" | "loaded"} origin
 * @property {Entry | null} offer
 * @property {number} acknowledged
 * @property {boolean} refused
 * @property {{id: string, text: string} | null} remark
 * @property {object | null} settings
 * @typedef {"edit" | "travel" | "load" | "status"} Cause
 */

/** @type {{ftvizWork?: Work}} */
const page = /** @type {object} */ (globalThis);

/** One for the tab, so that it outlives every change of page. */
export function currentWork() {
  return (page.ftvizWork ??= new Work());
}

export class Work {
  /** False when the browser refuses to store anything. */
  stored = true;
  #saved = load();
  #outbox = new Outbox();
  /** @type {Status | undefined} */
  #status;
  #revision = 0;
  /** Until a new session has taken the saved settings, its own mean nothing. */
  #restoring = false;
  /** @type {unknown} */
  #gesture;
  /** @type {Set<(cause: Cause) => void>} */
  #watchers = new Set();

  get history() {
    return this.#saved.history;
  }

  /** Whether anything had to be left out of the stored history. */
  get damaged() {
    return this.#saved.damaged;
  }

  /** Whether the first word from the server, which may be a link's graph, has come. */
  get begun() {
    return this.#status !== undefined;
  }

  /** @param {(cause: Cause) => void} watcher */
  watch(watcher) {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  /** @param {(message: object) => void} deliver */
  connect(deliver) {
    this.#outbox.deliver = deliver;
    return () => {
      if (this.#outbox.deliver === deliver) this.#outbox.deliver = undefined;
    };
  }

  /**
   * @param {Sketch} sketch
   * @param {unknown} [gesture] Edits in a row with the same gesture make one step.
   */
  edit(sketch, gesture) {
    const continued = gesture !== undefined && gesture === this.#gesture;
    if (continued) this.history.dropCurrent();
    const added = this.history.add({ sketch });
    this.#gesture = added ? gesture : undefined;
    if (added || continued) this.#changed("edit");
  }

  /** @param {number} steps -1 undoes and 1 redoes. */
  travel(steps) {
    if (!this.history.canMove(steps)) return;
    this.history.cursor += steps;
    this.#gesture = undefined;
    this.#changed("travel");
  }

  /** @param {Status} status */
  hear(status) {
    const before = this.#status;
    this.#status = status;
    this.#revision = Math.max(this.#revision, status.acknowledged);
    const newSession = status.session !== before?.session;
    const ownGraph = status.origin === "opening" || !status.offer;
    if (newSession && ownGraph && this.history.current) {
      this.#restoring = true;
      this.#send();
      return this.#announce(before ? "status" : "load");
    }
    if (status.offer && (newSession || status.stamp !== before?.stamp)) return this.#adopt(status);
    if (this.#outbox.waiting && status.acknowledged === this.#revision) {
      if (status.refused) return this.#retreat(status);
      this.#outbox.clear();
      this.#restoring = false;
    }
    if (!this.#restoring) this.#keepSettings(status.settings);
    this.#announce("status");
  }

  /** @param {Status} status */
  #adopt({ offer, origin, settings }) {
    this.#outbox.clear();
    this.#restoring = false;
    this.#gesture = undefined;
    if (offer) this.history.add(offer);
    Object.assign(this.#saved, { settings, visiting: origin === "link" });
    this.stored = save(this.#saved, origin === "loaded");
    this.#announce("load");
  }

  /**
   * The server could not use the current entry, so the one before takes its place.
   * @param {Status} status
   */
  #retreat(status) {
    this.history.dropCurrent();
    this.#gesture = undefined;
    if (this.history.current) this.#changed("load");
    else this.#adopt({ ...status, origin: "loaded" });
  }

  /** @param {object | null} settings */
  #keepSettings(settings) {
    if (!settings || JSON.stringify(settings) === JSON.stringify(this.#saved.settings)) return;
    this.#saved.settings = settings;
    this.stored = save(this.#saved, !this.#saved.visiting);
  }

  /** @param {Cause} cause */
  #changed(cause) {
    this.#saved.visiting = false;
    this.stored = save(this.#saved, true);
    this.#send();
    this.#announce(cause);
  }

  #send() {
    this.#outbox.send({
      session: this.#status?.session,
      stamp: this.#status?.stamp,
      revision: ++this.#revision,
      entry: this.history.current,
      settings: this.#restoring ? this.#saved.settings : null,
    });
  }

  /** @param {Cause} cause */
  #announce(cause) {
    for (const watcher of this.#watchers) watcher(cause);
  }
}
