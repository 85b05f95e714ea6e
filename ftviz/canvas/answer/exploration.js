// What is being asked of the answer, and the picture that goes with the question.

import { count } from "../shared/numbers.js";
import { Cut, failureChances } from "./cut.js";
import { unpack, unpackGraph } from "./graph.js";
import { asDrawn, neighbourhood } from "./subgraph.js";
import { WhatIf } from "./what-if.js";

/**
 * @import { Figures, Marks, Walkthrough } from "../shared/model.js"
 * @typedef {"failures" | "bound" | "what-if" | "vertices"} Section
 * @typedef {{marks: Marks, figures: Figures | null, caption: string}} Shown
 */

export class Exploration {
  /** @type {Section} */
  section = "failures";
  /** @type {number | "maximum"} The ranked failure on show, or the maximum cut. */
  choice = 0;
  /** @type {number | undefined} A vertex of the whole graph. */
  selected;
  /** Whether only the selected vertex and its neighbours stand out. */
  isolating = false;
  /** Called after each change. `frame` is vertices to bring into view, close up if `zoom`. */
  onChange = (/** @type {{frame?: number[], zoom?: boolean}} */ _ = {}) => {};
  /** @type {ReturnType<typeof failureChances> | undefined} */
  #odds;
  /** @type {Cut | undefined} */
  #maximum;
  /** @type {import("./subgraph.js").Subgraph | undefined} */
  #around;
  #drawn;

  /** @param {Walkthrough} walkthrough */
  constructor({ analysis, drawing }) {
    const { side, chances } = analysis.graph;
    this.analysis = analysis;
    this.graph = unpackGraph(analysis.graph, drawing);
    this.answer = new Cut(this.graph, side, chances ? new Float64Array(unpack(chances)) : null);
    this.worst = analysis.failures[0]?.vertices ?? [];
    this.value = this.answer.figures(this.worst).left;
    this.whatIf = new WhatIf(this.answer, this.worst, () => this.onChange());
    this.#drawn = asDrawn(drawing, analysis.graph);
  }

  get odds() {
    return (this.#odds ??= failureChances(this.graph, this.analysis.proof));
  }

  /** The cut that the picture shows. */
  get cut() {
    const { comparison } = this.analysis;
    if (this.section === "what-if") return this.whatIf.cut;
    if (this.choice !== "maximum" || !comparison) return this.answer;
    return (this.#maximum ??= new Cut(this.graph, comparison.side));
  }

  get failure() {
    const { comparison, failures } = this.analysis;
    if (this.section === "what-if") return this.whatIf.failure;
    return (this.choice === "maximum" ? comparison?.failed : failures[this.choice]?.vertices) ?? [];
  }

  /** A reduced drawing lacks most neighbours, so there an isolated vertex gets one of its own. */
  get subgraph() {
    const vertex = this.selected;
    if (!this.#drawn.reduced || !this.isolating || vertex === undefined) return this.#drawn;
    if (this.#around?.vertexAt(0) !== vertex)
      this.#around = neighbourhood(this.graph, vertex, this.#drawn.drawing.key);
    return this.#around;
  }

  get onMainDrawing() {
    return this.subgraph === this.#drawn;
  }

  /** @returns {Shown} With no caption, it is the answer itself. */
  get shown() {
    const { subgraph, cut, failure } = this;
    if (this.section === "bound" && this.analysis.k) {
      const marks = {
        vertex_shares: subgraph.onVertices(this.odds.failing),
        vertex_shares_label: "chance of failing",
        edge_shares: subgraph.onEdges(this.odds.surviving),
        edge_shares_label: "chance of surviving",
      };
      return { marks, figures: null, caption: "The odds behind the bound" };
    }
    /** @type {Marks} */
    const marks = cut.chances
      ? { edge_shares: subgraph.onEdges(cut.chances) }
      : { side: subgraph.sideOf(cut.side) };
    marks.failed = subgraph.placesOf(failure);
    if (cut === this.answer && this.section !== "what-if")
      marks.critical = subgraph.placesOf(this.analysis.critical ?? []);
    if (this.section === "what-if") marks.moved = subgraph.placesOf(this.whatIf.moved);
    else if (cut !== this.answer) {
      const differing = [...cut.losses.keys()].filter((v) => cut.side[v] !== this.answer.side[v]);
      marks.differs = subgraph.placesOf(differing);
    }
    return { marks, figures: cut.figures(failure), caption: this.#caption() };
  }

  /** @param {Section} section */
  open(section) {
    [this.section, this.choice] = [section, 0];
    this.onChange();
  }

  /** @param {number | "maximum"} choice */
  choose(choice) {
    [this.choice, this.isolating] = [choice, false];
    this.onChange({ frame: this.failure });
  }

  /**
   * A click on a vertex. In What if it also fails or moves it.
   * @param {number | undefined} vertex
   */
  pick(vertex) {
    if (this.section === "what-if" && vertex !== undefined) return this.change(vertex);
    [this.selected, this.isolating] = [vertex, this.isolating && vertex !== undefined];
    this.onChange({ frame: vertex === undefined ? [] : [vertex], zoom: this.isolating });
  }

  /**
   * @param {number} vertex
   * @param {"fail" | "move"} mode
   */
  change(vertex, mode = this.whatIf.mode) {
    [this.section, this.choice, this.whatIf.mode] = ["what-if", 0, mode];
    if (!this.isolating) this.selected = undefined;
    this.whatIf.toggle(vertex);
    this.onChange();
  }

  /**
   * @param {number} vertex
   * @param {boolean} isolating
   */
  focus(vertex, isolating) {
    [this.selected, this.isolating] = [vertex, isolating];
    this.onChange({ frame: [vertex], zoom: isolating });
  }

  /** Back to the answer, from wherever the questions have led. */
  reset() {
    if (this.section !== "vertices") this.section = "failures";
    [this.choice, this.selected, this.isolating] = [0, undefined, false];
    this.whatIf.clear();
    this.onChange();
  }

  #caption() {
    const { failure, whatIf, graph } = this;
    const fails = `${graph.listNames(failure, 3)} ${failure.length > 1 ? "fail" : "fails"}`;
    if (this.section === "what-if") {
      const moved = whatIf.moved.size
        ? `${count(whatIf.moved.size, "vertex moves", "vertices move")} and `
        : "";
      return `If ${moved}${failure.length ? fails : "nothing fails"}`;
    }
    if (this.choice === "maximum") return "The plain cut, at its worst";
    return this.choice ? `If ${fails}` : "";
  }
}
