"""An arrow in the plane: a complex number whose parts are an engine's values."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from .primitives import Mask, Value

#: `Primitives.where`, or its like for numbers of twice the precision.
Where = Callable[[Mask, Value, Value], Value]


@dataclass(frozen=True)
class Arrow:
    x: Value
    y: Value

    def __add__(self, other: Arrow) -> Arrow:
        return Arrow(self.x + other.x, self.y + other.y)

    def __mul__(self, other: Arrow) -> Arrow:
        """The product, whose direction is the sum of the two directions."""
        x = self.x * other.x - self.y * other.y
        y = self.y * other.x + self.x * other.y
        return Arrow(x, y)

    def times_conjugate(self, other: Arrow) -> Arrow:
        """The product with the conjugate, whose direction is the difference of the two directions."""
        x = self.x * other.x + self.y * other.y
        y = self.y * other.x - self.x * other.y
        return Arrow(x, y)

    @property
    def length_squared(self) -> Value:
        return self.x * self.x + self.y * self.y

    def conjugate(self) -> Arrow:
        return Arrow(self.x, -self.y)


def choose(where: Where, mask: Mask, a: Arrow, b: Arrow) -> Arrow:
    """a where the mask holds, else b."""
    return Arrow(where(mask, a.x, b.x), where(mask, a.y, b.y))


@dataclass(frozen=True)
class AngleArrows:
    """Three arrows that point along the three angles, and what else is known by the time that they are."""

    first: Arrow
    middle: Arrow
    third: Arrow
    outer_length: Value  # of the first, and of the third too
    twice_middle_length: Value
    outer_cosine: Value  # between the first and third axes: 1 or -1 at lock, and 0 when farthest from it
    locked: Mask | None  # None if no row is at lock
