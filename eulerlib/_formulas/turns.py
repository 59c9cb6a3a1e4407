"""Adding half turns and whole turns to angles, to bring them into their ranges.

It is all done on whole numbers of eighths, so it is exact, and every engine decides alike.

The two ends of a range of a whole turn are the same direction, and only one is included. An angle just
past that end should be rounded back onto it, and not be sent a whole turn away. `seam` is how far past
it an angle may be for that, in radians: see `Span.seam`.
"""

from __future__ import annotations

from .._spans import Span, usual_middle
from .options import FIRST, MIDDLE, THIRD, Options
from .primitives import Mask, Primitives, Value
from .trig import SplitAngle

#: In eighths.
QUARTER_TURN, HALF_TURN, WHOLE_TURN = 2.0, 4.0, 8.0


def wrap(op: Primitives, span: Span, angle: SplitAngle, seam: float) -> SplitAngle:
    """The angle, less the whole turns that bring it nearest to the span."""
    whole_turns = op.to_grid(_from_centre(op, span, angle, seam), WHOLE_TURN)
    return SplitAngle(angle.eighths - whole_turns, angle.rest)


def _from_centre(op: Primitives, span: Span, angle: SplitAngle, seam: float) -> Value:
    """The eighths from the centre of the span, with a quarter of an eighth standing in for the rest.

    That quarter breaks the tie when the eighths fall exactly on an end.
    """
    above = 0.25 - span.centre
    below = -0.25 - span.centre
    if span.with_low:
        return angle.eighths + op.where(angle.rest < -seam, below, above)
    return angle.eighths + op.where(angle.rest > seam, above, below)


def choose_solution(
    op: Primitives, options: Options, angles: list[SplitAngle], seams: list[float], locked: Mask | None
) -> list[SplitAngle]:
    """Change to the second solution wherever a range of half a turn needs it.

    That solution has both outer angles half a turn on, and the middle one on the other side of lock.
    """
    for place in (FIRST, THIRD):
        span = options.spans[place]
        if span.half:
            # Once for all three angles. If only some of them changed, the rotation would be a half turn off.
            needed = op.once_under_jit(_is_outside(op, span, angles[place], seams[place]))
            return _second_solution_where(op, options, angles, needed)

    span = options.spans[MIDDLE]
    natural_centre = options.signs[MIDDLE] * usual_middle(options.proper).centre
    beyond_lock = (span.centre - natural_centre) % WHOLE_TURN != 0
    if span.half and beyond_lock:
        # At lock there is no other side to go to, and the outer angle that is 0 stays 0.
        turn = HALF_TURN if locked is None else op.where(locked, 0.0, HALF_TURN)
        first, middle, third = angles
        mirrored = SplitAngle(_mirror(options) - middle.eighths, -middle.rest)
        return [_turned(first, turn), mirrored, _turned(third, turn)]
    return angles


def _is_outside(op: Primitives, half_span: Span, angle: SplitAngle, seam: float) -> Mask:
    eighths = _from_centre(op, half_span, angle, seam)
    return abs(eighths - op.to_grid(eighths, WHOLE_TURN)) > QUARTER_TURN


def _second_solution_where(
    op: Primitives, options: Options, angles: list[SplitAngle], needed: Mask
) -> list[SplitAngle]:
    first, middle, third = angles
    turn = op.where(needed, HALF_TURN, 0.0)
    eighths = op.where(needed, _mirror(options) - middle.eighths, middle.eighths)
    rest = middle.rest * op.where(needed, -1.0, 1.0)
    return [_turned(first, turn), SplitAngle(eighths, rest), _turned(third, turn)]


def _mirror(options: Options) -> float:
    """The middle angles of the two solutions add up to this."""
    return 0.0 if options.proper else HALF_TURN


def _turned(angle: SplitAngle, eighths: Value) -> SplitAngle:
    return SplitAngle(angle.eighths + eighths, angle.rest)
