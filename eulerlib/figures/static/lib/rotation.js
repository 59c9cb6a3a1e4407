// The conversions for one rotation, for pages with no kernel. The browser tests hold them to eulerlib.
// Quaternions are [w, x, y, z].
import { cross, dot } from "./turns.js";

/** @typedef {number[]} Quat */
/** @typedef {import("./turns.js").Matrix} Matrix */
/** @typedef {{sequence: string, order: number[], passive: boolean, positive: boolean}} Convention */

const EPS = 2 ** -52;

/** @type {(quat: Quat) => Quat} */
const conjugate = ([w, x, y, z]) => [w, -x, -y, -z];
/** @type {(convention: Convention) => boolean} */
export const isIntrinsic = ({ sequence }) => sequence === sequence.toUpperCase();
/** @type {(convention: Convention) => number[]} */
const axesOf = ({ sequence }) => [...sequence.toLowerCase()].map((letter) => "xyz".indexOf(letter));

/** @type {(quat: Quat) => {scaled: Quat, unit: Quat}} */
export function normalise(quat) {
  const largest = Math.max(...quat.map(Math.abs));
  // A power of two is exact, so it cannot move a quaternion onto lock or off it.
  const scaled = quat.map((part) => part / 2 ** Math.min(Math.floor(Math.log2(largest)), 1023));
  return { scaled, unit: scaled.map((part) => part / Math.hypot(...scaled)) };
}

/** @type {(angle: number, degrees?: boolean) => number[]} */
function sincos(angle, degrees) {
  if (!degrees) return [Math.sin(angle), Math.cos(angle)];
  const quarters = Math.round((angle % 360) / 90);
  const rest = (angle % 360) - 90 * quarters;
  const [s, c] = Math.abs(rest) === 45 ? [Math.sign(rest) * Math.SQRT1_2, Math.SQRT1_2] : sincos((rest * Math.PI) / 180);
  return [[s, c], [c, -s], [-s, -c], [-c, s]][(quarters + 4) % 4];
}

/** @type {(angles: number[], convention: Convention, degrees: boolean) => Quat} */
export function eulerToQuat(angles, convention, degrees) {
  const q = [1, 0, 0, 0];
  for (const letter of isIntrinsic(convention) ? [0, 1, 2] : [2, 1, 0]) {
    const [s, c] = sincos(angles[convention.order.indexOf(letter)] / 2, degrees);
    const [i, j, k] = [0, 1, 2].map((n) => 1 + ((axesOf(convention)[letter] + n) % 3));
    [q[0], q[i], q[j], q[k]] = [q[0] * c - q[i] * s, q[i] * c + q[0] * s, q[j] * c + q[k] * s, q[k] * c - q[j] * s];
  }
  return convention.passive ? conjugate(q) : q;
}

/** @type {(quat: Quat, convention: Convention, degrees: boolean) => number[]} */
export function quatToEuler(quat, convention, degrees) {
  const q = normalise(convention.passive ? conjugate(quat) : quat).scaled;
  const [i, j, k] = axesOf(convention);
  const sign = ((j - i + 3) % 3 === 1) === isIntrinsic(convention) ? 1 : -1;
  const [w, x, y, z] = [q[0], q[1 + i], q[1 + j], sign * q[4 - i - j]];
  let [u, v] = i === k ? [[w, x], [y, z]] : [[w + y, x + z], [w - y, x - z]];
  const [uu, vv] = [dot(u, u), dot(v, v)];
  const locked = Math.min(uu, vv) <= (1.5 * EPS) ** 2 * Math.max(uu, vv);
  if (locked) u = v = uu > vv ? u : v;
  const width = locked ? 0 : Math.sqrt(uu * vv);
  const middle = i === k ? Math.atan2(width, (uu - vv) / 2) : Math.atan2(2 * (w * y + x * z), width);

  /** @type {(angle: number) => number} */
  const inUnit = (angle) => (degrees ? (angle / Math.PI) * 180 : angle) + 0;
  /** @type {(im: number, re: number) => number} */
  const outer = (im, re) => {
    const angle = Math.atan2(im, re);
    if (convention.positive) return inUnit(angle >= 0 ? angle : (angle + 2 * Math.PI) % (2 * Math.PI));
    return inUnit(angle === -Math.PI ? Math.PI : angle);
  };
  const first = outer(u[1] * v[0] + u[0] * v[1], u[0] * v[0] - u[1] * v[1]);
  const third = outer((i === k ? 1 : sign) * (u[1] * v[0] - u[0] * v[1]), dot(u, v));
  return convention.order.map((letter) => [first, inUnit(middle), third][letter]);
}

/** @type {(quat: Quat) => Matrix} */
export function quatToMatrix(quat) {
  const [w, x, y, z] = normalise(quat).scaled;
  const [ww, xx, yy, zz] = [w * w, x * x, y * y, z * z];
  return [
    [ww + xx - (yy + zz), 2 * (x * y - w * z), 2 * (z * x + w * y)],
    [2 * (x * y + w * z), ww - xx + (yy - zz), 2 * (y * z - w * x)],
    [2 * (z * x - w * y), 2 * (y * z + w * x), ww - xx - (yy - zz)],
  ].map((row) => row.map((entry) => entry / (ww + xx + (yy + zz))));
}

/** @type {(matrix: Matrix) => Quat} */
export function matrixToQuat([[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]]) {
  const k = [
    [1 + xx + (yy + zz), zy - yz, xz - zx, yx - xy],
    [zy - yz, 1 + xx - (yy + zz), xy + yx, zx + xz],
    [xz - zx, xy + yx, 1 - xx + (yy - zz), yz + zy],
    [yx - xy, zx + xz, yz + zy, 1 - xx - (yy - zz)],
  ];
  const guess = k[[1, 2, 3].reduce((best, n) => (k[n][n] > k[best][best] ? n : best), 0)];
  const quat = k.map((row) => dot(row, guess));
  return quat[0] < 0 ? quat.map((part) => -part) : quat;
}

/** @type {(matrix: Matrix) => {defect: number, determinant: number}} */
export function inspectMatrix([a, b, c]) {
  const gram = [a, b, c].flatMap((p, i) => [a, b, c].map((q, j) => dot(p, q) - (i === j ? 1 : 0)));
  return { defect: Math.hypot(...gram), determinant: dot(cross(a, b), c) };
}
