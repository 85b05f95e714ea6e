// The edges of a large graph as pixels, kept from frame to frame. A frame redraws only the edges
// that changed, and only as many as it has time for; the next frames draw the rest.

import RULES from "../shared/drawing-rules.json" with { type: "json" };
import { CHANNELS, Raster } from "./raster.js";

/** @import { Frame } from "./frame.js" */

/** The length of line that one frame draws, in pixels: less while the picture is moving. */
const BUDGET = { moving: 300_000, still: 1_500_000 };
/** Edges are visited this far apart, so that an unfinished picture is an even sample. */
const STRIDE = 61;

export class EdgeRaster {
  raster = new Raster(1, 1);
  /** @type {Frame | undefined} */
  #frame;
  /** What each edge has added to the raster, and to which channel. */
  #amounts = new Float32Array();
  #channels = new Uint8Array();

  /**
   * @param {Frame} frame
   * @param {number} density Pixels of the raster to one of the frame.
   * @param {Set<number>} skipped Edges that are drawn by other means.
   * @returns {{finished: boolean, gain: number}} `gain` makes up for the edges not yet drawn.
   */
  update(frame, density, skipped) {
    const moved = this.#clearIfMoved(frame, density);
    const { style, x, y, lengths } = frame;
    const { tails, heads } = style.drawing;
    const [amounts, channels, { raster }] = [this.#amounts, this.#channels, this];
    const skip = new Uint8Array(tails.length);
    for (const e of skipped) skip[e] = 1;
    const rules = new Map(
      Object.entries(RULES.edges).map(([name, { colour, width, opacity }]) => {
        const amount = density * Math.max(width, 0.7) * opacity * frame.thinning(name);
        return [name, { amount, channel: CHANNELS.indexOf(colour) }];
      }),
    );
    let [budget, wanted, missing] = [BUDGET[moved ? "moving" : "still"] / density, 1, 0];
    for (let first = 0; first < STRIDE; first++) {
      for (let e = first; e < tails.length; e += STRIDE) {
        if (budget < 0 && !amounts[e]) {
          wanted += lengths[e];
          missing += lengths[e];
          continue;
        }
        const rule = lengths[e] && !skip[e] ? rules.get(style.edges[e]) : undefined;
        const amount = rule ? rule.amount * style.widthFactor(e) * style.opacityFactor(e) : 0;
        const channel = rule?.channel ?? 0;
        if (amount) wanted += lengths[e];
        if (Math.fround(amount) === amounts[e] && (channel === channels[e] || !amount)) continue;
        if (budget < 0) continue;
        const [u, v] = [tails[e], heads[e]];
        const [x0, y0, x1, y1] = [x[u] * density, y[u] * density, x[v] * density, y[v] * density];
        if (amounts[e]) raster.line(x0, y0, x1, y1, -amounts[e], channels[e]);
        if (amount) raster.line(x0, y0, x1, y1, amount, channel);
        // Starting a line costs about as much as ten of its pixels.
        budget -= (lengths[e] + 10) * (amounts[e] && amount ? 2 : 1);
        amounts[e] = amount;
        channels[e] = channel;
      }
    }
    return { finished: budget >= 0, gain: wanted / (wanted - missing) };
  }

  /**
   * @param {Frame} frame
   * @param {number} density
   */
  #clearIfMoved(frame, density) {
    const [before, { tails }] = [this.#frame, frame.style.drawing];
    const [width, height] = [Math.round(frame.width * density), Math.round(frame.height * density)];
    this.#frame = frame;
    if (this.raster.width !== width || this.raster.height !== height) {
      this.raster = new Raster(width, height);
    } else if (before?.style.drawing === frame.style.drawing && samePlaces(before, frame))
      return false;
    this.raster.coverage.fill(0);
    this.#amounts = new Float32Array(tails.length);
    this.#channels = new Uint8Array(tails.length);
    return true;
  }
}

/**
 * @param {Frame} one
 * @param {Frame} other
 */
function samePlaces(one, other) {
  for (let v = 0; v < one.x.length; v++) {
    if (one.x[v] !== other.x[v] || one.y[v] !== other.y[v]) return false;
  }
  return true;
}
