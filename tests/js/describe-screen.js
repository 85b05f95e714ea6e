// What the screen draws for the cases on standard input, for tests/ftviz/export/test_parity.py.

import { readFileSync } from "node:fs";
import { scale, ticks } from "../../ftviz/canvas/charts/scales.js";
import { seriesPaths } from "../../ftviz/canvas/charts/series.js";
import { Frame } from "../../ftviz/canvas/graph/frame.js";
import { spacing } from "../../ftviz/canvas/graph/layouts.js";
import { GraphStyle, vertexRadius } from "../../ftviz/canvas/graph/style.js";
import { number } from "../../ftviz/canvas/shared/numbers.js";

function graph({ drawing, marks, pixels, fontSize }) {
  const style = new GraphStyle(drawing, marks);
  const radius = vertexRadius(drawing, spacing(pixels), fontSize);
  const frame = new Frame(style, pixels, { width: 600, height: 400, fontSize }, radius, false);
  return {
    radius,
    edges: style.edges.map((name, e) => ({ name, ...frame.stroke(e) })),
    vertices: style.sides.map((_, v) => frame.shape(v)),
    edgeLabels: style.labelsEdges ? style.edges.map((_, e) => style.edgeLabel(e)) : [],
    legend: style.legend(),
  };
}

function chart({ chart: { axes, series }, area: [left, top, width, height], fontSize }) {
  const [xRange, yRange] = [axes.x, axes.y].map(({ low, high }) => [low, high]);
  const [x, y] = [scale(xRange, [left, left + width]), scale(yRange, [top + height, top])];
  const bandWidth = (width * axes.band) / (axes.x.high - axes.x.low);
  const plot = { x, y, xRange, yRange, bandWidth, fontSize };
  return {
    x: ticks(axes.x, "x", width / fontSize),
    y: ticks(axes.y, "y", height / fontSize),
    series: series.map((each) => seriesPaths(each, plot)),
  };
}

const { kind, cases } = JSON.parse(readFileSync(0, "utf8"));
const describe = { graph, chart, number: ([value, digits]) => number(value, digits) }[kind];
console.log(JSON.stringify(cases.map(describe)));
