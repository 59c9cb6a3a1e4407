"""Turns about any three axes. What describes the axes follows the row's own numbers, as constants."""

from __future__ import annotations

from dataclasses import replace

from . import trig
from .arrows import Arrow
from .from_quat import angle_arrows, two_arrows
from .options import Options
from .primitives import Primitives, Values, times
from .ranges import directions
from .rescale import rescale


def quat_to_davenport(op: Primitives, options: Options, row: Values) -> Values:
    """A fixed turn about the middle axis makes the sequence XYX, and is then taken from the middle angle.

    The constants are the 4x4 matrix that does that to a quaternion, the cosine and sine of the turn, and
    the sign of the middle angle.
    """
    given = row[:4]
    to_proper = [row[start : start + 4] for start in (4, 8, 12, 16)]
    turn_cos, turn_sin, middle_sign = row[20:]

    quat = times(to_proper, rescale(op, options, given))
    u, v = two_arrows(options, quat)
    arrows = angle_arrows(op, options, quat, u, v)

    turned_back = arrows.middle.times_conjugate(Arrow(turn_cos, turn_sin))
    middle = Arrow(turned_back.x, middle_sign * turned_back.y)
    return directions(op, options, replace(arrows, middle=middle))


def davenport_to_quat(op: Primitives, options: Options, row: Values) -> Values:
    """The constants are the three unit axes, in the order in which their turns are multiplied."""
    angles = row[:3]
    axes = [row[start : start + 3] for start in (3, 6, 9)]

    turns = []
    for angle, (x, y, z) in zip(angles, axes, strict=True):
        sin, cos = trig.sincos(op, 0.5 * angle, options.degrees)
        turns.append((cos, sin * x, sin * y, sin * z))
    first, middle, third = turns
    return _product(_product(first, middle), third)


def _product(p: Values, q: Values) -> Values:
    w, x, y, z = p
    multiplying_by_p = (
        (w, -x, -y, -z),
        (x, w, -z, y),
        (y, z, w, -x),
        (z, -y, x, w),
    )
    return times(multiplying_by_p, q)
