import { GraphView } from "../graph/view.js";
import { fill, html, set } from "../shared/dom.js";
import { answerBand } from "./answer.js";
import { Glossary } from "./glossary.js";
import { Panel } from "./panel.js";
import { Position } from "./position.js";
import { Presentation } from "./presentation.js";
import { listenToShortcuts } from "./shortcuts.js";
import { Transport } from "./transport.js";

/**
 * @typedef {object} Data What ftviz/canvas/payload.py sends.
 * @property {import("../shared/model.js").Walkthrough} walkthrough
 * @property {import("./glossary.js").Term[]} glossary
 * @property {string} name Tells the players of a page apart.
 * @property {number | null} step
 * @property {boolean} compact
 */

export class Player {
  compact = false;
  glossary = new Glossary([]);
  /** @type {Position | undefined} */
  position;
  /** Beside the title, which is on show in a presentation and in a file of its own. */
  titleTools = html("div", { class: "extras" });
  /** @type {{panel: Panel, transport: Transport} | undefined} */
  #parts;
  #title = html("div", { class: "title-text" });
  #answer = html("div", { class: "slot" });
  #below = html("div", { class: "slot" });
  #liveRegion = html("p", {
    class: "unseen announcer",
    "aria-live": "polite",
    "aria-atomic": true,
  });
  #layout;
  #listening = new AbortController();
  #onChange;

  /**
   * @param {HTMLElement} root
   * @param {() => void} onChange The step or a vertex has moved.
   */
  constructor(root, onChange) {
    this.root = set(root, { tabindex: -1 });
    this.#onChange = onChange;
    this.view = new GraphView({
      switches: true,
      explain: (text, term) => this.glossary.explain(text, term),
      onClick: ({ vertex }) => vertex !== undefined && this.#parts?.panel.quiz.guess(vertex),
      onMove: onChange,
      onRestore: onChange,
    });
    this.presentation = new Presentation(
      root,
      () => (this.view.wheelZooms = this.presentation.active),
    );
    const title = html("div", { class: "title" }, this.#title, this.titleTools);
    const parts = [title, this.#answer, this.view.element, this.#below, this.#liveRegion];
    this.#layout = root.appendChild(html("div", { class: "player" }, ...parts));
    listenToShortcuts(this, this.#listening.signal);
  }

  get ownsWindow() {
    return this.presentation.active || this.root.classList.contains("standalone");
  }

  /** @param {Data} data */
  update({ walkthrough, glossary, name, step, compact }) {
    this.compact = compact;
    this.#layout.classList.toggle("compact", compact);
    if (!this.position) {
      this.glossary = new Glossary(glossary);
      this.#layout.append(this.glossary.card);
    }
    const before = this.position?.walkthrough;
    if (
      this.position &&
      before?.key === walkthrough.key &&
      before.scenes.length === walkthrough.scenes.length
    ) {
      // The same run: its marks or positions may differ, but play and the focus carry on.
      this.position.walkthrough = walkthrough;
    } else this.position = this.#open(walkthrough, name);
    fill(this.#title, html("h1", {}, walkthrough.title), html("p", {}, walkthrough.subtitle));
    if (JSON.stringify(before?.answer) !== JSON.stringify(walkthrough.answer)) {
      fill(this.#answer, answerBand(walkthrough.answer, this.glossary.explain));
    }
    this.position.request(step);
    this.#show();
  }

  destroy() {
    this.#close();
    this.#listening.abort();
    this.view.destroy();
  }

  /**
   * @param {Data["walkthrough"]} walkthrough
   * @param {string} name
   */
  #open(walkthrough, name) {
    this.#close();
    const position = new Position(walkthrough, name, () => {
      this.#show();
      this.#onChange();
    });
    const [panel, transport] = [
      new Panel(position, this.glossary.explain),
      new Transport(position),
    ];
    this.#parts = { panel, transport };
    fill(this.#below, transport.element, panel.element);
    fill(this.view.controls.extras, panel.quiz.toggle, this.presentation.button);
    return position;
  }

  #close() {
    this.position?.stop();
    this.#parts?.panel.destroy();
    this.#parts?.transport.destroy();
  }

  #show() {
    if (!this.position || !this.#parts) return;
    const { walkthrough, scene, cut, playing, speed, question } = this.position;
    const hadFocus = this.root.matches(":focus-within");
    const { marks } = cut === undefined ? scene : walkthrough.answer.cuts[cut];
    this.glossary.close();
    const words = this.#parts.panel.show();
    this.#parts.transport.show();
    this.view.tooltips = !question;
    this.view.show(walkthrough.drawing, marks);
    // Last, since it makes the browser lay everything out.
    this.#parts.panel.revealLine();
    // Quick play would bury a screen reader; it hears the step where play stops.
    if (!(playing && speed > 1) && this.#liveRegion.textContent !== words)
      this.#liveRegion.textContent = words;
    // A control that had the focus may have gone with the step, and the keys must go on working.
    const focused = this.root.querySelector(":focus");
    if (hadFocus && (focused ? focused.closest("[hidden]") : true))
      this.root.focus({ preventScroll: true });
  }
}
