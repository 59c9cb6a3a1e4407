// The ZYX gimbal. Its three sliders have too many settings to store, so a page with no kernel computes.
import { inDegrees } from "../lib/dom.js";
import { eulerToQuat, quatToEuler } from "../lib/rotation.js";
import { Scene } from "../lib/scene.js";
import { aircraft, gimbal } from "../lib/solids.js";
import { pose } from "../lib/turns.js";

const ZYX = { sequence: "ZYX", order: [0, 1, 2], passive: false, positive: false };

/** @type {import("../lib/figure.js").Mount} */
export function mount(figure) {
  figure.camera.azimuth = -18;
  const scene = new Scene(figure, { label: "An aircraft inside three rings.", size: 25, reach: 1.55, floor: 1.3 });
  return () => {
    const angles = figure.values, matrix = figure.frame ? figure.frame.matrix : pose(angles, "ZYX");
    scene.draw([...gimbal(angles, "ZYX", null), ...aircraft(matrix, "body", 0.66)]);
    if (figure.frame) return;
    const back = quatToEuler(eulerToQuat(angles, ZYX, true), ZYX, true);
    figure.report([
      ["distance from lock", inDegrees(90 - Math.abs(angles[1]))],
      ...["yaw", "pitch", "roll"].map((name, n) => [`${name} recovered`, inDegrees(back[n]), ["first", "middle", "third"][n]]),
    ]);
  };
}
