// Tens of thousands of strokes and dots, written straight into pixels. Without a graphics card
// this is several times quicker than asking the canvas for each.

/** @typedef {number[]} Colour Red, green and blue, from 0 to 255. */

export class Raster {
  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.image = new ImageData(width, height);
    /** Each pixel's coverage by strong lines and by pale lines, interleaved. */
    this.coverage = new Float32Array(2 * width * height);
  }

  /**
   * An anti-aliased line one pixel wide (Wu's algorithm).
   * @param {number} x0
   * @param {number} y0
   * @param {number} x1
   * @param {number} y1
   * @param {number} amount
   * @param {boolean} pale
   */
  line(x0, y0, x1, y1, amount, pale) {
    const { width, height, coverage } = this;
    // Walk along the longer direction, sharing each step between two pixels across it.
    const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    const [from, to, side, shift] = steep ? [y0, y1, x0, x1 - x0] : [x0, x1, y0, y1 - y0];
    const [stride, sideStride] = steep ? [2 * width, 2] : [2, 2 * width];
    const slope = shift / (to - from || 1);
    const first = Math.max(0, Math.round(Math.min(from, to))) | 0;
    const end = Math.min(steep ? height : width, Math.round(Math.max(from, to))) | 0;
    const limit = (steep ? width : height) - 1;
    const perStep = amount * Math.sqrt(1 + slope * slope);
    const channel = pale ? 1 : 0;
    let across = side + (first + 0.5 - from) * slope - 0.5;
    for (let along = first; along < end; along++, across += slope) {
      if (across < 0 || across >= limit) continue;
      const whole = across | 0;
      const beyond = (across - whole) * perStep;
      const at = along * stride + whole * sideStride + channel;
      coverage[at] += perStep - beyond;
      coverage[at + sideStride] += beyond;
    }
  }

  /**
   * Replaces the image with the lines drawn since the last time.
   * @param {Colour} strong
   * @param {Colour} pale
   */
  resolve([red, green, blue], [paleRed, paleGreen, paleBlue]) {
    const { coverage } = this;
    const pixels = this.image.data.fill(0);
    for (let at = 0; at < coverage.length; at += 2) {
      const total = coverage[at] + coverage[at + 1];
      if (total === 0) continue;
      const share = coverage[at + 1] / total;
      pixels[2 * at] = (red + (paleRed - red) * share) | 0;
      pixels[2 * at + 1] = (green + (paleGreen - green) * share) | 0;
      pixels[2 * at + 2] = (blue + (paleBlue - blue) * share) | 0;
      // Ever darker where lines pile up, but never solid.
      pixels[2 * at + 3] = ((255 * total) / (total + 0.7)) | 0;
    }
    coverage.fill(0);
  }

  /**
   * Lays a small square picture over the image, centred on a point.
   * @param {ImageData} sprite
   * @param {number} x
   * @param {number} y
   */
  blit({ data, width: size }, x, y) {
    const { width, height } = this;
    const pixels = this.image.data;
    const [left, top] = [Math.round(x - size / 2), Math.round(y - size / 2)];
    for (let row = Math.max(0, -top); row < size && top + row < height; row++) {
      for (let column = Math.max(0, -left); column < size && left + column < width; column++) {
        const from = 4 * (row * size + column);
        const above = data[from + 3];
        if (!above) continue;
        const to = 4 * ((top + row) * width + left + column);
        const alpha = above + pixels[to + 3] * (1 - above / 255);
        for (let part = 0; part < 3; part++) {
          pixels[to + part] += ((data[from + part] - pixels[to + part]) * above) / alpha;
        }
        pixels[to + 3] = alpha;
      }
    }
  }
}
