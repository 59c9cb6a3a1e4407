"""The bulk reference: any valid rows as double-double quaternions (w, x, y, z), good to 1e-22 rad."""

from __future__ import annotations

from functools import reduce
from operator import add

import numpy as np

from ..conventions import Convention
from ._doubled import Doubled, sincos
from ._exact import mp
from ._format import Array, Format

Quat = list[Doubled]

IDENTITY = [Doubled(1.0), Doubled(0.0), Doubled(0.0), Doubled(0.0)]


def multiply(p: Quat, q: Quat) -> Quat:
    (a, b, c, d), (w, x, y, z) = p, q
    return [
        a * w - b * x - c * y - d * z,
        a * x + b * w + c * z - d * y,
        a * y - b * z + c * w + d * x,
        a * z + b * y - c * x + d * w,
    ]


def conjugate(q: Quat) -> Quat:
    return [q[0], -q[1], -q[2], -q[3]]


def turn(q: Quat, axis: int, angle: Array, degrees: bool) -> Quat:
    """q followed by a turn about its own `axis`."""
    sin, cos = sincos(angle / 2, degrees)
    i, j, k = (1 + (axis + n) % 3 for n in range(3))
    q = list(q)
    q[0], q[i] = q[0] * cos - q[i] * sin, q[i] * cos + q[0] * sin
    q[j], q[k] = q[j] * cos + q[k] * sin, q[k] * cos - q[j] * sin
    return q


def from_angles(angles: Array, convention: Convention, degrees: bool) -> Quat:
    q = IDENTITY
    for letter in (0, 1, 2) if convention.intrinsic else (2, 1, 0):
        q = turn(
            q,
            convention.axes[letter],
            convention.signs[letter] * angles[:, convention.order.index(letter)],
            degrees,
        )
    return conjugate(q) if convention.passive else q


def _axis(parts: Quat) -> tuple[Quat, Doubled]:
    """The unit vector and the length of three parts, however small or large. Zero gets the x axis."""
    largest = np.max([abs(part.rounded) for part in parts], axis=0)
    power, zero = np.frexp(largest)[1], Doubled(1.0 * (largest == 0))
    x, y, z = (part.times_power_of_two(-power) for part in (parts[0] + zero, *parts[1:]))
    length = (x * x + y * y + z * z).sqrt()
    return [x / length, y / length, z / length], (length - zero).times_power_of_two(power)


def from_rotvec(rows: Array, degrees: bool) -> Quat:
    axis, half = _axis([Doubled(part / 2) for part in rows.T])
    (sin, cos), (small_sin, small_cos) = (sincos(part, degrees) for part in (half.hi, half.lo))
    sin, cos = sin * small_cos + cos * small_sin, cos * small_cos - sin * small_sin
    return [cos, *(part * sin for part in axis)]


def to_rotvec(q: Quat, degrees: bool) -> Quat:
    """Of a unit quaternion."""
    w, *vector = (part * Doubled(np.where(q[0].rounded < 0, -1.0, 1.0)) for part in q)
    axis, length = _axis(vector)
    sin, cos = sincos(guess := np.arctan2(length.rounded, w.rounded), degrees=False)
    half = Doubled(guess) + (length * cos - w * sin)  # a step of Newton's method
    return [part * half * Doubled.from_mp([360 / mp.pi if degrees else mp.mpf(2)]) for part in axis]


def to_matrix(q: Quat) -> list[list[Doubled]]:
    """The rotation matrix of q, times |q|^2."""
    w, x, y, z = q
    ww, xx, yy, zz = (part * part for part in q)
    x2, y2, z2 = x + x, y + y, z + z
    xy, yz, zx, wx, wy, wz = x2 * y, y2 * z, z2 * x, w * x2, w * y2, w * z2
    return [
        [ww + xx - yy - zz, xy - wz, zx + wy],
        [xy + wz, ww - xx + yy - zz, yz - wx],
        [zx - wy, yz + wx, ww - xx - yy + zz],
    ]


def from_matrix(matrices: Array) -> Quat:
    """The nearest rotation: the top eigenvector of Davenport's matrix, by power iteration."""
    m = [[Doubled(matrices[:, row, column].copy()) for column in range(3)] for row in range(3)]
    trace, one = m[0][0] + m[1][1] + m[2][2], Doubled(1.0)
    davenport = [[one + trace] * 4 for _ in range(4)]
    for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
        davenport[0][i + 1] = davenport[i + 1][0] = m[k][j] - m[j][k]
        davenport[j + 1][k + 1] = davenport[k + 1][j + 1] = m[k][j] + m[j][k]
        davenport[i + 1][i + 1] = one - trace + m[i][i] + m[i][i]

    power = np.array([[entry.hi for entry in row] for row in davenport]).transpose(2, 0, 1) / 4
    for _ in range(5):
        power = power @ power
    start = power[np.arange(len(power)), np.einsum("nii->ni", power).argmax(axis=1)]
    q = [Doubled(part) for part in (start / np.linalg.norm(start, axis=1, keepdims=True)).T.copy()]
    # Each step shrinks the error by about the matrix's defect, from 1e-16 at the start.
    defect = np.max(abs(matrices.swapaxes(1, 2) @ matrices - np.eye(3)), initial=1e-16)
    for _ in range(int(np.ceil(-8 / np.log10(defect)))):
        q = [reduce(add, (entry * part for entry, part in zip(row, q, strict=True))) for row in davenport]
    return q


def quaternions(rows: Array, form: Format) -> Quat:
    """Valid rows as quaternions of moderate norm."""
    if form.kind == "euler":
        return from_angles(rows, form.convention, form.degrees)
    if form.kind == "rotvec":
        return from_rotvec(rows, form.degrees)
    if form.kind == "matrix":
        return from_matrix(rows)
    parts = (rows if form.scalar_first else np.roll(rows, 1, axis=1)).T.copy()
    return [Doubled(part) for part in np.ldexp(parts, -np.frexp(abs(parts).max(axis=0))[1])]


def angle(p: Quat, q: Quat) -> Array:
    w, x, y, z = (part.rounded for part in multiply(conjugate(p), q))
    return 2 * np.arctan2(np.hypot(np.hypot(x, y), z), abs(w))


def lock_distance(q: Quat, convention: Convention) -> Array:
    """The angle between the lines of the first and third axes, which coincide at lock."""
    fixed, _, moved = convention.axes
    if convention.intrinsic == convention.passive:
        fixed, moved = moved, fixed
    column = [row[moved].rounded for row in to_matrix(q)]
    along = column.pop(fixed)
    return np.arctan2(np.hypot(*column), abs(along))
