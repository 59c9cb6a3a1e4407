// The two arrows whose directions the textbook takes for yaw and roll, and the aircraft that result.
import { Dial } from "../lib/dial.js";
import { Scene } from "../lib/scene.js";
import { aircraft } from "../lib/solids.js";
import { polar, pose, sin } from "../lib/turns.js";

/** @type {import("../lib/figure.js").Mount} */
export function mount(figure) {
  const dials = [["yaw", "first"], ["roll", "third"]].map(([name, colour]) => ({
    colour,
    dial: new Dial(figure, { label: `The arrow for ${name}, in its disc of noise.`, caption: `the ${name} arrow`, colour, basis: 8 }),
  }));
  const scene = new Scene(figure, { label: "The aircraft for each noisy reading, all drawn together.", caption: "all eight answers", colour: "textbook", basis: 12, aspect: 1.25 });
  return () => {
    const d = figure.values[0], { yaw, roll, noise } = figure.data;
    dials.forEach(({ dial, colour }, n) => {
      const tip = polar(sin(d), [yaw, roll][n]);
      dial.face(0.3);
      dial.doubt(tip, noise, colour);
      dial.hand(tip, colour);
      for (const noisy of figure.frame.tips[n]) dial.disc(dial.at(noisy), 2, "textbook");
    });
    /** @type {number[][]} */
    const answers = figure.frame.answers.filter((/** @type {any[]} */ angles) => !angles.includes(null));
    scene.draw(answers.flatMap((angles) => aircraft(pose(angles, "ZYX"), "textbook")), aircraft(pose([yaw, d - 90, roll], "ZYX"), "body"));
  };
}
