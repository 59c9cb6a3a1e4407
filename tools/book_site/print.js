// Paper is white, whatever the screen's theme. The figures redraw themselves when the theme changes.
addEventListener("beforeprint", () => {
  const page = document.documentElement.dataset, theme = page.theme;
  page.theme = "light";
  addEventListener("afterprint", () => (page.theme = theme), { once: true });
});
