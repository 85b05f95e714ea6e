// The table of cuts against failures, and the scale on which its averages lie.

import { html, patch, set, svg } from "../../shared/dom.js";
import { between, cutPicture, dot, label, region, stroke } from "../frame/drawing.js";
import { Figure } from "../frame/figure.js";
import { TOLERANCE } from "./game.js";

/**
 * @import { Game } from "./game.js"
 * @import { Position } from "./position.js"
 * @typedef {{floor: boolean, ceiling: boolean}} Shown
 */

/** @type {(game: Game, cut: number, failed?: number) => SVGElement} */
const triangle = ({ names, edges }, cut, failed) => {
  const places = [
    { x: 13, y: 66 },
    { x: 87, y: 66 },
    { x: 50, y: 12 },
  ];
  const inside = names.map((_, v) => v === cut);
  const weights = edges.map(([u, v, weight]) => {
    const counts = inside[u] !== inside[v] && u !== failed && v !== failed;
    return counts && label(between(places[u], places[v], 0.5), "text bold", `${weight}`);
  });
  const marks = cutPicture({ names, edges, places, radius: 11 }, inside, failed);
  return svg("svg", { viewBox: "0 0 100 80", "aria-hidden": true }, ...marks, ...weights);
};

/** @type {(position: Position, shown: Shown) => HTMLElement} */
export const gameTable = (position, shown) => {
  const { game } = position;
  const cell = (/** @type {string} */ kind, /** @type {(Node | string | false)[]} */ ...content) =>
    html("div", { class: kind, role: kind.endsWith("header") ? kind : "cell" }, ...content);
  const line = (/** @type {(Node | false)[]} */ ...cells) => html("div", { role: "row" }, ...cells);
  const [rows, columns] = [0, 1].map(() => game.names.map(() => cell("average")));
  const corner = cell("average");
  const entries = game.table.map((row, s) =>
    row.map((left, f) => cell("entry", triangle(game, s, f), html("b", {}, `${left}`))),
  );
  const heads = game.names.map((name, f) =>
    cell("columnheader", html("b", {}, `${name} fails`), shown.ceiling && position.slider("X", f)),
  );
  const body = game.names.map((name, s) => {
    const text = html("div", {}, html("b", {}, `S = {${name}}`), position.slider("P", s));
    return line(
      cell("rowheader", triangle(game, s), text),
      ...entries[s],
      shown.ceiling && rows[s],
    );
  });

  position.listeners.push(() => {
    const now = position.figures;
    /** @type {(cells: HTMLElement[], values: number[], bound: "floor" | "ceiling") => boolean[]} */
    const write = (cells, values, bound) =>
      values.map((value, i) => {
        const tight = shown[bound] && Math.abs(value - now[bound]) < TOLERANCE;
        patch(cells[i], html("b", {}, value.toFixed(3)), tight && html("span", {}, bound));
        cells[i].classList.toggle(bound, tight);
        return tight;
      });
    const [worst, best] = [write(columns, now.columns, "floor"), write(rows, now.rows, "ceiling")];
    entries.forEach((row, s) =>
      row.forEach((entry, f) => set(entry, { "data-worst": worst[f], "data-best": best[s] })),
    );
    patch(corner, html("b", {}, `◆ ${now.average.toFixed(3)}`), html("span", {}, "P against X"));
  });

  const style = `--columns:${shown.ceiling ? 4 : 3}`;
  return html(
    "div",
    { class: "game", role: "table", "aria-label": "Cuts against failures", style },
    line(
      cell("columnheader", "What is left of the cut S when…"),
      ...heads,
      shown.ceiling && cell("columnheader", "Row average, by X"),
    ),
    ...body,
    line(
      shown.floor ? cell("rowheader", "Column average, by P") : cell(""),
      ...(shown.floor ? columns : columns.map(() => cell(""))),
      shown.ceiling && corner,
    ),
  );
};

/** @type {(position: Position, shown: Shown) => Figure} */
export const boundsScale = (position, shown) => {
  const most = Math.max(...position.game.table.flat());
  const figure = new Figure("The floor and the ceiling on one scale", ({ width, height, em }) => {
    const now = position.figures;
    /** @type {(value: number, down?: number) => {x: number, y: number}} */
    const at = (value, down = 0) => ({
      x: em + (value / most) * (width - 2 * em),
      y: height / 2 + down * em,
    });
    /** @type {(bound: "floor" | "ceiling", end: number, values: number[], tone: string) => SVGElement[]} */
    const side = (bound, end, values, tone) => {
      const [value, way] = [now[bound], end ? -1 : 1];
      const text = at(value, way * 1.65);
      text.x = Math.max(3.2 * em, Math.min(width - 3.2 * em, text.x));
      return [
        region([at(end, -0.7), at(value, -0.7), at(value, 0.7), at(end, 0.7)], `${tone} tint`),
        stroke([at(value, -way * 0.7), at(value, way)], `${tone} thick`),
        ...values.map((each) => dot(at(each, way * 0.7), 0.3 * em, tone)),
        label(text, `${tone} bold`, `${bound} ${value.toFixed(3)}`),
        label(
          at(most - end, way * 1.65),
          `${tone} small ${end ? "start" : "end"}`,
          end ? "● rows" : "● columns",
        ),
      ];
    };
    patch(
      figure.svg,
      stroke([at(0), at(most)], "non_crossing thin"),
      ...(shown.floor ? side("floor", 0, now.columns, "accent") : []),
      ...(shown.ceiling ? side("ceiling", most, now.rows, "bad") : []),
      ...Array.from({ length: most + 1 }, (_, tick) => label(at(tick), "muted small", `${tick}`)),
      shown.ceiling && label(at(now.average), "text bold", "◆"),
    );
  });
  figure.element.classList.add("bounds");
  position.listeners.push(() => figure.redraw());
  return figure;
};
