// Entry module: stores the stars of Play's challenges in this browser. It draws nothing.

import { component } from "./shared/mount.js";
import { write } from "./shared/web-storage.js";

const KEY = "ftviz.stars.1";

/** @typedef {{stars: Record<string, number>, most: number}} Data `stars` has every challenge. */

export default component(({ report }) => ({
  update(/** @type {Data} */ { stars, most }) {
    const stored = read(most);
    const keys = Object.keys(stars);
    const browserHasMore = keys.some((key) => stored[key] > stars[key]);
    for (const key of keys) if (stars[key] > (stored[key] ?? 0)) stored[key] = stars[key];
    write("localStorage", KEY, JSON.stringify(stored));
    if (browserHasMore) report("stars", stored);
  },
  destroy() {},
}));

/**
 * @param {number} most
 * @returns {Record<string, number>} Nothing if storage is switched off, empty or damaged.
 */
function read(most) {
  try {
    const entries = Object.entries(JSON.parse(localStorage.getItem(KEY) ?? ""));
    return Object.fromEntries(entries.filter(([, n]) => Number.isInteger(n) && n > 0 && n <= most));
  } catch {
    return {};
  }
}
