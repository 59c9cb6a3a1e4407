"""The angle between two quaternions, as in the chapter "Measuring error"."""

from __future__ import annotations

from . import trig, wide
from .options import Options
from .primitives import Primitives, Values, dot


def angle_between(op: Primitives, options: Options, pair: Values) -> Values:
    """The angle of conj(p) q, for p and q that `rescale` has seen."""
    (a, b, c, d), (w, x, y, z) = pair[:4], pair[4:]
    # These sums cancel to the size of the angle, so they need their terms exactly.
    axis = (
        wide.dot(op, (a, -b, -c, d), (x, w, z, y)).hi,
        wide.dot(op, (a, -c, -d, b), (y, w, x, z)).hi,
        wide.dot(op, (a, -d, -b, c), (z, w, y, x)).hi,
    )
    # The squares of a tiny axis would underflow.
    limit, boost = (2.0**-400, 2.0**600) if op.double else (2.0**-40, 2.0**80)
    tiny = abs(axis[0]) + abs(axis[1]) + abs(axis[2]) < limit
    scaled = [part * op.where(tiny, boost, 1.0) for part in axis]
    length = op.sqrt(dot(scaled, scaled)) * op.where(tiny, 1 / boost, 1.0)
    return (2.0 * trig.atan2(op, length, abs(dot(pair[:4], pair[4:])), options.degrees),)
