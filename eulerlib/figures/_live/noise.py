"""Figures in which rounding noise is made large enough to see."""

from __future__ import annotations

import numpy as np

from ... import euler_to_quat, quat_to_matrix
from ..._calls.inputs import Array
from ...accuracy import error
from ...classics import textbook
from .._explorable import Explorable, Frame, Slider, plain, readout
from .rivals import Function, colours, each, in_degrees, legend, ours


def short_arrow() -> Explorable:
    return Explorable(
        "needle",
        "An arrow whose tip is known only to within a disc. The shorter the arrow, the wider the wedge of "
        "directions that it might have.",
    )


def valley() -> Explorable:
    return Explorable(
        "valley",
        "The plane of errors in yaw and roll. Near lock, the rotations that are nearly right lie in a thin "
        "diagonal valley, where the two errors are equal and opposite.",
    )


def noisy_halves() -> Explorable:
    return Explorable(
        "arrows",
        "As the tilt falls, the arrow v shrinks into its disc of noise. The first and third rings then "
        "swing widely in opposite directions, and the aircraft hardly moves.",
    )


def _nudges(count: int, size: float) -> Array:
    """The same at every distance from lock, so that a figure changes smoothly."""
    return np.random.default_rng(1).uniform(-size, size, (count, 4))


def clouds(convert: Function | None = None) -> Explorable:
    methods = dict([("textbook", textbook.quat_to_zyx), ours(convert)])
    outer, nudges = np.random.default_rng(0).uniform(-180, 180, (150, 3)) * [1, 0, 1], _nudges(150, 0.001)

    def compute(distance: float) -> Frame:
        truth = outer + np.array([0, distance - 90, 0])
        exact = euler_to_quat(truth, "ZYX", degrees=True)
        slips, rows = [], []
        for name, method in methods.items():
            angles = each(method, exact + nudges)
            slips.append(((np.degrees(angles) - truth + 180) % 360 - 180)[:, ::2])
            moved = np.degrees(error(exact, angles, "ZYX"))
            rows.append([name, *(in_degrees(float(np.max(abs(e)))) for e in (slips[-1][:, 0], moved))])
        header = ["largest error", "in yaw", "in the rotation"]
        return {"clouds": plain(slips, 1), "readout": readout(header, rows, colours(methods))}

    distances = [float(f"{distance:.2g}") for distance in np.geomspace(0.35, 35, 41)]
    description = (
        "The errors in yaw and roll of two converters, on the same noisy quaternions. The textbook's form a "
        "round cloud. Those of the half angles are as large, but lie along the valley."
    )
    slider = Slider("distance from lock", distances, 0.44, "{:g}°")
    return Explorable("clouds", description, legend(methods), [slider], compute)


def textbook_arrows(convert: Function = textbook.quat_to_zyx) -> Explorable:
    yaw, roll, size = 50, 70, 0.006
    nudges = _nudges(8, size)

    def compute(distance: float) -> Frame:
        exact = euler_to_quat([yaw, distance - 90, roll], "ZYX", degrees=True)
        quats = exact + nudges
        angles, squares = each(convert, quats), (quats**2).sum(axis=1)[:, None]
        # The textbook's entries: those of the unscaled matrix, with 1 for |q|^2 on the diagonal.
        entries = quat_to_matrix(quats) * squares[..., None] + (1 - squares[..., None]) * np.eye(3)
        worst = np.degrees(error([exact] * len(quats), angles, "ZYX").max())
        rows = [
            ("length of each arrow", f"{np.sin(np.radians(distance)):.3f}"),
            ("the worst aircraft is off by", in_degrees(worst)),
        ]
        return {
            "tips": plain([entries[:, :2, 0], entries[:, 2, :0:-1]], 4),
            "answers": plain(np.degrees(angles), 1),
            "readout": readout([], rows, ["ink", "textbook"]),
        }

    description = (
        "The textbook's two arrows shrink into their discs of noise as lock nears, and the aircraft that "
        "it reports for eight noisy readings fan out."
    )
    slider = Slider("distance from lock", [n / 5 for n in range(76)], 15.0, "{:.1f}°")
    return Explorable("pairs", description, {"yaw": yaw, "roll": roll, "noise": 5 * size}, [slider], compute)
