"""Double-double arithmetic on arrays: each number is an unevaluated sum of two float64.

It behaves the same on every platform, which `np.longdouble` does not. Sums and products are good to
about 1e-31 of their operands, sines and cosines to 1e-23.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np

from ._exact import mp
from ._format import Array

STEPS = 1024  # table entries in a full turn


def two_sum(a: Any, b: Any) -> Doubled:
    """a + b exactly (Knuth)."""
    total = a + b
    part = total - a
    return Doubled(total, (a - (total - part)) + (b - part))


@dataclass
class Doubled:
    hi: Any
    lo: Any = 0.0

    @classmethod
    def from_mp(cls, values: list[Any]) -> Doubled:
        hi = [float(value) for value in values]
        return cls(np.array(hi), np.array([float(v - h) for v, h in zip(values, hi, strict=True)]))

    @cached_property
    def halves(self) -> tuple[Any, Any]:
        """`hi` as two numbers of 26 bits, whose products are exact (Veltkamp)."""
        spread = self.hi * (2.0**27 + 1)
        top = spread - (spread - self.hi)
        return top, self.hi - top

    def __getitem__(self, index: Any) -> Doubled:
        return Doubled(self.hi[index], self.lo[index])

    def __neg__(self) -> Doubled:
        return Doubled(-self.hi, -self.lo)

    def __add__(self, other: Doubled) -> Doubled:
        head = two_sum(self.hi, other.hi)
        return two_sum(head.hi, head.lo + (self.lo + other.lo))

    def __sub__(self, other: Doubled) -> Doubled:
        return self + -other

    def __mul__(self, other: Doubled) -> Doubled:
        (a, b), (c, d) = self.halves, other.halves
        product = self.hi * other.hi
        lost = ((a * c - product) + a * d + b * c) + b * d  # Dekker
        return Doubled(product, lost + (self.hi * other.lo + self.lo * other.hi))

    def __truediv__(self, other: Doubled) -> Doubled:
        guess = Doubled(self.rounded / other.rounded)
        return guess + Doubled((self - guess * other).rounded / other.rounded)

    def sqrt(self) -> Doubled:
        guess = Doubled(np.sqrt(self.rounded))
        return guess + Doubled((self - guess * guess).rounded / (2 * guess.hi))

    def times_power_of_two(self, power: Any) -> Doubled:
        return Doubled(np.ldexp(self.hi, power), np.ldexp(self.lo, power))

    @property
    def rounded(self) -> Any:
        return self.hi + self.lo


@cache
def _table() -> tuple[Doubled, Doubled]:
    half_turns = [mp.mpf(2 * n) / STEPS for n in range(STEPS)]
    return Doubled.from_mp([*map(mp.sinpi, half_turns)]), Doubled.from_mp([*map(mp.cospi, half_turns)])


def _reduce(angle: Array, degrees: bool) -> tuple[Array, Doubled]:
    """The nearest table entry, and the radians that remain."""
    if degrees:
        angle = np.fmod(angle, 360)
        steps = np.rint(angle * (STEPS / 360))
        return steps, Doubled(angle - steps * (360 / STEPS)) * Doubled.from_mp([mp.pi / 180])
    huge = abs(angle) > 1e6
    reduced = Doubled(angle.copy(), np.zeros_like(angle))
    if huge.any():
        exact = Doubled.from_mp([mp.atan2(mp.sin(value), mp.cos(value)) for value in angle[huge].tolist()])
        reduced.hi[huge], reduced.lo[huge] = exact.hi, exact.lo
    steps = np.rint(reduced.hi * (STEPS / (2 * np.pi)))
    return steps, reduced - Doubled(steps) * Doubled.from_mp([2 * mp.pi / STEPS])


def sincos(angle: Array, degrees: bool) -> tuple[Doubled, Doubled]:
    steps, rest = _reduce(angle, degrees)
    square = rest * rest
    z = square.rounded  # below 1e-5, so the later terms of each series need only plain precision
    sin = rest + Doubled(rest.rounded * z * (-1 / 6 + z * (1 / 120 - z / 5040)))
    cos = Doubled(1.0) + Doubled(
        -square.hi / 2, -square.lo / 2 + z * z * (1 / 24 - z * (1 / 720 - z / 40320))
    )
    index = steps.astype(np.int64) % STEPS
    table_sin, table_cos = (column[index] for column in _table())
    return table_sin * cos + table_cos * sin, table_cos * cos - table_sin * sin
