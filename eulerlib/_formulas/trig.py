"""Trigonometry that keeps right angles exact, on any engine.

Multiplying by 180 / pi costs two roundings of the whole angle. Here the large part of an angle is a
constant of few bits, which adds exactly in either unit, and only the small part is converted.
"""

from __future__ import annotations

import math

from .._spans import EIGHTH, EIGHTH_REST
from .primitives import Primitives, Value


def nearest_eighth(op: Primitives, y: Value, x: Value) -> tuple[Value, Value, Value]:
    """For y >= 0, a direction (c, s) of zeros and ones within atan(1/2) of (x, y): c, -s and its eighths."""
    c = op.where(x + x > y, 1.0, op.where(-2.0 * x > y, -1.0, 0.0))
    minus_s = op.where(y + y > abs(x), -1.0, 0.0)
    return c, minus_s, op.fuse(c, -2.0 - minus_s, 2.0)


def upper_octant(op: Primitives, y: Value, x: Value) -> tuple[Value, Value]:
    """atan2(y, x) for y >= 0, as a whole number of eighths of a turn and less than half a radian more."""
    c, minus_s, eighths = nearest_eighth(op, y, x)
    # Turn back by that direction. Where two terms cancel, they do so exactly (Sterbenz).
    return eighths, op.atan(op.fuse(x, minus_s, y * c) / op.fuse(-y, minus_s, x * c))


def octant(op: Primitives, y: Value, x: Value) -> tuple[Value, Value]:
    """`upper_octant` for any y."""
    sign = op.where(y < 0.0, -1.0, 1.0)
    eighths, rest = upper_octant(op, sign * y, x)
    return sign * eighths, sign * rest


def in_unit(eighths: Value, rest: Value, degrees: bool) -> tuple[Value, Value]:
    """The result of `octant` as an exact term and a small one, in degrees or radians."""
    if degrees:
        return 45.0 * eighths, rest * (180 / math.pi)
    return EIGHTH * eighths, EIGHTH_REST * eighths + rest


def atan2(op: Primitives, y: Value, x: Value, degrees: bool) -> Value:
    if not degrees:
        return op.atan2(y, x)
    coarse, fine = in_unit(*octant(op, y, x), degrees)
    return coarse + fine


def add_quarter_turns(op: Primitives, sin: Value, cos: Value, quarters: Value) -> tuple[Value, Value]:
    """The sine and cosine after a whole number of quarter turns more, exactly."""
    k = quarters - op.to_grid(quarters, 4.0)  # -2 to 2
    cos_k = 1.0 - abs(k)
    sin_k = k * (1.0 + cos_k)
    return sin * cos_k + cos * sin_k, cos * cos_k - sin * sin_k


def sincos(op: Primitives, angle: Value, degrees: bool) -> tuple[Value, Value]:
    if not degrees:
        return op.sincos(angle)
    if op.maybe(huge := abs(angle) > 2.0**20):
        angle = op.where(huge, angle % 360.0, angle)  # exact
    quarters = op.to_grid(angle * (1 / 90), 1.0)
    rest = angle - 90.0 * quarters  # exact
    sin, cos = op.sincos(rest * (math.pi / 180))
    # pi/4 is no float, so its sine and cosine differ in the last bit, and a right angle would miss lock.
    sin = op.snap(rest == 45.0, math.sqrt(0.5), op.snap(rest == -45.0, -math.sqrt(0.5), sin))
    cos = op.snap(abs(rest) == 45.0, math.sqrt(0.5), cos)
    return add_quarter_turns(op, sin, cos, quarters)
