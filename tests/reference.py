"""References for the tests, written from the definitions and sharing nothing with eulerlib's core."""

import importlib
import importlib.util
import os
import shutil

import mpmath as mp
import numpy as np
import pytest

import eulerlib as el
from eulerlib.accuracy import error

#: Whether to run every case of the long sweeps, as `make sweep` does.
SWEEP = bool(os.environ.get("EULERLIB_SWEEP"))
#: Whether the "fast" extra is there. Where everything must run, it is taken to be.
FAST = bool(importlib.util.find_spec("llvmlite") or os.environ.get("EULERLIB_NO_SKIPS"))
needs_fast = pytest.mark.skipif(not FAST, reason='the "fast" extra is not installed')

EPS = {np.float64: 2.0**-52, np.float32: 2.0**-23}
BOUND = {np.float64: 5 * 2.0**-52, np.float32: 4 * 2.0**-23}
PAIRS = [(a, b) for a in ("quat", "matrix", "euler") for b in ("quat", "matrix", "euler") if a != b]
ROTVEC_PAIRS = [("rotvec", "quat"), ("quat", "rotvec"), ("rotvec", "euler"), ("euler", "rotvec")]
BATCH_ENGINES = ["numpy", "numba"] if FAST else ["numpy"]
# "single" is not an engine's name: it stands for engine="auto" on one rotation at a time.
ENGINES = [*BATCH_ENGINES, "single"]
ROW_DIMENSIONS = {"quat": 1, "matrix": 2, "euler": 1, "rotvec": 1}

SOME_CONVENTIONS = [
    *el.conventions.SEQUENCES,
    el.conventions.GODOT,
    el.conventions.UNITY,
    el.conventions.BUNGE,
    el.Convention("XZY", order=(2, 0, 1), passive=True),
    el.Convention("yxy", order=(1, 2, 0), passive=True),
    el.Convention("zyx", passive=True, positive=True),
]


def thinned(cases, every):
    """For a loop inside a test: every case in a full sweep, and otherwise one in `every`."""
    return list(cases)[:: 1 if SWEEP else every]


def converter(source, target, convention="ZYX", engine="auto", **options):
    """A conversion as a function of its input alone."""
    function = getattr(el, f"{source}_to_{target}")
    arguments = (convention,) if "euler" in (source, target) else ()
    if not arguments and "rotvec" not in (source, target):
        options.pop("degrees", None)
    if engine != "single":
        return lambda values: function(values, *arguments, engine=engine, **options)
    return lambda values: np.array([function(row, *arguments, **options) for row in np.asarray(values)])


def turn(axis, angle):
    c, s = np.cos(angle), np.sin(angle)
    return np.array(
        {
            "x": [[1, 0, 0], [0, c, -s], [0, s, c]],
            "y": [[c, 0, s], [0, 1, 0], [-s, 0, c]],
            "z": [[c, -s, 0], [s, c, 0], [0, 0, 1]],
        }[axis]
    )


def as_convention(convention):
    return el.Convention(convention) if isinstance(convention, str) else convention


def stored(letters, convention):
    """From angles in the order of the letters to the stored order."""
    return np.asarray(letters)[..., list(as_convention(convention).order)]


def lettered(angles, convention):
    return np.asarray(angles)[..., np.argsort(as_convention(convention).order)]


def locks(convention):
    return (0.0, np.pi) if as_convention(convention).proper else (-np.pi / 2, np.pi / 2)


def assert_in_range(angles, convention, degrees):
    texts = list(convention.ranges or [None] * 3)
    for n in (0, 2):
        texts[n] = texts[n] or ("[0, 360)" if convention.positive else "(-180, 180]")
    if not texts[1]:
        whole = any(np.ptp(eval(text[1:-1])) == 180 for text in texts[::2])
        texts[1] = "(-180, 180]" if whole else "[0, 180]" if convention.proper else "[-90, 90]"
    for text, values in zip(texts, lettered(angles, convention).T, strict=True):
        low, high = (np.array(eval(text[1:-1])) * (1 if degrees else np.pi / 180)).astype(angles.dtype)
        assert (values >= low if text[0] == "[" else values > low).all(), text
        assert (values <= high if text[-1] == "]" else values < high).all(), text


def moved(before, after, convention, degrees=False):
    """The largest angle between the rotations of two sets of angles."""

    return np.max(error(before, after, convention, source="euler", target="euler", degrees=degrees))


def optional(module):
    """Import what `make test` may not install. Where everything must run, its absence is a failure."""
    if os.environ.get("EULERLIB_NO_SKIPS"):
        return importlib.import_module(module)
    return pytest.importorskip(module, reason=f"{module} is not installed: see requirements/")


def general_path(monkeypatch):
    """Make tensors on the CPU convert in PyTorch's own functions, as those on any other device do."""
    optional("torch")
    monkeypatch.setattr("eulerlib._calls.tensors.can_lend", lambda tensor: False)


def need(present, reason):
    """Skip a test for want of a tool. Where everything must run, fail it."""
    if not present:
        (pytest.fail if os.environ.get("EULERLIB_NO_SKIPS") else pytest.skip)(reason)


def tool(name):
    """The path of a program that a test needs."""
    if name in ("cc", "c++"):
        need(os.name == "posix", "these tests build and load a library in the Unix way")
    path = shutil.which(name)
    need(path, f"{name} is not on the path")
    return path


def davenport_axes(bend, rng):
    """Oblique axes of odd lengths. The third is the first, turned by `bend` about the middle one."""
    frame = np.linalg.qr(rng.normal(size=(3, 3)))[0]
    frame *= np.sign(np.linalg.det(frame))
    return np.array([[2, 0, 0], [0, 0.3, 0], turn("y", bend)[:, 0]]) @ frame


def davenport_error(quat, angles, axes, intrinsic, degrees):
    """The angle between a quaternion and three turns, by Rodrigues' formula in mpmath."""

    def about(axis, angle):
        x, y, z = (mp.mpf(part) / mp.norm(axis) for part in axis)
        cross = mp.matrix([[0, -z, y], [z, 0, -x], [-y, x, 0]])
        return mp.eye(3) + cross * mp.sin(angle) + cross**2 * (1 - mp.cos(angle))

    *vector, w = quat.tolist()
    one, two, three = (
        about(axis, mp.radians(angle) if degrees else angle)
        for axis, angle in zip(axes.tolist(), angles.tolist(), strict=True)
    )
    built = one * two * three if intrinsic else three * two * one
    return float(mp.mnorm(built - about(vector, 2 * mp.atan2(mp.norm(vector), w)), "f") / mp.sqrt(2))
