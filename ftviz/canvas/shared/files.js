// What a page of its own needs, and saving a file from the browser.

import { iconButton } from "./controls.js";
import { html } from "./dom.js";

/** The root element of an exported page. */
export function standaloneRoot() {
  return document.body.appendChild(html("main", { class: "ftviz standalone" }));
}

/**
 * Gives the root the system's theme, now and whenever that changes.
 * @param {HTMLElement} root
 * @param {() => void} repaint
 * @returns A button that switches the theme.
 */
export function followTheme(root, repaint) {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const setDark = (/** @type {boolean} */ dark) => {
    root.dataset.theme = dark ? "dark" : "light";
    repaint();
  };
  system.addEventListener("change", () => setDark(system.matches));
  setDark(window.name === "dark" || (window.name !== "light" && system.matches)); // See notebook.py.
  const toggle = () => setDark(root.dataset.theme !== "dark");
  return iconButton("theme", "Switch between light and dark", toggle);
}

/** @type {(name: string, text: string, type: string) => void} */
export const download = (name, text, type) => {
  const href = URL.createObjectURL(new Blob([text], { type }));
  html("a", { href, download: name }).click();
  // Safari reads the address only after the click has been handled.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
};
