// The form's state, in the part of a link after the #, which a browser sends to no server.

/** @type {(root: HTMLElement) => HTMLInputElement[]} */
const fields = (root) => [.../** @type {NodeListOf<HTMLInputElement>} */ (root.querySelectorAll("[name]"))];

/** @param {HTMLElement} root */
export function linkTo(root) {
  const state = fields(root).map((field) => [field.name, field.type === "checkbox" ? String(field.checked) : field.value]);
  return `${location.href.split("#")[0]}#${new URLSearchParams(state)}`;
}

/** Fill in the form from the page's address. Returns a complaint if a menu lacks what it asks for. @param {HTMLElement} root */
export function restore(root) {
  const state = new URLSearchParams(location.hash.slice(1));
  let complaint = "";
  for (const field of fields(root).filter(({ name }) => state.has(name))) {
    const [before, value] = [field.value, state.get(field.name) ?? ""];
    if (field.type === "checkbox") field.checked = value === "true";
    else field.value = value;
    if (field.tagName === "SELECT" && !field.value) {
      field.value = before;
      complaint = `The link's “${field.name}” is not in its menu. Choose one to go on.`;
    }
  }
  return complaint;
}
