import { button, switcher } from "../../shared/controls.js";
import { randomCut } from "../cuts/cut.js";
import { row } from "../frame/panel.js";
import { outcomes, runningMeans } from "./logic.js";

/**
 * @import { Drawing } from "../../shared/model.js"
 * @import { Adversary, Outcome } from "./logic.js"
 * @typedef {{title: string, drawing: Drawing, optimum: Record<Adversary, number>}} Example
 * @typedef {{graphs: Example[]}} Data
 */

/** @type {Record<Adversary, {title: string, tone: "accent" | "bad"}>} */
export const ADVERSARY_STYLES = {
  oblivious: { title: "Oblivious", tone: "accent" },
  adaptive: { title: "Adaptive", tone: "bad" },
};

/** The chosen graph and the tosses so far, with the buttons that change them. */
export class Experiment {
  /** @type {Outcome[]} */
  all = [];
  /** @type {Outcome[]} */
  seen = [];
  #graphs;
  #onChange;

  /**
   * @param {Data} data
   * @param {() => void} onChange First called by `restart`.
   */
  constructor({ graphs }, onChange) {
    this.example = graphs[0];
    this.#onChange = onChange;
    const options = graphs.map((graph) => /** @type {[Example, string]} */ ([graph, graph.title]));
    this.#graphs = switcher("Graph", options, (graph) => this.restart(graph));
    const once = button("Toss", () => this.#toss(1));
    once.classList.add("primary");
    const many = [10, 1000].map((times) => button(`Toss ${times}`, () => this.#toss(times)));
    const clear = button("Clear", () => this.restart());
    this.controls = row(once, ...many, clear, this.#graphs.element);
    this.controls.classList.add("coins-controls");
  }

  restart(example = this.example) {
    [this.example, this.all, this.seen] = [example, outcomes(example.drawing), []];
    this.#graphs.select(example);
    this.#onChange();
  }

  /** @param {Adversary} adversary */
  exactMean(adversary) {
    return runningMeans(this.all, adversary)[this.all.length - 1];
  }

  /** @param {number} times */
  #toss(times) {
    for (let i = 0; i < times; i++)
      this.seen.push(this.all[parseInt(randomCut(this.example.drawing).side, 2)]);
    this.#onChange();
  }
}
