// Parts 1 and 2: the heavy set of a growing network, and what a light failure costs.

import { ChartView } from "../../charts/chart.js";
import { circle } from "../../graph/shapes.js";
import { fill, html, set, svg } from "../../shared/dom.js";
import { number, percent } from "../../shared/numbers.js";
import { barsWith, chart, series } from "../cuts/charts.js";
import { prose, steps, typeset } from "../cuts/text.js";
import { columns, fixedView, lifecycle, stack } from "../cuts/views.js";
import { readout, row, status, task } from "../frame/panel.js";
import { rangeControl } from "../frame/slider.js";
import { ALPHA, firstVertices, heavySet, mostHeavy, prepared } from "./logic.js";

/**
 * @import { Drawing } from "../../shared/model.js"
 * @typedef {{network: Drawing, sizes: number[], hubs: Drawing[]}} Data
 * @typedef {ReturnType<typeof prepared> & ReturnType<typeof heavySet>} Case
 */

/**
 * The sliders for ε and n. `show` gets the case that they choose, and that of every size.
 * @param {Data} data
 * @param {(now: Case, all: Case[], epsilon: number) => void} show
 */
function sliders({ network, sizes }, show) {
  const graphs = sizes.map((n) => prepared(firstVertices(network, n)));
  const chosen = { epsilon: 0.1, n: 300 };
  const update = (/** @type {Partial<typeof chosen>} */ change) => {
    const { epsilon, n } = Object.assign(chosen, change);
    const all = graphs.map((graph) => ({ ...graph, ...heavySet(graph, epsilon) }));
    show(all[sizes.indexOf(n)], all, epsilon);
  };
  const share = rangeControl({
    label: "Allowed loss, ε",
    ...{ min: 0.02, max: 0.5, step: 0.01 },
    text: (epsilon) => epsilon.toFixed(2),
    onInput: (epsilon) => update({ epsilon }),
  });
  const size = rangeControl({
    label: "Vertices, n",
    ...{ min: sizes[0], max: sizes[sizes.length - 1], step: sizes[1] - sizes[0] },
    onInput: (n) => update({ n }),
  });
  share.show(chosen.epsilon);
  size.show(chosen.n);
  update({});
  return html("div", { class: "lab-controls" }, share.element, size.element);
}

/** @param {Data} data */
export function sizePart(data) {
  const [degrees, growth] = [new ChartView(), new ChartView()];
  const filling = svg("path", { class: "heavy-fill" });
  const view = fixedView("heavy set", {
    onPaint() {
      const { x, y, radius, style } = view.frame;
      set(filling, { d: style.marks.heavy?.map((v) => circle(radius, x[v], y[v])).join("") });
    },
  });
  view.overlay.append(filling);
  view.tooltips = true;
  view.element.classList.add("heavy-set");
  const count = readout("heavy", typeset("Heavy, $|H|$"), "heavy");
  const share = readout("share", "Of all vertices");
  const [stop, bound] = [status(), html("div")];
  const { sizes } = data;

  const controls = sliders(data, ({ cut, order, heavy, sigma, limit }, all, epsilon) => {
    const [n, most] = [order.length, mostHeavy(epsilon)];
    view.show(cut.graph, { heavy });
    count.show(`${heavy.length}`);
    share.show(percent(heavy.length / n));
    const next = `The next degree, ${cut.degrees[order[heavy.length]]}, is not above`;
    const rule = limit > 3 ? `$${ALPHA} ε σ = ${number(limit, 3)}$` : "3";
    stop.show("heavy", ...typeset(`$σ = ${sigma}$. ${next} ${rule}, so $H$ is complete.`));
    fill(bound, prose(`With this $ε$, no graph has more than ${most} (Lemma 3.3).`));

    const top = order.slice(0, Math.max(50, Math.ceil(heavy.length / 40) * 50));
    const heights = top.map((v) => cut.degrees[v]);
    const bars = [
      ...barsWith(heights, [...heavy.keys()], ["heavy", "heavy"], "light", 1),
      series("rule", `threshold ${number(limit, 3)}`, "bad", [limit]),
    ];
    const title = `The ${top.length} largest degrees`;
    degrees.show(chart(title, bars, { x: [0.5, top.length + 0.5], top: 1.05 * heights[0] }), null);
    const counts = all.map(({ heavy }) => heavy.length);
    const axes = { top: Math.max(50, 1.1 * Math.max(...counts)), xLabel: "vertices, n" };
    const line = [series("stairs", "", "heavy", counts, sizes)];
    const x = [0, 1.04 * sizes[sizes.length - 1]];
    growth.show(chart("How many are heavy", line, { ...axes, x }), n);
  });

  return {
    stage: [controls, columns([view.element, 1.5], [stack(degrees.element, growth.element), 1])],
    panel: [
      task("Grow the graph, then change ε. Which of the two decides how many are heavy?"),
      row(count.element, share.element),
      stop.element,
      steps(
        "The heavy set $H$ starts with the largest degree, and the sum $σ$ at 0.",
        `The next vertex joins if its degree $d$ is above 3 and the threshold $${ALPHA} ε σ$. ` +
          "It adds $(d − 3)/4$ to $σ$.",
        "Degrees fall while $σ$ grows, so this soon stops. The rest are light.",
      ),
      bound,
    ],
    ...lifecycle(view, degrees, growth),
  };
}

/** @param {Data} data */
export function lightPart(data) {
  const [view, growth] = [fixedView("heavy"), new ChartView()];
  const lost = readout("loss", "Worst light loss", "bad");
  const allowed = readout("allowed", typeset("Allowed, $ε φ$"), "accent");
  const [feedback, { sizes }] = [status(), data];

  const controls = sliders(data, ({ cut, heavy, sigma, limit, light, loss }, all, epsilon) => {
    const [{ graph, side, value }, allowance] = [cut, epsilon * cut.value];
    view.show(graph, { side, heavy, failed: [light] });
    if (view.isolated !== light) view.isolate(light);
    lost.show(`${loss}`);
    allowed.show(number(allowance));
    const small = limit <= 3 && allowance < 3;
    const reason =
      limit > 3
        ? `Its degree is at most $ε σ = ${number(epsilon * sigma)}$, ` +
          `and $σ = ${sigma}$ is at most $φ = ${value}$.`
        : small
          ? `Light degrees reach 3, and $φ = ${value}$ is below $3/ε$. Part 3 deals with that.`
          : `Its degree is at most 3, and $φ = ${value}$ is at least $3/ε$.`;
    const text = `Light vertex ${graph.names[light]} takes ${loss} edges. ${reason}`;
    feedback.show(small ? "bad" : "good", ...typeset(text));
    const allowances = all.map(({ cut }) => epsilon * cut.value);
    const losses = all.map(({ loss }) => loss);
    const lines = [
      series("line", "ε times the value φ", "accent", allowances, sizes),
      series("line", "worst light loss", "bad", losses, sizes),
    ];
    const axes = { top: 1.05 * Math.max(...allowances), xLabel: "vertices, n", yLabel: "edges" };
    const x = [0, 1.04 * sizes[sizes.length - 1]];
    growth.show(chart("As the graph grows", lines, { ...axes, x }), side.length);
  });

  return {
    stage: [controls, columns([view.element, 1.5], [growth.element, 1])],
    panel: [
      task("Can you make a light failure cost more than ε times the value?"),
      row(lost.element, allowed.element),
      feedback.element,
      steps(
        "This cut is stable, so its value $φ$ is at least $σ$, the edges that the heavy " +
          "vertices are sure to keep.",
        "A light degree is at most $ε σ$, or 3. So a light failure costs at most $ε φ$, " +
          "unless $φ < 3/ε$.",
        "So we need plan only for heavy failures (Lemma 3.4).",
      ),
    ],
    ...lifecycle(view, growth),
  };
}
