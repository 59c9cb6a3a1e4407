// The box that one picture of a figure stands in, and the handles that the reader can drag about in it.
import { html } from "./dom.js";

/** @typedef {import("./figure.js").Figure} Figure */
/**
 * `label` describes the picture, and `aspect` is its width over its height. `basis` is the least width at
 * which it shares a row, and `size` its greatest height, both in rem. A `strip` has a row to itself, and
 * always that height.
 * @typedef {{label: string, aspect?: number, basis?: number, size?: number, caption?: string,
 *   colour?: string, strip?: boolean}} StageOptions
 */

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * Follow a drag, or the arrow keys, as steps in pixels.
 * @param {HTMLElement} element
 * @param {number} stride the pixels in one press of a key
 * @param {(dx: number, dy: number) => void} move
 */
export function onDrag(element, stride, move) {
  let last = [0, 0];
  element.tabIndex = 0;
  element.addEventListener("pointerdown", (event) => {
    element.setPointerCapture(event.pointerId);
    last = [event.clientX, event.clientY];
  });
  element.addEventListener("pointermove", (event) => {
    if (!element.hasPointerCapture(event.pointerId)) return;
    move(event.clientX - last[0], event.clientY - last[1]);
    last = [event.clientX, event.clientY];
  });
  element.addEventListener("keydown", (event) => {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    move(stride * ARROWS[event.key][0], stride * ARROWS[event.key][1]);
  });
}

export class Stage {
  /** @param {Figure} figure @param {Element} picture @param {StageOptions} options */
  constructor(figure, picture, { label, aspect = 1, basis = 15, size = 21, caption = "", colour = "ink", strip = false }) {
    picture.setAttribute("role", "img");
    picture.setAttribute("aria-label", label);
    this.figure = figure;
    this.box = html("div", { class: "el-box", style: strip ? `height:${size}rem` : `aspect-ratio:${aspect}` }, picture);
    this.caption = html("div", { class: `el-caption el-${colour}` }, caption);
    const style = strip ? "flex:1 1 100%" : `flex:${aspect} 1 ${basis}rem;max-width:${size * aspect}rem`;
    figure.stages.append(html("div", { style }, this.box, this.caption));
  }

  get width() {
    return this.box.clientWidth;
  }

  get height() {
    return this.box.clientHeight;
  }

  /**
   * Add a handle. Only the handle holds a finger: elsewhere the page still scrolls.
   * @param {string} label
   * @param {string} colour
   * @param {(point: number[]) => void} moved is told where the reader wants it, in pixels
   * @returns {(point: number[]) => void} places it
   */
  handle(label, colour, moved) {
    const attributes = { class: `el-handle el-${colour}`, role: "application", "aria-label": `${label}: drag, or use the arrow keys` };
    const element = this.box.appendChild(html("div", attributes));
    let [placed, wanted] = [[0, 0], [0, 0]];
    for (const start of ["pointerdown", "keydown"]) element.addEventListener(start, () => (wanted = placed));
    onDrag(element, 4, (dx, dy) => {
      wanted = [wanted[0] + dx, wanted[1] + dy];
      moved(wanted);
      this.figure.redraw();
    });
    return (point) => {
      placed = point;
      element.style.translate = `${point[0]}px ${point[1]}px`;
    };
  }
}
