// A picture of solids, lit from the upper left and standing over a floor. Dragging walks round it.
import { clamp, html, steps } from "./dom.js";
import { Raster, STRIDE } from "./raster.js";
import { Stage, onDrag } from "./stage.js";
import { add, apply, cos, cross, polar, product, sin, unit } from "./turns.js";

/** @typedef {import("./turns.js").Vector} Vector */
/** @typedef {import("./solids.js").Solid} Solid */

const EYE = 9; // the camera's distance
const DENSITY = 2; // pixels drawn for each CSS pixel, which smooths the edges on any screen
const LIGHT = unit([-0.45, 0.7, 0.6]);
const GLINT = unit(add(LIGHT, [0, 0, 1]));

export class Scene extends Stage {
  /**
   * `reach` is the distance from the centre to the edge of the picture, and `floor` its depth, or 0 for none.
   * @param {import("./figure.js").Figure} figure
   * @param {import("./stage.js").StageOptions & {reach?: number, floor?: number}} options
   */
  constructor(figure, { reach = 1.32, floor = 1.02, ...options }) {
    const canvas = html("canvas");
    super(figure, canvas, { ...options, label: `${options.label} Drag, or use the arrow keys, to look from another side.` });
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.raster = new Raster(1, 1);
    this.reach = reach;
    this.floor = floor;
    onDrag(canvas, 12, (dx, dy) => {
      figure.camera.azimuth -= 0.55 * dx;
      figure.camera.elevation = clamp(figure.camera.elevation + 0.55 * dy, 0, 89);
      figure.redraw();
    });
  }

  /** The rows are the picture's right and up, and the direction of the eye. */
  get view() {
    const { azimuth, elevation } = this.figure.camera;
    const right = [-sin(azimuth), cos(azimuth), 0], eye = [...polar(cos(elevation), azimuth), sin(elevation)];
    return [right, cross(eye, right), eye];
  }

  /** The pixel of the origin, and the pixels in one unit there. */
  get lens() {
    return [this.width / 2, this.height * (this.floor ? 0.46 : 0.5), this.height / 2 / this.reach];
  }

  /** Where a point is drawn, and how near it is. @param {Vector} point */
  project(point) {
    const [x, y, z] = apply(this.view, point), [left, top, zoom] = this.lens;
    return [left + (zoom * x * EYE) / (EYE - z), top - (zoom * y * EYE) / (EYE - z), z];
  }

  /** The point of the unit sphere that is drawn at a pixel, or else on its rim. @param {number[]} pixel */
  pick([x, y]) {
    const [left, top, zoom] = this.lens, ray = unit([(x - left) / zoom, (top - y) / zoom, -EYE]);
    const closest = -EYE * ray[2], depth = closest - Math.sqrt(Math.max(1 - EYE * EYE + closest * closest, 0));
    const seen = unit(add([0, 0, EYE], ray, depth));
    return this.view.reduce((sum, row, n) => add(sum, row, seen[n]), [0, 0, 0]);
  }

  /** @param {Solid} solid @param {number} opacity @param {boolean} shadow whether to draw only that */
  #paint({ mesh, matrix, colour, at = [0, 0, 0], tint = 0 }, opacity, shadow = false) {
    const view = this.view, [left, top, zoom] = this.lens.map((length) => length * DENSITY);
    const m = product(view, shadow ? [matrix[0], matrix[1], [0, 0, 0]] : matrix);
    const [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = m;
    const [x0, y0, z0] = apply(view, shadow ? [at[0], at[1], -this.floor] : at);
    const [nx, ny, nz] = [cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])]; // right under shear too
    const v = new Float32Array(STRIDE * mesh.points.length);
    mesh.points.forEach(([x, y, z], n) => {
      const near = z0 + zx * x + zy * y + zz * z, size = (zoom * EYE) / (EYE - near), start = STRIDE * n;
      v[start] = left + size * (x0 + xx * x + xy * y + xz * z);
      v[start + 1] = top - size * (y0 + yx * x + yy * y + yz * z);
      v[start + 2] = near;
      if (shadow) return;
      const [p, q, r] = mesh.normals[n];
      const a = nx[0] * p + nx[1] * q + nx[2] * r, b = ny[0] * p + ny[1] * q + ny[2] * r, c = nz[0] * p + nz[1] * q + nz[2] * r;
      const length = Math.sqrt(a * a + b * b + c * c);
      v[start + 3] = 0.68 + (0.42 * (a * LIGHT[0] + b * LIGHT[1] + c * LIGHT[2])) / length;
      v[start + 4] = 70 * Math.max((a * GLINT[0] + b * GLINT[1] + c * GLINT[2]) / length, 0) ** 24;
    });
    const rgba = [...this.figure.rgb(colour).map((c) => c + tint * (tint > 0 ? 255 - c : c)), 255 * opacity];
    for (const face of mesh.faces) this.raster.triangle(v, STRIDE * face[0], STRIDE * face[1], STRIDE * face[2], rgba);
  }

  /** Start a new picture. Ghosts are faint, and behind the rest. @param {Solid[]} solids @param {Solid[]} ghosts */
  draw(solids, ghosts = []) {
    const [width, height] = [DENSITY * this.width, DENSITY * this.height], { canvas } = this.pen;
    if (canvas.width !== width || canvas.height !== height || this.raster.image.width !== width) {
      [canvas.width, canvas.height, this.raster] = [width, height, new Raster(width, height)];
    }
    this.raster.clear();
    for (const solid of this.floor ? solids : []) this.#paint(solid, 0.13, true);
    this.raster.forgetDepth();
    for (const ghost of ghosts) this.#paint(ghost, 0.3);
    this.raster.forgetDepth();
    for (const solid of solids) this.#paint(solid, 1);
    this.pen.putImageData(this.raster.image, 0, 0);
    this.pen.setTransform(DENSITY, 0, 0, DENSITY, 0, 0);
    if (!this.floor) return;
    const size = 0.68 * this.reach;
    for (const offset of steps(-0.75, 0.75, 6)) {
      const [a, b] = [size * offset, size * Math.sqrt(1 - offset * offset)];
      this.line([[a, -b, -this.floor], [a, b, -this.floor]], "grid", { behind: true });
      this.line([[-b, a, -this.floor], [b, a, -this.floor]], "grid", { behind: true });
    }
    this.line(steps(0, 360, 60).map((a) => [...polar(size, a), -this.floor]), "grid", { behind: true, fill: 0.35 });
  }

  /**
   * A line over the solids, or behind all that is drawn so far. `fill` is the opacity of its inside.
   * @param {Vector[]} points @param {string} colour
   */
  line(points, colour, { behind = false, width = 1, opacity = 1, fill = 0 } = {}) {
    const { pen } = this;
    pen.globalCompositeOperation = behind ? "destination-over" : "source-over";
    pen.strokeStyle = pen.fillStyle = `rgb(${this.figure.rgb(colour)})`;
    [pen.lineWidth, pen.lineJoin, pen.globalAlpha] = [width, "round", opacity];
    pen.beginPath();
    for (const [x, y] of points.map((point) => this.project(point))) pen.lineTo(x, y);
    pen.stroke();
    pen.globalAlpha = fill;
    if (fill) pen.fill();
  }

  /** @param {Vector} point @param {string} text @param {string} colour */
  text(point, text, colour = "muted") {
    const { pen } = this, [x, y] = this.project(point);
    Object.assign(pen, { globalCompositeOperation: "source-over", globalAlpha: 1, lineWidth: 3, textAlign: "center" });
    pen.font = `600 14px ${this.figure.style.fontFamily}`;
    [pen.strokeStyle, pen.fillStyle] = ["paper", colour].map((name) => `rgb(${this.figure.rgb(name)})`);
    const margin = pen.measureText(text).width / 2 + 2;
    const [left, base] = [clamp(x, margin, this.width - margin), clamp(y + 5, 14, this.height - 4)];
    pen.strokeText(text, left, base);
    pen.fillText(text, left, base);
  }
}
