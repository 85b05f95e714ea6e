// The graph views of the labs about cuts.

import { GraphView } from "../../graph/view.js";
import { button } from "../../shared/controls.js";
import { html, set } from "../../shared/dom.js";

/**
 * @import { ChartView } from "../../charts/chart.js"
 * @import { Options } from "../../graph/options.js"
 * @import { Marks } from "../../shared/model.js"
 * @import { Cut } from "./cut.js"
 */

/**
 * A view whose vertices stay in their places. A small graph hides the zoom buttons until needed.
 * @param {string} scope
 * @param {Options} options
 */
export function fixedView(scope, options = {}) {
  /** @type {GraphView} */
  const view = new GraphView({
    ...options,
    scope: `lab ${scope}`,
    onDrag: ({ vertex }) => (vertex === undefined && view.zoom > 1 ? undefined : { move() {} }),
    onPaint() {
      view.controls.zoom.hidden = view.zoom === 1 && view.drawing.names.length < 50;
      options.onPaint?.();
    },
  });
  view.element.classList.add("lab-graph");
  // A card would cover the neighbours that a move affects.
  view.tooltips = false;
  return view;
}

/**
 * The cut with its worst failure. Vertices that tie for it are all marked critical.
 * @param {Cut} cut
 * @param {number} [preferred] Fails if it is among them.
 * @returns {Marks}
 */
export function worstFailure({ side, critical, size }, preferred = -1) {
  if (!size) return { side };
  return { side, critical, failed: [critical.includes(preferred) ? preferred : critical[0]] };
}

/** A cut that the learner changes by clicking vertices, with every cut since its start. */
export class CutEditor {
  /** @type {Cut[]} */
  history = [];
  /** @type {number[]} */
  moves = [];
  undo = button("Undo", () => this.#back(), "undo");
  #onChange;

  /**
   * @param {string} scope
   * @param {(cut: Cut) => Marks} onChange Updates the rest of the part, and gives the marks.
   * @param {Options} [options]
   */
  constructor(scope, onChange, options) {
    this.#onChange = onChange;
    this.view = fixedView(scope, {
      ...options,
      onClick: ({ vertex }) => vertex !== undefined && this.move(vertex),
    });
  }

  get cut() {
    return this.history[this.moves.length];
  }

  /** @param {Cut} cut */
  start(cut) {
    [this.history, this.moves] = [[cut], []];
    this.#show();
  }

  /** @param {number} vertex */
  move(vertex) {
    this.history.push(this.cut.moved(vertex));
    this.moves.push(vertex);
    this.#show();
  }

  #back() {
    if (this.moves.pop() !== undefined) this.history.pop();
    this.#show();
  }

  #show() {
    set(this.undo, { "aria-disabled": !this.moves.length });
    this.view.show(this.cut.graph, { moved: this.moves.slice(-1), ...this.#onChange(this.cut) });
  }
}

/**
 * Side by side, sharing the width in the given proportions.
 * @param {[HTMLElement, number][]} items
 */
export function columns(...items) {
  for (const [element, share] of items) element.style.setProperty("--share", `${share}`);
  return html("div", { class: "lab-columns lab-shares" }, ...items.map(([element]) => element));
}

/** @param {Element[]} elements */
export function stack(...elements) {
  return html("div", { class: "lab-stack" }, ...elements);
}

/**
 * What the frame needs of a part that has these views.
 * @param {(GraphView | ChartView)[]} views
 */
export function lifecycle(...views) {
  return {
    repaint: () => views.forEach((view) => view instanceof GraphView && view.repaint()),
    destroy: () => views.forEach((view) => view.destroy()),
  };
}
