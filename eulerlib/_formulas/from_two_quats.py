"""The angle between two quaternions, as in the chapter "Measuring error"."""

from __future__ import annotations

from . import trig
from .options import Options
from .primitives import Primitives, Value, Values, dot


def angle_between(op: Primitives, options: Options, pair: Values) -> Values:
    """The angle of conj(p) q, for p and q that `rescale` has seen."""
    (a, b, c, d), (w, x, y, z) = pair[:4], pair[4:]
    # These sums cancel to the size of the angle, so they need their terms exactly.
    axis = (
        _exact_dot(op, (a, -b, -c, d), (x, w, z, y)),
        _exact_dot(op, (a, -c, -d, b), (y, w, x, z)),
        _exact_dot(op, (a, -d, -b, c), (z, w, y, x)),
    )
    # The squares of a tiny axis would underflow.
    limit, boost = (2.0**-400, 2.0**600) if op.double else (2.0**-40, 2.0**80)
    tiny = abs(axis[0]) + abs(axis[1]) + abs(axis[2]) < limit
    scaled = [part * op.where(tiny, boost, 1.0) for part in axis]
    length = op.sqrt(dot(scaled, scaled)) * op.where(tiny, 1 / boost, 1.0)
    return (2.0 * trig.atan2(op, length, abs(dot(pair[:4], pair[4:])), options.degrees),)


def _exact_dot(op: Primitives, p: Values, q: Values) -> Value:
    """A dot product as if in twice the precision: Dekker's exact products and Knuth's exact sums."""
    total, lost = 0.0, 0.0
    for a, b in zip(p, q, strict=True):
        (a1, a2), (b1, b2), product = _halves(op, a), _halves(op, b), a * b
        after = total + product
        part = after - total
        lost = lost + ((total - (after - part)) + (product - part))
        lost = lost + (((a1 * b1 - product) + a1 * b2 + a2 * b1) + a2 * b2)
        total = after
    return total + lost


def _halves(op: Primitives, x: Value) -> tuple[Value, Value]:
    spread = x * (2.0 ** (27 if op.double else 12) + 1)
    top = spread - (spread - x)
    return top, x - top
