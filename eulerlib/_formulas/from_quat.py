"""From a quaternion. The chapter "One algorithm for all 24 sequences" derives it."""

from __future__ import annotations

import math

from . import trig
from .options import Options
from .primitives import Primitives, Value, Values, dot
from .ranges import outer, outer_in_parts


def quat_to_euler(op: Primitives, options: Options, quat: Values) -> Values:
    w, x, y, z = rescale(op, options, quat)
    w, z = -w if options.passive else w, -z if options.mirrored else z
    if options.proper:
        return angles_of_arrows(op, options, (w, x), (y, z))
    # Near lock two of these cancel, but exactly: their terms are then within a
    # factor of two (Sterbenz).
    return angles_of_arrows(op, options, (w + y, x + z), (w - y, x - z), 2.0 * (w * y + x * z))


def angles_of_arrows(op: Primitives, options: Options, u: Values, v: Values, height: Value = None) -> Values:
    """The angles from the complex numbers u and v, each given as its two parts.

    `height` is (|u|^2 - |v|^2) / 2, if the caller has it without cancellation.
    """
    (ur, ui), (vr, vi) = u, v
    uu, vv = ur * ur + ui * ui, vr * vr + vi * vi
    width = op.sqrt(uu * vv)
    if height is None:
        height = 0.5 * (uu - vv)

    no_u, no_v = uu <= options.lock * vv, vv <= options.lock * uu
    if any_lock := op.maybe(locked := no_u | no_v):
        # One factor has no direction. Giving it the other's puts the whole turn
        # in the first angle.
        ur, ui = op.where(no_u, vr, ur), op.where(no_u, vi, ui)
        vr, vi = op.where(no_v, ur, vr), op.where(no_v, ui, vi)
        width = op.where(locked, 0.0, width)

    sine, cosine = (width, height) if options.proper else (height, width)
    middle = trig.atan2(op, sine, cosine, options.degrees)
    rr, ii, ri, ir = ur * vr, ui * vi, ur * vi, ui * vr
    flipped = options.mirrored and not options.proper  # the third axis was negated
    x1, y1 = rr - ii, ir + ri  # u v
    x3, y3 = rr + ii, ri - ir if flipped else ir - ri  # u conj(v)

    if options.degrees or options.positive:
        # These angles round more coarsely, so the third makes up for the rounding
        # of the first, as far as their axes are parallel.
        parallel = height * (-2.0 if flipped else 2.0) / (uu + vv)
        first, lost = outer_in_parts(op, options, y1, x1, 0.0)
        third, _ = outer_in_parts(op, options, y3, x3, lost * parallel)
    else:
        first, third = outer(op, options, y1, x1), outer(op, options, y3, x3)
    return first, middle, op.where(locked, 0.0, third) if any_lock else third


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
