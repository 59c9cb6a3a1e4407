// What the converter says when it would otherwise have to guess.
export class Refusal extends Error {}

/** @type {(text: string) => string} */
export const quoted = (text) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
