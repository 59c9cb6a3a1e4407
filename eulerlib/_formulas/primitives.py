"""What a formula may use: values, and the operations that an engine supplies."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Protocol

#: One component of every row at once: a float, an array or a SIMD register, as the engine chooses.
#: It has + - * / %, abs and comparisons.
Value = Any
Values = Sequence[Value]
#: What a comparison gives: True or False for every row at once. It has & | and ^.
Mask = Any


class Primitives(Protocol):
    """The operations that differ from engine to engine. None may raise on NaN."""

    #: Whether the arithmetic is float64. It is, except on a device that has none.
    double: bool
    #: Whether the engine has already set aside the rows that are no rotations, so that a formula need not.
    rows_are_valid: bool
    #: Whether one call of `atan2` is much cheaper than the steps of `trig.split_atan2`.
    cheap_atan2: bool

    def maybe(self, mask: Mask, /) -> bool:
        """False only if the mask holds for no row. An engine that cannot look at values always says True.

        So the code that it guards must leave the other rows exactly as they were.
        """

    def where(self, mask: Mask, a: Value, b: Value, /) -> Value:
        """a where the mask holds, else b."""

    def nudge(self, mask: Mask, a: float, b: Value, /) -> Value:
        """`where` for a correction of rounding size, or of a whole turn: the derivative stays that of b."""

    def fuse(self, a: Value, b: Value, c: Value, /) -> Value:
        """a b + c, where a b is exact. An engine that has one instruction for it then gets the same bits."""

    def to_grid(self, x: Value, step: float, /) -> Value:
        """The nearest multiple of `step`, a power of two, for |x| < 2^50 step. Its derivative is zero."""

    def shorten(self, x: Value, step: float, /) -> Value:
        """`to_grid` as a mere rounding: the derivative stays that of x."""

    def once_under_jit(self, x: Value, /) -> Value:
        """x itself. Under `jax.jit`, which would work x out again for each use, it is worked out once."""

    def copysign(self, x: Value, y: Value, /) -> Value: ...
    def sqrt(self, x: Value, /) -> Value: ...
    def atan2(self, y: Value, x: Value, /) -> Value: ...

    def split_atan2(self, y: Value, x: Value, scale: Value, /) -> tuple[Value, Value]:
        """`trig.split_atan2`, to the bit. An engine that can branch has a shorter way to it."""

    def sincos(self, x: Value, /, small: bool = False) -> tuple[Value, Value]:
        """`small` promises that |x| <= pi/4."""

    def atan(self, x: Value, /) -> Value:
        """Needed for |x| <= 1/2 only."""


def dot(a: Values, b: Values) -> Value:
    """Of three components, or of four."""
    if len(a) == 3:
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
    return (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3])


def choose_each(op: Primitives, mask: Mask, a: Values, b: Values) -> list[Value]:
    """The components of a where the mask holds, else those of b."""
    return [op.where(mask, from_a, from_b) for from_a, from_b in zip(a, b, strict=True)]


def times(matrix: Sequence[Values], vector: Values) -> Values:
    """A matrix, given by its rows, times a vector."""
    return [dot(row, vector) for row in matrix]
