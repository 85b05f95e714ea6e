// Every rerun request names the page that Streamlit's front end believes is current, and that
// changes only when the server answers. A component that sets state between a click on a page link
// and that answer would send the server back to the old page, so its state waits here.

/** Streamlit sends state from a zero-delay timer, which browsers may clamp to 4 ms. */
const FLUSH_MS = 4;
/** The request for a page is lost if the connection drops, and state must not wait for ever. */
const TIMEOUT_MS = 15_000;

/** @type {{ftvizNavigation?: NavigationGuard}} */
const shared = /** @type {object} */ (globalThis);

/** One for the tab, shared by all components. */
export function navigationGuard() {
  return (shared.ftvizNavigation ??= new NavigationGuard());
}

class NavigationGuard {
  /** @type {string | undefined} */
  #page;
  #path = location.pathname;
  /** @type {string | undefined} The path that was asked for and is not yet shown. */
  #destination;
  /** @type {(() => void)[]} */
  #queue = [];
  #timer = 0;
  /** @type {Event | undefined} */
  #deferredClick;

  constructor() {
    document.addEventListener("click", (event) => this.#onClick(event), true);
    window.addEventListener("popstate", () => this.#begin(location.pathname));
  }

  /** @param {() => void} send Called now, or once the pending change of page is complete. */
  whenSettled(send) {
    if (this.#destination === undefined) send();
    else this.#queue.push(send);
  }

  /** @param {string} page The page that the server is running. */
  pageShown(page) {
    if (page === this.#page) return;
    [this.#page, this.#path] = [page, location.pathname];
    if (this.#path === this.#destination) this.#end();
  }

  /** @param {MouseEvent} event */
  #onClick(event) {
    const link = event.target instanceof Element && event.target.closest("a[data-testid*=Nav]");
    if (!(link instanceof HTMLAnchorElement) || event === this.#deferredClick) return;
    this.#begin(link.pathname);
    // State set just before the click may still be in Streamlit's timer, and has to go first.
    event.preventDefault();
    event.stopPropagation();
    const click = new MouseEvent("click", event);
    setTimeout(() => link.dispatchEvent((this.#deferredClick = click)), FLUSH_MS);
  }

  /** @param {string} path */
  #begin(path) {
    if (path === this.#path) return this.#end();
    this.#destination = path;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#end(), TIMEOUT_MS);
  }

  #end() {
    clearTimeout(this.#timer);
    this.#destination = undefined;
    for (const send of this.#queue.splice(0)) send();
  }
}
