import { html } from "../shared/dom.js";
import { number } from "../shared/numbers.js";

/** @import { Figures } from "../shared/model.js" */

/** @type {(keyof Figures)[]} */
const NAMES = ["cut", "removed", "left"];

/** The only figures on show, which are always those of the picture. */
export function figureTiles() {
  const labels = NAMES.map(() => html("dt"));
  const values = NAMES.map((name) => html("dd", { "data-figure": name }));
  const tiles = NAMES.map((_, i) => html("div", {}, labels[i], values[i]));
  const element = html("dl", { class: "figures" }, ...tiles);
  return {
    element,
    /**
     * @param {Figures | null} figures
     * @param {boolean} expected The picture is of a mix of cuts.
     */
    show(figures, expected) {
      const words = [expected ? "Expected cut" : "Cut", "Lost", "Left"];
      element.classList.toggle("empty", !figures);
      NAMES.forEach((name, i) => {
        const text = figures ? number(figures[name]) : "–";
        if (labels[i].textContent !== words[i]) labels[i].textContent = words[i];
        if (values[i].textContent !== text) values[i].textContent = text;
      });
    },
  };
}
