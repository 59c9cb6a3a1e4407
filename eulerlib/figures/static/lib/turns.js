// Vectors and matrices for posing the figures. Angles are in degrees, and a matrix is a list of rows.

/** @typedef {number[]} Vector */
/** @typedef {number[][]} Matrix */

export const DEGREE = Math.PI / 180;
export const IDENTITY = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/** @type {(degrees: number) => number} */
export const sin = (degrees) => Math.sin(degrees * DEGREE);
/** @type {(degrees: number) => number} */
export const cos = (degrees) => sin(90 - Math.abs(degrees)); // exactly 0 at a right angle
/** @type {(y: number, x: number) => number} */
export const atan2 = (y, x) => Math.atan2(y, x) / DEGREE;
/** The same angle, between -180 and 180. @type {(degrees: number) => number} */
export const wrap = (degrees) => degrees - 360 * Math.ceil(degrees / 360 - 0.5);
/** @type {(length: number, degrees: number) => Vector} */
export const polar = (length, degrees) => [length * cos(degrees), length * sin(degrees)];

/** @type {(a: Vector, b: Vector) => number} */
export const dot = (a, b) => a.reduce((sum, value, n) => sum + value * b[n], 0);
/** @type {(a: Vector, b: Vector) => Vector} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
/** @type {(a: Vector, factor: number) => Vector} */
export const scale = (a, factor) => a.map((value) => value * factor);
/** a + factor b. @type {(a: Vector, b: Vector, factor?: number) => Vector} */
export const add = (a, b, factor = 1) => a.map((value, n) => value + factor * b[n]);
/** @type {(a: Vector) => Vector} */
export const unit = (a) => scale(a, 1 / Math.hypot(...a));

/** @type {(m: Matrix) => Matrix} */
export const transpose = (m) => m[0].map((_, n) => m.map((row) => row[n]));
/** @type {(m: Matrix, v: Vector) => Vector} */
export const apply = (m, v) => m.map((row) => dot(row, v));
/** @type {(...factors: Matrix[]) => Matrix} */
export const product = (...factors) => factors.reduce((a, b) => a.map((row) => apply(transpose(b), row)));

/** @type {(letter: string) => Vector} */
export const axis = (letter) => IDENTITY["xyz".indexOf(letter.toLowerCase())];

/** A turn about "x", "y" or "z". @type {(letter: string, degrees: number) => Matrix} */
export function turn(letter, degrees) {
  const n = axis(letter);
  const turned = IDENTITY.map((p) =>
    add(add(scale(p, cos(degrees)), cross(n, p), sin(degrees)), n, dot(n, p) * (1 - cos(degrees))),
  );
  return transpose(turned);
}

/** The matrix of three angles. @type {(angles: Vector, sequence: string) => Matrix} */
export function pose(angles, sequence) {
  const turns = angles.map((angle, n) => turn(sequence[n], angle));
  return product(...(sequence === sequence.toUpperCase() ? turns : turns.reverse()));
}

/** The angle of the turn that takes one pose to another. @type {(a: Matrix, b: Matrix) => number} */
export function apart(a, b) {
  const [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = product(transpose(a), b);
  return atan2(Math.hypot(zy - yz, xz - zx, yx - xy), xx + yy + zz - 1);
}
