// Two converters follow one climb through the vertical. Python has run both on every frame.
import { Slider } from "../lib/controls.js";
import { inDegrees } from "../lib/dom.js";
import { Scene } from "../lib/scene.js";
import { aircraft } from "../lib/solids.js";
import { pose } from "../lib/turns.js";

/** @type {import("../lib/figure.js").Mount} */
export function mount(figure) {
  /** @type {{quats: number[][], truth: number[][], left: string[], start: number, rivals: any[]}} */
  const { quats, truth, left, start, rivals } = figure.data;
  const scenes = rivals.map(({ name, colour }) =>
    new Scene(figure, { label: `The aircraft as ${name} reports it.`, colour, basis: 8, aspect: 1.08, reach: 1.24 }));
  const time = new Slider(figure, {
    label: "angle from vertical", min: 0, max: quats.length - 1, step: 1, value: start, seconds: 14, loop: true,
    text: (frame) => left[Math.round(frame)],
  });
  if (!matchMedia("(prefers-reduced-motion: reduce)").matches) time.play();

  return () => {
    const frame = Math.round(time.value);
    rivals.forEach(({ name, colour, angles, errors }, n) => {
      const failed = errors[frame] === null;
      scenes[n].draw(failed ? [] : aircraft(pose(angles[frame], "ZYX"), colour), aircraft(pose(truth[frame], "ZYX"), "body"));
      scenes[n].caption.textContent = `${name}\n${failed ? "returns NaN" : `off by ${inDegrees(errors[frame])}`}`;
    });
    figure.report([["both get", quats[frame].map((part) => part.toFixed(6)).join(", ")]]);
  };
}
