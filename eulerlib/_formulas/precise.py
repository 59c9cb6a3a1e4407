"""Nearly the best floats: the angles in twice the precision, with the two outer ones rounded together.

It uses + - * / and square roots alone. The steps are numbered as in the appendix "A proof of 2 eps".
"""

from __future__ import annotations

from dataclasses import dataclass

from .._spans import Span
from . import trig, wide
from .arrows import Arrow
from .coefficients import DEGREES_PER_RADIAN, PRECISE_ATAN, QUARTER_PI
from .from_matrix import first_guess, for_handedness, k_matrix
from .from_quat import FAR, fill_in_lost_arrow, inverse, plain_products, two_arrows
from .options import FIRST, MIDDLE, THIRD, Options
from .primitives import Mask, Primitives, Value, Values, times
from .rescale import rescale
from .trig import Rounded, SplitAngle
from .turns import WHOLE_TURN, choose_solution, wrap
from .wide import Wide

#: Steps of power iteration on a matrix, in plain and in twice the precision. Each gains a factor of 71.
PLAIN_STEPS = 8
WIDE_STEPS = 2
#: The coefficients of the arctangent that need twice the precision.
WIDE_TERMS = 2
#: The square of an arrow under this size might underflow, so the arrow is stretched by this much.
SHORT = 2.0**-300
STRETCH = 2.0**700
#: The bits that a float64 has, and a float32 lacks.
FLOAT32_DROPS = 29


def quat_to_euler(op: Primitives, options: Options, quat: Values) -> Values:
    quat = [Wide(op, part) for part in rescale(op, options, quat)]
    if options.passive:
        quat = inverse(quat)
    return _angles(op, options, quat)


def matrix_to_euler(op: Primitives, options: Options, matrix: Values) -> Values:
    """Step 4: the quaternion of the nearest rotation, by power iteration."""
    quat = first_guess(op, matrix)
    plain_k = k_matrix(matrix)
    for _ in range(PLAIN_STEPS):
        quat = times(plain_k, quat)
    wide_k = k_matrix([Wide(op, entry) for entry in matrix], one=Wide(op, 1.0))
    for _ in range(WIDE_STEPS):
        quat = times(wide_k, quat)
    return _angles(op, options, for_handedness(options, quat))


def _angles(op: Primitives, options: Options, quat: Values) -> Values:
    arrows = _three_arrows(op, options, quat)
    angles = [_direction(op, arrow, sign) for arrow, sign in zip(arrows.three, options.signs, strict=True)]
    seams = [_seam(options, span) for span in options.spans]
    angles = choose_solution(op, options, angles, seams, arrows.locked)
    return _round_together(op, options, angles, arrows.share)


@dataclass(frozen=True)
class WideArrows:
    three: tuple[Arrow, Arrow, Arrow]  # along the first, middle and third angles
    share: Value  # how much of one outer angle's rounding the other should make up
    locked: Mask | None


def _three_arrows(op: Primitives, options: Options, quat: Values) -> WideArrows:
    """Step 2. It is `from_quat.angle_arrows`, except that only an arrow of exactly zero counts as lock."""
    u, v = two_arrows(options, quat)
    u_squared = u.length_squared
    v_squared = v.length_squared
    both_squares = u_squared.hi + v_squared.hi
    share = options.signs[FIRST] * options.signs[THIRD] * (u_squared.hi - v_squared.hi) / both_squares

    size_u = abs(u.x.hi) + abs(u.y.hi)
    size_v = abs(v.x.hi) + abs(v.y.hi)
    either_is_short = (size_u < SHORT) | (size_v < SHORT)
    locked = None
    shrink = 1.0
    if op.maybe(either_is_short):
        u = _stretched(op, u, size_u < SHORT)
        v = _stretched(op, v, size_v < SHORT)
        no_u = size_u == 0.0
        no_v = size_v == 0.0
        locked = no_u | no_v
        u, v = fill_in_lost_arrow(wide.where, options, u, v, no_u, no_v)
        shrink = op.where(locked, 0.0, op.where(either_is_short, 1 / STRETCH, 1.0))
        share = op.where(locked, 0.0, share)
    size_product = (u.length_squared * v.length_squared).sqrt().scaled(shrink)

    first = u * v
    third = u.times_conjugate(v)
    if options.proper:
        middle = Arrow(0.5 * (u_squared - v_squared), size_product)
    else:
        plain = plain_products(options, quat)
        middle = Arrow(size_product, plain.middle)
        far_from_lock = size_product.hi > FAR * both_squares
        first = Arrow(first.x, wide.where(far_from_lock, plain.first, first.y))
        third = Arrow(third.x, wide.where(far_from_lock, plain.third, third.y))
    return WideArrows((first, middle, third), share, locked)


def _stretched(op: Primitives, arrow: Arrow, short: Mask) -> Arrow:
    factor = op.where(short, STRETCH, 1.0)
    return Arrow(arrow.x.scaled(factor), arrow.y.scaled(factor))


def _direction(op: Primitives, arrow: Arrow, sign: float) -> SplitAngle:
    """Step 3: the sign times atan2, with the rest in twice the precision."""
    x = arrow.x
    y = arrow.y.scaled(sign)
    bearing = trig.nearest_bearing(op, y.hi, x.hi)
    turned_y = y.scaled(bearing.x) - x.scaled(bearing.y)
    turned_x = x.scaled(bearing.x) + y.scaled(bearing.y)
    tangent = turned_y / turned_x

    # Horner's rule. The high powers are so small that plain floats will do for them.
    square = tangent * tangent
    polynomial: Value = PRECISE_ATAN[0]
    for coefficient in PRECISE_ATAN[1:-WIDE_TERMS]:
        polynomial = square.hi * polynomial + coefficient
    for coefficient in PRECISE_ATAN[-WIDE_TERMS:]:
        polynomial = square * polynomial + coefficient
    return SplitAngle(bearing.eighths, tangent + tangent * square * polynomial)


def _round_together(op: Primitives, options: Options, angles: list[SplitAngle], share: Value) -> Values:
    """Step 5. One outer angle leads: it is rounded by itself. The other follows, and makes up for it."""
    first, middle, third = angles
    first_size = _size(op, first)
    third_size = _size(op, third)

    # Following needs a whole turn of room, and would spoil a small angle. So an angle with a range of
    # half a turn leads, or else the one nearer to 0.
    first_rank = first_size - WHOLE_TURN * options.spans[FIRST].half
    third_rank = third_size - WHOLE_TURN * options.spans[THIRD].half
    first_leads = first_rank <= third_rank

    leading_first = _rounded(op, options, FIRST, first, leads=True)
    leading_third = _rounded(op, options, THIRD, third, leads=True)
    first_makes_up = op.where(first_size == 0.0, 0.0, leading_third.lost * share)
    third_makes_up = op.where(third_size == 0.0, 0.0, leading_first.lost * share)
    following_first = _rounded(op, options, FIRST, SplitAngle(first.eighths, first.rest + first_makes_up))
    following_third = _rounded(op, options, THIRD, SplitAngle(third.eighths, third.rest + third_makes_up))
    return (
        op.where(first_leads, leading_first.angle, following_first.angle),
        _rounded(op, options, MIDDLE, middle).angle,
        op.where(first_leads, following_third.angle, leading_third.angle),
    )


def _size(op: Primitives, angle: SplitAngle) -> Value:
    """Roughly how far the angle is from a whole number of turns, in radians."""
    eighths = angle.eighths - op.to_grid(angle.eighths, WHOLE_TURN)
    return abs(eighths * QUARTER_PI[0] + angle.rest.hi)


def _seam(options: Options, span: Span) -> float:
    """0 unless the range can be kept to, which takes exact ends. In radians, only an end of 0 is exact."""
    included_end = span.low if span.with_low else span.high
    is_exact = options.degrees or included_end == 0
    excludes_an_end = span.with_low != span.with_high
    return span.seam(options.degrees, options.single) if is_exact and excludes_an_end else 0.0


def _rounded(op: Primitives, options: Options, place: int, angle: SplitAngle, leads: bool = False) -> Rounded:
    """The float nearest to the angle at this place, in its range and unit. What it lost is in radians."""
    span = options.spans[place]
    seam = _seam(options, span)
    lowest, highest = span.ends(options.degrees, options.single)
    if seam > 2.3 * options.eps and not leads:  # the bound has room for only one angle to skip 2 pi
        seam = 2.0 * options.eps
        lowest = span.low * QUARTER_PI[0]
        highest = span.high * QUARTER_PI[0]

    eighths, rest = wrap(op, span, angle, seam)
    if options.degrees:
        exact = rest * Wide(op, *DEGREES_PER_RADIAN) + 45.0 * eighths
    else:  # the first float of pi/4 ends in three zeros, so these multiples of it are exact
        exact = Wide(op, eighths * QUARTER_PI[0], eighths * QUARTER_PI[1]) + rest

    nearest = wide.leading(exact.hi, FLOAT32_DROPS) if options.single else exact.hi
    if seam:
        not_below = op.where(nearest < lowest, lowest, nearest)
        nearest = op.where(nearest > highest, highest, not_below)
    radians_per_unit = 1 / DEGREES_PER_RADIAN[0] if options.degrees else 1.0
    return Rounded(nearest, lost=((exact.hi - nearest) + exact.lo) * radians_per_unit)
