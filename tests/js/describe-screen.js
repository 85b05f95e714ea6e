// What the screen draws for the cases on standard input, for tests/ftviz/export/test_parity.py.

import { readFileSync } from "node:fs";
import { scale, ticks } from "../../ftviz/canvas/charts/scales.js";
import { nameOffset, seriesPaths } from "../../ftviz/canvas/charts/series.js";
import { Frame } from "../../ftviz/canvas/graph/frame.js";
import { swatchStroke } from "../../ftviz/canvas/graph/legend.js";
import { spacing, twoSides } from "../../ftviz/canvas/graph/layouts.js";
import { GraphStyle, vertexRadius } from "../../ftviz/canvas/graph/style.js";
import { number } from "../../ftviz/canvas/shared/numbers.js";

function graph({ drawing, marks, choices, pixels, stage, scale }) {
  const style = new GraphStyle(drawing, marks, choices);
  const places = twoSides(style);
  const { usual, closest } = spacing(choices.layout === "sides" && style.hasCut ? places : drawing);
  const radius = vertexRadius(drawing, usual * scale, closest * scale, stage.fontSize);
  const frame = new Frame(style, pixels, stage, radius, false);
  return {
    radius,
    twoSides: places,
    edges: style.edges.map((name, e) => ({ name, ...frame.stroke(e) })),
    vertices: style.sides.map((_, v) => frame.shape(v)),
    edgeLabels: style.labelsEdges ? style.edges.map((_, e) => style.edgeLabel(e)) : [],
    legend: style.legend(),
    swatch: swatchStroke(frame, "crossing"),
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
const name = ([series, place]) => Object.values(nameOffset(series, place));
const describe = { graph, chart, name, number: ([value, digits]) => number(value, digits) }[kind];
console.log(JSON.stringify(cases.map(describe)));
