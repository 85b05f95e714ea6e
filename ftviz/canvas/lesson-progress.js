// Entry module: stores the list of passed lessons in this browser. It draws nothing.

import { component } from "./shared/mount.js";
import { write } from "./shared/web-storage.js";

const KEY = "ftviz.lessons.1";

/** @typedef {{passed: string[], forget: boolean}} Data */

export default component(({ report }) => ({
  update(/** @type {Data} */ { passed, forget }) {
    const all = [...new Set([...(forget ? [] : read()), ...passed])];
    write("localStorage", KEY, JSON.stringify(all));
    if (all.length > passed.length) report("passed", all);
  },
  destroy() {},
}));

/** @returns {string[]} Nothing if storage is switched off, empty or damaged. */
function read() {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? "");
    return stored.filter((/** @type {unknown} */ key) => typeof key === "string").slice(0, 500);
  } catch {
    return [];
  }
}
