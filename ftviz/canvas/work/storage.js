// The history in the browser's storage. Each tab has its own copy for a reload; the copy that
// tabs share holds whatever was changed last, and is what a new tab starts from.

import { History } from "./history.js";

/**
 * @import { Entry } from "./history.js"
 * @typedef {object} Saved
 * @property {History} history
 * @property {object | null} settings
 * @property {boolean} visiting The current graph came from a link, and is not the person's own.
 */

/** The version is in the key, so that two releases on one address never misread each other. */
const KEY = "ftviz.work.1";
/** Characters given to entries other than the current one; the furthest go first. */
const ROOM = 1_600_000;
/** @type {WeakMap<Entry, string>} */
const written = new WeakMap();

/** @returns {Saved} */
export function load() {
  const nothing = { history: new History(), settings: null, visiting: false };
  return read("sessionStorage") ?? read("localStorage") ?? nothing;
}

/**
 * @param {Saved} saved
 * @param {boolean} shared Whether new tabs should start from this.
 * @returns {boolean} False if the browser refused.
 */
export function save(saved, shared) {
  /** @type {("sessionStorage" | "localStorage")[]} */
  const places = shared ? ["sessionStorage", "localStorage"] : ["sessionStorage"];
  const text = encode(saved, ROOM);
  return places.map((at) => write(at, text) || write(at, encode(saved, 0))).every(Boolean);
}

/**
 * @param {"sessionStorage" | "localStorage"} place
 * @param {string} text
 */
function write(place, text) {
  try {
    window[place].setItem(KEY, text);
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {"sessionStorage" | "localStorage"} place
 * @returns {Saved | undefined} Nothing if storage is switched off, empty or damaged.
 */
function read(place) {
  try {
    const { entries, cursor, settings, visiting } = JSON.parse(window[place].getItem(KEY) ?? "");
    if (!Number.isInteger(cursor) || !entries[cursor] || !entries.every(isDrawable)) return;
    return { history: new History(entries, cursor), settings, visiting: visiting === true };
  } catch {
    return undefined;
  }
}

/**
 * Enough for the editor to draw it. The server checks the rest.
 * @param {Entry} entry
 */
function isDrawable({ sketch }) {
  if (!sketch) return true;
  const { title, vertices, tails, heads, x, y } = sketch;
  return (
    [title, ...vertices].every((text) => typeof text === "string") &&
    vertices.every((_, v) => Number.isFinite(x[v]) && Number.isFinite(y[v])) &&
    tails.every((tail, e) => tail in vertices && heads[e] in vertices)
  );
}

/**
 * @param {Saved} saved
 * @param {number} room
 */
function encode({ history: { entries, cursor }, settings, visiting }, room) {
  const texts = entries.map((entry) => {
    if (!written.has(entry)) written.set(entry, JSON.stringify(entry));
    return written.get(entry) ?? "";
  });
  let [first, last] = [cursor, cursor];
  while (first > 0 && texts[first - 1].length <= room) room -= texts[--first].length;
  while (last + 1 < texts.length && texts[last + 1].length <= room) room -= texts[++last].length;
  const rest = JSON.stringify({ cursor: cursor - first, settings, visiting }).slice(1);
  return `{"entries":[${texts.slice(first, last + 1).join(",")}],${rest}`;
}
