// Sentences with formulas between dollar signs: "$d_S(v) − {d(v)}/{2}$ is the excess".

import { html } from "../../shared/dom.js";
import { frac, math, sub, sup } from "../frame/formula.js";

/**
 * `{a}/{b}` is a fraction, `d_S` has a subscript, and `G⁺` a superscript.
 * @param {string} formula
 * @returns {(string | Element)[]}
 */
function terms(formula) {
  return formula.split(/(\{.*?\}\/\{.*?\}|\p{L}_\p{L}|\p{L}⁺)/u).map((piece, i) => {
    if (i % 2 === 0) return piece;
    if (piece[1] === "_") return sub(piece[0], piece[2]);
    if (piece[1] === "⁺") return sup(piece[0], "+");
    const [above, below] = piece.slice(1, -1).split("}/{");
    return frac(terms(above), terms(below));
  });
}

/**
 * A formula keeps the punctuation after it on its own line.
 * @param {string} text
 */
export function typeset(text) {
  return text.split(/(\$.*?\$[.,:]?)/).map((piece, i) => {
    if (i % 2 === 0) return piece;
    const [, formula, punctuation] = piece.split("$");
    return html("span", { class: "lab-formula" }, math(terms(formula)), punctuation);
  });
}

/** @param {string} text */
export function prose(text) {
  return html("p", {}, ...typeset(text));
}

/**
 * The steps of an argument.
 * @param {string[]} texts
 */
export function steps(...texts) {
  return html("ol", { class: "lab-steps" }, ...texts.map((text) => html("li", {}, prose(text))));
}

/** @param {number} value */
export function signed(value) {
  return value > 0 ? `+${value}` : value < 0 ? `−${-value}` : "0";
}
