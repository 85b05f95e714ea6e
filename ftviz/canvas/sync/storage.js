// The history in the browser's storage. Each tab has its own copy for a reload; the copy that
// tabs share holds whatever was changed last, and is what a new tab starts from.

import { read, write } from "../shared/web-storage.js";
import { History } from "./history.js";

/**
 * @import { Entry } from "./history.js"
 * @typedef {object} Saved
 * @property {History} history
 * @property {object | null} settings
 * @property {boolean} visiting The current graph came from a link, and is not the person's own.
 * @property {boolean} damaged Something stored was malformed and left out. Not itself stored.
 */

/** The version is in the key, so that two releases on one address never misread each other. */
const KEY = "ftviz.work.1";
const PLACES = /** @type {const} */ (["sessionStorage", "localStorage"]);
/** For the entries other than the current one; those furthest from it are dropped first. */
const MAX_CHARACTERS = 1_600_000;
/** @type {WeakMap<Entry, string>} */
const serialised = new WeakMap();

/** @returns {Saved} */
export function load() {
  const texts = PLACES.map((at) => read(at, KEY)).filter((text) => text !== null);
  for (const text of texts) {
    const saved = decode(text);
    if (saved) return saved;
  }
  return { history: new History(), settings: null, visiting: false, damaged: texts.length > 0 };
}

/**
 * @param {Saved} saved
 * @param {boolean} shared Whether new tabs should start from this.
 * @returns {boolean} False if the browser refused.
 */
export function save(saved, shared) {
  const places = shared ? PLACES : [PLACES[0]];
  const text = encode(saved, MAX_CHARACTERS);
  return places
    .map((at) => write(at, KEY, text) || write(at, KEY, encode(saved, 0)))
    .every(Boolean);
}

/**
 * Leaves out the malformed entries and keeps the rest.
 * @param {string} text
 * @returns {Saved | undefined} Nothing if the text is not a history at all.
 */
function decode(text) {
  try {
    const { entries, cursor, settings, visiting } = JSON.parse(text);
    if (!Number.isInteger(cursor) || !(cursor in entries)) return;
    const valid = entries.filter(isDrawable);
    const current = Math.max(0, entries.slice(0, cursor + 1).filter(isDrawable).length - 1);
    const damaged = valid.length < entries.length;
    const history = valid.length ? new History(valid, current) : new History();
    return { history, settings, visiting: visiting === true, damaged };
  } catch {
    return undefined;
  }
}

/**
 * Checks what the editor needs in order to draw it. The server checks the rest.
 * @param {Entry | null} entry
 */
function isDrawable(entry) {
  if (!entry?.sketch) return entry instanceof Object;
  const { title, vertices, tails, heads, weights, x, y } = entry.sketch;
  /** @type {(list: unknown, length: number, test: (item: any) => boolean) => boolean} */
  const isList = (list, length, test) =>
    Array.isArray(list) && list.length === length && list.every(test);
  const [n, m] = [vertices?.length, tails?.length];
  return (
    typeof title === "string" &&
    isList(vertices, n, (name) => typeof name === "string") &&
    [x, y].every((column) => isList(column, n, Number.isFinite)) &&
    [tails, heads].every((ends) => isList(ends, m, (v) => Number.isInteger(v) && v in vertices)) &&
    (weights === undefined || isList(weights, m, (weight) => Number.isFinite(weight) && weight > 0))
  );
}

/**
 * @param {Saved} saved
 * @param {number} budget
 */
function encode({ history: { entries, cursor }, settings, visiting }, budget) {
  const texts = entries.map((entry) => {
    if (!serialised.has(entry)) serialised.set(entry, JSON.stringify(entry));
    return serialised.get(entry) ?? "";
  });
  let [first, last] = [cursor, cursor];
  while (first > 0 && texts[first - 1].length <= budget) budget -= texts[--first].length;
  while (last + 1 < texts.length && texts[last + 1].length <= budget)
    budget -= texts[++last].length;
  const rest = JSON.stringify({ cursor: cursor - first, settings, visiting }).slice(1);
  return `{"entries":[${texts.slice(first, last + 1).join(",")}],${rest}`;
}
