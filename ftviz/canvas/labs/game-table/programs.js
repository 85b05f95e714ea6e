// The LP and its dual, written out for the table with the present numbers.

import { fill, html } from "../../shared/dom.js";
import { math } from "../frame/formula.js";
import { TOLERANCE, transposed } from "./game.js";
import { symbol } from "./position.js";

/** @type {(position: import("./position.js").Position, player: "P" | "X") => HTMLElement} */
export const linearProgram = (position, player) => {
  const { names, table } = position.game;
  const ours = player === "P";
  const [bound, variable] = ours ? ["floor", "floor"] : ["ceiling", "Y"];
  const symbols = () => names.map((name) => symbol(player, name));
  const sum = (/** @type {(number | Element)[][]} */ terms) =>
    terms.flatMap((term, i) => (i ? ["+", ...term] : term));
  const objective = html("b", { "data-readout": bound });
  const constraints = (ours ? transposed(table) : table).map((coefficients, i) => {
    const terms = symbols().map((each, j) => [coefficients[j], each]);
    const [name, value] = [ours ? `${names[i]} fails` : `cut {${names[i]}}`, html("b")];
    const formula = math(sum(terms), ours ? "≥" : "≤", variable);
    return { value, element: html("li", {}, html("span", {}, name), value, formula) };
  });
  position.listeners.push(() => {
    const now = position.figures;
    const [values, limit] = ours ? [now.columns, now.floor] : [now.rows, now.ceiling];
    objective.textContent = limit.toFixed(3);
    constraints.forEach(({ value, element }, i) => {
      const tight = Math.abs(values[i] - limit) < TOLERANCE;
      fill(value, `${tight ? "tight: " : ""}${values[i].toFixed(3)}`);
      element.classList.toggle(bound, tight);
    });
  });
  const goal = ours ? "Our LP: maximise the floor" : "Its dual: minimise Y";
  return html(
    "div",
    { class: "program" },
    html("p", { class: "lab-readout" }, html("strong", {}, goal), objective),
    html("ul", {}, ...constraints.map(({ element }) => element)),
    html("p", {}, math(sum(symbols().map((each) => [each])), "= 1"), ", none negative"),
    html("div", { class: "lab-row" }, ...names.map((_, i) => position.slider(player, i))),
  );
};
