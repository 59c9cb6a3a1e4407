"""The converter's reading of pasted text, in Node: any text gives the right rotation or a message."""

import json
import random
import re
import subprocess

import numpy as np
import pytest
from reference import tool
from scipy.spatial.transform import Rotation

from eulerlib.figures._converter import choices
from eulerlib.figures._page import bundle

MENUS = {"name": "ZYX", "degrees": True, "order": "xyzw", "rotvec": False}
SCRIPT = """
const results = jobs.map(([text, menus]) => {
  try {
    return modules["converter/read.js"].read(text, { ...menus, convention: choices[menus.name] });
  } catch (error) {
    if (!(error instanceof modules["converter/refusal.js"].Refusal)) throw new Error(text, { cause: error });
    return [null, error.message];
  }
});
console.log(JSON.stringify(results));
"""


def read(jobs):
    """For each text, or text with its menus: the rotation or None, and the message."""
    jobs = [(job, MENUS) if isinstance(job, str) else (job[0], MENUS | job[1]) for job in jobs]
    data = f"const jobs = {json.dumps(jobs)}, choices = {json.dumps(choices())};"
    node, script = (
        tool("node"),
        bundle("converter/read.js") + data + SCRIPT,
    )
    results = json.loads(subprocess.check_output([node, "-"], input=script.encode()))
    return [(quat and Rotation.from_quat(quat / abs(np.array(quat)).max()), words) for quat, words in results]


def degrees(sequence, *angles):
    return Rotation.from_euler(sequence, angles, degrees=True)


def radians(sequence, *angles):
    return Rotation.from_euler(sequence, angles)


def same(found, expected):
    return found is not None and (found.inv() * expected).magnitude() < 1e-7


TURN, TILTED = Rotation.from_quat([0, 0, 0.6, 0.8]), radians("xyz", 0.1, 0.2, 0.3)
POSE = """header:
  stamp: {sec: 17, nanosec: 5}
pose:
  position:
    x: 1.0
    y: 2.0
    z: 3.0
  orientation:
    x: 0.0
    y: 0.0
    z: 0.6
    w: 0.8
---"""
READINGS = [
    ("yaw: 30, pitch: -20, roll: 45", degrees("ZYX", 30, -20, 45), "yaw 30 about z, then pitch -20 about y"),
    ("roll=45 yaw=30 pitch=-20", degrees("ZYX", 30, -20, 45), "moving axes"),
    (
        ("yaw: 30, pitch: -20, roll: 45", {"name": "ROS"}),
        degrees("ZYX", 30, -20, 45),
        "roll 45 about x, then",
    ),
    (("yaw: 30, pitch: -20, roll: 45", {"name": "UNITY"}), degrees("YXZ", 30, -20, 45), "yaw 30 about y"),
    ("(Pitch=10.000000,Yaw=20.000000,Roll=30.000000)", degrees("ZYX", 20, 10, 30), "choose UNREAL"),
    (("(Pitch=10.0,Yaw=20.0,Roll=30.0)", {"name": "UNREAL"}), degrees("ZYX", 20, -10, -30), "about \u2212y"),
    (("P=10 Y=20 R=30", {"name": "UNREAL"}), degrees("ZYX", 20, -10, -30), "degrees"),
    ('rpy="0.1 0.2 0.3"', TILTED, "radians"),
    ('<origin xyz="1 2 3" rpy="0.1 0.2 0.3"/>', TILTED, "URDF"),
    ("pi/2, 0, 0", degrees("ZYX", 90, 0, 0), "radians"),
    ("0 -π/4 2*np.pi/3", degrees("ZYX", 0, -45, 120), "radians"),
    (("30 deg, -20 deg, 45 deg", {"degrees": False}), degrees("ZYX", 30, -20, 45), "degrees"),
    ("<Quantity [0.3, 0.2, 0.1] rad>", TILTED, "radians"),
    ("<Quantity([0.3 0.2 0.1], 'radian')>", TILTED, "radians"),
    ("Vector3(10, 20, 30)", degrees("ZYX", 10, 20, 30), "10 about z"),
    (("Vector3(10, 20, 30)", {"name": "GODOT"}), degrees("YXZ", 20, 10, 30), "20 about y"),
    ("z: 3, x: 1, y: 2", degrees("ZYX", 3, 2, 1), "3 about z"),
    (("{alpha: 200, beta: 120, gamma: -20}", {"name": "W3C"}), degrees("ZXY", 200, 120, -20), "alpha 200"),
    ("<Euler (x=0.1000, y=0.2000, z=0.3000), order='XYZ'>", TILTED, "Blender"),
    ("Euler((0.1, 0.2, 0.3), 'ZXY')", radians("zxy", 0.3, 0.1, 0.2), "Blender"),
    ("Euler {isEuler: true, _x: 0.1, _y: 0.2, _z: 0.3, _order: 'ZYX'}", TILTED, "three.js"),
    ("<Quaternion (w=0.7071, x=0.7071, y=0.0000, z=0.0000)>", degrees("XYZ", 90, 0, 0), "(w, x, y, z)"),
    ("_Quaternion {isQuaternion: true, _x: 0, _y: 0, _z: 0.6, _w: 0.8}", TURN, "quaternion"),
    ("qw=0.8 qx=0 qy=0 qz=0.6", TURN, "(w, x, y, z)"),
    ("wxyz: [0.8, 0, 0, 0.6]", TURN, "(w, x, y, z)"),
    ("0.8 + 0i + 0j + 0.6k", TURN, "(w, x, y, z)"),
    ("0i + 0j + -6e-1k - 0.8", TURN, "(x, y, z, w)"),
    ("quaternion(0.8, 0, 0, 0.6)", TURN, "numpy-quaternion"),
    ("Quaternion((0.8, 0.0, 0.0, 0.6))", TURN, "Blender"),
    ("quat(0.800000, {0.000000, 0.000000, 0.600000})", TURN, "GLM"),
    ("Quaternion(0, 0, 0.6, 0.8)", TURN, "menu's order"),
    ("geometry_msgs.msg.Quaternion(x=0.0, y=0.0, z=0.6, w=0.8)", TURN, "quaternion"),
    ("0,5;0,5;0,5;0,5", Rotation.from_quat([1, 1, 1, 1]), "decimal points"),
    ("10,5; 20; 30", degrees("ZYX", 10.5, 20, 30), "decimal points"),
    ("orientation:\n  x: 0.0\n  y: 0.0\n  z: 0.6\n  w: 0.8", TURN, "(x, y, z, w)"),
    (POSE, TURN, "left out"),
    (
        "- Translation: [1, 2, 3]\n- Rotation: in Quaternion [0.0, 0.0, 0.6, 0.8]\n"
        " in RPY (radian) [0, 0, 1.287]",
        TURN,
        "tf_echo",
    ),
    (repr(TILTED), TILTED, "matrix"),
    ("<Matrix 3x3 (0.28, -0.96, 0)\n (0.96, 0.28, 0)\n (0, 0, 1)>", TURN, "row by row"),
    ("rvec = [[0.1]\n [0.2]\n [0.3]]", Rotation.from_rotvec([0.1, 0.2, 0.3]), "rotation vector in radians"),
    (("rz: 3, rx: 1, ry: 2", {"rotvec": True}), Rotation.from_rotvec([1, 2, 3]), "rotation vector"),
    (("0, 0, 90°", {"rotvec": True}), degrees("ZYX", 90, 0, 0), "degrees"),
]
REFUSALS = [
    ("0,5 0,5 0,5 0,5", "“0,5” is ambiguous"),
    ("0,5; 0.5; 1", "“0,5” is ambiguous"),
    ("pi/2, 30, 0", "“30” is ambiguous"),
    ("30 deg, 1 rad, 0", "one unit"),
    ("pi deg, 0, 0", "both"),
    ("2 pi, 0", "“pi”"),
    ("pi - 1, 0", "“-”"),
    ("1-2 3 4", "“1-2”"),
    ("1/0 0 0", "too large"),
    ("0 0 1 90°", "only three"),
    (("yaw: 1, pitch: 2, roll: 3", {"name": "THREE_JS"}), "ambiguous in THREE_JS"),
    (("x: 1 y: 2 z: 3", {"name": "ZXZ"}), "one axis twice"),
    ("alpha: 1, beta: 2, gamma: 3", "Choose W3C"),
    ("q0=1 q1=0 q2=0 q3=0", "“q0, q1, q2, q3” are ambiguous"),
    ("x: 1, x: 2, z: 3", "once each"),
    ("qx=0 qy=0 qz=1", "ambiguous"),
    ("yaw: 1, 2, 3", "“2” has none"),
    ("position:\n x: 1\n y: 2\n z: 3", "“position” has no number"),
    ("Quaternion(0, 0, 1)", "quaternion has 4"),
    ("1 + 2i + 3j", "four terms"),
    (POSE + POSE, "2 orientations"),
    ("[[1, 0], [0, 1]]", "2 rows of 2"),
    ("mat3x3((0, 1, 0), (-1, 0, 0), (0, 0, 1))", "column by column"),
    ("constructor: 1, __proto__: 2, toString: 3", "ambiguous"),
    ("1 " * 500_000, "1,000,000 characters"),
]


def test_it_reads_what_programs_print_and_says_how():
    for (job, expected, says), (found, words) in zip(READINGS, read(r[0] for r in READINGS), strict=True):
        assert same(found, expected), (job, words)
        assert says in words, job


def test_it_names_what_it_will_not_guess():
    for (job, says), (found, words) in zip(REFUSALS, read(r[0] for r in REFUSALS), strict=True):
        assert found is None, job
        assert says in words


def printed(rng):
    """A random rotation in a random style, as pieces that must not be split."""
    rotation = Rotation.from_quat([rng.gauss(0, 1) for _ in range(4)])
    unit = rng.choice(["", "°", " deg", " rad"])
    names, values, unit = rng.choice(
        [
            (["yaw", "pitch", "roll"], rotation.as_euler("ZYX", degrees=unit != " rad"), unit),
            (["z", "y", "x"], rotation.as_euler("ZYX", degrees=unit != " rad"), unit),
            (rng.choice(["xyzw", "XYZW", ["qx", "qy", "qz", "qw"]]), rotation.as_quat(), ""),
            ([], rotation.as_matrix().ravel(), ""),
        ]
    )
    style = rng.choice(["{!r}", "{:.10f}", "{:+.12e}", "{:.11E}"])
    pieces = [style.format(value).replace("-", rng.choice("-\u2212")) + unit for value in values.tolist()]
    if names and rng.random() < 0.6:
        label = rng.choice(["{}: {}", "{}={}", '"{}": {}', "{} = {}"])
        pieces = rng.sample([label.format(*pair) for pair in zip(names, pieces, strict=True)], len(pieces))
    gap = rng.choice([", ", ",", " ", "\t", "\n", "; ", ";"])
    if ";" in gap and rng.random() < 0.5:
        pieces = [piece.replace(".", ",") for piece in pieces]
    start, end = rng.choice([("", ""), ("[", "]"), ("{", "}"), ("array([", "])"), (" \n(", ")\r\n")])
    return rotation, [start, pieces[0], *(part for piece in pieces[1:] for part in (gap, piece)), end]


@pytest.mark.parametrize("seed", range(2))
def test_fuzz_any_style_is_read_rightly_and_junk_never_changes_the_reading(seed):
    rng = random.Random(seed)
    junk = [
        "nan",
        "inf",
        "-",
        "+",
        "*",
        "/",
        "x:",
        "foo",
        "<b>",
        "…",
        "#",
        "e5",
        "i",
        "\\",
        "\0",
        "😀",
        ")",
        "=",
        ".",
    ]
    cases = [printed(rng) for _ in range(1000)]
    clean, spoilt = ["".join(pieces) for _, pieces in cases], []
    for _, pieces in cases:
        pieces.insert(rng.randrange(len(pieces)), f" {rng.choice(junk)} ")
        spoilt.append("".join(pieces))
    for (rotation, _), text, (found, words) in zip(cases, clean, read(clean), strict=True):
        assert same(found, rotation), (text, words)
    for (rotation, _), text, (found, words) in zip(cases, spoilt, read(spoilt), strict=True):
        assert found is None or same(found, rotation), (text, words)


def test_fuzz_mangled_text_gives_a_finite_rotation_or_a_message():
    rng = random.Random(0)
    texts = [job if isinstance(job, str) else job[0] for job, *_ in READINGS + REFUSALS[:-1]]
    atoms = [*sorted({*re.findall(r"\w+|\W", "".join(texts))}), "1e308", "1e-320", "9" * 400]
    jobs = [
        unit * (4990 // len(unit))
        for unit in ("1", "1,", " ", "(", "x", "x:", "1e", "pi", "orientation: x: 1")
    ]
    for _ in range(6000):
        text = rng.choice(texts)
        for _ in range(rng.randint(1, 3)):
            at = rng.randint(0, len(text))
            text = text[:at] + rng.choice(atoms) * rng.randrange(2) + text[at + rng.randrange(3) :]
        menus = {
            "name": rng.choice(["ZYX", "W3C", "BUNGE"]),
            "degrees": rng.random() < 0.5,
            "rotvec": rng.random() < 0.2,
        }
        jobs.append((text, menus))
    results = read(jobs)  # which raises on any other error, and on a quaternion that is not finite
    assert all(words.startswith("Read as") == (found is not None) for found, words in results)
    assert 500 < sum(found is not None for found, _ in results) < 5000
