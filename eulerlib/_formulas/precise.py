"""The best floats: the angles in twice the precision, with the two outer ones rounded together.

It uses + - * / and square roots alone. The appendix "A proof of 2 eps" follows it step by step.
"""

from __future__ import annotations

from . import trig, wide
from .arrows import Arrow
from .coefficients import DEGREES_PER_RADIAN, PRECISE_ATAN, QUARTER_PI
from .from_matrix import outer_product, pivot
from .from_quat import arrows, at_lock, rescale
from .options import Options
from .primitives import Primitives, Value, Values, dot
from .ranges import Parts, choose_solution, wrap
from .wide import Wide

#: Steps of power iteration on a matrix, in plain and in twice the precision. Each gains a factor of 71.
PLAIN_STEPS, WIDE_STEPS = 8, 2
#: The coefficients of the arctangent that need twice the precision.
WIDE_TERMS = 2


def quat_to_euler(op: Primitives, options: Options, quat: Values) -> Values:
    w, a, b, c = (Wide(op, part) for part in rescale(op, options, quat))
    return _angles(op, options, (-w if options.passive else w, a, b, c))


def matrix_to_euler(op: Primitives, options: Options, m: Values) -> Values:
    k = outer_product(m, 1.0)
    quat = pivot(op, m, k)
    for _ in range(PLAIN_STEPS):
        quat = [dot(row, quat) for row in k]
    k = outer_product([Wide(op, entry) for entry in m], Wide(op, 1.0))
    for _ in range(WIDE_STEPS):
        quat = [dot(row, quat) for row in k]
    return _angles(op, options, (options.sign * quat[0], *quat[1:]))


def _angles(op: Primitives, options: Options, quat: Values) -> Values:
    (w, a, b, c), s = quat, options.sign
    u, v = arrows(options, quat)
    uu, vv = u.square, v.square
    height = 0.5 * (uu - vv) if options.proper else 2.0 * (w * b + s * (a * c))
    parallel = options.signs[0] * options.signs[2] * (uu.hi - vv.hi) / (uu.hi + vv.hi)

    sizes = [abs(arrow.x.hi) + abs(arrow.y.hi) for arrow in (u, v)]
    short, shrink, locked = [size < 2.0**-300 for size in sizes], 1.0, None
    if op.maybe(short[0] | short[1]):  # stretch an arrow whose square would underflow
        u, v = (
            Arrow(*(part.scaled(op.where(mask, 2.0**700, 1.0)) for part in (arrow.x, arrow.y)))
            for arrow, mask in zip((u, v), short, strict=True)
        )
        no_u, no_v = (size == 0.0 for size in sizes)
        (u, v), locked = at_lock(wide.where, options, u, v, no_u, no_v), no_u | no_v
        shrink = op.where(locked, 0.0, op.where(short[0] | short[1], 2.0**-700, 1.0))
        parallel = op.where(locked, 0.0, parallel)
    width = (u.square * v.square).sqrt().scaled(shrink)

    middle = Arrow(height, width) if options.proper else Arrow(width, height)
    parts = [_direction(op, *pair) for pair in zip((u * v, middle, u.over(v)), options.signs, strict=True)]
    parts = choose_solution(op, options, parts, [0.0] * 3, locked)

    # One outer angle is rounded first, and the other makes up for it, which needs a whole turn of room.
    lead = 0 if options.spans[0].half or (options.zero_first and not options.spans[2].half) else 2
    leader, lost = _rounded(op, options, lead, *parts[lead])
    eighths, rest = parts[2 - lead]
    follower, _ = _rounded(op, options, 2 - lead, eighths, rest + lost * parallel)
    beta, _ = _rounded(op, options, 1, *parts[1])
    return (leader, beta, follower) if lead == 0 else (follower, beta, leader)


def _direction(op: Primitives, arrow: Arrow, sign: float) -> Parts:
    """The sign times atan2."""
    side = op.where(arrow.y.hi < 0.0, -1.0, 1.0)
    x, y = arrow.x, arrow.y.scaled(side)
    c, minus_s, eighths = trig.nearest_eighth(op, y.hi, x.hi)
    t = (y.scaled(c) + x.scaled(minus_s)) / (x.scaled(c) - y.scaled(minus_s))
    z = t * t
    total: Value = PRECISE_ATAN[0]
    for coefficient in PRECISE_ATAN[1:-WIDE_TERMS]:
        total = z.hi * total + coefficient
    for coefficient in PRECISE_ATAN[-WIDE_TERMS:]:
        total = z * total + coefficient
    return sign * side * eighths, (t + t * z * total).scaled(sign * side)


def _rounded(op: Primitives, options: Options, n: int, eighths: Value, rest: Wide) -> tuple[Value, Value]:
    """The float nearest to angle n, in its range and unit, and the radians that it falls short by."""
    eighths = wrap(op, options.spans[n], eighths, rest, 0.0)
    if options.degrees:
        angle = rest * Wide(op, *DEGREES_PER_RADIAN) + 45.0 * eighths
    else:
        angle = Wide(op, eighths) * Wide(op, *QUARTER_PI) + rest
    nearest = wide.leading(angle.hi, 29) if options.single else angle.hi
    return nearest, ((angle.hi - nearest) + angle.lo) * (
        1 / DEGREES_PER_RADIAN[0] if options.degrees else 1.0
    )
