// Splits plain text into numbers, each with its label and its unit. Whatever it does not know, it refuses.
import { Refusal, quoted } from "./refusal.js";

/** @typedef {{value: number, text: string, label?: string, unit?: "degrees" | "radians"}} Entry */

export const DIGITS = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const PI = String.raw`(?:(?:np|numpy|math)\.|m_)?pi`;
const UNIT = String.raw`(?:°|(?:deg(?:rees?)?|rad(?:ians?)?)\b)`;
const ENDS = String.raw`(?=$|[\s,;)\]}>"'|°]|deg|rad)`;
const TOKEN = new RegExp([
  String.raw`(?<number>(?<sign>[+-]?)(?:(?:(?<times>${DIGITS})(?: ?\* ?)?)?(?<pi>${PI})|(?<digits>${DIGITS})f?)(?:(?:/|(?<=pi) ?/ ?)(?<over>${DIGITS}))?)${ENDS}`,
  String.raw`(?<unit>${UNIT})`,
  String.raw`(?<label>[a-z_]\w*)["']?\s*[:=]`,
  // The names of containers.
  String.raw`(?:(?:np|numpy|jnp|torch|geometry_msgs\.msg|Rotation)\.)?(?:(?:Device)?array|(?:from_)?matrix|tensor|quantity|(?:float|int)(?:16|32|64)|vector[34]?[df]?|d?vec[34]|_?quaternion)\s*(?=[({[])`,
  String.raw`(?<end>[;)\]}\n])`,
  String.raw`[\s,([{|"']|^<|>$`,
].join("|"), "iy");

/** Labels that stand for several. @type {Record<string, string>} */
const GROUPS = { rpy: "roll pitch yaw", ypr: "yaw pitch roll", xyzw: "x y z w", wxyz: "w x y z" };

/** Where semicolons part the numbers, a comma between digits is a decimal point. @param {string} text */
function hasDecimalCommas(text) {
  const fields = text.split(/[;\n]/).filter((field) => field.includes(","));
  const one = /^[^\d,]*\d+,\d+(e[+-]?\d+)?[^\d,]*$/i;
  return text.includes(";") && !text.includes(".") && fields.length > 0 && fields.every((field) => one.test(field));
}

/** @param {string} text */
function refuseDoubtfulCommas(text) {
  if (/,\s*,/.test(text)) throw new Refusal("There is nothing between two of the commas. Is a number missing?");
  const chunks = text.split(/[^\d,.e+-]+/i).map((chunk) => chunk.replace(/^,|,$/g, ""));
  const pairs = chunks.filter((chunk) => /^[+-]?\d+,\d+(e[+-]?\d+)?$/i.test(chunk));
  const decimal = chunks.some((chunk) => /,.*,/.test(chunk)) ? undefined : pairs[0];
  const doubtful = decimal ?? chunks.find((chunk) => /^[+-]?[1-9]\d{0,2},\d{3}(\.\d*)?$/.test(chunk));
  if (doubtful) {
    throw new Refusal(
      `${quoted(doubtful)} is ambiguous: it could be one number or two. ` +
        "Put semicolons between the numbers, or use decimal points and a space after each comma.",
    );
  }
}

/** @type {(groups: Record<string, string>, before: string) => Entry} */
function entryOf({ number, sign, times = "1", pi, digits, over = "1" }, before) {
  if (pi && /^pi/i.test(number) && /(^|[^\d.])[1-9]\d* +$/.test(before)) {
    throw new Refusal("“pi” after a number and a space is ambiguous. Put a * or a comma between them.");
  }
  const value = ((sign === "-" ? -1 : 1) * (pi ? Number(times) * Math.PI : Number(digits))) / Number(over);
  if (!Number.isFinite(value)) throw new Refusal(`${quoted(number)} is too large.`);
  return { value, text: number, unit: pi ? "radians" : undefined };
}

/** Refuse a table of any other shape than a matrix's, lest it pass for a list. @param {number[]} rows their lengths */
function checkShape(rows) {
  const [width] = rows, table = rows.length > 1 && width > 1 && rows.every((length) => length === width);
  if (table && !["3x3", "3x4", "4x4"].includes(`${rows.length}x${width}`)) {
    throw new Refusal(`These are ${rows.length} rows of ${width} numbers. Paste one rotation at a time: a matrix is 3×3, 3×4 or 4×4.`);
  }
}

/** @param {string} given */
export function splitNumbers(given) {
  const commas = hasDecimalCommas(given), text = commas ? given.replaceAll(",", ".") : given;
  refuseDoubtfulCommas(text);
  /** @type {Entry[]} */
  const entries = [];
  /** @type {string[]} */
  let labels = [];
  const rows = [0], bracketed = /[[({]/.test(text), units = [];
  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.groups;
    if (!token) throw new Refusal(`Can't read ${quoted(text.slice(at).split(/[\s,;]/)[0])} as a number.`);
    if (token.number) {
      entries.push({ ...entryOf(token, text.slice(Math.max(at - 30, 0), at)), label: labels.shift() });
      rows[rows.length - 1]++;
    } else if (token.label) {
      if (labels.length) break;
      const label = token.label.toLowerCase();
      // A heading such as "quat:" is no label.
      labels = /^(q|quat|quaternion|orientation|matrix|angles)$/.test(label) ? [] : (Object.hasOwn(GROUPS, label) ? GROUPS[label] : label).split(" ");
    } else if (token.unit) units.push({ after: entries.length, unit: /^r/i.test(token.unit) ? "radians" : "degrees" });
    else if (token.end && !(token.end === "\n" && bracketed)) rows.push(0);
  }
  if (labels.length) throw new Refusal(`The label ${quoted(labels[0])} has no number.`);
  if (entries.every(({ label }) => !label)) checkShape(rows.filter(Boolean));
  for (const { after, unit } of units) {
    // One unit, at either end, is for the whole list.
    const whole = units.length === 1 && [0, entries.length].includes(after);
    for (const entry of whole || !after ? entries : [entries[after - 1]]) {
      if (entry.unit && entry.unit !== unit) throw new Refusal(`${quoted(entry.text)} is marked as both degrees and radians.`);
      entry.unit = /** @type {"degrees" | "radians"} */ (unit);
    }
  }
  return { entries, commas };
}
