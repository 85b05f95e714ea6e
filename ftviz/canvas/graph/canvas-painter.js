import { html } from "../shared/dom.js";
import { clamp } from "../shared/numbers.js";

/**
 * @import { Frame } from "./frame.js"
 * @import { EdgeState } from "./look.js"
 * @typedef {(name: string) => string} Palette
 */

/**
 * From the bottom up, with the name of each one's colour.
 * @type {[EdgeState, string][]}
 */
const EDGE_ORDER = [
  ["faint", "idle"],
  ["idle", "idle"],
  ["plain", "muted"],
  ["shaded", "crossing"],
  ["crossing", "crossing"],
  ["lost", "lost"],
];

/** For graphs with too many elements for SVG. */
export class CanvasPainter {
  element = html("canvas", { class: "layer", "aria-hidden": true });

  /** @param {Frame} frame */
  paint(frame) {
    const context = this.element.getContext("2d");
    if (!context) return;
    const density = Math.min(devicePixelRatio, 2);
    const [width, height] = [Math.round(frame.width * density), Math.round(frame.height * density)];
    if (this.element.width !== width) this.element.width = width;
    if (this.element.height !== height) this.element.height = height;
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, frame.width, frame.height);
    const style = getComputedStyle(this.element);
    const palette = (/** @type {string} */ name) => style.getPropertyValue(`--${name}`);
    paintEdges(context, frame, palette);
    paintVertices(context, frame, palette, density);
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Frame} frame
 * @param {Palette} palette
 */
function paintEdges(context, frame, palette) {
  const { look, x, y } = frame;
  const { tails, heads } = look.drawing;
  let ink = 1;
  const shown = [];
  for (let e = 0; e < tails.length; e++) {
    if (!frame.shows(tails[e]) && !frame.shows(heads[e])) continue;
    shown.push(e);
    ink += Math.hypot(x[tails[e]] - x[heads[e]], y[tails[e]] - y[heads[e]]);
  }
  // The more the edges overlap, the paler each is, so that a dense graph is not a blot.
  const paleness = clamp((0.14 * frame.width * frame.height) / ink, 0.03, 0.8);
  for (const [state, colour] of EDGE_ORDER) {
    context.strokeStyle = palette(colour);
    context.setLineDash(state === "lost" ? [4, 3] : []);
    context.lineWidth = 1;
    for (const e of shown) {
      if (look.edges[e] !== state) continue;
      const strength =
        state === "lost" ? 0.85 : paleness * Math.min(1.2, 0.5 + look.edgeWidth(e) / 2);
      context.globalAlpha = strength * look.edgeOpacity(e);
      context.beginPath();
      context.moveTo(x[tails[e]], y[tails[e]]);
      context.lineTo(x[heads[e]], y[heads[e]]);
      context.stroke();
    }
  }
  context.setLineDash([]);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Frame} frame
 * @param {Palette} palette
 * @param {number} density
 */
function paintVertices(context, frame, palette, density) {
  const { look } = frame;
  /** @type {Map<string, HTMLCanvasElement>} */
  const stamps = new Map();
  const unmarked = [...look.sides.keys()].filter((v) => !look.marked.has(v));
  context.globalAlpha = 1;
  for (const v of [...unmarked, ...[...look.marked.keys()].reverse()]) {
    if (!frame.shows(v)) continue;
    const shape = frame.shape(v);
    const stamp = stamps.get(shape.key) ?? makeStamp(shape, palette, density);
    stamps.set(shape.key, stamp);
    const size = stamp.width / density;
    const snap = (/** @type {number} */ at) => Math.round((at - size / 2) * density) / density;
    context.drawImage(stamp, snap(frame.x[v]), snap(frame.y[v]), size, size);
  }
}

/**
 * Copying pixels is several times quicker than filling the same curves again.
 * @param {ReturnType<Frame["shape"]>} shape
 * @param {Palette} palette
 * @param {number} density
 */
function makeStamp({ layers, reach }, palette, density) {
  const size = 2 * Math.ceil((layers.length > 1 ? reach * 2.2 + 14 : reach + 1) * density);
  const stamp = html("canvas", { width: size, height: size });
  const context = stamp.getContext("2d");
  if (!context) return stamp;
  context.setTransform(density, 0, 0, density, size / 2, size / 2);
  context.lineJoin = "round";
  for (const { d, fill, stroke, width = 1, opacity = 1, dash } of layers) {
    const path = new Path2D(d);
    context.globalAlpha = opacity;
    context.lineWidth = width;
    context.setLineDash(dash ? [dash, dash] : []);
    if (fill) context.fillStyle = palette(fill);
    if (fill) context.fill(path);
    if (stroke) context.strokeStyle = palette(stroke);
    if (stroke) context.stroke(path);
  }
  return stamp;
}
