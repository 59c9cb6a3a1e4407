// The ways in which programs print a rotation. Each is rewritten as plain labels and numbers.
import { DIGITS } from "./numbers.js";
import { Refusal } from "./refusal.js";

/**
 * What the form of the text settles, whatever the menus say. `remark` tells the reader so.
 * @typedef {{text: string, remark?: string, labels?: string, sequence?: string, degrees?: boolean, rotvec?: boolean}} Plain
 */

const FIELD = String.raw`[\s,]*["']?\b[xyzw]["']?\s*[:=]\s*[+-]?${DIGITS}(?=[\s,)}]|$)`;

/** The one match of a pattern. @type {(text: string, pattern: RegExp) => RegExpMatchArray | undefined} */
function only(text, pattern) {
  const found = [...text.matchAll(pattern)];
  if (found.length > 1) throw new Refusal(`This holds ${found.length} orientations. Paste one at a time.`);
  return found[0];
}

/** @type {((text: string) => Plain | undefined)[]} */
const DIALECTS = [
  (text) => { // a ROS message, as YAML, JSON or Python prints it
    const heading = String.raw`\b(?:orientation|rotation)["']?\s*[:=]\s*(?:[\w.]*Quaternion\(|\{)?`;
    const found = only(text, new RegExp(`${heading}((?:${FIELD}){4})`, "gi"));
    const more = found && /\d/.test(text.replace(found[0], ""));
    return found && { text: found[1], remark: more ? "The rest of the message is left out." : "" };
  },
  (text) => {
    const found = only(text, /\bRotation: in Quaternion (?:\(xyzw\) )?(\[[^\]]*\])/g);
    return found && { text: found[1], labels: "x y z w", remark: "That is the quaternion in tf_echo's output." };
  },
  (text) => {
    const found = only(text, /\brpy=(["'])([^"']*)\1/g);
    const remark = "That is what rpy means in URDF.";
    return found && { text: found[2], labels: "x y z", sequence: "xyz", degrees: false, remark };
  },
  (text) => {
    const found = /^<?Euler ?\((.*)\), (?:order=)?'([XYZ]{3})'[)>]$/s.exec(text) ?? undefined;
    const remark = "That is how Blender prints them.";
    return found && { text: found[1], labels: "x y z", sequence: found[2].toLowerCase(), degrees: false, remark };
  },
  (text) => {
    const found = /^(?:_?Euler|Object)? ?\{([^{}]*)\b_order"?: ?["']([XYZ]{3})["'],?\s*\}$/.exec(text) ?? undefined;
    return found && { text: found[1], sequence: found[2], degrees: false, remark: "That is how three.js prints them." };
  },
  (text) => { // 0.8 + 0i + 0j + 0.6k, in any order
    if (!/[\d.][ijk]\b/.test(text)) return undefined;
    const terms = text.replace(/^\((.*)\)$/s, "$1").replace(/\+\s*-/g, "-").replace(/([+-])\s+/g, "$1").split(/(?<!e)(?=[+-])/i);
    const parts = terms.map((term) => new RegExp(`^([+-]?${DIGITS})([ijk]?)$`, "i").exec(term.trim()));
    if (parts.length !== 4 || parts.includes(null)) throw new Refusal("A quaternion in i, j and k needs four terms, as in 0.8 + 0i + 0j + 0.6k.");
    return { text: parts.map((part) => `${{ i: "x", j: "y", k: "z" }[part?.[2].toLowerCase() ?? ""] ?? "w"}: ${part?.[1]}`).join(", ") };
  },
  (text) => {
    /** @type {[RegExp, string, string][]} */
    const orders = [
      [/^quaternion\([^f=:]*\)$/, "w x y z", "numpy-quaternion"],
      [/^Quaternion\(\([^=:]*\)\)$/, "w x y z", "Blender"],
      [/^d?quat\([^{=:]*\{[^=:]*\}\)$/, "w x y z", "GLM"],
      [/^(R|Rotation)\.from_quat\([^=:]*\)$/, "x y z w", "SciPy"],
    ];
    const found = orders.find(([pattern]) => pattern.test(text));
    return found && { text: text.slice(text.indexOf("(")), labels: found[1], remark: `That is ${found[2]}'s order.` };
  },
  (text) => {
    const found = /^(?:rvec|rotvec|rotation vector|(?:R|Rotation)\.from_rotvec)\s*[:=]?(?=[\s[(])(.*)$/is.exec(text) ?? undefined;
    return found && { text: found[1], rotvec: true };
  },
];

/** @type {(text: string) => Plain} */
export function plainly(text) {
  // Parts of a repr that say nothing about the rotation.
  const bare = text
    .replace(/\b(dtype|device|requires_grad|grad_fn)=[\w.:'"<>]+/g, " ")
    .replace(/"?\bis(Euler|Quaternion)"?: ?true,?|\b_onChangeCallback: (ƒ|\[Function[\w: ]*\])/g, " ")
    .replace(/^<Matrix [34]x[34]/, "<").trim();
  const byColumns = /\b(elements|Basis|d?mat[34](x[34])?)\b/.exec(bare);
  if (byColumns) {
    throw new Refusal(`“${byColumns[0]}” lists a matrix column by column. Paste its transpose, so that it goes row by row.`);
  }
  for (const dialect of DIALECTS) {
    const plain = dialect(bare);
    if (plain) return plain;
  }
  return { text: bare };
}
