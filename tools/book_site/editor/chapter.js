// A chapter's Edit buttons. editable.py describes the program, and in_browser/chapter.py runs it.
import { button } from "../../../eulerlib/_forms/static/page/elements.js";
import { html } from "../../../eulerlib/figures/static/lib/dom.js";
import { Desk } from "./desk.js";
import { summary } from "./error_plot.js";
import { Follower } from "./follower.js";
import { FROM_A_FILE, isFile, Python } from "./python.js";

/** @import { Mistake, Runtime } from "./python.js" */
/** @typedef {{source: string, measure: {function: string, sequence: string} | null}} CellSpec */
/** @typedef {{cells: CellSpec[], figures: {card: string}[]}} Program */

const ORIGINAL = "From the original code. This does not follow your edit.";

class Cell {
  /** Whether its results are on show, and so must be kept up to date. */
  hasRun = false;

  /** @param {Chapter} chapter @param {Element} element @param {CellSpec} spec */
  constructor(chapter, element, { source, measure }) {
    const name = [...source.matchAll(/^def (\w+)/gm)].map((found) => found[1]).join(" and ");
    this.element = element;
    this.measure = measure;
    this.card = html("div", { class: "el-card el-python", role: "group", "aria-label": `Your own ${name}` });
    this.desk = new Desk(this.card, chapter.python, {
      name,
      original: source,
      run: () => chapter.run(this),
      reset: () => {
        this.hasRun = false;
        this.#show(false);
        edit.focus();
        chapter.afterReset();
      },
    });
    const open = () => {
      this.#show(true);
      this.desk.code.field.focus();
      if (isFile()) this.desk.complain(FROM_A_FILE);
      else chapter.python.start(); // while the reader types
    };
    const edit = button("Edit", open, { class: "el-edit", "aria-label": `Edit ${name}` });
    element.querySelector(".cell_input")?.append(edit);
    this.desk.code.field.addEventListener("input", () => chapter.markOriginals());
    if (this.desk.code.isEdited) {
      this.#show(true);
      this.desk.say("This is your edit from last time. Press Run to see what it does.");
    }
  }

  /** @param {boolean} editing */
  #show(editing) {
    this.element.classList.toggle("el-editing", editing);
    if (editing) this.element.prepend(this.card);
    else this.card.remove();
  }
}

class Chapter {
  /** @param {Runtime} runtime @param {Program} program */
  constructor(runtime, program) {
    this.program = program;
    this.python = new Python(runtime);
    const elements = document.querySelectorAll(".cell.tag_edit, .cell[class*='tag_edit/']");
    /** @type {Cell[]} */
    this.cells = program.cells.map((spec, n) => new Cell(this, elements[n], spec));
    this.followers = program.figures.map(({ card }, n) => {
      const element = /** @type {Element} */ (document.querySelector(`[data-card=${card}]`));
      return new Follower(this.python, n, element);
    });
    this.python.addEventListener("stopped", (event) => {
      this.#restoreFigures();
      for (const cell of this.cells.filter(({ card }) => card.isConnected)) {
        cell.hasRun = false;
        cell.desk.clear();
        cell.desk.complain(/** @type {CustomEvent} */ (event).detail);
      }
    });
    this.markOriginals();
  }

  /** Run every editable cell as it now stands, and bring all that is on show up to date. @param {Cell} asker */
  async run(asker) {
    const sources = this.cells.map(({ desk }) => desk.code.text);
    const { result, mistake, printed } = await this.python.ask("run", { program: this.program, sources });
    if (mistake) {
      this.#restoreFigures();
      const text = `${mistake.text}\nUntil it runs, the figures show the original code.`;
      return asker.desk.fail({ ...mistake, text }, printed, this.#codeOf(mistake, asker));
    }
    asker.hasRun = true;
    await Promise.all(this.followers.map((follower, n) => follower.follow(result.data[n])));
    // Another cell's function may call this one's.
    for (const cell of new Set([asker, ...this.cells])) {
      if (cell.hasRun) await this.#report(cell, result.printed[this.cells.indexOf(cell)]);
    }
  }

  afterReset() {
    this.markOriginals();
    this.#restoreFigures();
    const other = this.cells.find(({ hasRun }) => hasRun);
    other?.desk.attempt(() => this.run(other));
  }

  /** Matplotlib's pictures, and what other cells have printed, cannot follow an edit above them. */
  markOriginals() {
    for (const note of document.querySelectorAll(".el-original")) note.remove();
    const first = this.cells.find(({ desk }) => desk.code.isEdited)?.element;
    for (const output of document.querySelectorAll(".cell:not(.el-editing) .cell_output")) {
      const isBelow = first && first.compareDocumentPosition(output) & Node.DOCUMENT_POSITION_FOLLOWING;
      if (isBelow && !output.querySelector(".el-card"))
        output.prepend(html("p", { class: "el-original" }, ORIGINAL));
    }
  }

  /** @param {Cell} cell @param {string} output what it printed as it ran */
  async #report(cell, output) {
    const { desk, measure } = cell;
    if (!measure) {
      desk.say("It ran. The figure below follows it.");
      return desk.print(output);
    }
    const { result, mistake, printed } = await this.python.ask("measure", { cell: this.cells.indexOf(cell) });
    if (mistake) return desk.fail(mistake, output + printed, this.#codeOf(mistake, cell));
    const { yours, original } = result;
    const scope = measure.sequence === "all" ? ", in all 24 sequences" : "";
    desk.say(
      `The largest error of ${measure.function}()${scope}\nYours: ${summary(yours)}\nThe original: ${summary(original)}`,
    );
    if (yours.raised) desk.pointOut(yours.raised, this.#codeOf(yours.raised, cell));
    desk.print(output + printed);
    desk.plot.show([
      { name: "the original", colour: "muted", width: 6, curve: original },
      { name: "yours", colour: "orange", width: 2, curve: yours },
    ]);
  }

  /** @param {Mistake} mistake @param {Cell} otherwise */
  #codeOf({ cell }, otherwise) {
    return (cell === undefined ? otherwise : this.cells[cell]).desk.code;
  }

  #restoreFigures() {
    for (const follower of this.followers) follower.restore();
  }
}

/** @param {Runtime} runtime @param {Program} program */
export function start(runtime, program) {
  return new Chapter(runtime, program);
}
