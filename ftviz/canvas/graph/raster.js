// Tens of thousands of strokes and dots, written straight into pixels. Without a graphics card
// this is several times quicker than asking the canvas for each.

/** @typedef {number[]} Colour Red, green and blue, from 0 to 255. */

/** The palette's names for the colours of lines. Those of the last are dashed. */
export const CHANNELS = ["crossing", "non_crossing", "muted", "lost"];

export class Raster {
  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.image = new ImageData(width, height);
    /** Each pixel's coverage by the lines of each channel, interleaved. */
    this.coverage = new Float32Array(4 * width * height);
  }

  /**
   * An anti-aliased line one pixel wide (Wu's algorithm).
   * @param {number} x0
   * @param {number} y0
   * @param {number} x1
   * @param {number} y1
   * @param {number} amount
   * @param {number} channel
   */
  line(x0, y0, x1, y1, amount, channel) {
    const { width, height, coverage } = this;
    // Walk along the longer direction, sharing each step between two pixels across it.
    const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    const [from, to, side, shift] = steep ? [y0, y1, x0, x1 - x0] : [x0, x1, y0, y1 - y0];
    const [stride, sideStride] = steep ? [4 * width, 4] : [4, 4 * width];
    const slope = shift / (to - from || 1);
    const first = Math.max(0, Math.round(Math.min(from, to))) | 0;
    const end = Math.min(steep ? height : width, Math.round(Math.max(from, to))) | 0;
    const limit = (steep ? width : height) - 1;
    const perStep = amount * Math.sqrt(1 + slope * slope);
    const gaps = channel === 3 ? 4 : 0;
    // Dashes that lined up from one line to the next would form a pattern of their own.
    const phase = (7 * (x0 + x1) + 13 * (y0 + y1)) | 0;
    let across = side + (first + 0.5 - from) * slope - 0.5;
    for (let along = first; along < end; along++, across += slope) {
      if (across < 0 || across >= limit || (along + phase) & gaps) continue;
      const whole = across | 0;
      const beyond = (across - whole) * perStep;
      const at = along * stride + whole * sideStride + channel;
      coverage[at] += perStep - beyond;
      coverage[at + sideStride] += beyond;
    }
  }

  /**
   * Replaces the image with the lines.
   * @param {Colour[]} colours One for each channel.
   * @param {number} gain Scales the coverage.
   */
  resolve(colours, gain) {
    const { coverage } = this;
    // Written a whole pixel at a time, red in the lowest byte.
    const pixels = new Int32Array(this.image.data.buffer).fill(0);
    const [r0, g0, b0, r1, g1, b1, r2, g2, b2, r3, g3, b3] = colours.flat();
    const half = 0.7 / gain;
    for (let at = 0; at < coverage.length; at += 4) {
      const c0 = coverage[at];
      const c1 = coverage[at + 1];
      const c2 = coverage[at + 2];
      // Lost edges count for more, as if they lay on top.
      const c3 = 2 * coverage[at + 3];
      const total = c0 + c1 + c2 + c3;
      // Taking a line away again leaves a rounding error.
      if (total < 1e-3) continue;
      const share = 0.998 / total;
      const red = (c0 * r0 + c1 * r1 + c2 * r2 + c3 * r3) * share;
      const green = (c0 * g0 + c1 * g1 + c2 * g2 + c3 * g3) * share;
      const blue = (c0 * b0 + c1 * b1 + c2 * b2 + c3 * b3) * share;
      // Ever darker where lines pile up, but never solid.
      const alpha = (255 * total) / (total + half);
      pixels[at >> 2] = red | (green << 8) | (blue << 16) | (alpha << 24);
    }
  }

  /**
   * Lays a small picture over the image, centred on a point.
   * @param {Int16Array} sprite From `visiblePixels`.
   * @param {number} x
   * @param {number} y
   */
  blit(sprite, x, y) {
    const { width, height } = this;
    const pixels = this.image.data;
    const left = Math.round(x);
    const top = Math.round(y);
    for (let from = 0; from < sprite.length; from += 6) {
      const column = left + sprite[from + 4];
      const row = top + sprite[from + 5];
      if (column < 0 || row < 0 || column >= width || row >= height) continue;
      const to = 4 * (row * width + column);
      const above = sprite[from + 3];
      const alpha = above + (((255 - above) * pixels[to + 3]) >> 8);
      const share = above / alpha;
      for (let part = 0; part < 3; part++) {
        pixels[to + part] += ((sprite[from + part] - pixels[to + part]) * share) | 0;
      }
      pixels[to + 3] = alpha;
    }
  }
}

/**
 * Six numbers for each pixel that is not clear: red, green, blue, alpha, and x and y from the centre.
 * @param {ImageData} picture A square of even size.
 */
export function visiblePixels({ data, width }) {
  const listed = [];
  for (let at = 0; at < width * width; at++) {
    if (data[4 * at + 3] < 8) continue;
    const [x, y] = [(at % width) - width / 2, Math.floor(at / width) - width / 2];
    listed.push(...data.subarray(4 * at, 4 * at + 4), x, y);
  }
  return Int16Array.from(listed);
}
