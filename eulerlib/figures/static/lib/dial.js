// An arrow from the centre of a circle, with the disc of noise round its tip.
import { steps } from "./dom.js";
import { Panel } from "./panel.js";
import { DEGREE, add, atan2, polar, scale } from "./turns.js";

/** @typedef {import("./panel.js").Point} Point */

/** How far noise can turn an arrow, in degrees. @type {(length: number, noise: number) => number} */
export const swing = (length, noise) => (length > noise ? Math.asin(noise / length) / DEGREE : 180);

export class Dial extends Panel {
  zoom = 1;
  radius = 1;

  /** Start a new picture. @param {number} radius of the circle, in the arrows' units */
  face(radius) {
    const [width] = this.clear();
    this.zoom = (width / 2 - 8) / radius;
    this.circle(this.at([0, 0]), this.zoom * radius, "grid");
    for (const end of [[radius, 0], [0, radius]]) {
      this.line([this.at(end), this.at(scale(end, -1))], "grid", { "stroke-width": 1 });
    }
    this.radius = radius;
  }

  /** @param {Point} point */
  at([x, y]) {
    return [this.size[0] / 2 + this.zoom * x, this.size[1] / 2 - this.zoom * y];
  }

  /** The inverse of `at`. @param {Point} pixel */
  from([x, y]) {
    return [(x - this.size[0] / 2) / this.zoom, (this.size[1] / 2 - y) / this.zoom];
  }

  /** The disc round a tip, and the wedge of directions that reach it. @param {Point} tip @param {number} noise @param {string} colour */
  doubt(tip, noise, colour) {
    const half = swing(Math.hypot(...tip), noise), angle = atan2(tip[1], tip[0]);
    const rim = steps(angle - half, angle + half, 48).map((a) => this.at(polar(this.radius, a)));
    this.area([this.at([0, 0]), ...rim], colour, 0.1);
    this.disc(this.at(tip), this.zoom * noise, colour, { "fill-opacity": 0.25 });
  }

  /** @param {Point} tip @param {string} colour @param {string} name */
  hand(tip, colour, name = "") {
    this.arrow(this.at([0, 0]), this.at(tip), colour);
    const beside = polar(14 / this.zoom, atan2(tip[1], tip[0]) + 90);
    const [x, y] = this.at(add(beside, tip, 0.6));
    if (name) this.text([x, y + 5], name, colour, { class: "el-symbol" });
  }
}
