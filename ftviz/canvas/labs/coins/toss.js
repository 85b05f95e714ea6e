// Part 1: the same tosses against both adversaries, and their running means.

import { ChartView } from "../../charts/chart.js";
import { html } from "../../shared/dom.js";
import { percent } from "../../shared/numbers.js";
import { chart, series } from "../cuts/charts.js";
import { prose, typeset } from "../cuts/text.js";
import { columns, fixedView, lifecycle, stack } from "../cuts/views.js";
import { readout, row, status, task } from "../frame/panel.js";
import { Experiment, ADVERSARY_STYLES } from "./experiment.js";
import { ADVERSARIES, runningMeans } from "./logic.js";
import { sharedLegend } from "./thumbnail.js";

const MAX_POINTS = 400;

/** @param {import("./experiment.js").Data} data */
export function tossPart(data) {
  const [means, feedback] = [new ChartView(), status()];
  const sides = ADVERSARIES.map((adversary) => {
    const { title, tone } = ADVERSARY_STYLES[adversary];
    const heading = html("p", { class: "lab-title", style: `color:var(--${tone})` });
    const mean = readout(adversary, `${title} mean`, tone);
    return { adversary, title, tone, heading, mean, view: fixedView(`coins ${adversary}`) };
  });

  const experiment = new Experiment(data, () => {
    const { example, seen, all } = experiment;
    const [{ drawing }, last] = [example, seen.at(-1)];
    // Counted back from the newest toss, so that it is always among the points.
    const stride = Math.ceil(seen.length / MAX_POINTS);
    const shown = [...seen.keys()].filter((i) => (seen.length - 1 - i) % stride === 0);
    const lines = sides.flatMap(({ adversary, title, tone, heading, mean, view }) => {
      const attack = last?.[adversary] ?? (adversary === "oblivious" ? all[0].oblivious : null);
      view.show(drawing, { side: last?.cut.side, failed: attack ? [attack.failed] : [] });
      const choice = attack ? `fails ${drawing.names[attack.failed]}` : "waits";
      heading.textContent = `${title} ${choice}${last ? `: ${attack?.kept} left` : ""}`;
      const [running, exact] = [runningMeans(seen, adversary), experiment.exactMean(adversary)];
      mean.show(running.at(-1)?.toFixed(3) ?? "–");
      const [x, y] = [shown.map((i) => i + 1), shown.map((i) => running[i])];
      const share = percent(exact / example.optimum[adversary]);
      const rule = series("rule", `exact ${exact}: ${share} of optimum`, tone, [exact]);
      // A series with no x has no entry in the key, which would jump at the first toss.
      return [series("line", adversary, tone, y, last ? x : [0]), rule];
    });
    const top = Math.max(...all.map(({ oblivious }) => oblivious.kept));
    const axes = { top, xLabel: "tosses", integer: false };
    const x = [0, 1.03 * Math.max(10, seen.length)];
    means.show(chart("Mean crossing edges left", lines, { ...axes, x }), null);
    const members = drawing.names.filter((_, v) => last?.cut.side[v] === "1").join(", ");
    const text = last ? `Toss ${seen.length} gave $S$ = {${members}}.` : "No tosses yet.";
    feedback.show("muted", ...typeset(text));
  });

  experiment.restart();
  const pictures = sides.map(({ heading, view }) => stack(heading, view.element));
  const pair = stack(...pictures);
  pair.classList.add("coins-pair");
  return {
    stage: [experiment.controls, columns([pair, 1], [means.element, 1.7]), sharedLegend(data)],
    panel: [
      task("Toss a few times and compare the two failures. Then toss many."),
      row(...sides.map(({ mean }) => mean.element)),
      feedback.element,
      prose(
        "Each vertex tosses a fair coin, and joins the cut $S$ on heads. " +
          "Then one vertex fails, and we count the crossing edges left.",
      ),
      prose(
        "The oblivious adversary must choose before the toss. " +
          "It takes a vertex of the largest degree.",
      ),
      prose(
        "The adaptive adversary sees the cut first. " +
          "It takes a vertex with the most crossing edges, so it never leaves more.",
      ),
      prose(
        "A few tosses can stray far from the exact means, the dashed lines. " +
          "Part 2 works those out.",
      ),
    ],
    ...lifecycle(means, ...sides.map(({ view }) => view)),
  };
}
