// From pasted text to a rotation.
import { eulerToQuat, inspectMatrix, matrixToQuat } from "../lib/rotation.js";
import { Refusal, parseNumbers } from "./parse.js";

/** The quaternion, and a sentence that says how the text was read. @typedef {[number[], string]} Reading */

/** @type {(value: number) => number} */
const brief = (value) => Number(value.toPrecision(4));

/** @type {(numbers: number[]) => Reading} */
function readMatrix(numbers) {
  const width = numbers.length === 9 ? 3 : 4;
  const rows = [0, 1, 2].map((n) => numbers.slice(n * width, n * width + 3));
  if (numbers.slice(12, 15).some((entry) => Math.abs(entry) > 0.01)) {
    throw new Refusal("The last row of a 4×4 pose is 0, 0, 0, 1. If yours holds the translation, transpose it.");
  }
  const { defect, determinant } = inspectMatrix(rows);
  if (determinant < 0) {
    throw new Refusal(`The determinant is ${brief(determinant)}: this is a reflection, not a rotation.`);
  }
  if (!(defect <= 1 / 16)) throw new Refusal("This matrix is scaled, sheared or singular, so it is not a rotation.");
  const kind = width === 3 ? "3×3 matrix" : `${numbers.length / 4}×4 pose, leaving out its translation`;
  return [matrixToQuat(rows), `Read as a ${kind}.${defect > 1e-6 ? " It is noisy, so this is its nearest rotation." : ""}`];
}

/** @type {(numbers: number[], order: string) => Reading} */
function readQuat(numbers, order) {
  if (!numbers.some(Boolean)) throw new Refusal("A quaternion of zeros is no rotation.");
  const norm = Math.hypot(...numbers);
  const remark = Math.abs(norm - 1) > 0.01 ? ` Its norm is ${brief(norm)} and not 1; the scale is ignored.` : "";
  const quat = [..."wxyz"].map((label) => numbers[order.indexOf(label)]);
  return [quat, `Read as a quaternion (${[...order].join(", ")}).${remark}`];
}

/** @type {(text: string, convention: import("../lib/rotation.js").Convention, degrees: boolean, order: string) => Reading} */
export function read(text, convention, degrees, order) {
  const { numbers, labels, degreeSign } = parseNumbers(text);
  if (degreeSign && !(degrees && numbers.length === 3)) {
    throw new Refusal("There is a degree sign, which suits only three angles, with the unit set to degrees.");
  }
  if (numbers.length === 3) {
    const remark = !degrees && numbers.some((angle) => Math.abs(angle) > 6.3) ? " They are large: degrees, perhaps?" : "";
    return [eulerToQuat(numbers, convention, degrees), `Read as three angles in ${degrees ? "degrees" : "radians"}.${remark}`];
  }
  if (numbers.length === 4) return readQuat(numbers, labels.join("") || order);
  if ([9, 12, 16].includes(numbers.length)) return readMatrix(numbers);
  throw new Refusal(`Found ${numbers.length} numbers. Give 3 for angles, 4 for a quaternion, or 9, 12 or 16 for a matrix.`);
}
