// Making elements. Text goes in as text, never as markup.

/** @typedef {Record<string, string | number | undefined>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 * @returns {E}
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/** @type {(tag: string, attributes?: Attributes, ...children: (Node | string)[]) => SVGElement} */
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** A colour of the palette, which follows the theme. @type {(name: string) => string} */
export const paint = (name) => `var(--el-${name})`;

/** @type {(value: number, digits?: number) => string} */
export const fixed = (value, digits = 1) => (Number(value.toFixed(digits)) + 0).toFixed(digits);

/** @type {(degrees: number, digits?: number) => string} */
export const inDegrees = (degrees, digits = 1) => `${fixed(degrees, digits)}°`;

/** @type {(power: number) => string} */
export const powerOfTen = (power) => (power ? `1e${power}` : "1");

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** `count` equal steps, with both ends. @type {(low: number, high: number, count: number) => number[]} */
export const steps = (low, high, count) =>
  Array.from({ length: count + 1 }, (_, n) => low + ((high - low) * n) / count);
