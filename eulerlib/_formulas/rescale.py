"""A quaternion may have any length. This brings it to one whose fourth power is still a float."""

from __future__ import annotations

import math

from .options import Options
from .primitives import Primitives, Value, Values, dot

#: Scaling by these powers of two, each up, down or not at all, can bring any float near enough to 1.
FLOAT64_POWERS = (600, 300, 150, 75)
FLOAT32_POWERS = (64, 32, 16, 16, 8)


def rescale(op: Primitives, options: Options, quat: Values, length_squared: Value | None = None) -> Values:
    """The quaternion times a power of two, which is exact. NaN if it is zero or infinite.

    A caller that needs `length_squared` anyway may pass it. It may be off by a factor of two.
    """
    range_to_spare = options.single and op.double  # the fourth power of any float32 is a float64
    if range_to_spare and op.rows_are_valid:
        return quat

    if length_squared is None:
        length_squared = dot(quat, quat)
    extreme = (length_squared < 2.0**-32) | (length_squared > 2.0**32)
    if not op.maybe(extreme):
        return quat

    w, x, y, z = quat
    size = 0.25 * abs(w) + 0.25 * abs(x) + 0.25 * abs(y) + 0.25 * abs(z)  # a mean, which cannot overflow
    one_or_nan = 1.0
    if not op.rows_are_valid:
        nonzero = (w != 0.0) | (x != 0.0) | (y != 0.0) | (z != 0.0)
        one_or_nan = op.where(nonzero & (size < math.inf), 1.0, math.nan)

    size = op.once_under_jit(op.where(extreme, size, 1.0))  # so that the other rows are left alone
    for power in FLOAT64_POWERS if op.double else FLOAT32_POWERS:
        large = 2.0**power
        small = 2.0**-power
        factor = one_or_nan * op.where(size > large, small, op.where(size < small, large, 1.0))
        quat = [part * factor for part in quat]
        size = size * factor
    return [op.once_under_jit(part) for part in quat]
