"""An outer angle in the range and unit asked for, on the same side of the wrap on every engine."""

from __future__ import annotations

import math

from . import trig
from .options import Options
from .primitives import Primitives, Value


def outer(op: Primitives, options: Options, y: Value, x: Value) -> Value:
    """atan2 in (-pi, pi]. The side of the wrap is decided from y and x, which all engines agree on."""
    angle = op.atan2(y, x)
    if op.maybe(near := angle < 4.0 * options.eps - math.pi):
        lowest, highest = options.ends
        angle = op.snap(near & (y >= options.seam * x), highest, op.snap(angle < lowest, lowest, angle))
    return angle


def outer_in_parts(op: Primitives, options: Options, y: Value, x: Value, extra: Value) -> tuple[Value, Value]:
    """atan2 plus `extra`, in any unit and range, and what rounding took from it."""
    negative = y < -options.seam * abs(x)
    eighths, rest = trig.octant(op, y, x, negative)
    if options.positive:
        eighths = op.where(negative, eighths + 8.0, eighths)
    coarse, fine = trig.in_unit(eighths, rest, options.degrees)
    angle, (lowest, highest) = coarse + (fine + extra), options.ends
    angle = op.snap(angle > highest, highest, op.snap(angle < lowest, lowest, angle))
    return angle, (coarse - angle) + fine
