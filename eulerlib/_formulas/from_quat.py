"""From a quaternion. The chapter "One algorithm for all 24 sequences" derives it."""

from __future__ import annotations

import math
from collections.abc import Callable

from .arrows import Arrow, Arrows
from .options import Options
from .primitives import Primitives, Value, Values, dot
from .ranges import directions


def quat_to_euler(op: Primitives, options: Options, quat: Values) -> Values:
    w, a, b, c = rescale(op, options, quat)  # a is along the first axis, and b along the middle one
    quat = -w if options.passive else w, a, b, c
    return directions(op, options, three_arrows(op, options, quat, *arrows(options, quat)))


def arrows(options: Options, quat: Values) -> tuple[Arrow, Arrow]:
    """u points along half the sum of the outer angles, and v along half their difference."""
    (w, a, b, c), s = quat, options.sign
    if options.proper:
        return Arrow(w, a), Arrow(b, s * c)
    return Arrow(w + s * b, a + c), Arrow(w - s * b, a - c)  # where these cancel, they do so exactly


def three_arrows(op: Primitives, options: Options, quat: Values, u: Arrow, v: Arrow) -> Arrows:
    (w, a, b, c), s = quat, options.sign
    uu, vv = u.square, v.square
    width, height = op.sqrt(uu * vv), 0.5 * (uu - vv)

    no_u, no_v = uu <= options.lock * vv, vv <= options.lock * uu
    locked = no_u | no_v if op.maybe(no_u | no_v) else None
    if locked is not None:
        (u, v), width = at_lock(op.where, options, u, v, no_u, no_v), op.where(locked, 0.0, width)

    middle = Arrow(height, width) if options.proper else Arrow(width, 2.0 * (w * b + s * (a * c)))
    return Arrows(u * v, middle, u.over(v), (uu - vv) / (uu + vv), locked)


def at_lock(
    where: Callable[..., Value], options: Options, u: Arrow, v: Arrow, no_u: Value, no_v: Value
) -> Values:
    """An arrow with no direction takes the other's, which makes the third angle 0, or its mirror image."""
    for_u, for_v = (v.conjugate(), u.conjugate()) if options.zero_first else (v, u)
    return u.unless(where, no_u, for_u), v.unless(where, no_v, for_v)


def quat_to_matrix(op: Primitives, options: Options, quat: Values) -> Values:
    w, x, y, z = rescale(op, options, quat)
    ww, xx, yy, zz = w * w, x * x, y * y, z * z
    xy, yz, zx, wx, wy, wz = x * y, y * z, z * x, w * x, w * y, w * z
    front, back, spread, tilt = ww + xx, yy + zz, ww - xx, yy - zz
    norm = front + back
    half = 0.5 * norm
    # Dividing, and not multiplying by a reciprocal, keeps 1 exact and the diagonal within [-1, 1].
    return (
        *((front - back) / norm, (xy - wz) / half, (zx + wy) / half),
        *((xy + wz) / half, (spread + tilt) / norm, (yz - wx) / half),
        *((zx - wy) / half, (yz + wx) / half, (spread - tilt) / norm),
    )


def rescale(op: Primitives, options: Options, quat: Values) -> Values:
    """A quaternion times a power of two, so that fourth powers stay in range. NaN if zero or infinite."""
    square = dot(quat, quat)
    if op.maybe(extreme := (square < 2.0**-32) | (square > 2.0**32)):
        size = 0.25 * abs(quat[0]) + 0.25 * abs(quat[1]) + 0.25 * abs(quat[2]) + 0.25 * abs(quat[3])
        nonzero = (quat[0] != 0.0) | (quat[1] != 0.0) | (quat[2] != 0.0) | (quat[3] != 0.0)
        keep = op.where(nonzero & (size < math.inf), 1.0, math.nan)
        size = op.where(extreme, size, 1.0)
        for power in (600, 300, 150, 75) if op.double else (64, 32, 16, 16, 8):
            up, down = 2.0**power, 2.0**-power
            factor = keep * op.where(size > up, down, op.where(size < down, up, 1.0))
            quat, size = [part * factor for part in quat], size * factor
    return quat
