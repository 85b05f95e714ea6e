// What is in the edge list. Text with a fault is in no graph yet, so it is stored by itself.

import { recall } from "../shared/memory.js";

/** @typedef {{text: string, sound: string, structure: string}} Typing */

const KEY = "ftviz.typing.1";

/** @returns {Typing} `sound` is the last text without a fault, and `structure` its graph. */
export function recallTyping() {
  return recall("editor text", () => {
    const typing = { text: "", sound: "", structure: "" };
    try {
      const { text, sound, structure } = JSON.parse(sessionStorage.getItem(KEY) ?? "");
      const whole = [text, sound, structure].every((part) => typeof part === "string");
      return whole ? { text, sound, structure } : typing;
    } catch {
      return typing;
    }
  });
}

/** @param {Typing} typing */
export function keepTyping(typing) {
  try {
    if (typing.text === typing.sound) sessionStorage.removeItem(KEY);
    else sessionStorage.setItem(KEY, JSON.stringify(typing));
  } catch {
    // The editor warns of a browser that stores nothing.
  }
}
