// The shorter an arrow, the less its direction can be trusted.
import { Slider } from "../lib/controls.js";
import { Dial, swing } from "../lib/dial.js";
import { inDegrees } from "../lib/dom.js";
import { atan2, polar } from "../lib/turns.js";

const NOISE = 0.15;

/** @type {import("../lib/figure.js").Mount} */
export function mount(figure) {
  const dial = new Dial(figure, { label: "An arrow, a disc of noise round its tip, and the wedge of directions that it might have.", size: 19 });
  const length = new Slider(figure, { label: "length of the arrow", min: 0, max: 1, step: 0.01, value: 0.8, text: (x) => x.toFixed(2) });
  let angle = 35;
  const place = dial.handle("The tip", "ink", (pixel) => {
    const [x, y] = dial.from(pixel);
    angle = atan2(y, x);
    length.set(Math.min(Math.hypot(x, y), 1));
  });
  return () => {
    const tip = polar(length.value, angle);
    dial.face(1 + NOISE);
    dial.doubt(tip, NOISE, "red");
    dial.hand(tip, "ink");
    place(dial.at(tip));
    figure.report([["radius of the noise", NOISE.toFixed(2)], ["direction may be off by", inDegrees(swing(length.value, NOISE)), "red"]]);
  };
}
