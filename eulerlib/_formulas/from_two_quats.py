"""The angle between two quaternions, as in the chapter "Measuring error"."""

from __future__ import annotations

from . import trig, wide
from .options import Options
from .primitives import Primitives, Value, Values, dot


def angle_between(op: Primitives, options: Options, pair: Values) -> Values:
    """The angle of conj(p) q, for p and q that `rescale` has seen."""
    p, q = pair[:4], pair[4:]
    pw, px, py, pz = p
    qw, qx, qy, qz = q
    # These sums cancel to the size of the angle, so they need their terms exactly.
    axis = (
        wide.dot(op, (pw, -px, -py, pz), (qx, qw, qz, qy)).hi,
        wide.dot(op, (pw, -py, -pz, px), (qy, qw, qx, qz)).hi,
        wide.dot(op, (pw, -pz, -px, py), (qz, qw, qy, qx)).hi,
    )
    half_angle = trig.atan2(op, _length(op, axis), abs(dot(p, q)), options.degrees)
    return (2.0 * half_angle,)


def _length(op: Primitives, axis: Values) -> Value:
    """A tiny axis is stretched first, since its squares would underflow."""
    limit = 2.0**-400 if op.double else 2.0**-40
    stretch = 2.0**600 if op.double else 2.0**80
    tiny = abs(axis[0]) + abs(axis[1]) + abs(axis[2]) < limit
    stretched = [part * op.where(tiny, stretch, 1.0) for part in axis]
    return op.sqrt(dot(stretched, stretched)) * op.where(tiny, 1 / stretch, 1.0)
