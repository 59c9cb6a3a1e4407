"""From three arrows to their directions, with the signs, the ranges and the unit asked for.

Every engine puts an angle on the same side of a wrap.
"""

from __future__ import annotations

import math

from .._spans import SIGNED, Span, usual_middle
from . import trig
from .arrows import Arrow, Arrows
from .options import Options
from .primitives import Primitives, Value, Values

#: An angle as a whole number of eighths of a turn, and less than an eighth more in radians.
Parts = tuple[Value, Value]


def directions(op: Primitives, options: Options, arrows: Arrows) -> Values:
    first, middle, third, parallel, locked = arrows
    if options.usual and not options.degrees:
        beta = (op.atan2 if options.proper else op.elevation)(middle.y, middle.x)
        return _outer(op, options, first), beta, _outer(op, options, third)

    seams = [span.seam(options.degrees, options.single) for span in options.spans]
    parts = [trig.octant(op, s * a.y, a.x) for s, a in zip(options.signs, arrows[:3], strict=True)]
    parts = choose_solution(op, options, parts, seams, locked)

    def rounded(n: int, extra: Value = 0.0) -> tuple[Value, Value]:
        """Angle n plus `extra`, and what rounding took from it."""
        (eighths, rest), span = parts[n], options.spans[n]
        if options.usual and n == 1:
            return sum(trig.in_unit(eighths, rest, options.degrees)), 0.0
        coarse, fine = trig.in_unit(wrap(op, span, eighths, rest, seams[n]), rest, options.degrees)
        angle, (lowest, highest) = coarse + (fine + extra), span.ends(options.degrees, options.single)
        angle = op.snap(angle > highest, highest, op.snap(angle < lowest, lowest, angle))
        return angle, (coarse - angle) + fine

    # These angles round more coarsely, so the third makes up for the rounding of the first, as far as
    # their axes are parallel.
    alpha, lost = rounded(0)
    parallel = options.signs[0] * options.signs[2] * parallel
    gamma, _ = rounded(2, lost * (parallel if locked is None else op.where(locked, 0.0, parallel)))
    return alpha, rounded(1)[0], gamma


def _outer(op: Primitives, options: Options, arrow: Arrow) -> Value:
    """atan2 in (-pi, pi]. The side of the wrap is decided from y and x, which all engines agree on."""
    angle = op.atan2(arrow.y, arrow.x)
    if op.maybe(near := angle < 4.0 * options.eps - math.pi):
        lowest, highest = SIGNED.ends(False, options.single)
        over = near & (arrow.y >= options.eps * arrow.x)
        angle = op.snap(over, highest, op.snap(angle < lowest, lowest, angle))
    return angle


def _from_centre(op: Primitives, span: Span, eighths: Value, rest: Value, seam: float) -> Value:
    """The eighths from the centre of the span, nudged so that an angle at its end falls on the right side."""
    above, below = 0.25 - span.centre, -0.25 - span.centre
    if span.with_low:
        return eighths + op.where(rest < -seam, below, above)
    return eighths + op.where(rest > seam, above, below)


def wrap(op: Primitives, span: Span, eighths: Value, rest: Value, seam: float) -> Value:
    """The eighths, less the whole turns that bring the angle nearest to the span."""
    return eighths - op.to_grid(_from_centre(op, span, eighths, rest, seam), 8.0)


def choose_solution(
    op: Primitives, options: Options, parts: list[Parts], seams: list[float], locked: Value
) -> list[Parts]:
    """Change to the second solution wherever a range of half a turn needs it."""
    (first, a), (middle, b), (third, c) = parts
    across = 0.0 if options.proper else 4.0  # the second solution's middle angle is this minus the first's
    for n in (0, 2):
        if options.spans[n].half:
            place = _from_centre(op, options.spans[n], *parts[n], seams[n])
            outside = abs(place - op.to_grid(place, 8.0)) > 2.0
            turn = op.where(outside, 4.0, 0.0)
            middle, b = op.where(outside, across - middle, middle), b * op.where(outside, -1.0, 1.0)
            return [(first + turn, a), (middle, b), (third + turn, c)]
    centre = options.signs[1] * usual_middle(options.proper).centre
    if options.spans[1].half and (options.spans[1].centre - centre) % 8:
        turn = 4.0 if locked is None else op.where(locked, 0.0, 4.0)  # at lock, the zero stays zero
        return [(first + turn, a), (across - middle, -b), (third + turn, c)]
    return parts
