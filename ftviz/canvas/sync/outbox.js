const RESEND_MS = 2000;
const INPUT_EVENTS = ["click", "keydown"];

/**
 * Resends the latest message until the server has answered it. Streamlit drops what is sent while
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
    this.#waiting = message;
    this.#restartTimer();
    // A resend straight after a click would stop the click's run, and Streamlit would lose it.
    for (const type of INPUT_EVENTS) document.addEventListener(type, this.#restartTimer, true);
    this.deliver?.({ ...message, attempt: ++this.#attempts });
  }

  clear() {
    clearTimeout(this.#timer);
    for (const type of INPUT_EVENTS) document.removeEventListener(type, this.#restartTimer, true);
    this.#waiting = undefined;
  }

  #restartTimer = () => {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#waiting && this.send(this.#waiting), RESEND_MS);
  };
}
