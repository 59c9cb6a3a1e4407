// What two rulers report for a known angle. A true one stays on the diagonal.
import { powerOfTen } from "../lib/dom.js";
import { Panel } from "../lib/panel.js";

/** @type {import("../lib/figure.js").Mount} */
export function mount(figure) {
  const panel = new Panel(figure, { label: "Measured angle against true angle, on log axes.", aspect: 1.35 });
  return () => {
    /** @type {{angles: number[], rulers: {name: string, colour: string, readings: number[]}[]}} */
    const { angles, rulers } = figure.data;
    const ticks = [-12, -9, -6, -3, 0];
    const { at } = panel.chart(
      { range: [-12, 0], ticks, text: powerOfTen, label: "true angle (rad)" },
      { range: [-13.5, 0], ticks: [-13.5, ...ticks], text: (power) => (power < -13 ? "0" : powerOfTen(power)), label: "measured angle (rad)" },
    );
    rulers.forEach(({ name, colour, readings }, n) => {
      panel.line(readings.map((reading, k) => at([angles[k], reading].map(Math.log10))), colour, { "stroke-width": n ? 2.5 : 5 });
      panel.disc(at([figure.values[0], figure.frame.readings[n]].map(Math.log10)), n ? 5 : 8, colour);
      panel.text(at([-11.5, -1.2 - 1.3 * n]), name, colour, { class: "el-name", "text-anchor": "start" });
    });
  };
}
