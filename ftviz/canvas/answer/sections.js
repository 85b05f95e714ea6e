// The parts of the Answer panel that are text and lists: failures, bound and what if.

import { ChartView } from "../charts/chart.js";
import { button, switcher } from "../shared/controls.js";
import { fill, html, set } from "../shared/dom.js";
import { count, number, percent } from "../shared/numbers.js";

/**
 * @import { Explain } from "../playback/glossary.js"
 * @import { Exploration } from "./exploration.js"
 * @typedef {{element: HTMLElement, show(): void, destroy?(): void}} Part
 */

const MAX_ODDS = 8;
const UNFINISHED = {
  searching: "is still going on",
  stopped: "was too long to finish here",
  skipped: "is left out with k this large",
};

/**
 * @param {Exploration} exploration
 * @param {Explain} explain
 * @param {(HTMLElement | false)[]} summary What comes before the ranking.
 * @returns {Part}
 */
export function failuresSection(exploration, explain, summary) {
  const { failures, ties, comparison, losses } = exploration.analysis;
  const { cut } = exploration.answer.figures([]);
  const rows = failures.map(({ rank, tied, vertices, left }, place) => {
    const row = barRow(
      `${tied ? "=" : ""}${rank}`,
      exploration.graph.listNames(vertices, 10),
      `leaves ${number(left)}`,
      (cut - left) / (cut - failures[0].left || 1),
    );
    row.addEventListener("click", () => exploration.choose(place));
    return row;
  });
  const compare = button("Show this cut", () =>
    exploration.choose(exploration.choice === "maximum" ? 0 : "maximum"),
  );
  const chart = new ChartView();
  chart.show(losses, null);
  const element = html(
    "div",
    {},
    ...summary,
    rows.length > 0 && html("h3", {}, "Why it holds: the worst failures"),
    rows.length > 0 && html("p", {}, ties),
    html("div", { class: "bars", role: "group", "aria-label": "The worst failures" }, ...rows),
    comparison && html("h3", {}, "Against a plain maximum cut"),
    comparison && html("p", {}, ...explain(comparison.sentence)),
    comparison && compare,
    cut > 0 && chart.element,
  );
  return {
    element,
    show() {
      rows.forEach((row, place) => set(row, { "aria-pressed": place === exploration.choice }));
      set(compare, { "aria-pressed": exploration.choice === "maximum" });
    },
    destroy: () => chart.destroy(),
  };
}

/**
 * @param {Exploration} exploration
 * @param {Explain} explain
 * @returns {Part}
 */
export function boundSection(exploration, explain) {
  const { heading, kind, steps, sets, probabilities } = exploration.analysis.proof;
  const rows = sets.slice(0, MAX_ODDS).map((vertices, i) => {
    const names = exploration.graph.listNames(vertices, 10);
    const row = barRow("", names, percent(probabilities[i]), probabilities[i] / probabilities[0]);
    row.addEventListener("click", () => exploration.focus(vertices[0], false));
    return row;
  });
  const rest = probabilities.slice(MAX_ODDS).reduce((sum, chance) => sum + chance, 0);
  const element = html(
    "div",
    {},
    html("h3", {}, heading),
    html("ol", { class: "argument" }, ...steps.map((step) => html("li", {}, ...explain(step)))),
    html("p", { class: "proof-kind" }, ...explain(kind)),
    rows.length > 0 && html("h3", {}, "The adversary’s odds"),
    html("div", { class: "bars", role: "group", "aria-label": "The adversary’s odds" }, ...rows),
    rest > 0 && html("p", {}, `${count(sets.length - MAX_ODDS, "other")}: ${percent(rest)}.`),
  );
  return { element, show() {} };
}

/**
 * @param {Exploration} exploration
 * @returns {Part}
 */
export function whatIfSection(exploration) {
  const { whatIf, graph } = exploration;
  /** @type {["fail" | "move", string][]} */
  const modes = [
    ["fail", "Fail vertices"],
    ["move", "Move across"],
  ];
  const mode = switcher("What a click does", modes, (chosen) => {
    whatIf.mode = chosen;
    exploration.onChange();
  });
  const [help, outcome, chosen] = [html("p"), html("p"), html("div", { class: "chips" })];
  const chip = (/** @type {number} */ v) => {
    const undo = button(graph.names[v], () => exploration.change(v), "close");
    return set(undo, { title: "Put it back" });
  };
  return {
    element: html("div", {}, mode.element, help, chosen, set(outcome, { class: "outcome" })),
    show() {
      const failing = whatIf.mode === "fail";
      const every = exploration.answer.chances ? " in every cut of the mix" : "";
      mode.select(whatIf.mode);
      help.textContent = failing
        ? "Click vertices in the picture, or find them by name, to fail as many as you like."
        : `Click a vertex to move it across${every}. The adversary then chooses afresh.`;
      fill(chosen, ...[...(failing ? whatIf.failed : whatIf.moved)].map(chip));
      outcome.textContent = failing ? failedSentence(exploration) : replySentence(exploration);
    },
  };
}

/** @param {Exploration} exploration */
function failedSentence({ whatIf, value, worst }) {
  const { size } = whatIf.failed;
  if (!size) return "";
  const { removed, left } = whatIf.cut.figures(whatIf.failed);
  const yours = `Failing ${size > 1 ? `these ${number(size)}` : "it"} removes ${number(removed)} and leaves ${number(left)}.`;
  if (whatIf.moved.size || size !== worst.length) return yours;
  if (compare(left, value) === 0) return `${yours} That is a worst failure.`;
  return `${yours} The worst failure leaves ${number(value)}.`;
}

/** @param {Exploration} exploration */
function replySentence({ whatIf, value, graph }) {
  if (!whatIf.moved.size) return "";
  const { vertices, status } = whatIf.reply;
  const { left } = whatIf.cut.figures(vertices);
  const names = graph.listNames(vertices);
  if (status !== "exact") {
    const state = UNFINISHED[status];
    return `Failing ${names} leaves ${number(left)}. The search for a worse failure ${state}, so the cut may keep less.`;
  }
  const reply = vertices.length
    ? `The adversary now fails ${names}, which leaves`
    : "The cut now weighs";
  const against = [`less than`, "the same as", "more than"][compare(left, value) + 1];
  return `${reply} ${number(left)}: ${against} the answer’s ${number(value)}.`;
}

/**
 * −1, 0 or 1. Sums of fractions that differ only by rounding are equal.
 * @param {number} first
 * @param {number} second
 */
function compare(first, second) {
  const whole = Number.isInteger(first) && Number.isInteger(second);
  return Math.abs(first - second) <= (whole ? 0 : 1e-9 * second) ? 0 : Math.sign(first - second);
}

/**
 * @param {string} rank
 * @param {string} names
 * @param {string} figure
 * @param {number} share The length of the bar behind it.
 */
function barRow(rank, names, figure, share) {
  const attributes = { type: "button", title: names, style: `--share:${share * 100}%` };
  const parts = [rank && html("small", {}, rank), html("span", {}, names), html("b", {}, figure)];
  return html("button", attributes, ...parts.flatMap((part) => [part, " "]));
}
