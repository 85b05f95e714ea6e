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
const BACKGROUND_EDGES = [
  ["faint", "idle"],
  ["idle", "idle"],
  ["plain", "muted"],
  ["shaded", "crossing"],
  ["crossing", "crossing"],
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
    const { sides, marked } = frame.look;
    const edges = visibleEdges(frame);
    // What the failure takes, and the marked vertices, lie above the crowd.
    paintEdges(context, frame, palette, edges, BACKGROUND_EDGES);
    paintVertices(
      context,
      frame,
      palette,
      density,
      [...sides.keys()].filter((v) => !marked.has(v)),
    );
    paintEdges(context, frame, palette, edges, [["lost", "lost"]]);
    paintVertices(context, frame, palette, density, [...marked.keys()].reverse());
  }
}

/**
 * The edges with an end in sight. The more they overlap the paler they are, or a dense graph
 * would be a blot.
 * @param {Frame} frame
 */
function visibleEdges(frame) {
  const { look, x, y } = frame;
  const { tails, heads } = look.drawing;
  let ink = 1;
  const shown = [];
  for (let e = 0; e < tails.length; e++) {
    if (!frame.shows(tails[e]) && !frame.shows(heads[e])) continue;
    shown.push(e);
    ink += Math.hypot(x[tails[e]] - x[heads[e]], y[tails[e]] - y[heads[e]]);
  }
  return { shown, paleness: clamp((0.2 * frame.width * frame.height) / ink, 0.03, 0.8) };
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Frame} frame
 * @param {Palette} palette
 * @param {ReturnType<typeof visibleEdges>} edges
 * @param {[EdgeState, string][]} states
 */
function paintEdges(context, { look, x, y }, palette, { shown, paleness }, states) {
  const { tails, heads } = look.drawing;
  for (const [state, colour] of states) {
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
 * @param {number[]} vertices
 */
function paintVertices(context, frame, palette, density, vertices) {
  /** @type {Map<string, HTMLCanvasElement>} */
  const stamps = new Map();

  context.globalAlpha = 1;
  for (const v of vertices) {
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
