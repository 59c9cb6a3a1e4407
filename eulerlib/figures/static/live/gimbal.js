// The ZYX gimbal. Its three sliders have too many settings to store, so a page with no kernel computes.
import { eulerFromQuat, eulerToQuat } from "../../../ports/euler.mjs";
import { inDegrees } from "../lib/dom.js";
import { Scene } from "../lib/scene.js";
import { aircraft, gimbal } from "../lib/solids.js";
import { DEGREE, pose, scale } from "../lib/turns.js";

/** @type {import("../lib/figure.js").Mount} */
export function mount(figure) {
  figure.camera.azimuth = -18;
  const scene = new Scene(figure, { label: "An aircraft inside three rings.", size: 25, reach: 1.55, floor: 1.3 });
  return () => {
    const angles = figure.values, matrix = figure.frame ? figure.frame.matrix : pose(angles, "ZYX");
    scene.draw([...gimbal(angles, "ZYX", null), ...aircraft(matrix, "body", 0.66)]);
    if (figure.frame) return;
    const back = scale(eulerFromQuat(eulerToQuat(scale(angles, DEGREE), "ZYX"), "ZYX"), 1 / DEGREE);
    figure.report([
      ["distance from lock", inDegrees(90 - Math.abs(angles[1]))],
      ...["yaw", "pitch", "roll"].map((name, n) => [`${name} recovered`, inDegrees(back[n]), ["first", "middle", "third"][n]]),
    ]);
  };
}
