// Yaw and pitch as the longitude and latitude of the nose.
import { Slider } from "../lib/controls.js";
import { clamp, inDegrees, steps } from "../lib/dom.js";
import { Panel } from "../lib/panel.js";
import { Scene } from "../lib/scene.js";
import { aircraft, rod } from "../lib/solids.js";
import { add, atan2, cos, dot, polar, pose, scale, sin } from "../lib/turns.js";

/** @type {(longitude: number, latitude: number) => number[]} */
const place = (longitude, latitude) => [...polar(cos(latitude), longitude), sin(latitude)];

/** The aircraft after a steady pitch, about an axis that is tipped so as to miss the pole. */
const flight = (/** @type {number} */ along, /** @type {number} */ miss) => pose([-miss, -along - 90, 0], "XYZ");
/** @type {(along: number, miss: number) => number[]} */
const nose = (along, miss) => flight(along, miss).map((row) => row[0]);
/** @type {(point: number[]) => number} */
const yaw = ([x, y]) => atan2(y, x);

/** @type {import("../lib/figure.js").Mount} */
export function mount(figure) {
  figure.camera = { azimuth: 115, elevation: 58 };
  const scene = new Scene(figure, { label: "A globe round the aircraft, with the track of its nose.", floor: 0, reach: 1.08 });
  const panel = new Panel(figure, { label: "Yaw along the track, which is steepest beside the pole.", aspect: 1.25 });
  const along = new Slider(figure, { label: "flown past the pole", min: -45, max: 45, step: 0.25, value: -25, seconds: 6, text: inDegrees });
  const miss = new Slider(figure, { label: "misses the pole by", min: 0.5, max: 40, step: 0.5, value: 6, text: inDegrees });
  const placeHandle = scene.handle("The nose", "ours", (pixel) => {
    const [x, y, z] = scene.pick(pixel);
    along.pause();
    along.set(clamp(atan2(-x, Math.hypot(y, z)), -45, 45));
    miss.set(clamp(atan2(y, z), 0.5, 40));
  });
  const lines = [
    ...steps(15, 360, 23).map((longitude) => steps(-90, 90, 36).map((latitude) => place(longitude, latitude))),
    ...steps(-75, 75, 10).map((latitude) => steps(0, 360, 72).map((longitude) => place(longitude, latitude))),
  ];

  return () => {
    const tip = nose(along.value, miss.value), [right, up, eye] = scene.view;
    scene.draw([...aircraft(flight(along.value, miss.value), "body", 0.55), rod([0, 0, 0], tip, "ours", 0.008)]);
    scene.line(steps(0, 360, 72).map((a) => add(scale(right, 1.006 * cos(a)), up, 1.006 * sin(a))), "grid", { behind: true, fill: 0.45 });
    for (const line of lines) {
      // Start from a hidden point, so that the part in sight is one piece.
      const hidden = Math.max(line.findIndex((point) => dot(point, eye) < 0.1), 0);
      const seen = [...line.slice(hidden), ...line.slice(0, hidden)].filter((point) => dot(point, eye) >= 0.1);
      scene.line(seen, "muted", { opacity: 0.4 });
    }
    scene.line(steps(0, 90, 30).map((latitude) => place(yaw(tip), latitude)), "first", { width: 3 });
    const track = steps(-45, 45, 360);
    scene.line(track.map((a) => nose(a, miss.value)), "ours", { width: 2.5 });
    placeHandle(scene.project(tip));

    const { at } = panel.chart(
      { range: [-45, 45], ticks: [-40, -20, 0, 20, 40], label: "angle flown past the pole (degrees)" },
      { range: [0, 180], ticks: [0, 45, 90, 135, 180], label: "yaw (degrees)" },
    );
    panel.line(track.map((a) => at([a, yaw(nose(a, miss.value))])), "first", { "stroke-width": 2.5 });
    panel.disc(at([along.value, yaw(tip)]), 6, "ours");
    const across = Math.hypot(tip[0], tip[1]);
    figure.report([
      ["yaw", inDegrees(yaw(tip)), "first"],
      ["distance from lock", inDegrees(atan2(across, tip[2]))],
      ["yaw’s speed ÷ the aircraft’s", `${(sin(miss.value) / across ** 2).toFixed(1)}`],
    ]);
  };
}
