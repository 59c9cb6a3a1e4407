"""To and from a rotation vector: the axis times the angle.

Its length is found in twice the precision, since one rounding of a length near pi is already an eps.
"""

from __future__ import annotations

import math

from . import trig, wide
from .from_euler import euler_to_quat
from .from_quat import quat_to_euler, rescale
from .options import Options
from .primitives import Primitives, Values, dot

#: Below this squared angle, two terms of a series are exact. They also have the right gradient at zero.
TINY = 2.0**-40


def rotvec_to_quat(op: Primitives, options: Options, rotvec: Values) -> Values:
    unit, square = math.pi / 180 if options.degrees else 1.0, dot(rotvec, rotvec)
    safe, growth, tiny, long = rotvec, 0.5, square < TINY, square > 2.0**20
    if unusual := op.maybe(tiny | long):
        limit, power = (2.0**900, 2.0**600) if op.double else (2.0**100, 2.0**80)  # lest a square overflow
        safe = [op.where(tiny, 1.0, part * op.where(square > limit, 1 / power, 1.0)) for part in rotvec]
        growth = op.where(square > limit, 0.5 * power, 0.5)
    length = wide.dot(op, safe, safe).sqrt()
    sin, cos = trig.sincos(op, growth * length.hi, options.degrees)
    more = (0.5 * unit) * (op.where(long, 0.0, length.lo) if unusual else length.lo)
    quat = [cos - sin * more, *(part / length.hi * (sin + cos * more) for part in safe)]
    if unusual:
        small = [op.where(tiny, part, 0.0) * (0.5 * unit) for part in rotvec]
        series = [1.0 - 0.5 * dot(small, small), *(part - part * dot(small, small) / 6.0 for part in small)]
        quat = [op.where(tiny, a, b) for a, b in zip(series, quat, strict=True)]
    return quat


def quat_to_rotvec(op: Primitives, options: Options, quat: Values) -> Values:
    w, *axis = rescale(op, options, quat)
    safe, sign = axis, op.where(w < 0.0, -1.0, 1.0)
    if any_tiny := op.maybe(tiny := dot(axis, axis) < TINY * (w * w)):
        safe = [op.where(tiny, 1.0, part) for part in axis]
    length = wide.dot(op, safe, safe).sqrt()
    angle = 2.0 * sign * trig.atan2(op, length.hi, sign * w, options.degrees)
    rotvec = [(wide.Wide(op, angle) / length * part).hi for part in safe]
    if any_tiny:
        tangent = [part / op.where(tiny, w, 1.0) for part in axis]
        factor = (360 / math.pi if options.degrees else 2.0) * (1.0 - dot(tangent, tangent) / 3.0)
        rotvec = [op.where(tiny, a * factor, b) for a, b in zip(tangent, rotvec, strict=True)]
    return rotvec


def rotvec_to_euler(op: Primitives, options: Options, rotvec: Values) -> Values:
    return quat_to_euler(op, options, rotvec_to_quat(op, options, rotvec))


def euler_to_rotvec(op: Primitives, options: Options, angles: Values) -> Values:
    return quat_to_rotvec(op, options, euler_to_quat(op, options, angles))
