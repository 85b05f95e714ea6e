import { fill, html } from "../shared/dom.js";

/**
 * A row of large numbers, of which the last is the one that counts.
 * @param {HTMLElement} list A `dl` with the class "figure-row".
 * @param {[string, string][]} figures
 */
export function showFigures(list, figures) {
  const cells = figures.map(([label, text]) =>
    html("div", {}, html("dt", {}, label), html("dd", {}, text)),
  );
  fill(list, ...cells);
}
