// The converter's form. What the reader typed reaches the page through textContent alone.
import { Figure } from "../lib/figure.js";
import { isIntrinsic, normalise, quatToEuler, quatToMatrix } from "../lib/rotation.js";
import { Scene } from "../lib/scene.js";
import { aircraft, arrow } from "../lib/solids.js";
import { IDENTITY, scale } from "../lib/turns.js";
import { Refusal } from "./parse.js";
import { read } from "./read.js";

/** @typedef {import("../lib/rotation.js").Convention & {words: string}} Preset */

/** @param {HTMLElement} root @param {Record<string, Preset>} conventions */
export function startConverter(root, conventions) {
  /** @type {(selector: string) => any} */
  const find = (selector) => root.querySelector(selector);
  const field = (/** @type {string} */ name) => find(`[name=${name}]`);
  const shown = (/** @type {string} */ name) => find(`[data-show=${name}]`);
  const figure = new Figure(root, null);
  figure.stages = find(".el-stages");
  const scene = new Scene(figure, { label: "An aircraft in this orientation.", basis: 12, size: 16, reach: 1.5 });
  let posed = IDENTITY;

  /** Fill in the results, and return a remark on lock. @type {(quat: number[], convention: Preset, degrees: boolean) => string} */
  function show(quat, convention, degrees) {
    /** @type {(value: number) => string} */
    const text = (value) => String((field("digits").checked ? value : Number(value.toFixed(9))) + 0);
    const [matrix, { unit }] = [quatToMatrix(quat), normalise(quat)];
    const width = Math.max(...matrix.flat().map((entry) => text(entry).length));
    shown("angles").textContent = quatToEuler(quat, convention, degrees).map(text).join(", ");
    shown("quat").textContent = [...field("order").value].map((label) => text(unit["wxyz".indexOf(label)])).join(", ");
    shown("matrix").textContent = matrix.map((row) => row.map((entry) => text(entry).padStart(width)).join(", ")).join("\n");
    shown("words").textContent = `${field("convention").value}: ${convention.words}.`;
    posed = matrix;

    const body = find("tbody");
    body.replaceChildren();
    for (const [name, preset] of Object.entries(conventions)) {
      if (name === preset.sequence) continue;
      const row = body.insertRow();
      for (const cell of [name, ...quatToEuler(quat, preset, degrees).map(text)]) row.insertCell().textContent = cell;
    }

    const middle = quatToEuler(quat, convention, true)[convention.order.indexOf(1)];
    const locks = convention.sequence[0] === convention.sequence[2] ? [0, 180] : [-90, 90];
    return locks.includes(middle) ? " It is at gimbal lock, so the whole turn is in the first angle." : "";
  }

  function update() {
    const [convention, degrees] = [conventions[field("convention").value], field("unit").value === "degrees"];
    const message = find(".el-message");
    let refused = false;
    try {
      const [quat, reading] = read(field("numbers").value, convention, degrees, field("order").value);
      message.textContent = reading + show(quat, convention, degrees);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      message.textContent = error.message;
      refused = true;
    }
    message.classList.toggle("el-error", refused);
    shown("results").hidden = refused;
    figure.redraw();
  }

  for (const [name, convention] of Object.entries(conventions)) {
    const { sequence } = convention;
    const kind = name !== sequence ? sequence : isIntrinsic(convention) ? "intrinsic" : "extrinsic";
    field("convention").add(new Option(`${name} (${kind})`, name, false, name === "ZYX"));
  }
  root.addEventListener("input", update);
  update();
  figure.start(() => () => {
    scene.draw([...aircraft(posed, "ours", 0.9), ...IDENTITY.flatMap((axis) => arrow(scale(axis, 1.25), "muted", 0.01))]);
    IDENTITY.forEach((axis, n) => scene.text(scale(axis, 1.38), "xyz"[n]));
  });
}
