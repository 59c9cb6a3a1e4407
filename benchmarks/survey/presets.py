"""Ask the real software for the matrix of some angles. The tests hold the presets to its answers."""

from __future__ import annotations

from typing import Any

from .adapters import adapter
from .install import version

ANGLES = [[0.3, 0.5, -0.7], [2.9, 1.2, 2.1], [-1.9, 0.01, 3.0], [0.4, 0.0, 0.9]]
MUJOCO = """
model = mujoco.MjModel.from_xml_string(
    f'<mujoco><compiler angle="radian"/><worldbody><body euler="{x} {y} {z}"/></worldbody></mujoco>')
mujoco.mj_forward(model, data := mujoco.MjData(model))
e = data.xmat[1]"""
#: Each preset's package, and code that takes the angles as stored, x, y and z, to a matrix e, row by row.
SOFTWARE = {
    "MUJOCO": ({"language": "python", "from": "mujoco", "uses": "import mujoco"}, MUJOCO),
    "BUNGE": (
        {"language": "python", "from": "orix", "uses": "from orix.quaternion import Rotation"},
        "e = Rotation.from_euler([x, y, z]).to_matrix()",
    ),
    "ROS": (
        "tf2",
        "tf2::Matrix3x3 r; r.setRPY(x, y, z);"
        "double e[9]; for (int i = 0; i < 9; i++) e[i] = r[i / 3][i % 3];",
    ),
    "CLHEP": (
        "CLHEP",
        "CLHEP::HepRotation r(x, y, z); double e[9]; for (int i = 0; i < 9; i++) e[i] = r(i / 3, i % 3);",
    ),
    "THREE_JS": (
        "three.js",
        "const pose = new THREE.Matrix4().makeRotationFromEuler(new THREE.Euler(x, y, z));\n"
        "const e = new THREE.Matrix3().setFromMatrix4(pose).transpose().elements;",
    ),
}


def answers(libraries: dict[str, Any]) -> list[dict[str, Any]]:
    results = []
    for preset, (named, code) in SOFTWARE.items():
        library: Any = libraries[named] if isinstance(named, str) else named
        software = f"{library['from']} {version(library['language'], library['from'])}"
        matrices = adapter(library, code, 3, 9)(ANGLES).tolist()
        results.append({"preset": preset, "software": software, "angles": ANGLES, "matrices": matrices})
    return results
