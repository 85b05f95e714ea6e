const RETRY_MS = 2000;

/**
 * Holds the latest message until the server has answered it. Streamlit drops what is sent while
 * the connection is down, and ignores a value equal to the last: hence the count of attempts.
 */
export class Outbox {
  /** @type {((message: object) => void) | undefined} */
  deliver;
  /** @type {object | undefined} */
  #waiting;
  #attempts = 0;
  #timer = 0;

  get waiting() {
    return this.#waiting !== undefined;
  }

  /** @param {object} message */
  send(message) {
    this.clear();
    this.#waiting = message;
    this.#timer = window.setTimeout(() => this.send(message), RETRY_MS);
    this.deliver?.({ ...message, attempt: ++this.#attempts });
  }

  clear() {
    clearTimeout(this.#timer);
    this.#waiting = undefined;
  }
}
