// Noise in v swings the outer rings in opposite directions, and the aircraft stays where it is.
import { Slider } from "../lib/controls.js";
import { Dial } from "../lib/dial.js";
import { inDegrees } from "../lib/dom.js";
import { Scene } from "../lib/scene.js";
import { gimbal } from "../lib/solids.js";
import { add, apart, atan2, polar, pose, wrap } from "../lib/turns.js";
import { halves } from "./halves.js";

const NOISE = 0.02;

/** @type {import("../lib/figure.js").Mount} */
export function mount(figure) {
  figure.camera = { azimuth: 5, elevation: 28 };
  const dials = [
    new Dial(figure, { label: "The long arrow u, with a disc of noise too small to matter.", caption: "u", colour: "u", basis: 8, size: 12 }),
    new Dial(figure, { label: "The short arrow v, magnified, in its disc of noise.", caption: "v, magnified 8 times", colour: "v", basis: 8, size: 12 }),
  ];
  const scene = new Scene(figure, { label: "The gimbal, set to the angles that the noisy arrows give.", reach: 1.55, floor: 1.3, basis: 16 });
  const tilt = new Slider(figure, { label: "tilt, β", colour: "middle", min: 0, max: 12, step: 0.1, value: 10, text: inDegrees });
  const push = new Slider(figure, { label: "direction of the noise", colour: "v", min: 0, max: 360, step: 2, value: 70, seconds: 5, loop: true, text: (a) => inDegrees(a, 0) });
  const truth = () => [40, tilt.value, 80];
  const place = dials[1].handle("The noisy tip of v", "v", (pixel) => {
    const [x, y] = add(dials[1].from(pixel), halves(truth())[1], -1);
    push.pause();
    push.set((atan2(y, x) + 360) % 360);
  });

  return () => {
    const [u, exact] = halves(truth()), v = add(exact, polar(NOISE, push.value));
    dials.forEach((dial, n) => {
      dial.face(n ? 1.04 / 8 : 1.04);
      dial.doubt([u, exact][n], NOISE, "uv"[n]);
      dial.hand([u, v][n], "uv"[n]);
    });
    dials[1].disc(dials[1].at(exact), 2.5, "ink");
    place(dials[1].at(v));
    const [sum, difference] = [u, v].map(([x, y]) => atan2(y, x));
    const found = [sum + difference, 2 * atan2(Math.hypot(...v), Math.hypot(...u)), sum - difference];
    scene.draw(gimbal(found, "ZXZ", "ours"));
    figure.report([
      ["first ring is off by", inDegrees(wrap(found[0] - truth()[0])), "first"],
      ["third ring is off by", inDegrees(wrap(found[2] - truth()[2])), "third"],
      ["the aircraft is off by", inDegrees(apart(pose(truth(), "ZXZ"), pose(found, "ZXZ"))), "ours"],
    ]);
  };
}
