// One live figure: its pictures, its controls and its table of numbers.
//
// A figure's module exports `mount(figure)`, which adds pictures and controls and returns the function that
// draws. Some figures also have sliders whose results come from Python, as `figure.frame`. In Jupyter those
// are ipywidgets, and the kernel sends each frame. A page with no kernel holds every frame in advance.
import { Slider, menu } from "./controls.js";
import { html } from "./dom.js";

/** @typedef {{label: string, colour: string, menu: boolean, values: any[], texts: string[], start: number}} Input */
/** @typedef {{inputs: Input[], data: any, frames?: any[]}} Spec */
/** @typedef {(figure: Figure) => () => void} Mount */

export class Figure {
  camera = { azimuth: -58, elevation: 20 };
  inView = false;
  stages = html("div", { class: "el-stages" });
  controls = html("div", { class: "el-controls" });
  readout = html("div", { class: "el-readout" });
  /** The values of Python's sliders, and what it made of them. @type {any[]} */
  values = [];
  /** @type {any} */
  frame = null;
  /** Brings `values` and `frame` up to date. */
  update = () => {};
  draw = () => {};
  /** @type {Map<string, number[]>} */
  #colours = new Map();

  /** @param {HTMLElement} root @param {any} data */
  constructor(root, data) {
    this.root = root;
    this.data = data;
    this.style = getComputedStyle(root);
  }

  /** Draw, now and whenever the size or the theme changes. Returns a function that stops it. @param {Mount} mount */
  start(mount) {
    this.draw = mount(this);
    // The site turns the page on an arrow key, which here belongs to the control.
    this.root.addEventListener("keydown", (event) => event.key.startsWith("Arrow") && event.stopPropagation());
    const size = new ResizeObserver(() => this.redraw());
    const sight = new IntersectionObserver((seen) => (this.inView = seen[seen.length - 1].isIntersecting));
    const theme = new MutationObserver(() => {
      this.#colours.clear();
      this.redraw();
    });
    size.observe(this.stages);
    sight.observe(this.root);
    for (const element of [document.documentElement, document.body]) theme.observe(element, { attributes: true });
    document.fonts.ready.then(() => this.redraw());
    return () => [size, sight, theme].forEach((observer) => observer.disconnect());
  }

  redraw() {
    if (!this.stages.clientWidth) return; // it is folded away, or not in the page yet
    this.update();
    if (this.frame?.readout) this.readout.innerHTML = this.frame.readout; // Python has escaped it
    if (!this.frame?.failed) this.draw();
  }

  /** A colour of the palette in the present theme, as red, green and blue. @param {string} name */
  rgb(name) {
    if (!this.#colours.has(name)) {
      const hex = this.style.getPropertyValue(`--el-${name}`).trim();
      this.#colours.set(name, [1, 3, 5].map((n) => parseInt(hex.slice(n, n + 2), 16)));
    }
    return /** @type {number[]} */ (this.#colours.get(name));
  }

  /** Show numbers under the controls. Each row is a name, a value and perhaps a colour. @param {string[][]} rows */
  report(rows) {
    const lines = rows.map(([name, value, colour = "ink"]) =>
      html("tr", { class: `el-${colour}` }, html("td", {}, name), html("td", {}, value)));
    this.readout.replaceChildren(html("table", {}, html("tbody", {}, ...lines)));
  }
}

/** On a page with no kernel. @param {HTMLElement} root @param {Spec} spec @param {Mount} mount */
export function onPage(root, { inputs, data, frames }, mount) {
  const figure = new Figure(root, data);
  Object.assign(root, { figure }); // for the site's editor, which can supply other frames
  root.replaceChildren(figure.stages, figure.controls, figure.readout);
  const controls = inputs.map(({ label, colour, texts, start, ...input }) => input.menu
    ? menu(figure, label, texts, start)
    : new Slider(figure, { label, colour, min: 0, max: texts.length - 1, step: 1, value: start, text: (n) => texts[n] }));
  figure.update = () => {
    figure.values = controls.map(({ value }, n) => inputs[n].values[value]);
    figure.frame = frames?.[controls.reduce((index, { value }, n) => index * inputs[n].values.length + value, 0)];
  };
  figure.start(mount);
}

/** As the view of an anywidget. @param {any} model @param {HTMLElement} element @param {Mount} mount */
export function inJupyter(model, element, mount) {
  const root = element.appendChild(html("div", { class: "el-card", role: "group", "aria-label": model.get("description") }));
  const figure = new Figure(root, model.get("data")), redraw = () => figure.redraw();
  root.append(figure.stages, figure.controls, figure.readout);
  figure.update = () => {
    figure.values = model.get("inputs");
    figure.frame = figure.values.length ? { ...model.get("frame"), readout: model.get("value") } : null;
  };
  model.on("change:inputs", redraw);
  return figure.start(mount);
}
