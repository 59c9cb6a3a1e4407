// Labels decide the order of the numbers.
import { isIntrinsic } from "../lib/conventions.js";
import { Refusal, quoted } from "./refusal.js";

/** @typedef {import("./numbers.js").Entry} Entry */

/** Names that one preset alone gives a meaning to, in the order of its letters. */
const OWN = { W3C: "alpha beta gamma", BUNGE: "phi1 phi phi2", RELION: "rot tilt psi", CLHEP: "phi theta psi", KUKA: "a b c", FANUC: "w p r" };

/** The entries in the order of these names, if those are just their labels. @type {(entries: Entry[], names: string) => Entry[] | undefined} */
function arranged(entries, names) {
  const found = names.split(" ").map((name) => entries.filter(({ label }) => label === name));
  return found.length === entries.length && found.every((one) => one.length === 1) ? found.flat() : undefined;
}

/** @type {(entries: Entry[]) => Refusal} */
function unknown(entries) {
  const bare = entries.find(({ label }) => !label);
  if (bare) return new Refusal(`Some numbers have labels, but ${quoted(bare.text)} has none.`);
  const labels = quoted(entries.map(({ label }) => label).join(", "));
  return new Refusal(`The labels ${labels} are ambiguous. Use x, y, z and w, or yaw, pitch and roll, once each, or remove them.`);
}

/** In the order of `axes`, for labels such as x, qx, rx and _x. @type {(entries: Entry[], axes: string) => Entry[] | undefined} */
const byAxis = (entries, axes) =>
  ["", "_", axes.length === 4 ? "q" : "r"].map((mark) => arranged(entries, [...axes].map((axis) => mark + axis).join(" "))).find(Boolean);

/** The parts of a quaternion ("xyzw") or of a vector ("xyz"). @type {(entries: Entry[], axes: string) => Entry[]} */
export function parts(entries, axes) {
  const found = byAxis(entries, axes);
  if (!found) throw unknown(entries);
  return found;
}

/** Labelled angles, in the order of the letters. @type {(entries: Entry[], sequence: string, preset: string) => Entry[]} */
export function byLetter(entries, sequence, preset) {
  const named = ["yaw pitch roll", "heading pitch roll", "y p r"].map((names) => arranged(entries, names)).find(Boolean);
  if (named) {
    // Yaw is about the vertical, which is z or y, and is the turn that carries the other two.
    if (["ZYX", "xyz", "YXZ", "zxy"].includes(sequence)) return isIntrinsic({ sequence }) ? named : named.reverse();
    throw new Refusal(`Yaw, pitch and roll are ambiguous in ${preset}. Choose their convention: AEROSPACE, ROS, UNITY or UNREAL, say.`);
  }
  if (byAxis(entries, "xyz")) {
    if (sequence[0] !== sequence[2]) return parts(entries, sequence.toLowerCase());
    throw new Refusal(`The labels x, y, z are ambiguous in ${preset}, which turns about one axis twice.`);
  }
  for (const [name, names] of Object.entries(OWN)) {
    const found = arranged(entries, names);
    if (found && name === preset) return found;
    if (found) throw new Refusal(`The labels ${names.replaceAll(" ", ", ")} are ambiguous in ${preset}. Choose ${name} if that is what they mean, or remove them.`);
  }
  throw unknown(entries);
}
