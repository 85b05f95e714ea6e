// The browser's end of the sync: an edit is applied here, stored, and then sent to the server.
// ftviz/editing/browser_sync.py is the other end, and describes the protocol.

import { Outbox } from "./outbox.js";
import { load, save } from "./storage.js";

/**
 * @import { Entry, Graph } from "./history.js"
 * @typedef {object} Status
 * @property {string} session
 * @property {number} generation
 * @property {"default" | "link" | "loaded"} origin
 * @property {Entry | null} entry
 * @property {number} acknowledged
 * @property {boolean} rejected
 * @property {{id: string, text: string} | null} notice
 * @property {object | null} settings
 * @typedef {"edit" | "history" | "load" | "status"} Cause
 */

/** @type {{ftvizSync?: SyncClient}} */
const page = /** @type {object} */ (globalThis);

/** One for the tab, so that it outlives every change of page. */
export function syncClient() {
  return (page.ftvizSync ??= new SyncClient());
}

class SyncClient {
  /** False when the browser refuses to store anything. */
  stored = true;
  #saved = load();
  #outbox = new Outbox();
  /** @type {Status | undefined} */
  #status;
  #revision = 0;
  /** True until a new session has the stored settings; its defaults must not overwrite them. */
  #restoring = false;
  /** @type {unknown} */
  #gesture;
  /** @type {Set<(cause: Cause) => void>} */
  #listeners = new Set();

  get history() {
    return this.#saved.history;
  }

  /** Whether anything had to be left out of the stored history. */
  get damaged() {
    return this.#saved.damaged;
  }

  /** Whether the server's first status, which may be a link's graph, has arrived. */
  get ready() {
    return this.#status !== undefined;
  }

  /** @param {(cause: Cause) => void} listener */
  subscribe(listener) {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** @param {(message: object) => void} deliver */
  connect(deliver) {
    this.#outbox.deliver = deliver;
    return () => {
      if (this.#outbox.deliver === deliver) this.#outbox.deliver = undefined;
    };
  }

  /**
   * @param {Graph} graph
   * @param {unknown} [gesture] Edits in a row with the same gesture make one step.
   */
  edit(graph, gesture) {
    const continued = gesture !== undefined && gesture === this.#gesture;
    if (continued) this.history.dropCurrent();
    const added = this.history.add({ sketch: graph });
    this.#gesture = added ? gesture : undefined;
    if (added || continued) this.#changed("edit");
  }

  /** @param {number} steps -1 undoes and 1 redoes. */
  moveInHistory(steps) {
    if (!this.history.canMove(steps)) return;
    this.history.cursor += steps;
    this.#gesture = undefined;
    this.#changed("history");
  }

  /** @param {Status} status */
  receive(status) {
    const before = this.#status;
    this.#status = status;
    this.#revision = Math.max(this.#revision, status.acknowledged);
    const newSession = status.session !== before?.session;
    const preferStored = status.origin === "default" || !status.entry;
    if (newSession && preferStored && this.history.current) {
      this.#restoring = true;
      this.#send();
      return this.#notify(before ? "status" : "load");
    }
    if (status.entry && (newSession || status.generation !== before?.generation))
      return this.#takeServerGraph(status);
    if (this.#outbox.waiting && status.acknowledged === this.#revision) {
      if (status.rejected) return this.#dropRejected(status);
      this.#outbox.clear();
      this.#restoring = false;
    }
    if (!this.#restoring) this.#saveSettings(status.settings);
    this.#notify("status");
  }

  /** @param {Status} status */
  #takeServerGraph({ entry, origin, settings }) {
    this.#outbox.clear();
    this.#restoring = false;
    this.#gesture = undefined;
    if (entry) this.history.add(entry);
    Object.assign(this.#saved, { settings, visiting: origin === "link" });
    this.stored = save(this.#saved, origin === "loaded");
    this.#notify("load");
  }

  /**
   * The server could not use the current entry, so the one before takes its place.
   * @param {Status} status
   */
  #dropRejected(status) {
    this.history.dropCurrent();
    this.#gesture = undefined;
    if (this.history.current) this.#changed("load");
    else this.#takeServerGraph({ ...status, origin: "loaded" });
  }

  /** @param {object | null} settings */
  #saveSettings(settings) {
    if (!settings || JSON.stringify(settings) === JSON.stringify(this.#saved.settings)) return;
    this.#saved.settings = settings;
    this.stored = save(this.#saved, !this.#saved.visiting);
  }

  /** @param {Cause} cause */
  #changed(cause) {
    this.#saved.visiting = false;
    this.stored = save(this.#saved, true);
    this.#send();
    this.#notify(cause);
  }

  #send() {
    this.#outbox.send({
      session: this.#status?.session,
      generation: this.#status?.generation,
      revision: ++this.#revision,
      entry: this.history.current,
      settings: this.#restoring ? this.#saved.settings : null,
    });
  }

  /** @param {Cause} cause */
  #notify(cause) {
    for (const listener of this.#listeners) listener(cause);
  }
}
