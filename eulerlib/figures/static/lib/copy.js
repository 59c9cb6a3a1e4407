// A button that copies an element's text.
import { html } from "./dom.js";

/** @param {string} name what it copies @param {Element} source @param {() => string} text */
export function copyButton(name, source, text = () => source.textContent ?? "") {
  const button = html("button", { type: "button", class: "el-copy", "aria-label": `Copy ${name}` }, "Copy");
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = "Copied";
    } catch { // a page on plain http has no clipboard
      getSelection()?.selectAllChildren(source);
      button.textContent = "Copy by hand";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
  return button;
}
