// What all labs share: the title, the tabs, Present, a main stage and a side panel.

import { Presentation } from "../../playback/presentation.js";
import { button, switcher } from "../../shared/controls.js";
import { fill, html } from "../../shared/dom.js";
import { download, followTheme, standaloneRoot } from "../../shared/files.js";
import { component } from "../../shared/mount.js";

/**
 * A part is made when it is first opened, and keeps its state while another is shown.
 * @typedef {object} Part
 * @property {Node[]} stage A column, in which figures and graph views share the spare height.
 * @property {Node[]} panel
 * @property {() => void} [repaint] The part was opened, or the theme changed.
 * @property {() => void} [destroy]
 */

/**
 * @typedef {object} Payload From ftviz/labs/page.py; the last two only in the app.
 * @property {string} name
 * @property {string} title
 * @property {string} idea
 * @property {string[]} parts
 * @property {number} part Counted from 1.
 * @property {any} data
 * @property {string} [height]
 * @property {string | null} [file] The lab as an HTML file, when it is alone on the page.
 */

/**
 * The default export of a lab's entry module: a Streamlit component, whose `inFile` starts the
 * lab in a file of its own.
 * @template Data
 * @param {((data: Data) => Part)[]} makers One for each part.
 */
export function lab(makers) {
  const inApp = component(({ root }) => {
    /** @type {Frame | undefined} */
    let frame;
    return {
      update: (/** @type {Payload} */ payload) =>
        (frame ??= new Frame(root, makers, payload)).update(payload),
      destroy: () => frame?.destroy(),
    };
  });
  const inFile = (/** @type {Payload} */ payload) => {
    const root = standaloneRoot();
    const frame = new Frame(root, makers, payload);
    frame.tools.prepend(followTheme(root, () => frame.update(payload)));
  };
  return Object.assign(inApp, { inFile });
}

class Frame {
  tools = html("div", { class: "lab-tools" });
  #body = html("div", { class: "lab-body" });
  /** @type {Map<number, Part & {elements: HTMLElement[]}>} */
  #made = new Map();
  #requested = 0;
  #root;
  #make;
  #tabs;

  /**
   * @param {HTMLElement} root
   * @param {((data: any) => Part)[]} makers
   * @param {Payload} payload
   */
  constructor(root, makers, { name, title, idea, parts, data, file }) {
    this.#root = root;
    this.#make = (/** @type {number} */ part) => makers[part - 1](data);
    const options = parts.map(
      (text, i) => /** @type {[number, string]} */ ([i + 1, `${i + 1}. ${text}`]),
    );
    this.#tabs = switcher("Parts of the lab", options, (part) => this.#open(part));
    const presentation = new Presentation(root, () => {});
    root.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key === "f" || (event.key === "Escape" && presentation.active))
        presentation.toggle();
    });
    const saveButton =
      file && button("Download", () => download(`ftviz-lab-${name}.html`, file, "text/html"));
    if (saveButton) saveButton.title = "One HTML file that works offline";
    // The app's own link to Lessons keeps the address, and so the lab.
    const course = file && html("a", { href: "?" }, "All lessons");
    fill(this.tools, course, saveButton, presentation.button);
    const heading = html("h1", { title: idea }, title);
    const tabs = parts.length > 1 && this.#tabs.element;
    const bar = html("div", { class: "lab-bar" }, heading, tabs, this.tools);
    root.classList.toggle("alone", !!file);
    root.dataset.lab = name;
    root.tabIndex = -1;
    root.append(html("div", { class: "lab" }, bar, this.#body));
  }

  /** @param {Payload} payload */
  update({ part, height }) {
    if (height) this.#root.style.setProperty("--height", height);
    if (part !== this.#requested) this.#open((this.#requested = part));
    for (const made of this.#made.values()) made.repaint?.();
  }

  destroy() {
    for (const made of this.#made.values()) made.destroy?.();
  }

  /** @param {number} number */
  #open(number) {
    let made = this.#made.get(number);
    if (!made) {
      const part = this.#make(number);
      // The panel may scroll, so the keyboard must reach it.
      const panel = { class: "lab-panel", role: "group", "aria-label": "Explanation", tabindex: 0 };
      const stage = html("div", { class: "lab-stage" }, ...part.stage);
      made = { ...part, elements: [stage, html("div", panel, ...part.panel)] };
      this.#made.set(number, made);
    }
    this.#tabs.select(number);
    this.#root.dataset.part = `${number}`;
    fill(this.#body, ...made.elements);
    made.repaint?.();
  }
}
