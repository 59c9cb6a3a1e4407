"""Trigonometry that keeps right angles exact, on any engine.

Multiplying by 180 / pi costs two roundings of the whole angle. Here the large part of an angle is a
constant of few bits, which adds exactly in either unit, and only the small part is converted.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from .._spans import EIGHTH, EIGHTH_REST
from .primitives import Primitives, Value

#: An arrow of this length, at atan(1/2) from an axis, is 1/2 away from that axis. So rounding its two parts
#: to whole numbers gives an axis or a diagonal that is within atan(1/2) of it.
REACH = math.sqrt(5) / 2


class SplitAngle(NamedTuple):
    """An angle that has not been rounded to one float."""

    eighths: Value  # a whole number of eighths of a turn
    rest: Value  # in radians, and under 1/2 in size


class Rounded(NamedTuple):
    """An angle as one float, and what the rounding took from it."""

    angle: Value
    lost: Value


class Bearing(NamedTuple):
    """An axis or a diagonal."""

    x: Value  # -1, 0 or 1
    y: Value  # the same
    eighths: Value  # its angle, from -4 to 4


class SinCos(NamedTuple):
    sin: Value
    cos: Value


def nearest_bearing(op: Primitives, y: Value, x: Value, scale: Value | None = None) -> Bearing:
    """The bearing that is within atan(1/2) of the arrow (x, y).

    `scale` is `REACH` over the arrow's length, if the caller has that at hand.
    """
    if scale is None:
        scale = 1.0 / op.where(abs(x) > abs(y), abs(x), abs(y))
    bearing_x = op.to_grid(x * scale, 1.0)
    bearing_y = op.to_grid(y * scale, 1.0)
    # This gives 0, 1, 2, 3 and 4 for (1, 0), (1, 1), (0, 1), (-1, 1) and (-1, 0).
    size = op.fuse(bearing_x, abs(bearing_y) - 2.0, 2.0)
    return Bearing(bearing_x, bearing_y, op.copysign(size, y))


def split_atan2(op: Primitives, y: Value, x: Value, scale: Value | None = None) -> SplitAngle:
    bearing = nearest_bearing(op, y, x, scale)
    # Turn the arrow back by its bearing. Where two terms cancel, they do so exactly (Sterbenz).
    turned_y = op.fuse(-x, bearing.y, y * bearing.x)
    turned_x = op.fuse(y, bearing.y, x * bearing.x)
    return SplitAngle(bearing.eighths, op.atan(turned_y / turned_x))


def round_angle(op: Primitives, angle: SplitAngle, degrees: bool, extra: Value = 0.0) -> Rounded:
    """The angle in degrees or radians, plus a tiny `extra`. That, and what is lost, are in the same unit."""
    if degrees:
        eighth = 45.0
        small_part = angle.rest * (180 / math.pi) + extra
    else:
        eighth = EIGHTH
        small_part = op.fuse(angle.eighths, EIGHTH_REST, angle.rest) + extra
    total = op.fuse(angle.eighths, eighth, small_part)
    lost = op.fuse(angle.eighths, eighth, -total) + small_part  # exact, since the large parts cancel
    return Rounded(total, lost)


def atan2(op: Primitives, y: Value, x: Value, degrees: bool) -> Value:
    if op.cheap_atan2 and not degrees:
        return op.atan2(y, x)
    return round_angle(op, split_atan2(op, y, x), degrees).angle


def add_quarter_turns(op: Primitives, sin: Value, cos: Value, quarters: Value) -> SinCos:
    """The sine and cosine after a whole number of quarter turns more, exactly."""
    few = quarters - op.to_grid(quarters, 4.0)  # from -2 to 2
    cos_few = 1.0 - abs(few)
    sin_few = few * (1.0 + cos_few)
    return SinCos(sin * cos_few + cos * sin_few, cos * cos_few - sin * sin_few)


def sincos(op: Primitives, angle: Value, degrees: bool) -> SinCos:
    if not degrees:
        return SinCos(*op.sincos(angle))

    huge = abs(angle) > 2.0**20
    if op.maybe(huge):
        angle = op.where(huge, angle % 360.0, angle)  # exact
    quarters = op.to_grid(angle * (1 / 90), 1.0)
    rest = angle - 90.0 * quarters  # exact
    sin, cos = op.sincos(rest * (math.pi / 180), small=True)

    # pi/4 is no float, so its sine and cosine differ in the last bit, and a right angle would miss lock.
    diagonal = math.sqrt(0.5)
    sin = op.nudge(rest == -45.0, -diagonal, sin)
    sin = op.nudge(rest == 45.0, diagonal, sin)
    cos = op.nudge(abs(rest) == 45.0, diagonal, cos)
    return add_quarter_turns(op, sin, cos, quarters)
