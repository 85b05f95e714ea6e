import { fill, html } from "../shared/dom.js";
import { clamp } from "../shared/numbers.js";

/**
 * @typedef {{name: string, forms: string[], definition: string}} Term
 * @typedef {(text: string, term?: string) => (Node | string)[]} Explain With a term, the whole text
 *   stands for it.
 */

/** Underlines the terms in a text, and defines one when it is pointed at, focused or tapped. */
export class Glossary {
  card = html("div", { class: "card definition", role: "status", hidden: "" });
  /** @type {Map<string, Term>} */
  #terms;
  #all;
  #pattern;

  /** @param {Term[]} terms */
  constructor(terms) {
    this.#all = terms;
    this.#terms = new Map(
      terms.flatMap((term) => term.forms.map((form) => [form.toLowerCase(), term])),
    );
    const forms = [...this.#terms.keys()].sort((a, b) => b.length - a.length);
    const choices = forms.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");
    this.#pattern = new RegExp(`(?<![\\p{L}\\d-])(${choices || "(?!)"})(?![\\p{L}\\d-])`, "iu");
  }

  /** @type {Explain} */
  explain = (text, name) => {
    const named = this.#all.find((term) => term.name === name);
    if (named) return [this.#link(text, named)];
    const seen = new Set();
    return text.split(this.#pattern).map((part, index) => {
      const term = index % 2 ? this.#terms.get(part.toLowerCase()) : undefined;
      if (!term || seen.has(term)) return part;
      seen.add(term);
      return this.#link(part, term);
    });
  };

  /** @returns {boolean} Whether a definition was open. */
  close() {
    const open = !this.card.hidden;
    this.card.hidden = true;
    return open;
  }

  /**
   * @param {string} words
   * @param {Term} term
   */
  #link(words, term) {
    const attributes = { class: "term", role: "term", tabindex: 0 };
    const link = html("span", { ...attributes, "aria-description": term.definition }, words);
    link.addEventListener("mouseenter", () => this.#open(link, term));
    link.addEventListener("focus", () => this.#open(link, term));
    link.addEventListener("mouseleave", () => this.close());
    link.addEventListener("blur", () => this.close());
    return link;
  }

  /**
   * @param {HTMLElement} link
   * @param {Term} term
   */
  #open(link, { name, definition }) {
    const { card } = this;
    fill(card, html("strong", {}, name), html("div", {}, definition)).hidden = false;
    const [word, frame] = [link, card.offsetParent ?? link].map((it) => it.getBoundingClientRect());
    const x = clamp(word.left - frame.left, 0, frame.width - card.offsetWidth);
    const below = word.bottom + card.offsetHeight + 6 < frame.bottom;
    const y = (below ? word.bottom + 6 : word.top - card.offsetHeight - 6) - frame.top;
    card.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
  }
}
