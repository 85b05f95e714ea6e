// One cut of a mix: a small picture that selects it, a slider for its share, and a remove button.

import { iconButton } from "../shared/controls.js";
import { fill, html, set, svg } from "../shared/dom.js";
import { range } from "../shared/numbers.js";

/**
 * @import { Drawing } from "../shared/model.js"
 * @import { Match } from "./match.js"
 * @import { Position } from "./mixing.js"
 */

export class MixRow {
  #picture = html("span", { class: "thumbnail" });
  #probability = html("strong");
  #value = html("small");
  #drawn = "";
  #sliding = false;

  /**
   * @param {Match<Position>} match
   * @param {number} index
   */
  constructor(match, index) {
    this.match = match;
    this.index = index;
    const name = `Cut ${index + 1}`;
    this.choose = html("button", { type: "button", class: "button" }, this.#picture, name);
    this.choose.addEventListener("click", () => match.adjust({ shown: index, rounds: 0 }));
    this.slider = html("input", {
      type: "range",
      min: 0,
      max: 1,
      step: 0.05,
      "aria-label": `Probability of cut ${index + 1}`,
    });
    this.slider.addEventListener("input", () => this.#slide());
    this.slider.addEventListener("change", () => (this.#sliding = false));
    this.remove = iconButton("close", `Remove cut ${index + 1}`, () => this.#remove());
    const figures = html("span", { class: "probability" }, this.#probability, this.#value);
    this.element = html("li", {}, this.choose, this.slider, figures, this.remove);
  }

  /** @param {{label: string, figure: string} | undefined} row */
  show(row) {
    const { sides, shares, shown } = this.match.position;
    const side = sides[this.index];
    if (side !== this.#drawn) fill(this.#picture, thumbnail(this.match.data.drawing, side));
    this.#drawn = side;
    set(this.choose, { "aria-pressed": shown === this.index });
    set(this.remove, { "aria-disabled": sides.length === 1 });
    this.slider.valueAsNumber = shares[this.index];
    if (!row) return;
    [this.#probability.textContent, this.#value.textContent] = [row.label, row.figure];
    set(this.slider, { "aria-valuetext": row.label });
  }

  /** A whole drag of the slider is one step for Undo. */
  #slide() {
    const { match, index, slider } = this;
    const shares = match.position.shares.map((old, i) =>
      i === index ? slider.valueAsNumber : old,
    );
    if (this.#sliding) match.adjust({ shares, rounds: 0 });
    else match.move({ shares, rounds: 0 });
    this.#sliding = true;
  }

  #remove() {
    const { sides, shares, shown } = this.match.position;
    if (sides.length === 1) return;
    this.match.move({
      sides: sides.filter((_, i) => i !== this.index),
      shares: shares.filter((_, i) => i !== this.index),
      shown: shown !== null && shown >= this.index ? Math.max(0, shown - 1) : shown,
      rounds: 0,
    });
  }
}

/**
 * @param {Drawing} drawing
 * @param {string} side
 */
function thumbnail({ x, y, tails, heads }, side) {
  const [[left, right], [top, bottom]] = [range(x), range(y)];
  const size = Math.max(right - left, bottom - top) || 1;
  const dot = size * Math.min(0.42, 0.72 / Math.sqrt(x.length));
  const viewBox = [left - dot / 2, top - dot / 2, right - left + dot, bottom - top + dot].join(" ");
  const crossing = tails.map((u, e) =>
    side[u] === side[heads[e]] ? "" : `M${x[u]} ${y[u]}L${x[heads[e]]} ${y[heads[e]]}`,
  );
  const dots = (/** @type {string} */ letter) =>
    x.map((_, v) => (side[v] === letter ? `M${x[v]} ${y[v]}h0` : "")).join("");
  return svg(
    "svg",
    { viewBox, "aria-hidden": true },
    svg("path", { d: crossing.join(""), "stroke-width": dot / 5, style: "stroke:var(--crossing)" }),
    svg("path", {
      d: dots("0"),
      "stroke-width": dot * 0.9,
      style: "stroke:var(--side_b);stroke-linecap:square",
    }),
    svg("path", {
      d: dots("1"),
      "stroke-width": dot,
      style: "stroke:var(--side_a);stroke-linecap:round",
    }),
  );
}
