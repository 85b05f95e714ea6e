import { circle } from "../graph/shapes.js";
import { html, patch, set, svg } from "../shared/dom.js";
import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { clamp, number } from "../shared/numbers.js";
import { layOutAxes } from "./axes.js";
import { drawNames, drawSeries } from "./series.js";

/**
 * @import { Chart, Series } from "../shared/model.js"
 * @import { Plot } from "./series.js"
 */

/** One chart, with its title and legend, drawn to fit whatever room it is given. */
export class ChartView {
  #title = html("figcaption");
  #legend = html("ul", { class: "chart-key" });
  #svg = svg("svg", { role: "img" });
  #area = html("div", { class: "chart-room" }, this.#svg);
  #table = html("div", { class: "chart-table", tabindex: 0 });
  element = html("figure", { class: "chart" }, this.#title, this.#legend, this.#area, this.#table);
  #size = { width: 0, height: 0, fontSize: 12 };
  /** @type {{chart: Chart, cursor: number | null} | undefined} */
  #shown;
  #observer = new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = this.#area;
    this.#size = { width, height, fontSize: parseFloat(getComputedStyle(this.#area).fontSize) };
    this.#draw();
  });

  constructor() {
    this.#observer.observe(this.#area);
  }

  /**
   * @param {Chart} chart
   * @param {number | null} cursor What lies beyond it has not happened yet, and is drawn faintly.
   */
  show(chart, cursor) {
    this.#shown = { chart, cursor };
    const named = chart.series.filter(({ label, x, y }) => label && x.length + y.length);
    const distinct = [...new Map(named.map((series) => [series.label, series])).values()];
    this.element.classList.toggle("square", chart.square);
    if (this.#title.title !== chart.title)
      this.#title.textContent = this.#title.title = chart.title;
    patch(this.#legend, ...distinct.map((series) => html("li", {}, swatch(series), series.label)));
    const readings = named.map((series) => {
      const value = cursor === null ? undefined : valueAt(series, cursor);
      return value === undefined ? series.label : `${series.label} ${number(value)}`;
    });
    const rows = chart.table ?? [];
    [this.#area.hidden, this.#table.hidden] = [rows.length > 0, !rows.length];
    patch(this.#table, rows.length > 0 && drawTable(rows));
    set(this.#svg, { "aria-label": `${chart.title}: ${readings.join(", ")}` });
    this.#draw();
  }

  destroy() {
    this.#observer.disconnect();
  }

  #draw() {
    const { width, height } = this.#size;
    if (!this.#shown || width < 40 || height < 30) return;
    const { chart, cursor } = this.#shown;
    const { plot, axes } = layOutAxes(chart, this.#size);
    const layers = (/** @type {Series[]} */ some) => some.map((series) => drawSeries(series, plot));
    if (cursor === null || chart.square) {
      const names = chart.series.flatMap((series) => drawNames(series, plot));
      patch(this.#svg, ...axes, clipped(plot, width, layers(chart.series)), ...names);
      return;
    }
    const rules = chart.series.filter(({ shape }) => shape === "rule");
    const data = chart.series.filter(({ shape }) => shape !== "rule");
    const at = plot.x(clamp(cursor, ...plot.xRange));
    const line = `M${at} ${plot.y(plot.yRange[0])}V${plot.y(plot.yRange[1])}`;
    const band = plot.bandWidth > 3 ? { class: "cursor band", "stroke-width": plot.bandWidth } : {};
    const dots = data.map((series) => {
      const value = valueAt(series, cursor);
      if (value === undefined || value < plot.yRange[0] || value > plot.yRange[1]) return null;
      const d = circle(plot.fontSize * 0.3, at, plot.y(value));
      return svg("path", { d, style: `fill:var(--${series.tone})` });
    });
    const reached = at + Math.max(plot.bandWidth / 2, plot.fontSize * 0.3);
    patch(
      this.#svg,
      svg("path", { class: "cursor", d: line, ...band }),
      ...axes,
      clipped(plot, width, [
        svg("g", { class: "future", opacity: RULES.charts.future_opacity }, ...layers(data)),
      ]),
      clipped(plot, reached, layers(data)),
      clipped(plot, width, layers(rules)),
      ...dots,
    );
  }
}

/** @param {NonNullable<Chart["table"]>} rows */
function drawTable(rows) {
  const lines = rows.map((row, down) => {
    const cells = row.map(({ text, tone }, across) =>
      html(down && across ? "td" : "th", { style: tone && `--tone:var(--${tone})` }, text),
    );
    return html("tr", {}, ...cells);
  });
  return html("table", {}, ...lines);
}

/**
 * An inner svg clips without the ids that a clip path would need.
 * @param {Plot} plot
 * @param {number} right
 * @param {SVGElement[]} layers
 */
function clipped(plot, right, layers) {
  const margin = plot.fontSize * 0.4;
  const [x, y] = [plot.x(plot.xRange[0]) - margin, plot.y(plot.yRange[1]) - margin];
  const width = Math.max(0, Math.min(right, plot.x(plot.xRange[1]) + margin) - x);
  const height = Math.max(0, plot.y(plot.yRange[0]) + margin - y);
  const viewBox = `${x} ${y} ${width} ${height}`;
  return svg("svg", { x, y, width, height, viewBox }, ...layers);
}

/**
 * @param {Series} series
 * @param {number} cursor
 */
function valueAt({ shape, x, y }, cursor) {
  if (shape !== "line" && shape !== "stairs") return undefined;
  const last = x.findLastIndex((place) => place <= cursor);
  if (last < 0 || !Number.isFinite(y[last])) return undefined;
  return shape === "stairs" || x[last] === cursor ? y[last] : undefined;
}

/** @param {Series} series */
function swatch(series) {
  const same = (/** @type {number} */ value) => value;
  /** @type {Plot} */
  const plot = {
    x: same,
    y: (y) => 12 - y,
    xRange: [0, 18],
    yRange: [0, 12],
    bandWidth: 14,
    fontSize: 13,
  };
  const { shape } = series;
  const point = { x: [9], y: [shape === "bars" ? 11 : 6] };
  /** @type {Series} */
  const sample = { ...series, ...point, shape: shape === "rays" ? "points" : shape };
  if (["line", "stairs", "rule", "outline"].includes(shape))
    Object.assign(sample, { x: [0, 18], y: [6, 6] });
  return svg("svg", { viewBox: "0 0 18 12", "aria-hidden": true }, drawSeries(sample, plot));
}
