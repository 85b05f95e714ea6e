// Part 2: every outcome of the coins, and the exact means.

import { fill, html, set } from "../../shared/dom.js";
import { number, percent } from "../../shared/numbers.js";
import { prose, steps } from "../cuts/text.js";
import { columns } from "../cuts/views.js";
import { task } from "../frame/panel.js";
import { Experiment, ADVERSARY_STYLES } from "./experiment.js";
import { ADVERSARIES } from "./logic.js";
import { sharedLegend, thumbnail } from "./thumbnail.js";

/**
 * @import { Adversary, Outcome } from "./logic.js"
 * @import { Data } from "./experiment.js"
 */

/** @param {Data} data */
export function everyCutPart(data) {
  const sections = ADVERSARIES.map(() => html("section", { class: "coins-outcomes" }));
  const argument = html("div");
  /** @type {Outcome[]} */
  let drawn = [];
  /** @type {HTMLElement[][]} */
  let tiles = [];

  const draw = () => {
    const { all, example } = experiment;
    tiles = ADVERSARIES.map((adversary) => all.map((outcome) => tile(outcome, adversary)));
    ADVERSARIES.forEach((adversary, i) => {
      const [{ title, tone }, mean] = [
        ADVERSARY_STYLES[adversary],
        experiment.exactMean(adversary),
      ];
      const optimum = example.optimum[adversary];
      const sum = `Mean $ {${mean * all.length}}/{${all.length}} = ${mean}$`;
      const result = prose(`${sum}: ${percent(mean / optimum)} of the optimum, ${number(optimum)}`);
      set(sections[i], { style: `--share:1;--tone:var(--${tone})`, "data-adversary": adversary });
      const heading = html("p", { class: "lab-title" }, `${title}: crossing edges left`);
      fill(sections[i], heading, html("ul", {}, ...tiles[i]), result);
    });

    fill(argument, reasons(experiment));
  };

  /** @type {Experiment} */
  const experiment = new Experiment(data, () => {
    const { all, seen } = experiment;
    if (all !== drawn) draw();
    drawn = all;
    all.forEach((outcome, i) => {
      const count = seen.filter((other) => other === outcome).length;
      for (const { [i]: element } of tiles) {
        set(element, { "aria-current": outcome === seen.at(-1) });
        fill(element.children[2], count > 0 && `×${count}`);
      }
    });
  });

  experiment.restart();
  return {
    stage: [experiment.controls, columns([sections[0], 1], [sections[1], 1]), sharedLegend(data)],
    panel: [
      task(
        "These cuts are equally likely. Pick an edge: in how many does it cross? Toss, " +
          "and see how often each comes up.",
      ),
      argument,
    ],
  };
}

/**
 * A cut after its failure, with what it keeps.
 * @param {Outcome} outcome
 * @param {Adversary} adversary
 */
function tile(outcome, adversary) {
  const [{ graph, side }, { failed, kept }] = [outcome.cut, outcome[adversary]];
  const picture = thumbnail(graph, { side, failed: [failed] });
  const members = graph.names.filter((_, v) => side[v] === "1").join(", ");
  const words = `S = {${members}}, ${graph.names[failed]} fails`;
  const texts = [html("b", {}, `${kept}`), html("small"), html("span", { class: "unseen" }, words)];
  return html("li", { title: words }, picture, ...texts);
}

/** @param {Experiment} experiment */
function reasons({ all, example }) {
  const [m, largest] = [example.drawing.tails.length, Math.max(...all[0].cut.degrees)];
  const empty = all.filter(({ adaptive }) => !adaptive.kept).length;
  return steps(
    `An edge crosses when its two coins differ: in ${all.length / 2} of the ${all.length} cuts.`,
    `Of the $m = ${m}$ edges, the worst failure chosen in advance spares $m − Δ$, where ` +
      `$Δ = ${largest}$ is the largest degree. Each crosses half the time, so the oblivious ` +
      `mean is $ {m − Δ}/{2} = ${(m - largest) / 2}$.`,
    "Against that failure no way of choosing cuts keeps more than $m − Δ$. " +
      "So coins get at least half the optimum, on every graph.",
    "The adaptive adversary chooses after the toss, so step 2 fails. " +
      `In ${empty} of the ${all.length} cuts, ` +
      "one vertex touches every crossing edge, and nothing is left.",
  );
}
