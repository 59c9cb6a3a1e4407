// Reads numbers as people paste them, and refuses, by name, whatever it would have to guess at.
export class Refusal extends Error {}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?f?$/i;
/** @type {(text: string) => string} */
const quoted = (text) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

/** @param {string} text */
function refuseDecimalCommas(text) {
  const chunks = text.split(/,?[\s;]+,?/).map((chunk) => chunk.replace(/^,|,$/g, ""));
  const pairs = chunks.filter((chunk) => /^[+-]?\d+,\d+(e[+-]?\d+)?$/i.test(chunk));
  const decimal = text.includes(".") || chunks.some((chunk) => /,.*,/.test(chunk)) ? undefined : pairs[0];
  const doubtful = decimal ?? chunks.find((chunk) => /^[+-]?[1-9]\d{0,2},\d{3}(\.\d*)?$/.test(chunk));
  if (doubtful) {
    throw new Refusal(
      `${quoted(doubtful)} is ambiguous: it could be one number or two. ` +
        "Write decimals with a point, and put a space after each comma that separates numbers.",
    );
  }
}

/**
 * Returns the numbers, the labels x, y, z and w in the order met, and whether there was a degree sign.
 * @param {string} pasted
 */
export function parseNumbers(pasted) {
  /** @type {string[]} */
  const labels = [];
  const text = pasted
    .replace(/[\u2010-\u2015\u2212\ufe63\uff0d]/g, "-")
    .replace(/[\u200b\u2060\ufeff]/g, "")
    .replace(/\b(dtype|device)\s*=\s*[\w.:'"<>]+/g, " ")
    .replace(/\b((np|numpy|jnp|torch)\.)?(array|matrix|tensor|float(16|32|64)|int(32|64))\s*(?=\()/gi, " ")
    .replace(/["']?\b([xyzw])["']?\s*[:=]/gi, (_, label) => (labels.push(label.toLowerCase()), " "))
    .replace(/[[\](){}|°]/g, " ");
  refuseDecimalCommas(text);
  if (/,\s*,/.test(pasted)) throw new Refusal("There is nothing between two of the commas. Is a number missing?");
  const numbers = text.split(/[\s,;]+/).filter(Boolean).map((token) => {
    if (!NUMBER.test(token)) throw new Refusal(`Can't read ${quoted(token)} as a number.`);
    if (!Number.isFinite(parseFloat(token))) throw new Refusal(`${quoted(token)} is too large.`);
    return parseFloat(token);
  });
  if (labels.length && (numbers.length !== 4 || [...labels].sort().join("") !== "wxyz")) {
    throw new Refusal(
      `The labels ${labels.join(", ")} are ambiguous: only a quaternion's x, y, z and w are understood. ` +
        "Remove them, and give the numbers in the convention's order.",
    );
  }
  return { numbers, labels, degreeSign: pasted.includes("°") };
}
