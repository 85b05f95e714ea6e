import { html } from "../shared/dom.js";
import RULES from "../shared/drawing-rules.json" with { type: "json" };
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
    const { sides, marked } = frame.style;
    const shown = withVertices ? [...sides.keys()].filter((v) => frame.shows(v)) : [];
    const sprite = spriteCache(frame, palette, density);

    const lost = rasteriseEdges(this.#raster, frame, density);
    const plain = !frame.style.hasCut && !frame.style.marks.edge_shares;
    const strong = RULES.edges[plain ? "plain" : "crossing"].colour;
    this.#raster.resolve(channels(palette(strong)), channels(palette("non_crossing")));
    for (const v of shown) {
      if (!marked.has(v))
        this.#raster.blit(sprite(v).pixels, frame.x[v] * density, frame.y[v] * density);
    }
    context.putImageData(this.#raster.image, 0, 0);

    // Lost edges and marked vertices go on top.
    context.setTransform(density, 0, 0, density, 0, 0);
    for (const e of lost) {
      const { colour, width, opacity, dash } = frame.style.stroke(e, frame.edgeWidth);
      context.strokeStyle = palette(colour);
      // The canvas draws lines of one pixel much faster, which matters when a hub fails.
      context.lineWidth = lost.length > 150 ? 1 : width;
      context.globalAlpha = opacity;
      context.setLineDash(dash ? [dash] : []);
      context.stroke(new Path2D(frame.edgePath(e)));
    }
    context.globalAlpha = 1;
    context.resetTransform();
    for (const v of withVertices ? [...marked.keys()].reverse() : []) {
      const { canvas } = sprite(v);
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
function rasteriseEdges(raster, frame, density) {
  const { style, x, y } = frame;
  const { tails, heads } = style.drawing;
  const inSight = style.sides.map((_, v) => frame.shows(v));
  /** @type {[number[], number[]]} */
  const [kept, lost] = [[], []];
  let length = 1;
  for (let e = 0; e < tails.length; e++) {
    if (!inSight[tails[e]] && !inSight[heads[e]]) continue;
    (style.edges[e] === "lost" ? lost : kept).push(e);
    length += Math.sqrt((x[tails[e]] - x[heads[e]]) ** 2 + (y[tails[e]] - y[heads[e]]) ** 2);
  }
  // The more the edges overlap, the fainter each is, or a dense graph would be a solid patch.
  const thinned = density * clamp((0.16 * frame.width * frame.height) / length, 0.01, 1.2);
  for (const e of kept) {
    const [u, v, { colour, width, opacity }] = [tails[e], heads[e], RULES.edges[style.edges[e]]];
    const amount = thinned * width * style.widthFactor(e) * opacity * style.opacityFactor(e);
    const pale = colour === "non_crossing";
    raster.line(x[u] * density, y[u] * density, x[v] * density, y[v] * density, amount, pale);
  }
  return lost;
}

/** @param {string} colour As #rrggbb. */
function channels(colour) {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/**
 * Gives the sprite of a vertex, drawing each different one once.
 * @param {Frame} frame
 * @param {Palette} palette
 * @param {number} density
 */
function spriteCache(frame, palette, density) {
  /** @type {Map<object, ReturnType<typeof makeSprite>>} */
  const sprites = new Map();
  return (/** @type {number} */ vertex) => {
    const shape = frame.shape(vertex);
    const sprite = sprites.get(shape) ?? makeSprite(shape, palette, density);
    sprites.set(shape, sprite);
    return sprite;
  };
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
