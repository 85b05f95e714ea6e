const CAPACITY = 120;

/** @type {{ftvizMemory?: Map<string, unknown>}} */
const page = /** @type {object} */ (globalThis);

/**
 * An object that outlives its component: Streamlit unmounts those on every change of page.
 * The least recently recalled are forgotten.
 * @template T
 * @param {string} key
 * @param {() => T} create
 * @returns {T}
 */
export function recall(key, create) {
  const memory = (page.ftvizMemory ??= new Map());
  const value = memory.get(key) ?? create();
  memory.delete(key);
  memory.set(key, value);
  if (memory.size > CAPACITY) memory.delete(memory.keys().next().value);
  return value;
}
