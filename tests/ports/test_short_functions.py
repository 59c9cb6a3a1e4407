"""The few lines for yaw, pitch and roll, taken from the page that offers them."""

import ctypes
import json
import re
import subprocess
from pathlib import Path

import numpy as np
from reference import EPS, tool

from eulerlib.accuracy import error, sample

PAGE = (Path(__file__).parents[2] / "chapters" / "reference" / "which-formula.md").read_text(encoding="utf-8")
QUATS = np.concatenate(
    [sample(family, 1000, "ZYX") for family in ("uniform", "near lock", "wrap", "non-unit")]
)


def listing(language):
    return re.findall(f"```{language}\n(.*?)```", PAGE, re.S)[0]


def check(angles):
    assert error(QUATS, angles, "ZYX").max() < 8 * EPS[np.float64]
    assert np.max(np.abs(angles)) <= np.pi


def test_in_c(tmp_path):
    compiler, library = tool("cc"), tmp_path / "short.so"
    command = [compiler, "-x", "c", "-std=c99", "-O2", "-shared", "-fPIC", "-", "-o", library, "-lm"]
    subprocess.run(command, input=listing("c").encode(), check=True)
    function, angles = ctypes.CDLL(str(library)).yaw_pitch_roll, np.zeros((len(QUATS), 3))
    for quat, out in zip(QUATS, angles, strict=True):
        function(*map(ctypes.c_double, quat), out.ctypes)
    check(angles)


def test_in_javascript():
    node = tool("node")
    script = listing("js") + f"console.log(JSON.stringify({QUATS.tolist()}.map((q) => yawPitchRoll(...q))));"
    check(json.loads(subprocess.check_output([node, "-"], input=script.encode())))
