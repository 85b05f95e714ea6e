import { html } from "../shared/dom.js";
import { clamp } from "../shared/numbers.js";
import { Raster } from "./raster.js";

/**
 * @import { Frame } from "./frame.js"
 * @typedef {(name: string) => string} Palette
 */

/** For more edges, or vertices too, than SVG can repaint in time. */
export class CanvasPainter {
  element = html("canvas", { class: "layer", "aria-hidden": true });
  #raster = new Raster(1, 1);
  /** @type {Map<string, string>} */
  #colours = new Map();

  /**
   * @param {Frame} frame
   * @param {boolean} withVertices
   */
  paint(frame, withVertices) {
    const context = this.element.getContext("2d", { willReadFrequently: true });
    if (!context) return;
    const density = Math.min(devicePixelRatio, 2);
    const [width, height] = [Math.round(frame.width * density), Math.round(frame.height * density)];
    if (this.#raster.width !== width || this.#raster.height !== height) {
      this.#raster = new Raster(width, height);
      Object.assign(this.element, { width, height });
    }
    const palette = (/** @type {string} */ name) => this.#colour(name);
    const { sides, marked } = frame.look;
    const shown = withVertices ? [...sides.keys()].filter((v) => frame.shows(v)) : [];
    const stamp = stamper(frame, palette, density);

    const lost = inkEdges(this.#raster, frame, density);
    this.#raster.develop(channels(palette("crossing")), channels(palette("idle")));
    for (const v of shown) {
      if (!marked.has(v))
        this.#raster.stamp(stamp(v).pixels, frame.x[v] * density, frame.y[v] * density);
    }
    context.putImageData(this.#raster.image, 0, 0);

    // What the failure takes, and the marked vertices, lie above the crowd.
    context.setTransform(density, 0, 0, density, 0, 0);
    context.strokeStyle = palette("lost");
    context.lineWidth = lost.length > 150 ? 1 : 1.4;
    context.setLineDash([4, 3]);
    for (const e of lost) context.stroke(new Path2D(frame.edgePath(e)));
    context.resetTransform();
    for (const v of withVertices ? [...marked.keys()].reverse() : []) {
      const { canvas } = stamp(v);
      const corner = (/** @type {number} */ at) => Math.round(at * density - canvas.width / 2);
      context.drawImage(canvas, corner(frame.x[v]), corner(frame.y[v]));
    }
  }

  /**
   * Asking for a style makes the browser lay the page out, so each is asked for once.
   * @param {string} name
   */
  #colour(name) {
    const key = `${this.element.closest("[data-theme]")?.getAttribute("data-theme")} ${name}`;
    const colour =
      this.#colours.get(key) || getComputedStyle(this.element).getPropertyValue(`--${name}`).trim();
    this.#colours.set(key, colour);
    return colour;
  }
}

/**
 * Draws the edges that have an end in sight, except the lost ones, which it returns.
 * @param {Raster} raster
 * @param {Frame} frame
 * @param {number} density
 */
function inkEdges(raster, frame, density) {
  const { look, x, y } = frame;
  const { tails, heads } = look.drawing;
  const inSight = look.sides.map((_, v) => frame.shows(v));
  /** @type {[number[], number[]]} */
  const [kept, lost] = [[], []];
  let length = 1;
  for (let e = 0; e < tails.length; e++) {
    if (!inSight[tails[e]] && !inSight[heads[e]]) continue;
    (look.edges[e] === "lost" ? lost : kept).push(e);
    length += Math.sqrt((x[tails[e]] - x[heads[e]]) ** 2 + (y[tails[e]] - y[heads[e]]) ** 2);
  }
  // The more the edges overlap, the less ink each gets, or a dense graph would be a blot.
  const thinned = density * clamp((0.16 * frame.width * frame.height) / length, 0.01, 1.2);
  for (const e of kept) {
    const [u, v, state] = [tails[e], heads[e], look.edges[e]];
    const amount = thinned * look.edgeWidth(e) * look.edgeOpacity(e);
    const pale = state === "idle" || state === "faint";
    raster.line(x[u] * density, y[u] * density, x[v] * density, y[v] * density, amount, pale);
  }
  return lost;
}

/** @param {string} colour As #rrggbb. */
function channels(colour) {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/**
 * Gives the picture of a vertex, drawing each different one once.
 * @param {Frame} frame
 * @param {Palette} palette
 * @param {number} density
 */
function stamper(frame, palette, density) {
  /** @type {Map<object, ReturnType<typeof makeStamp>>} */
  const stamps = new Map();
  return (/** @type {number} */ vertex) => {
    const shape = frame.shape(vertex);
    const stamp = stamps.get(shape) ?? makeStamp(shape, palette, density);
    stamps.set(shape, stamp);
    return stamp;
  };
}

/**
 * @param {ReturnType<Frame["shape"]>} shape
 * @param {Palette} palette
 * @param {number} density
 */
function makeStamp({ layers, reach }, palette, density) {
  const size = 2 * Math.ceil((layers.length > 1 ? reach * 2.2 + 14 : reach + 1) * density);
  const canvas = html("canvas", { width: size, height: size });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return { canvas, pixels: new ImageData(size, size) };
  context.setTransform(density, 0, 0, density, size / 2, size / 2);
  context.lineJoin = "round";
  for (const { d, fill, stroke, width = 1, opacity = 1, dash } of layers) {
    const path = new Path2D(d);
    context.globalAlpha = opacity;
    context.lineWidth = width;
    context.setLineDash(dash ? [dash, dash] : []);
    if (fill) {
      context.fillStyle = palette(fill);
      context.fill(path);
    }
    if (stroke) {
      context.strokeStyle = palette(stroke);
      context.stroke(path);
    }
  }
  return { canvas, pixels: context.getImageData(0, 0, size, size) };
}
