// The browser's storage, which may be switched off or full.

/** @typedef {"sessionStorage" | "localStorage"} Place */

/**
 * @param {Place} place
 * @param {string} key
 * @returns {string | null} Null also if storage is switched off.
 */
export function read(place, key) {
  try {
    return window[place].getItem(key);
  } catch {
    return null;
  }
}

/**
 * @param {Place} place
 * @param {string} key
 * @param {string | null} text Null removes the key.
 * @returns {boolean} False if the browser refused.
 */
export function write(place, key, text) {
  try {
    if (text === null) window[place].removeItem(key);
    else window[place].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}
