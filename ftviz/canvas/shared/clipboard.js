// Browsers have no `navigator.clipboard` at http:// on another computer, which is how a class
// reaches the explorer. Streamlit's Copy buttons need its `writeText`.

import { html } from "./dom.js";

export function provideClipboard() {
  if (navigator.clipboard) return;
  Object.defineProperty(navigator, "clipboard", { value: { writeText } });
}

/** @param {string} text */
async function writeText(text) {
  const supply = (/** @type {ClipboardEvent} */ event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  // Safari copies only while something is selected. A text field would take the dialog's focus.
  const selected = html("span", { style: "position:fixed;opacity:0;user-select:text" }, "copy");
  (document.querySelector("[role=dialog]") ?? document.body).append(selected);
  getSelection()?.selectAllChildren(selected);
  window.addEventListener("copy", supply, true);
  const copied = document.execCommand("copy");
  window.removeEventListener("copy", supply, true);
  selected.remove();
  if (!copied) throw new Error("The browser refused to copy.");
}
