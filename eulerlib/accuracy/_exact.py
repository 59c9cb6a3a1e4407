"""The truth: one rotation at a time in mpmath, by the most literal route there is.

Everything becomes a matrix, so that this shares no formula with the quaternions of `_bulk`.
"""

from __future__ import annotations

from typing import Any

import mpmath

from ._format import Array, Format

# A context of our own leaves the precision of the user's `mpmath.mp` alone.
mp = mpmath.mp.clone()
mp.prec = 200


def axis_turn(axis: int, angle: Any) -> Any:
    turn = mp.eye(3)
    j, k = (axis + 1) % 3, (axis + 2) % 3
    turn[j, j] = turn[k, k] = mp.cos(angle)
    turn[k, j] = mp.sin(angle)
    turn[j, k] = -turn[k, j]
    return turn


def _cross(x: Any, y: Any, z: Any) -> Any:
    return mp.matrix([[0, -z, y], [z, 0, -x], [-y, x, 0]])


def matrix(row: Array, form: Format) -> Any:
    """The rotation that one valid row stands for."""
    if form.kind == "matrix":
        nearest = mp.matrix(row.tolist())
        for _ in range(8):  # Newton's iteration for the polar factor doubles the digits each time
            nearest = (nearest + (nearest**-1).T) / 2
        return nearest
    values = [mp.mpf(value) for value in row.tolist()]
    if form.kind == "rotvec":
        length = mp.norm(values)
        cross, turned = _cross(*values) / (length or 1), mp.radians(length) if form.degrees else length
        return mp.eye(3) + cross * mp.sin(turned) + cross * cross * (2 * mp.sin(turned / 2) ** 2)
    if form.kind == "quat":
        w, x, y, z = values if form.scalar_first else values[3:] + values[:3]
        cross = _cross(x, y, z)
        return mp.eye(3) + (cross * w + cross * cross) * (2 / mp.fdot(values, values))
    convention, total = form.convention, mp.eye(3)
    for letter, axis in enumerate(convention.axes):
        angle = convention.signs[letter] * values[convention.order.index(letter)]
        turn = axis_turn(axis, mp.radians(mp.fmod(angle, 360)) if form.degrees else angle)
        total = total * turn if convention.intrinsic else turn * total
    return total.T if convention.passive else total


def angle(first: Any, second: Any) -> float:
    """The angle of the turn that takes one rotation matrix to the other."""
    between = first.T * second
    sine = mp.mnorm(between - between.T, "f") / mp.sqrt(8)
    cosine = (between[0, 0] + between[1, 1] + between[2, 2] - 1) / 2
    return float(mp.atan2(sine, cosine))
