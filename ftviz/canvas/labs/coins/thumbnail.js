// Small pictures of cuts, drawn as the graph view draws them.

import { Frame } from "../../graph/frame.js";
import { Legend } from "../../graph/legend.js";
import { GraphStyle } from "../../graph/style.js";
import { SvgPainter } from "../../graph/svg-painter.js";
import { set } from "../../shared/dom.js";

/** @import { Drawing, Marks } from "../../shared/model.js" */

/** @type {(drawing: Drawing, marks: Marks) => Frame} */
const frameOf = (drawing, marks) => {
  const [x, y] = [drawing.x, drawing.y].map((axis) => axis.map((at) => 20 + 60 * at));
  const size = { width: 100, height: 100, fontSize: 20 };
  return new Frame(new GraphStyle(drawing, marks), { x, y }, size, 11, false);
};

/**
 * @param {Drawing} drawing
 * @param {Marks} marks
 */
export function thumbnail(drawing, marks) {
  const painter = new SvgPainter();
  painter.paint(frameOf(drawing, marks), { vertices: true, edges: true });
  return set(painter.element, { class: null, viewBox: "0 0 100 100" });
}

/**
 * One legend for several pictures, from a cut that has every kind of mark.
 * @param {import("./experiment.js").Data} data
 */
export function sharedLegend({ graphs: [{ drawing }] }) {
  const legend = new Legend((text) => [text]);
  legend.show(frameOf(drawing, { side: "1100", failed: [0] }));
  return legend.element;
}
