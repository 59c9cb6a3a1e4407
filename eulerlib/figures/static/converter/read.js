// From pasted text to a rotation, and a sentence that says how the text was read.
import { quatFromMatrix } from "../../../ports/euler.mjs";
import { isIntrinsic, quatFromAngles, quatFromRotvec } from "../lib/conventions.js";
import { cross, dot, scale } from "../lib/turns.js";
import { plainly } from "./dialects.js";
import { byLetter, parts } from "./labels.js";
import { splitNumbers } from "./numbers.js";
import { Refusal, quoted } from "./refusal.js";

/** @typedef {import("./numbers.js").Entry} Entry */
/** @typedef {import("./dialects.js").Plain} Plain */
/** @typedef {{name: string, convention: import("../lib/conventions.js").Convention, degrees: boolean, order: string, rotvec: boolean}} Menus */
/** A quaternion, and the sentence. @typedef {[number[], string]} Reading */

const LONGEST = 5000;

/** @type {(value: number) => number} */
const brief = (value) => Number(value.toPrecision(4));
/** @type {(entries: Entry[]) => number[]} */
const values = (entries) => entries.map(({ value }) => value);
/** @type {(entries: Entry[]) => boolean} */
const labelled = (entries) => entries.some(({ label }) => label);

/** @type {(entries: Entry[]) => Reading} */
function readMatrix(entries) {
  if (labelled(entries)) throw new Refusal(`Found ${entries.length} numbers with labels. Paste one rotation, and a matrix with no labels.`);
  const numbers = values(entries), width = numbers.length === 9 ? 3 : 4;
  const rows = [0, 1, 2].map((n) => numbers.slice(n * width, n * width + 3));
  if (numbers.slice(12, 15).some((entry) => Math.abs(entry) > 0.01)) {
    throw new Refusal("The last row of a 4×4 pose is 0, 0, 0, 1. If yours holds the translation, transpose it.");
  }
  const determinant = dot(cross(rows[0], rows[1]), rows[2]);
  if (determinant < 0) throw new Refusal(`The determinant is ${brief(determinant)}: this is a reflection, not a rotation.`);
  const defect = Math.hypot(...rows.flatMap((a) => rows.map((b) => dot(a, b) - (a === b ? 1 : 0))));
  if (!(defect <= 1 / 16)) throw new Refusal("This matrix is scaled, sheared or singular, so it is not a rotation.");
  const kind = width === 3 ? "3×3 matrix, row by row" : `${numbers.length / 4}×4 pose, row by row, leaving out its translation`;
  const quat = quatFromMatrix(rows);
  return [scale(quat, quat[3] < 0 ? -1 : 1), `Read as a ${kind}.${defect > 1e-6 ? " It is noisy, so this is its nearest rotation." : ""}`];
}

/** @type {(entries: Entry[], menus: Menus) => Reading} */
function readQuat(entries, { order }) {
  const named = labelled(entries) ? entries : entries.map((entry, n) => ({ ...entry, label: order[n] }));
  const quat = values(parts(named, "xyzw")), norm = Math.hypot(...quat);
  if (!norm) throw new Refusal("A quaternion of zeros is no rotation.");
  const how = `(${named.map(({ label }) => label?.at(-1)).join(", ")})${labelled(entries) ? "" : ", in the menu's order"}`;
  const remark = Math.abs(norm - 1) > 0.01 ? ` Its norm is ${brief(norm)} and not 1; the scale is ignored.` : "";
  return [quat, `Read as a quaternion ${how}.${remark}`];
}

/** Whether they are degrees, and the unit in words. @type {(entries: Entry[], otherwise: boolean) => [boolean, string]} */
function unitOf(entries, otherwise) {
  const usual = otherwise ? "degrees" : "radians", [stated = usual, second] = new Set(entries.flatMap(({ unit }) => unit ?? []));
  if (second) throw new Refusal("Some of these are in degrees and some in radians. Use one unit.");
  if (stated === usual) return [otherwise, usual];
  const bare = entries.find(({ unit, value }) => !unit && value);
  if (bare) throw new Refusal(`${quoted(bare.text)} is ambiguous: by itself it would be in ${usual}, but another number is in ${stated}.`);
  return [!otherwise, `${stated} (going by ${otherwise ? "the “rad” or “pi”" : "the degree sign or “deg”"})`];
}

/** @type {(entries: Entry[]) => Reading} */
function readRotvec(entries) {
  const [degrees, unit] = unitOf(entries, false);
  const rotvec = scale(values(labelled(entries) ? parts(entries, "xyz") : entries), degrees ? Math.PI / 180 : 1);
  if (Math.hypot(...rotvec) > 1e6) throw new Refusal("This is too long for a rotation vector, whose length is its angle.");
  const remark = Math.hypot(...rotvec) > 6.3 ? " It is over a turn long: degrees, perhaps?" : "";
  return [quatFromRotvec(rotvec), `Read as a rotation vector in ${unit}.${remark}`];
}

/** @type {(entries: Entry[], plain: Plain, menus: Menus) => Reading} */
function readAngles(entries, plain, menus) {
  const { sequence = menus.convention.sequence } = plain, order = [0, 1, 2];
  if (new Set(sequence).size < 3 && plain.sequence) throw new Refusal(`${quoted(sequence.toUpperCase())} is no order of x, y and z.`);
  const convention = plain.sequence ? { sequence, order, passive: false, signs: [1, 1, 1] } : menus.convention;
  const [degrees, unit] = unitOf(entries, plain.degrees ?? menus.degrees);
  const turns = labelled(entries) ? byLetter(entries, sequence, menus.name) : order.map((n) => entries[convention.order.indexOf(n)]);
  const each = turns.map(({ text, label }, n) => `${label && !/^[_r]?[xyz]$/.test(label) ? `${label} ` : ""}${text} about ${convention.signs[n] < 0 ? "−" : ""}${sequence[n].toLowerCase()}`);
  const remarks = [
    !degrees && turns.some(({ value }) => Math.abs(value) > 6.3) ? " They are large: degrees, perhaps?" : "",
    /^\(?(Pitch=.*Yaw=.*Roll|P=.* Y=.* R)=/.test(plain.text) && menus.name !== "UNREAL" ? " If this is from Unreal, choose UNREAL: it counts pitch and roll backwards." : "",
    turns[0].label?.startsWith("r") && turns[0].label.length === 2 ? " Some robots mean a rotation vector by rx, ry, rz: the menu has that." : "",
  ];
  return [
    quatFromAngles(values(turns), { ...convention, order }, degrees),
    `Read as three angles in ${unit}, on ${isIntrinsic(convention) ? "moving" : "fixed"} axes: ${each.join(", then ")}.${remarks.join("")}`,
  ];
}

/** @type {(entries: Entry[], plain: Plain, menus: Menus) => Reading} */
function readEntries(entries, plain, menus) {
  const count = entries.length;
  if (count === 3) return plain.rotvec || (menus.rotvec && !plain.sequence) ? readRotvec(entries) : readAngles(entries, plain, menus);
  if (plain.rotvec || plain.sequence) throw new Refusal(`Found ${count} numbers, where there should be 3.`);
  if (![4, 9, 12, 16].includes(count)) {
    throw new Refusal(`Found ${count} numbers. Give 3 for angles or a rotation vector, 4 for a quaternion, or 9, 12 or 16 for a matrix.`);
  }
  if (entries.some(({ unit }) => unit)) throw new Refusal(`A degree sign, a unit or pi suits only three numbers, and here are ${count}.`);
  return count === 4 ? readQuat(entries, menus) : readMatrix(entries);
}

/** Throws a Refusal, and nothing else. @type {(pasted: string, menus: Menus) => Reading} */
export function read(pasted, menus) {
  if (pasted.length > LONGEST) throw new Refusal(`This is ${pasted.length.toLocaleString("en")} characters long. Paste one rotation at a time.`);
  const plain = plainly(pasted
    .replace(/[\u2010-\u2015\u2212\ufe63\uff0d]/g, "-").replace(/[\u200b\u2060\ufeff]/g, "")
    .replaceAll("π", "pi").replace(/[^\S\n]+/g, " ").replace(/ ?\n\s*/g, "\n").trim());
  const { entries, commas } = splitNumbers(plain.text), labels = plain.labels?.split(" ");
  if (labels && labels.length !== entries.length) throw new Refusal(`Found ${entries.length} numbers, where there should be ${labels.length}.`);
  if (/quaternion/i.test(plain.text) && entries.length !== 4) throw new Refusal(`Found ${entries.length} numbers, but a quaternion has 4.`);
  const [quat, reading] = readEntries(entries.map((entry, n) => ({ ...entry, label: entry.label ?? labels?.[n] })), plain, menus);
  return [quat, [reading, plain.remark, commas && "The commas are decimal points."].filter(Boolean).join(" ")];
}
