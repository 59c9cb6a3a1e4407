"""From a quaternion to a matrix."""

from __future__ import annotations

from .options import Options
from .primitives import Primitives, Values
from .rescale import rescale


def quat_to_matrix(op: Primitives, options: Options, quat: Values) -> Values:
    """The nine entries, row by row."""
    w, x, y, z = rescale(op, options, quat)
    ww, xx, yy, zz = w * w, x * x, y * y, z * z
    length_squared = (ww + xx) + (yy + zz)
    half = 0.5 * length_squared

    # Dividing, and not multiplying by a reciprocal, keeps 1 exact and the diagonal within [-1, 1].
    top = [
        ((ww + xx) - (yy + zz)) / length_squared,
        (x * y - w * z) / half,
        (z * x + w * y) / half,
    ]
    middle = [
        (x * y + w * z) / half,
        ((ww - xx) + (yy - zz)) / length_squared,
        (y * z - w * x) / half,
    ]
    bottom = [
        (z * x - w * y) / half,
        (y * z + w * x) / half,
        ((ww - xx) - (yy - zz)) / length_squared,
    ]
    return top + middle + bottom
