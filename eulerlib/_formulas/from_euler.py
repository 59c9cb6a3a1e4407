"""From angles: the product of the three turns, multiplied out.

s1, s2 and s3 are the sines of the first, middle and third angles, and c1, c2 and c3 their cosines.
"""

from __future__ import annotations

from . import trig
from .options import Options
from .primitives import Primitives, Value, Values


def euler_to_quat(op: Primitives, options: Options, angles: Values) -> Values:
    """Here the sines and cosines are those of half of each angle."""
    first, middle, third = (0.5 * sign * angle for sign, angle in zip(options.signs, angles, strict=True))
    s1, c1 = trig.sincos(op, first, options.degrees)
    s2, c2 = trig.sincos(op, middle, options.degrees)
    s3, c3 = trig.sincos(op, third, options.degrees)

    # Left-handed axes become right-handed if the third is reversed, and so is any turn about it.
    h = options.handedness
    if options.proper:
        w = c2 * (c1 * c3 - s1 * s3)
        q1 = c2 * (s1 * c3 + c1 * s3)
        q2 = s2 * (c1 * c3 + s1 * s3)
        q3 = s2 * (s1 * c3 - c1 * s3)
    else:
        s3 = h * s3
        # Changing from degrees has already cost some of the bound, so these sums must then round only once.
        tight = options.degrees and not options.single
        add = _add_products_exactly if tight else _add_products
        w = add(op, c2, c1 * c3, -1.0, s2, s1 * s3)
        q1 = add(op, c2, s1 * c3, 1.0, s2, c1 * s3)
        q2 = add(op, s2, c1 * c3, -1.0, c2, s1 * s3)
        q3 = add(op, c2, c1 * s3, 1.0, s2, s1 * c3)
    q3 = h * q3

    if options.passive:
        return w, -q1, -q2, -q3
    return w, q1, q2, q3


def _add_products(op: Primitives, a: Value, b: Value, sign: float, c: Value, d: Value) -> Value:
    """a b + sign c d."""
    return a * b + sign * (c * d)


def _add_products_exactly(op: Primitives, a: Value, b: Value, sign: float, c: Value, d: Value) -> Value:
    """The same, for factors of at most 1. Cut to 26 bits, they multiply and add with no rounding."""
    cut_a, cut_b, cut_c, cut_d = (op.to_grid(factor, 2.0**-26) for factor in (a, b, c, d))
    large = op.fuse(cut_a, cut_b, sign * (cut_c * cut_d))
    rest_of_ab = a * (b - cut_b) + (a - cut_a) * cut_b
    rest_of_cd = c * (d - cut_d) + (c - cut_c) * cut_d
    return large + (rest_of_ab + sign * rest_of_cd)


def euler_to_matrix(op: Primitives, options: Options, angles: Values) -> Values:
    """The nine entries, row by row."""
    first, middle, third = (sign * angle for sign, angle in zip(options.signs, angles, strict=True))
    # Every entry depends on the middle angle, so it can carry a NaN in the other two to them all.
    middle = middle + (0.0 * first + 0.0 * third)
    s1, c1 = trig.sincos(op, first, options.degrees)
    s2, c2 = trig.sincos(op, middle, options.degrees)
    s3, c3 = trig.sincos(op, third, options.degrees)
    if options.mirrored:  # in a mirror, every turn goes the other way
        s1, s2, s3 = -s1, -s2, -s3

    if options.proper:  # XYX
        top = [c2, s2 * s3, s2 * c3]
        centre = [s1 * s2, c1 * c3 - s1 * c2 * s3, -(c1 * s3 + s1 * c2 * c3)]
        bottom = [-c1 * s2, s1 * c3 + c1 * c2 * s3, c1 * c2 * c3 - s1 * s3]
    else:  # XYZ
        top = [c2 * c3, -c2 * s3, s2]
        centre = [c1 * s3 + s1 * s2 * c3, c1 * c3 - s1 * s2 * s3, -s1 * c2]
        bottom = [s1 * s3 - c1 * s2 * c3, s1 * c3 + c1 * s2 * s3, c1 * c2]
    return top + centre + bottom
