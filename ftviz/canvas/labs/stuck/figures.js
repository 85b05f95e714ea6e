// What the parts of this lab share.

import { html } from "../../shared/dom.js";
import { typeset } from "../cuts/text.js";
import { readout, row } from "../frame/panel.js";
import { target } from "./logic.js";

/** @typedef {{drawing: import("../../shared/model.js").Drawing, side: string}} Data */

/** The size, the value and the target, side by side. */
export function cutFigures() {
  const size = readout("size", typeset("Size $C_S$"));
  const value = readout("value", typeset("Value $φ$"));
  const goal = readout("target", "Target");
  const element = row(size.element, value.element, goal.element);
  element.classList.add("lab-figures");
  /** @param {import("../cuts/cut.js").Cut} cut */
  const show = (cut) => {
    size.show(`${cut.size}`);
    value.show(`${cut.value}`);
    goal.show(`${target(cut)}`);
  };
  return { element, show };
}

/**
 * @param {string} caption
 * @param {string[]} headings
 * @param {HTMLElement} body
 */
export function table(caption, headings, body) {
  const head = html("tr", {}, ...headings.map((text) => html("th", {}, ...typeset(text))));
  const parts = [html("caption", {}, caption), html("thead", {}, head), body];
  return html("div", { class: "stuck-table" }, html("table", {}, ...parts));
}
