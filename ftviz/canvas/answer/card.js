import { button, iconButton } from "../shared/controls.js";
import { fill, html, set } from "../shared/dom.js";
import { number, percent } from "../shared/numbers.js";

/** @import { Exploration } from "./exploration.js" */

/**
 * The selected vertex's figures in the whole graph, and what can be done with it.
 * @param {Exploration} exploration
 */
export function vertexCard(exploration) {
  const selected = () => exploration.selected ?? 0;
  const [name, figures] = [html("h3"), html("dl")];
  const isolate = button("Neighbours", () => exploration.focus(selected(), !exploration.isolating));
  const fail = button("Fail it", () => exploration.change(selected(), "fail"));
  const move = button("Move it across", () => exploration.change(selected(), "move"));
  const element = html(
    "div",
    { class: "vertex-card", role: "group", "aria-label": "The selected vertex" },
    name,
    iconButton("close", "Deselect the vertex", () => exploration.pick(undefined)),
    figures,
    html("div", { class: "actions" }, isolate, fail, move),
  );
  return {
    element,
    show() {
      const { selected: v, graph, cut, section, whatIf, isolating } = exploration;
      element.hidden = v === undefined;
      if (v === undefined) return;
      const rank = cut.losses.reduce(
        (above, loss) => above + Number(loss > cut.losses[v] * (1 + 1e-9)),
        1,
      );
      const rows = [
        [cut.chances ? "Likeliest cut" : "Side", cut.side[v] === "1" ? "in S" : "outside S"],
        graph.weighted && ["Neighbours", number(graph.edgesAt(v).length)],
        ["Degree", number(graph.degrees[v])],
        ["Loss", number(cut.losses[v])],
        section === "bound"
          ? ["Chance of failing", percent(exploration.odds.failing[v])]
          : ["Rank by loss", `${number(rank)} of ${number(graph.names.length)}`],
      ];
      name.textContent = name.title = graph.names[v];
      fill(
        figures,
        ...rows.map(
          (row) => row && html("div", {}, html("dt", {}, row[0]), html("dd", {}, row[1])),
        ),
      );
      set(isolate, { "aria-pressed": isolating });
      set(fail, { "aria-pressed": section === "what-if" && whatIf.failed.has(v) });
      set(move, { "aria-pressed": section === "what-if" && whatIf.moved.has(v) });
    },
  };
}
