"""From three arrows to their directions, in the unit and the ranges asked for.

Every engine puts an angle on the same side of a wrap.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from . import trig
from .arrows import Arrow
from .options import Options
from .primitives import Primitives, Value, Values


def directions(
    op: Primitives, options: Options, arrows: Sequence[Arrow], parallel: Value, locked: Value
) -> Values:
    """`parallel` is the cosine between the outer axes. `locked` is a mask, or None if no row is at lock."""
    first, middle, third = arrows
    if not (options.degrees or options.positive):
        beta = (op.atan2 if options.proper else op.elevation)(middle.y, middle.x)
        return _outer(op, options, first), beta, _outer(op, options, third)
    # These angles round more coarsely, so the third makes up for the rounding of the first, as far as
    # their axes are parallel.
    alpha, lost = _outer_in_parts(op, options, first, 0.0)
    extra = lost * (parallel if locked is None else op.where(locked, 0.0, parallel))
    gamma, _ = _outer_in_parts(op, options, third, extra)
    return alpha, trig.atan2(op, middle.y, middle.x, options.degrees), gamma


def _outer(op: Primitives, options: Options, arrow: Arrow) -> Value:
    """atan2 in (-pi, pi]. The side of the wrap is decided from y and x, which all engines agree on."""
    angle = op.atan2(arrow.y, arrow.x)
    if op.maybe(near := angle < 4.0 * options.eps - math.pi):
        lowest, highest = options.ends
        over = near & (arrow.y >= options.seam * arrow.x)
        angle = op.snap(over, highest, op.snap(angle < lowest, lowest, angle))
    return angle


def _outer_in_parts(op: Primitives, options: Options, arrow: Arrow, extra: Value) -> tuple[Value, Value]:
    """atan2 plus `extra`, in any unit and range, and what rounding took from it."""
    negative = arrow.y < -options.seam * abs(arrow.x)
    eighths, rest = trig.octant(op, arrow.y, arrow.x, negative)
    if options.positive:
        eighths = op.where(negative, eighths + 8.0, eighths)
    coarse, fine = trig.in_unit(eighths, rest, options.degrees)
    angle, (lowest, highest) = coarse + (fine + extra), options.ends
    angle = op.snap(angle > highest, highest, op.snap(angle < lowest, lowest, angle))
    return angle, (coarse - angle) + fine
