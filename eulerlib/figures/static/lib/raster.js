// Shaded triangles with a depth buffer. It runs on the processor, so that a figure needs no WebGL, which
// some browsers lack and all ration to a few canvases a page.

/** The numbers for each corner of a triangle: x and y in pixels, nearness, brightness and highlight. */
export const STRIDE = 5;

export class Raster {
  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.image = new ImageData(width, height);
    this.nearest = new Float32Array(width * height);
  }

  clear() {
    this.image.data.fill(0);
    this.forgetDepth();
  }

  /** Whatever is drawn next covers all that was drawn before. */
  forgetDepth() {
    this.nearest.fill(-Infinity);
  }

  /**
   * @param {Float32Array} v the corners
   * @param {number} a @param {number} b @param {number} c where three of them start in `v`
   * @param {number[]} colour red, green, blue and opacity, from 0 to 255
   */
  triangle(v, a, b, c, colour) {
    if (v[a + 1] > v[b + 1]) [a, b] = [b, a];
    if (v[b + 1] > v[c + 1]) [b, c] = [c, b];
    if (v[a + 1] > v[b + 1]) [a, b] = [b, a];
    const { width, height, data } = this.image, nearest = this.nearest;
    const x0 = v[a], y0 = v[a + 1], x1 = v[b] - x0, y1 = v[b + 1] - y0, x2 = v[c] - x0, y2 = v[c + 1] - y0;
    const area = x1 * y2 - x2 * y1;
    if (!area) return;

    // How nearness (z), brightness (l) and highlight (h) change from one pixel to the next.
    const z1 = (v[b + 2] - v[a + 2]) / area, z2 = (v[c + 2] - v[a + 2]) / area;
    const l1 = (v[b + 3] - v[a + 3]) / area, l2 = (v[c + 3] - v[a + 3]) / area;
    const h1 = (v[b + 4] - v[a + 4]) / area, h2 = (v[c + 4] - v[a + 4]) / area;
    const zx = z1 * y2 - z2 * y1, lx = l1 * y2 - l2 * y1, hx = h1 * y2 - h2 * y1;
    const zy = z2 * x1 - z1 * x2, ly = l2 * x1 - l1 * x2, hy = h2 * x1 - h1 * x2;
    const red = colour[0], green = colour[1], blue = colour[2], opacity = colour[3];

    for (let row = Math.max(Math.ceil(y0), 0); row < Math.min(v[c + 1], height); row++) {
      const y = row - y0;
      const long = (x2 * y) / y2, short = y < y1 ? (x1 * y) / y1 : x1 + ((x2 - x1) * (y - y1)) / (y2 - y1);
      const end = Math.min(x0 + Math.max(long, short), width);
      for (let column = Math.max(Math.ceil(x0 + Math.min(long, short)), 0); column < end; column++) {
        const x = column - x0, pixel = row * width + column, z = v[a + 2] + zx * x + zy * y;
        if (z <= nearest[pixel]) continue;
        nearest[pixel] = z;
        const light = v[a + 3] + lx * x + ly * y, shine = v[a + 4] + hx * x + hy * y;
        data[4 * pixel] = red * light + shine;
        data[4 * pixel + 1] = green * light + shine;
        data[4 * pixel + 2] = blue * light + shine;
        data[4 * pixel + 3] = opacity;
      }
    }
  }
}
