// The converter's form. What the reader typed reaches the page through textContent alone.
import { anglesFromQuat, isIntrinsic, matrixFromQuat, normalised, rotvecFromQuat } from "../lib/conventions.js";
import { copyButton } from "../lib/copy.js";
import { Figure } from "../lib/figure.js";
import { Scene } from "../lib/scene.js";
import { aircraft, arrow } from "../lib/solids.js";
import { IDENTITY, scale } from "../lib/turns.js";
import { linkTo, restore } from "./link.js";
import { read } from "./read.js";
import { Refusal } from "./refusal.js";

/** @typedef {import("../lib/conventions.js").Convention & {words: string}} Preset */

/** @param {HTMLElement} root @param {Record<string, Preset>} conventions */
export function startConverter(root, conventions) {
  /** @type {(selector: string) => any} */
  const find = (selector) => root.querySelector(selector);
  const field = (/** @type {string} */ name) => find(`[name=${name}]`);
  const shown = (/** @type {string} */ name) => find(`[data-show=${name}]`);
  const figure = new Figure(root, null);
  figure.stages = find(".el-stages");
  const scene = new Scene(figure, { label: "An aircraft in this orientation.", caption: "nose along x, fin along z", colour: "muted", basis: 12, size: 16, reach: 1.5 });
  const link = find("[data-show=share] a");
  let posed = IDENTITY;

  /** Fill in the results, and return a remark on lock. @type {(quat: number[], convention: Preset, degrees: boolean) => string} */
  function show(quat, convention, degrees) {
    /** @type {(value: number) => string} */
    const text = (value) => String((field("digits").checked ? value : Number(value.toFixed(9))) + 0);
    const [matrix, unit] = [matrixFromQuat(quat), normalised(quat)];
    const width = Math.max(...matrix.flat().map((entry) => text(entry).length));
    shown("angles").textContent = anglesFromQuat(quat, convention, degrees).map(text).join(", ");
    shown("quat").textContent = [...field("order").value].map((label) => text(unit["xyzw".indexOf(label)])).join(", ");
    shown("rotvec").textContent = rotvecFromQuat(quat).map(text).join(", ");
    link.href = linkTo(root);
    shown("matrix").textContent = matrix.map((row) => row.map((entry) => text(entry).padStart(width)).join(", ")).join("\n");
    shown("words").textContent = `${field("convention").value}: ${convention.words}.`;
    posed = matrix;

    const body = find("tbody");
    body.replaceChildren();
    for (const [name, preset] of Object.entries(conventions)) {
      if (name === preset.sequence) continue;
      const row = body.insertRow();
      for (const cell of [name, ...anglesFromQuat(quat, preset, degrees).map(text)]) row.insertCell().textContent = cell;
      row.cells[0].dataset.axes = preset.order.map((n) => (preset.signs[n] < 0 ? "−" : "") + preset.sequence[n].toLowerCase()).join(", ");
    }

    const middle = anglesFromQuat(quat, convention, true)[convention.order.indexOf(1)];
    const locks = convention.sequence[0] === convention.sequence[2] ? [0, 180] : [-90, 90];
    return locks.includes(middle) ? " It is at gimbal lock, so the whole turn is in the first angle." : "";
  }

  function update(complaint = "") {
    const name = field("convention").value, convention = conventions[name], degrees = field("unit").value === "degrees";
    const menus = { name, convention, degrees, order: field("order").value, rotvec: field("three").value === "rotvec" };
    const message = find(".el-message");
    let refused = false;
    try {
      if (complaint) throw new Refusal(complaint);
      const [quat, reading] = read(field("numbers").value, menus);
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
  for (const [key, name] of Object.entries({ angles: "angles", quat: "quaternion", rotvec: "rotation vector", matrix: "matrix" })) {
    shown(key).previousElementSibling.append(copyButton(`the ${name}`, shown(key)));
  }
  link.after(copyButton("the link", link, () => link.href));
  shown("share").hidden = !document.querySelector(".bd-article"); // a notebook has no address to share
  root.addEventListener("input", () => update());
  addEventListener("hashchange", () => update(restore(root)));
  update(restore(root));
  figure.start(() => () => {
    scene.draw([...aircraft(posed, "ours", 0.9), ...IDENTITY.flatMap((axis) => arrow(scale(axis, 1.25), "muted", 0.01))]);
    IDENTITY.forEach((axis, n) => scene.text(scale(axis, 1.38), "xyz"[n]));
  });
}
