import { html } from "../shared/dom.js";
import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { EdgeRaster } from "./edge-raster.js";
import { CHANNELS, visiblePixels } from "./raster.js";
import { EDGE_CLASSES } from "./style.js";

/**
 * @import { Frame } from "./frame.js"
 * @typedef {(name: string) => string} Palette
 */

const MAX_SPRITES = 2000;
/** The canvas draws a sprite far more slowly than the raster does. */
const MAX_RAISED = 700;

/** For more edges, or vertices too, than SVG can repaint in time. */
export class CanvasPainter {
  element = html("canvas", { class: "layer", "aria-hidden": true });
  #edges = new EdgeRaster();
  /** @type {Map<string, string>} */
  #colours = new Map();
  /** @type {Map<string, ReturnType<typeof makeSprite>>} */
  #sprites = new Map();
  /** The theme and pixel density that the sprites were drawn for. */
  #look = "";

  /**
   * @param {Frame} frame
   * @param {boolean} withVertices
   * @returns {boolean} Whether every edge is drawn. If not, painting again draws more.
   */
  paint(frame, withVertices) {
    const context = this.element.getContext("2d", { willReadFrequently: true });
    if (!context) return true;
    // Time goes with the number of pixels, which the largest graphs cannot afford.
    const density = Math.min(devicePixelRatio, frame.lengths.length > 30_000 ? 1.5 : 2);
    const palette = (/** @type {string} */ name) => this.#colour(name);
    const sprite = this.#spriteFinder(frame, palette, density);
    const stroked = strokedEdges(frame);
    const { finished, gain } = this.#edges.update(frame, density, new Set(stroked));
    const { raster } = this.#edges;
    const { width, height } = raster;
    if (this.element.width !== width || this.element.height !== height)
      Object.assign(this.element, { width, height });
    raster.resolve(CHANNELS.map(palette).map(channels), gain);

    const { below, above } = withVertices ? vertexOrder(frame) : { below: [], above: [] };
    for (const v of below)
      raster.blit(sprite(v).pixels, frame.x[v] * density, frame.y[v] * density);
    context.putImageData(raster.image, 0, 0);

    context.setTransform(density, 0, 0, density, 0, 0);
    for (const e of stroked) {
      const { colour, width, opacity, dash } = frame.stroke(e);
      context.strokeStyle = palette(colour);
      // The canvas draws lines of one pixel much faster, which matters when a hub fails.
      context.lineWidth = stroked.length > 150 ? Math.min(1, width) : width;
      context.globalAlpha = opacity;
      context.setLineDash(dash ? [dash] : []);
      context.lineDashOffset = e % 7;
      context.stroke(new Path2D(frame.edgePath(e)));
    }
    context.globalAlpha = 1;
    context.resetTransform();
    for (const v of above) {
      const { canvas } = sprite(v);
      const corner = (/** @type {number} */ at) => Math.round(at * density - canvas.width / 2);
      context.drawImage(canvas, corner(frame.x[v]), corner(frame.y[v]));
    }
    return finished;
  }

  /**
   * Gives the sprite of a vertex, drawing each different one once.
   * @param {Frame} frame
   * @param {Palette} palette
   * @param {number} density
   */
  #spriteFinder(frame, palette, density) {
    const look = `${palette("background")} ${density}`;
    if (look !== this.#look || this.#sprites.size > MAX_SPRITES) this.#sprites.clear();
    this.#look = look;
    return (/** @type {number} */ vertex) => {
      const shape = frame.shape(vertex);
      let sprite = this.#sprites.get(shape.key);
      if (!sprite) this.#sprites.set(shape.key, (sprite = makeSprite(shape, palette, density)));
      return sprite;
    };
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
 * The edges that are few enough to be drawn in full, from the bottom layer up: all that stand out,
 * or else the lost ones. The rest are rasterised.
 * @param {Frame} frame
 */
function strokedEdges({ style: { edges }, lengths }) {
  const few = (/** @type {(edgeClass: string) => boolean} */ wanted) => {
    const found = [];
    for (let e = 0; e < edges.length; e++) {
      if (lengths[e] && wanted(edges[e]) && found.push(e) > RULES.max_opaque_edges)
        return undefined;
    }
    return found;
  };
  const chosen = few((name) => name !== "dimmed") ?? few((name) => name === "lost") ?? [];
  return chosen.sort((e, f) => EDGE_CLASSES.indexOf(edges[e]) - EDGE_CLASSES.indexOf(edges[f]));
}

/**
 * The vertices in sight from the bottom up. Those `above` also cover the stroked edges.
 * @param {Frame} frame
 */
function vertexOrder(frame) {
  const { style } = frame;
  const { byDegree } = style.structure;
  /** @type {number[][]} Dimmed, plain, marked, and those that must not be missed. */
  const layers = [[], [], [], []];
  for (let place = byDegree.length - 1; place >= 0; place--) {
    const v = byDegree[place];
    if (!frame.shows(v)) continue;
    const marks = style.marksOf(v);
    const first =
      marks.length > 0 && marks.some((mark) => mark === "selected" || mark === "failed");
    layers[style.dims(v) ? 0 : first ? 3 : marks.length ? 2 : 1].push(v);
  }
  /** @type {number[]} */
  let above = [];
  while (layers.length > 1 && above.length + layers[layers.length - 1].length <= MAX_RAISED) {
    above = (layers.pop() ?? []).concat(above);
  }
  return { below: layers[0].concat(...layers.slice(1)), above };
}

/** @param {string} colour As #rrggbb. */
function channels(colour) {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/**
 * @param {ReturnType<Frame["shape"]>} shape
 * @param {Palette} palette
 * @param {number} density
 */
function makeSprite({ layers, outerRadius }, palette, density) {
  const size =
    2 * Math.ceil((layers.length > 1 ? outerRadius * 2.2 + 14 : outerRadius + 1) * density);
  const canvas = html("canvas", { width: size, height: size });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return { canvas, pixels: new Int16Array() };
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
  return { canvas, pixels: visiblePixels(context.getImageData(0, 0, size, size)) };
}
