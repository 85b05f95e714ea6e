// Text and live numbers, for the side panel or the stage.

import { fill, html, set } from "../../shared/dom.js";

/**
 * @import { Child } from "../../shared/dom.js"
 * @import { Tone } from "../../shared/model.js"
 */

/** @param {Child[]} children */
export function paragraph(...children) {
  return html("p", {}, ...children);
}

/**
 * What the learner is asked to do.
 * @param {Child[]} children
 */
export function task(...children) {
  return html("p", { class: "lab-task" }, ...children);
}

/**
 * Buttons or readouts side by side, wrapping where there is no room.
 * @param {Child[]} children
 */
export function row(...children) {
  return html("div", { class: "lab-row" }, ...children);
}

/**
 * A named number that follows the hand. Its value carries `data-readout="key"`.
 * @param {string} key
 * @param {Child | Child[]} label
 * @param {Tone} [tone]
 */
export function readout(key, label, tone) {
  const value = html("b", { "data-readout": key, style: tone && `color:var(--${tone})` });
  const name = html("span", {}, ...[label].flat());
  return {
    element: html("p", { class: "lab-readout" }, name, value),
    show: (/** @type {Child[]} */ ...children) => void fill(value, ...children),
  };
}

/** A sentence about the present state, which screen readers announce when it changes. */
export function status() {
  const element = html("p", { class: "lab-status", role: "status" });
  /** @type {(tone: Tone, ...children: Child[]) => void} */
  const show = (tone, ...children) => {
    set(element, { style: `--tone:var(--${tone})` });
    const next = paragraph(...children);
    if (next.textContent !== element.textContent) fill(element, ...next.childNodes);
  };
  return { element, show };
}
