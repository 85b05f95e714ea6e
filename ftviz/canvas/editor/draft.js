// The text in the edge list. Text with an error is in no graph yet, so it is stored separately.

import { recall } from "../shared/memory.js";
import { write } from "../shared/web-storage.js";

/** @typedef {{text: string, valid: string, structure: string}} Draft */

/** The stored name of `valid` is "sound". */
const KEY = "ftviz.typing.1";

/** @returns {Draft} `valid` is the last text without an error, and `structure` its graph. */
export function loadDraft() {
  return recall("editor text", () => {
    const empty = { text: "", valid: "", structure: "" };
    try {
      const { text, sound: valid, structure } = JSON.parse(sessionStorage.getItem(KEY) ?? "");
      const complete = [text, valid, structure].every((part) => typeof part === "string");
      return complete ? { text, valid, structure } : empty;
    } catch {
      return empty;
    }
  });
}

/** @param {Draft} draft */
export function saveDraft({ text, valid, structure }) {
  const stored = text === valid ? null : JSON.stringify({ text, sound: valid, structure });
  write("sessionStorage", KEY, stored);
}
