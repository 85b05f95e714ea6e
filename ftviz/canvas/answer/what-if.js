import { harmfulFailure, worstFailure } from "./adversary.js";

/** @import { Cut } from "./cut.js" */

/** About ten seconds of search. */
const MAX_SLICES = 2000;
const SLICES_AT_ONCE = 4;
/** With more failures the search has no hope of ending. */
const MAX_K_SEARCHED = 30;

/** Failures and moves chosen by hand, and the adversary's reply to the moves. */
export class WhatIf {
  /** @type {"fail" | "move"} What choosing a vertex does. */
  mode = "fail";
  /** @type {Set<number>} */
  failed = new Set();
  /** @type {Set<number>} */
  moved = new Set();
  /** @type {{vertices: number[], status: "exact" | "searching" | "stopped" | "skipped"}} */
  reply;
  #answer;
  #worst;
  #onReply;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {Cut} answer
   * @param {number[]} worst The answer's worst failure, which has k vertices.
   * @param {() => void} onReply A search that outlasted its first slices has ended.
   */
  constructor(answer, worst, onReply) {
    this.cut = this.#answer = answer;
    this.#worst = worst;
    this.#onReply = onReply;
    this.reply = { vertices: worst, status: "exact" };
  }

  /** The failure on show. */
  get failure() {
    return this.mode === "fail" ? [...this.failed] : this.reply.vertices;
  }

  /** @param {number} vertex Chosen a second time, it is put back. */
  toggle(vertex) {
    const chosen = this.mode === "fail" ? this.failed : this.moved;
    if (!chosen.delete(vertex)) chosen.add(vertex);
    if (this.mode === "move") this.#respond();
  }

  clear() {
    this.failed.clear();
    this.moved.clear();
    this.#respond();
  }

  stop() {
    clearTimeout(this.#timer);
  }

  #respond() {
    this.stop();
    this.cut = this.moved.size ? this.#answer.moved(this.moved) : this.#answer;
    this.reply = { vertices: this.#worst, status: "exact" };
    if (!this.moved.size) return;
    const { cut } = this;
    const harmful = harmfulFailure(cut, this.#worst);
    const { left } = cut.figures(harmful);
    if (harmful.length > MAX_K_SEARCHED) {
      this.reply = { vertices: harmful, status: left === 0 ? "exact" : "skipped" };
      return;
    }
    const search = worstFailure(cut, harmful.length);
    const advance = (/** @type {number} */ slices) => {
      let step = search.next();
      for (let i = 1; i < SLICES_AT_ONCE && !step.done; i++) step = search.next();
      const status = step.done ? "exact" : slices < MAX_SLICES ? "searching" : "stopped";
      const ahead = step.done || cut.figures(step.value).left < left;
      this.reply = { vertices: ahead ? step.value : harmful, status };
      if (status === "searching") this.#timer = setTimeout(advance, 0, slices + SLICES_AT_ONCE);
      else if (slices) this.#onReply();
    };
    advance(0);
  }
}
