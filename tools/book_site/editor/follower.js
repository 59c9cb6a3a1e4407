// Makes a live figure take its frames from the browser's Python, as in Jupyter it takes them from the kernel.
import { html } from "../../../eulerlib/figures/static/lib/dom.js";
import { stopButton } from "./desk.js";
import { Stopped } from "./python.js";

/** @import { Figure } from "../../../eulerlib/figures/static/lib/figure.js" */
/** @import { Python } from "./python.js" */

/**
 * A figure puts its table into the page as HTML, and the reader's code shares a Python with what writes it.
 * So this keeps only the table's text and colours.
 * @param {string} markup
 */
function onlyTable(markup) {
  const given = new DOMParser().parseFromString(markup, "text/html");
  const rows = [...given.querySelectorAll("tr")].map((row) => {
    const cells = [...row.cells].map((cell) =>
      html(cell.tagName === "TH" ? "th" : "td", {}, cell.textContent),
    );
    return html("tr", { class: row.className.match(/^el-[a-z]+$/)?.[0] }, ...cells);
  });
  return html("table", {}, html("tbody", {}, ...rows)).outerHTML;
}

export class Follower {
  #python;
  #number;
  #figure;
  #originalData;
  #note;
  /** By the sliders' values, as JSON. There is none while the figure is the original. @type {Map<string, object> | undefined} */
  #frames;
  /** What is on show until the frame that is wanted has come. @type {{values: unknown[], frame: object} | undefined} */
  #shown;
  #asking = false;

  /** @param {Python} python @param {number} number among the program's figures @param {Element} card */
  constructor(python, number, card) {
    this.#python = python;
    this.#number = number;
    this.#figure = /** @type {Element & {figure: Figure}} */ (card).figure;
    this.#originalData = this.#figure.data;
    const words = "This figure now follows your edits.";
    this.#note = html("p", { class: "el-following" }, words, stopButton(python));

    const readSliders = this.#figure.update;
    this.#figure.update = () => {
      readSliders();
      if (this.#frames) this.#substitute(this.#frames);
    };
  }

  /** Follow what Python has just run. It ends when the first frame is on show. @param {unknown} data */
  async follow(data) {
    this.#frames = new Map();
    this.#figure.data = data;
    this.#figure.root.prepend(this.#note);
    await this.#ask(this.#frames, this.#figure.values);
  }

  restore() {
    this.#frames = this.#shown = undefined;
    this.#figure.data = this.#originalData;
    this.#note.remove();
    this.#figure.redraw();
  }

  /** @param {Map<string, object>} frames */
  #substitute(frames) {
    const { values } = this.#figure;
    const frame = frames.get(JSON.stringify(values));
    if (frame) this.#shown = { values, frame };
    else if (!this.#asking) this.#ask(frames, values); // one at a time, so that a drag builds up no queue
    if (this.#shown) Object.assign(this.#figure, this.#shown);
  }

  /** @param {Map<string, object>} frames @param {unknown[]} values */
  async #ask(frames, values) {
    this.#asking = true;
    try {
      const { result, mistake } = await this.#python.ask("frame", { figure: this.#number, values });
      const failure = html("table", {}, html("tr", { class: "el-red" }, html("td", {}, mistake?.text ?? "")));
      const frame = result ?? { failed: true, readout: failure.outerHTML };
      frames.set(JSON.stringify(values), { ...frame, readout: onlyTable(String(frame.readout)) });
      if (frames === this.#frames) this.#shown = { values, frame: frames.get(JSON.stringify(values)) ?? {} };
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    }
    this.#asking = false;
    this.#figure.redraw();
  }
}
