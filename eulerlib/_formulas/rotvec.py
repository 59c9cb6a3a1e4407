"""To and from a rotation vector: the axis times the angle.

Its length is found in twice the precision, since one rounding of a length near pi is already an eps.
"""

from __future__ import annotations

import math

from . import trig, wide
from .from_euler import euler_to_quat
from .from_quat import quat_to_euler
from .options import Options
from .primitives import Primitives, Value, Values, choose_each, dot
from .rescale import rescale

#: Below this squared angle, two terms of a series are exact. They also have the right gradient at zero.
TINY = 2.0**-40
#: Above this squared length, what rounding takes from the length is no longer a tiny angle.
LONG = 2.0**20


def rotvec_to_quat(op: Primitives, options: Options, rotvec: Values) -> Values:
    length_squared = dot(rotvec, rotvec)
    tiny = length_squared < TINY
    long = length_squared > LONG
    if not op.maybe(tiny | long):
        length = wide.dot(op, rotvec, rotvec).sqrt()
        return _turn_about(op, options, rotvec, length.hi, 0.5 * length.hi, length.lo)

    # A vector whose square might overflow is shrunk, and a tiny one is kept from dividing by zero.
    huge = length_squared > (2.0**900 if op.double else 2.0**100)
    shrinking = 2.0**600 if op.double else 2.0**80
    axis = [op.where(tiny, 1.0, part * op.where(huge, 1 / shrinking, 1.0)) for part in rotvec]
    length = wide.dot(op, axis, axis).sqrt()
    half_angle = op.where(huge, 0.5 * shrinking, 0.5) * length.hi
    quat = _turn_about(op, options, axis, length.hi, half_angle, op.where(long, 0.0, length.lo))

    series = _tiny_turn(options, [op.where(tiny, part, 0.0) for part in rotvec])
    return choose_each(op, tiny, series, quat)


def _turn_about(
    op: Primitives, options: Options, axis: Values, axis_length: Value, half_angle: Value, lost: Value
) -> Values:
    """The quaternion of a turn by twice `half_angle`, plus the tiny angle `lost`."""
    sin, cos = trig.sincos(op, half_angle, options.degrees)
    more = (0.5 * _radians_per_unit(options)) * lost
    w = cos - sin * more
    size = sin + cos * more
    return [w, *(part / axis_length * size for part in axis)]


def _tiny_turn(options: Options, rotvec: Values) -> Values:
    half = [part * (0.5 * _radians_per_unit(options)) for part in rotvec]
    square = dot(half, half)
    w = 1.0 - 0.5 * square
    return [w, *(part - part * square / 6.0 for part in half)]


def quat_to_rotvec(op: Primitives, options: Options, quat: Values) -> Values:
    w, *axis = rescale(op, options, quat)
    tiny = dot(axis, axis) < TINY * (w * w)
    if not op.maybe(tiny):
        return _axis_times_angle(op, options, w, axis)

    # Each way gets harmless numbers in the rows that are the other's, so that neither divides by zero.
    ordinary = _axis_times_angle(op, options, w, [op.where(tiny, 1.0, part) for part in axis])
    tangent = [part / op.where(tiny, w, 1.0) for part in axis]
    two_radians = 360 / math.pi if options.degrees else 2.0
    factor = two_radians * (1.0 - dot(tangent, tangent) / 3.0)
    series = [part * factor for part in tangent]
    return choose_each(op, tiny, series, ordinary)


def _axis_times_angle(op: Primitives, options: Options, w: Value, axis: Values) -> Values:
    sign = op.where(w < 0.0, -1.0, 1.0)  # for the turn that goes the short way round
    length = wide.dot(op, axis, axis).sqrt()
    angle = 2.0 * sign * trig.atan2(op, length.hi, sign * w, options.degrees)
    factor = wide.Wide(op, angle) / length
    return [(factor * part).hi for part in axis]


def rotvec_to_euler(op: Primitives, options: Options, rotvec: Values) -> Values:
    return quat_to_euler(op, options, rotvec_to_quat(op, options, rotvec))


def euler_to_rotvec(op: Primitives, options: Options, angles: Values) -> Values:
    return quat_to_rotvec(op, options, euler_to_quat(op, options, angles))


def _radians_per_unit(options: Options) -> float:
    return math.pi / 180 if options.degrees else 1.0
