"""From a matrix, by way of a quaternion. The chapter "The nearest rotation" derives it.

A matrix is its nine entries, row by row.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from .arrows import Arrow
from .from_quat import angle_arrows, inverse, two_arrows
from .options import Options
from .primitives import Mask, Primitives, Value, Values, choose_each, dot, times
from .ranges import directions

#: The largest |M^T M - I| (Frobenius) of an accepted matrix: enough for an error of 0.01 in every entry.
MAX_DEFECT = 1 / 16


def matrix_to_quat(op: Primitives, options: Options, matrix: Values) -> Values:
    quat = _nearest_quat(op, matrix)
    sign_of_w = op.where(quat[0] < 0.0, -1.0, 1.0)
    signed_length = op.sqrt(dot(quat, quat)) * sign_of_w
    return [part / signed_length for part in quat]


def matrix_to_euler(op: Primitives, options: Options, matrix: Values) -> Values:
    digits_to_spare = options.single and op.double
    if digits_to_spare:
        quat = for_handedness(options, _nearest_quat(op, matrix))
        u, v = two_arrows(options, quat)
    else:
        # The roundings of `_nearest_quat` would leave too little of the bound for the angles. So the
        # quaternion comes in two parts, and the sums that cancel in u and v are taken before they are added.
        large, small = (for_handedness(options, part) for part in _nearest_quat_in_two_parts(op, matrix))
        large_u, large_v = two_arrows(options, large)
        small_u, small_v = two_arrows(options, small)
        u = _once_under_jit(op, large_u + small_u)
        v = _once_under_jit(op, large_v + small_v)
        quat = [op.once_under_jit(a + b) for a, b in zip(large, small, strict=True)]
    return directions(op, options, angle_arrows(op, options, quat, u, v))


def for_handedness(options: Options, quat: Values) -> Values:
    """Renaming the axes of a matrix in a left-handed order inverts its quaternion. This undoes that."""
    return inverse(quat) if options.mirrored else quat


def _once_under_jit(op: Primitives, arrow: Arrow) -> Arrow:
    return Arrow(op.once_under_jit(arrow.x), op.once_under_jit(arrow.y))


def _nearest_quat(op: Primitives, matrix: Values) -> Values:
    """A multiple of the nearest rotation's quaternion. One step of power iteration squares the error."""
    return times(k_matrix(matrix), first_guess(op, matrix))


def _nearest_quat_in_two_parts(op: Primitives, matrix: Values) -> tuple[Values, Values]:
    """`_nearest_quat` as a large part, which is exact since its factors are cut short, and a small one."""
    entry_step = 2.0**-10 if op.double else 2.0**-5
    guess_step = 2.0**-38 if op.double else 2.0**-14
    guess = [op.shorten(part, guess_step) for part in first_guess(op, matrix)]
    short = [op.to_grid(entry, entry_step) for entry in matrix]
    cut_off = [entry - kept for entry, kept in zip(matrix, short, strict=True)]

    large = [_exact_dot(op, row, guess) for row in k_matrix(short)]
    small = times(k_matrix(cut_off, one=0.0), guess)  # the ones of K are in the large part already
    return large, small


def _exact_dot(op: Primitives, a: Values, b: Values) -> Value:
    """For four products that are exact, and so may be fused."""
    total = a[3] * b[3]
    for n in (2, 1, 0):
        total = op.fuse(a[n], b[n], total)
    return total


def k_matrix(matrix: Values, one: Value = 1.0) -> Sequence[Values]:
    """The symmetric matrix K, which is 4 q q^T if `matrix` is the rotation of q.

    It is linear in the matrix and `one` together.
    """
    m00, m01, m02, m10, m11, m12, m20, m21, m22 = matrix
    ww = (one + m00) + (m11 + m22)
    xx = (one + m00) - (m11 + m22)
    yy = (one - m00) + (m11 - m22)
    zz = (one - m00) - (m11 - m22)
    wx = m21 - m12
    wy = m02 - m20
    wz = m10 - m01
    xy = m01 + m10
    yz = m12 + m21
    xz = m20 + m02
    return (
        (ww, wx, wy, wz),
        (wx, xx, xy, xz),
        (wy, xy, yy, yz),
        (wz, xz, yz, zz),
    )


def first_guess(op: Primitives, matrix: Values) -> Values:
    """Shepperd's choice: a row of K with a large diagonal entry. NaN if the matrix is no rotation."""
    w_row, x_row, y_row, z_row = k_matrix(matrix)
    w_or_x = choose_each(op, w_row[0] >= x_row[1], w_row, x_row)
    y_or_z = choose_each(op, y_row[2] >= z_row[3], y_row, z_row)
    # The top left entry is (w^2 + x^2) - (y^2 + z^2), so its sign says which pair is the larger.
    guess = choose_each(op, matrix[0] >= 0.0, w_or_x, y_or_z)

    if not op.rows_are_valid:  # one NaN is enough, since the product with K spreads it
        guess[0] = op.where(is_accepted(matrix), guess[0], math.nan)
    return [op.once_under_jit(part) for part in guess]


def is_accepted(matrix: Values) -> Mask:
    """Whether |M^T M - I| is small, and the determinant positive."""
    a, b, c = matrix[0::3], matrix[1::3], matrix[2::3]  # the columns
    stretch = [dot(a, a) - 1.0, dot(b, b) - 1.0, dot(c, c) - 1.0]
    shear = [dot(a, b), dot(b, c), dot(c, a)]
    defect_squared = dot(stretch, stretch) + 2.0 * dot(shear, shear)
    determinant = dot(_cross(a, b), c)
    return (defect_squared <= MAX_DEFECT**2) & (determinant > 0.0)


def _cross(a: Values, b: Values) -> Values:
    return (
        a[1] * b[2] - a[2] * b[1],
        a[2] * b[0] - a[0] * b[2],
        a[0] * b[1] - a[1] * b[0],
    )
