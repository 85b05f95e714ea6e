// Formulas in native MathML: math(sub("d", "S"), "(v) −", frac("d(v)", 2)).

import { fill } from "../../shared/dom.js";

/** @typedef {string | number | Element | (string | number | Element)[]} Term */

// A number, a word or a letter, or any other single character.
const TOKEN = /(\d+(?:\.\d+)?)|(\p{L}+)|\S/gu;

/** @type {(tag: string, ...children: (Element | string)[]) => Element} */
const node = (tag, ...children) =>
  fill(document.createElementNS("http://www.w3.org/1998/Math/MathML", tag), ...children);

/** @type {(term: Term) => Element[]} */
const tokens = (term) => {
  if (Array.isArray(term)) return term.flatMap(tokens);
  if (typeof term === "object") return [term];
  return [...`${term}`.replaceAll("-", "−").matchAll(TOKEN)].map(([text, digits, letters]) => {
    const token = node(digits ? "mn" : letters ? "mi" : "mo", text);
    // Stretching needs a mathematics font, which not every computer has.
    if ("(){}[]|".includes(text)) token.setAttribute("stretchy", "false");
    if (/^(cos|sin|min|max|log)$/.test(text)) token.setAttribute("class", "function");
    return token;
  });
};

/** @type {(term: Term) => Element} */
const group = (term) => node("mrow", ...tokens(term));

/** @type {(...terms: Term[]) => Element} */
export const math = (...terms) => node("math", ...terms.flatMap(tokens));

/** @type {(above: Term, below: Term) => Element} */
export const frac = (above, below) => node("mfrac", group(above), group(below));

/** @type {(base: Term, index: Term) => Element} */
export const sub = (base, index) => node("msub", group(base), group(index));

/** @type {(base: Term, power: Term) => Element} */
export const sup = (base, power) => node("msup", group(base), group(power));

/**
 * Words or a vertex's name inside a formula, upright and as typed.
 * @param {string} text
 */
export const words = (text) => node("mtext", text.replaceAll(" ", "\u00a0"));
