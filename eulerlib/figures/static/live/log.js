// One logged motion, followed by two gimbals. Python has converted every sample.
import { Slider } from "../lib/controls.js";
import { inDegrees } from "../lib/dom.js";
import { Scene } from "../lib/scene.js";
import { gimbal } from "../lib/solids.js";

/** @type {import("../lib/figure.js").Mount} */
export function mount(figure) {
  /** @type {{start: number, series: Record<string, number[][]>}} */
  const { start, series } = figure.data;
  const sides = Object.entries(series).map(([sequence, angles]) =>
    ({ sequence, angles, scene: new Scene(figure, { label: `The ${sequence} gimbal.`, basis: 8, reach: 1.55, floor: 1.3 }) }));
  const time = new Slider(figure, {
    label: "sample", min: start, max: start + sides[0].angles.length - 1, step: 1, value: start, seconds: 9,
    text: (sample) => String(Math.round(sample)),
  });
  return () => figure.report(sides.map(({ sequence, angles, scene }) => {
    const now = angles[Math.round(time.value) - start];
    scene.draw(gimbal(now, sequence));
    scene.caption.textContent = `${sequence}\n${inDegrees(90 - Math.abs(now[1]), 0)} from lock`;
    return [`${sequence} angles`, now.map((angle) => inDegrees(angle)).join(", ")];
  }));
}
