// A flat picture, drawn in CSS pixels so that its text is the same size on any screen.
import { clamp, paint, svg } from "./dom.js";
import { Stage } from "./stage.js";
import { add, atan2, polar } from "./turns.js";

/** @typedef {number[]} Point */
/** @typedef {import("./dom.js").Attributes} Attributes */
/** @typedef {{range: number[], ticks: number[], label: string, text?: (tick: number) => string}} Axis */

export class Panel extends Stage {
  /** @param {import("./figure.js").Figure} figure @param {import("./stage.js").StageOptions} options */
  constructor(figure, options) {
    const picture = svg("svg");
    super(figure, picture, options);
    this.picture = picture;
    this.size = [0, 0];
  }

  /** Start a new picture, and return its width and height. */
  clear() {
    this.picture.replaceChildren();
    return (this.size = [this.width, this.height]);
  }

  /** @param {Point[]} points @param {string} colour @param {Attributes} more */
  line(points, colour, more = {}) {
    const pen = { fill: "none", stroke: paint(colour), "stroke-width": 2, "stroke-linejoin": "round" };
    this.picture.append(svg("polyline", { points: points.join(" "), ...pen, ...more }));
  }

  /** @param {Point[]} points @param {string} colour @param {number} opacity */
  area(points, colour, opacity) {
    this.picture.append(svg("polygon", { points: points.join(" "), fill: paint(colour), "fill-opacity": opacity }));
  }

  /** @param {Point} centre @param {number} r @param {string} colour @param {Attributes} more */
  disc([cx, cy], r, colour, more = {}) {
    this.picture.append(svg("circle", { cx, cy, r, fill: paint(colour), ...more }));
  }

  /** @param {Point} centre @param {number} r @param {string} colour @param {Attributes} more */
  circle(centre, r, colour, more = {}) {
    this.disc(centre, r, colour, { fill: "none", stroke: paint(colour), ...more });
  }

  /** @param {Point} point @param {string} text @param {string} colour @param {Attributes} more */
  text([x, y], text, colour = "muted", more = {}) {
    this.picture.append(svg("text", { x, y, fill: paint(colour), "text-anchor": "middle", ...more }, text));
  }

  /** @param {Point} from @param {Point} to @param {string} colour */
  arrow(from, to, colour) {
    const [dx, dy] = add(to, from, -1), head = Math.min(12, 0.7 * Math.hypot(dx, dy)), angle = atan2(dy, dx);
    this.line([from, add(to, polar(head, angle), -0.8)], colour, { "stroke-width": 3 });
    this.area([to, add(to, polar(head, angle + 155)), add(to, polar(head, angle - 155))], colour, 1);
  }

  /**
   * Start a chart. `at` maps its values to pixels, keeping them inside it, and `from` maps them back.
   * @param {Axis} x @param {Axis} y
   */
  chart(x, y) {
    const [width, height] = this.clear(), ends = [[58, width - 16], [height - 42, 10]], axes = [x, y];
    /** @type {(values: Point) => Point} */
    const at = (values) => axes.map(({ range: [low, high] }, n) =>
      ends[n][0] + clamp((values[n] - low) / (high - low), 0, 1) * (ends[n][1] - ends[n][0]));
    /** @type {(pixel: Point) => Point} */
    const from = (pixel) => axes.map(({ range: [low, high] }, n) =>
      low + clamp((pixel[n] - ends[n][0]) / (ends[n][1] - ends[n][0]), 0, 1) * (high - low));
    for (const tick of x.ticks) {
      this.line(y.range.map((end) => at([tick, end])), "grid", { "stroke-width": 1 });
      this.text([at([tick, 0])[0], height - 25], (x.text ?? String)(tick));
    }
    for (const tick of y.ticks) {
      this.line(x.range.map((end) => at([end, tick])), "grid", { "stroke-width": 1 });
      this.text([53, at([0, tick])[1] + 4], (y.text ?? String)(tick), "muted", { "text-anchor": "end" });
    }
    this.text([(42 + width) / 2, height - 6], x.label, "ink");
    this.text([(32 - height) / 2, 12], y.label, "ink", { transform: "rotate(-90)" });
    return { at, from };
  }
}
