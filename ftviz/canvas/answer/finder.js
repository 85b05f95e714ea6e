import { icon } from "../shared/controls.js";
import { fill, html, set } from "../shared/dom.js";
import { number } from "../shared/numbers.js";
import { folded, search } from "./search.js";

/** @import { Graph } from "./graph.js" */

const MAX_MATCHES = 8;
const LABEL = "Find a vertex";

/** A combobox over the names of the whole graph. */
export class Finder {
  #id = `matches-${Math.random().toString(36).slice(2)}`;
  #list = html("ul", { role: "listbox", id: this.#id, "aria-label": "Matching vertices" });
  #summary = html("p", { role: "status" });
  #popup = html("div", { class: "matches", hidden: "" }, this.#list, this.#summary);
  #input = html("input", {
    type: "search",
    role: "combobox",
    placeholder: LABEL,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
    "aria-label": LABEL,
    "aria-controls": this.#id,
    "aria-expanded": false,
  });
  element = html("div", { class: "finder" }, icon("search"), this.#input, this.#popup);
  /** @type {number[]} */
  #matches = [];
  #active = 0;
  /** @type {string[] | undefined} */
  #folded;
  #graph;
  #onFind;

  /**
   * @param {Graph} graph
   * @param {(vertex: number) => void} onFind
   */
  constructor(graph, onFind) {
    this.#graph = graph;
    this.#onFind = onFind;
    this.#input.addEventListener("focus", () => this.#search());
    this.#input.addEventListener("input", () => this.#search());
    this.#input.addEventListener("blur", () => this.#open(false));
    this.#input.addEventListener("keydown", (event) => this.#onKey(event));
    // Otherwise the field loses the focus, and the list closes, before the click arrives.
    this.#popup.addEventListener("mousedown", (event) => event.preventDefault());
  }

  #search() {
    const { names, degrees } = this.#graph;
    this.#folded ??= names.map(folded);
    const { best, total } = search(this.#graph, this.#folded, this.#input.value, MAX_MATCHES);
    this.#matches = best;
    const options = best.map((v, i) => {
      const degree = html("small", {}, `degree ${number(degrees[v])}`);
      const option = html(
        "li",
        { role: "option", id: `${this.#id}-${i}` },
        html("span", {}, names[v]),
        degree,
      );
      option.addEventListener("click", () => this.#choose(v));
      return option;
    });
    fill(this.#list, ...options).hidden = !total;
    const more = total > best.length ? `and ${number(total - best.length)} more` : "";
    this.#summary.textContent = total ? more : "No name has that in it.";
    this.#open(true);
    this.#activate(0);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    // Typing is not meant for the player, nor for Streamlit's own shortcuts.
    event.stopPropagation();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || !(step || event.key === "Enter" || event.key === "Escape")) return;
    event.preventDefault();
    if (event.key === "Escape") this.#choose(undefined);
    else if (this.#popup.hidden) this.#search();
    else if (step) this.#activate(this.#active + step);
    else if (this.#matches.length) this.#choose(this.#matches[this.#active]);
  }

  /** @param {number} place */
  #activate(place) {
    const { length } = this.#matches;
    this.#active = length ? (place + length) % length : 0;
    [...this.#list.children].forEach((li, i) => set(li, { "aria-selected": i === this.#active }));
    set(this.#input, { "aria-activedescendant": length ? `${this.#id}-${this.#active}` : null });
  }

  /** @param {number | undefined} vertex */
  #choose(vertex) {
    this.#input.value = "";
    this.#open(false);
    // This also puts a phone's keyboard away, which would cover the picture.
    /** @type {HTMLElement | null} */ (this.element.closest(".ftviz"))?.focus({
      preventScroll: true,
    });
    if (vertex !== undefined) this.#onFind(vertex);
  }

  /** @param {boolean} open */
  #open(open) {
    this.#popup.hidden = !open;
    set(this.#input, { "aria-expanded": open, "aria-activedescendant": null });
  }
}
