import { Exploration } from "../answer/exploration.js";
import { Finder } from "../answer/finder.js";
import { GraphView } from "../graph/view.js";
import { fill, html, set } from "../shared/dom.js";
import { recall } from "../shared/memory.js";
import { percent } from "../shared/numbers.js";
import { Glossary } from "./glossary.js";
import { Position } from "./position.js";
import { Presentation } from "./presentation.js";
import { listenToShortcuts } from "./shortcuts.js";
import { Side } from "./side.js";
import { Transport } from "./transport.js";

/**
 * @import { Shown } from "../answer/exploration.js"
 * @typedef {object} Data What ftviz/canvas/payload.py sends.
 * @property {import("../shared/model.js").Walkthrough} walkthrough
 * @property {import("./glossary.js").Term[]} glossary
 * @property {string} name Tells the players of a page apart.
 * @property {number | null} step
 * @property {boolean} answerPanel
 * @property {import("../shared/model.js").Display | null} display That of a link or an exported page.
 */

export class Player {
  /** @type {Shown | undefined} What is on show in place of the step's own scene. */
  shown;
  glossary = new Glossary([]);
  /** @type {Position | undefined} */
  position;
  /** Beside the title, which is on show in a presentation and in a file of its own. */
  titleTools = html("div", { class: "extras" });
  /** @type {{side: Side, transport: Transport, exploration: Exploration} | undefined} */
  #parts;
  #title = html("div", { class: "title-text" });
  #hasAnswerPanel = true;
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
   * @param {() => void} onChange The step or the view has changed.
   */
  constructor(root, onChange) {
    this.root = set(root, { tabindex: -1 });
    this.#onChange = onChange;
    this.view = new GraphView({
      switches: true,
      explain: (text, term) => this.glossary.explain(text, term),
      onClick: ({ vertex }) => this.#onClick(vertex),
      onChange,
    });
    this.presentation = new Presentation(
      root,
      () => (this.view.wheelZooms = this.presentation.active),
    );
    const title = html("div", { class: "title" }, this.#title, this.titleTools);
    const parts = [title, this.view.element, this.#below, this.#liveRegion];
    this.#layout = root.appendChild(html("div", { class: "player" }, ...parts));
    listenToShortcuts(this, this.#listening.signal);
  }

  get ownsWindow() {
    return this.presentation.active || this.root.classList.contains("standalone");
  }

  /** @param {Data} data */
  update({ walkthrough, glossary, name, step, answerPanel, display }) {
    this.#hasAnswerPanel = answerPanel;
    if (!this.position) {
      this.glossary = new Glossary(glossary);
      this.#layout.append(this.glossary.card);
    }
    const before = this.position?.walkthrough;
    if (
      this.position &&
      before?.key === walkthrough.key &&
      JSON.stringify(before.answer.notes) === JSON.stringify(walkthrough.answer.notes)
    ) {
      // The same run: its marks or positions may differ, but play and the focus carry on.
      this.position.walkthrough = walkthrough;
    } else this.position = this.#open(walkthrough, name);
    fill(this.#title, html("h1", {}, walkthrough.title), html("p", {}, walkthrough.subtitle));
    this.position.request(step);
    this.#show();
    if (this.view.drawing === walkthrough.drawing && this.view.request(display))
      this.#keepIsolated();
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
    // The questions asked of an answer outlive a change of page, as its step does.
    const kept = recall(`exploration ${name}`, () => ({
      key: "",
      exploration: /** @type {Exploration | undefined} */ (undefined),
    }));
    const exploration =
      (kept.key === walkthrough.key && kept.exploration) || new Exploration(walkthrough);
    Object.assign(kept, { key: walkthrough.key, exploration });
    exploration.onChange = ({ frame, zoom } = {}) => {
      this.view.batch(() => {
        position.showCut(undefined);
        if (frame) this.#bringIntoView(exploration, frame, zoom);
      });
    };
    const side = new Side(position, exploration, this.glossary.explain, this.#hasAnswerPanel);
    side.steps.pictures.standBeside(this.view.element);
    const transport = new Transport(position);
    const finder = new Finder(exploration.graph, (vertex) => this.#onFind(vertex));
    this.#parts = { side, transport, exploration };
    fill(this.#below, transport.element, side.element);
    const { toggle } = side.steps.quiz;
    fill(
      this.view.controls.extras,
      this.#hasAnswerPanel && finder.element,
      toggle,
      this.presentation.button,
    );
    return position;
  }

  #close() {
    this.position?.stop();
    this.#parts?.side.destroy();
    this.#parts?.transport.destroy();
    if (this.#parts) this.#parts.exploration.onChange = () => {};
  }

  get #answering() {
    return this.position?.panel === "answer";
  }

  /** @param {number | undefined} place A vertex of the drawing. */
  #onClick(place) {
    if (!this.position || !this.#parts) return;
    const { side, exploration } = this.#parts;
    const vertex = place === undefined ? undefined : exploration.subgraph.vertexAt(place);
    if (this.#answering) exploration.pick(vertex);
    else if (this.position.question) place !== undefined && side.steps.quiz.guess(place);
    else if (vertex === undefined) exploration.pick(undefined);
    else if (this.position.atAnswer && this.#hasAnswerPanel) {
      this.position.showPanel("answer");
      exploration.focus(vertex, false);
    } else if (place !== undefined) this.#isolateInStep(place);
  }

  /** @param {number} vertex Of the whole graph. */
  #onFind(vertex) {
    if (!this.position || !this.#parts) return;
    const { exploration } = this.#parts;
    // A step has marks for the drawn vertices only.
    if (this.position.atAnswer || exploration.subgraph.reduced) this.position.showPanel("answer");
    exploration.focus(vertex, true);
    if (!this.#answering) this.view.focusVertex(vertex);
  }

  /** The vertex that a link or an exported page has isolated becomes the selected one. */
  #keepIsolated() {
    const [exploration, place] = [this.#parts?.exploration, this.view.isolated];
    if (!exploration || place === undefined) return;
    [exploration.selected, exploration.isolating] = [exploration.subgraph.vertexAt(place), true];
    this.#show();
  }

  /** @param {number} place */
  #isolateInStep(place) {
    const exploration = this.#parts?.exploration;
    if (!exploration || exploration.subgraph.reduced) return;
    const again = exploration.selected === place;
    [exploration.selected, exploration.isolating] = [again ? undefined : place, !again];
    this.#show();
  }

  /**
   * @param {Exploration} exploration
   * @param {number[]} vertices
   * @param {boolean | undefined} zoom
   */
  #bringIntoView({ graph, subgraph }, vertices, zoom) {
    if (!zoom) return this.view.reveal(subgraph.placesOf(vertices));
    const around = vertices.flatMap((v) =>
      Array.from(graph.edgesAt(v), (e) => graph.otherEnd(e, v)),
    );
    this.view.zoomTo(subgraph.placesOf([...vertices, ...around]));
  }

  /**
   * @param {Position} position
   * @param {Exploration} exploration
   * @returns {Shown}
   */
  #picture({ walkthrough, scene, cut }, exploration) {
    if (cut !== undefined) {
      const { marks, figures, probability } = walkthrough.answer.cuts[cut];
      return {
        marks,
        figures,
        caption: `Cut ${cut + 1} alone, drawn with chance ${percent(probability)}`,
      };
    }
    if (!this.#answering) return { marks: scene.marks, figures: scene.figures, caption: "" };
    const { shown, onMainDrawing } = exploration;
    const { heavy, super_heavy } = onMainDrawing ? scene.marks : {};
    return { ...shown, marks: { heavy, super_heavy, ...shown.marks } };
  }

  #show() {
    if (!this.position || !this.#parts) return;
    const { walkthrough, playing, speed, question, cut } = this.position;
    const { side, transport, exploration } = this.#parts;
    const hadFocus = this.root.matches(":focus-within");
    // Steps and the cuts of a mix have marks for the main drawing only.
    if (!exploration.onMainDrawing && (!this.#answering || cut !== undefined))
      exploration.isolating = false;
    const { subgraph, selected, isolating, onMainDrawing } = exploration;
    const picture = this.#picture(this.position, exploration);
    const places = subgraph.placesOf(selected === undefined || question ? [] : [selected]);
    const marks = { ...picture.marks, selected: places };
    this.shown =
      onMainDrawing && (picture.caption || places.length) ? { ...picture, marks } : undefined;
    this.glossary.close();
    this.#layout.classList.toggle("predicting", this.position.predicting);
    const words = side.show(picture, this.#answering);
    transport.show();
    this.view.tooltips = !question;
    const isolated = isolating && onMainDrawing ? places[0] : undefined;
    this.view.show(onMainDrawing ? walkthrough.drawing : subgraph.drawing, marks, { isolated });
    // Quick play would bury a screen reader; it hears the step where play stops.
    if (!(playing && speed > 1) && this.#liveRegion.textContent !== words)
      this.#liveRegion.textContent = words;
    // A control that had the focus may have gone with the step, and the keys must go on working.
    const focused = this.root.querySelector(":focus");
    if (hadFocus && (focused ? focused.closest("[hidden]") : true))
      this.root.focus({ preventScroll: true });
  }
}
