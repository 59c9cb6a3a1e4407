// Buttons that take text off the page.
import { html } from "./dom.js";

/** @param {string} name what it copies @param {Element} source @param {() => string} text */
export function copyButton(name, source, text = () => source.textContent ?? "") {
  const button = html("button", { type: "button", class: "el-copy", "aria-label": `Copy ${name}` }, "Copy");
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = "Copied";
    } catch { // a page on plain http has no clipboard
      source.closest("details")?.setAttribute("open", "");
      getSelection()?.selectAllChildren(source);
      button.textContent = "Copy by hand";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
  return button;
}

/** Give a card that shows a file its two buttons. @param {HTMLElement} root @param {string} name */
export function offerFile(root, name) {
  const [heading, listing] = root.querySelectorAll(".el-heading, .el-numbers");
  const href = URL.createObjectURL(new Blob([listing.textContent ?? ""], { type: "application/octet-stream" }));
  const download = html("button", { type: "button", class: "el-copy", "aria-label": `Download ${name}` }, "Download");
  download.addEventListener("click", () => html("a", { href, download: name }).click());
  heading.append(html("span", {}, copyButton(name, listing), " ", download));
}
