"""Twice the precision, from IEEE arithmetic alone: a number as the unevaluated sum of two floats."""

from __future__ import annotations

from dataclasses import dataclass

from .primitives import Mask, Primitives, Value, Values


@dataclass(frozen=True)
class Wide:
    """hi + lo, where hi is the float nearest to the sum. A plain value may stand on the right of a sign."""

    op: Primitives
    hi: Value
    lo: Value = 0.0

    def _widened(self, other: Value) -> Wide:
        return other if isinstance(other, Wide) else Wide(self.op, other)

    def scaled(self, factor: Value) -> Wide:
        """Exactly, by zero or a signed power of two."""
        lo = self.lo if _is_zero(self.lo) else self.lo * factor
        return Wide(self.op, self.hi * factor, lo)

    def __lt__(self, bound: float) -> Mask:
        return self.hi < bound

    def __gt__(self, bound: float) -> Mask:
        return self.hi > bound

    def __neg__(self) -> Wide:
        return Wide(self.op, -self.hi, -self.lo)

    def __add__(self, other: Value) -> Wide:
        other = self._widened(other)
        total, lost = _two_sum(self.hi, other.hi)
        if _is_zero(self.lo) and _is_zero(other.lo):
            return Wide(self.op, total, lost)
        return Wide(self.op, *_two_sum(total, lost + (self.lo + other.lo)))

    def __sub__(self, other: Value) -> Wide:
        return self + -other

    def __mul__(self, other: Value) -> Wide:
        if isinstance(other, float) and abs(other) in (0.5, 1, 2):
            return self.scaled(other)
        other = self._widened(other)
        product, lost = _two_product(self.op, self.hi, other.hi)
        if _is_zero(self.lo) and _is_zero(other.lo):
            return Wide(self.op, product, lost)
        cross_terms = [a.lo * b.hi for a, b in ((self, other), (other, self)) if not _is_zero(a.lo)]
        return self._tidied(product, lost + sum(cross_terms))

    __rmul__ = __mul__

    def __truediv__(self, other: Wide) -> Wide:
        quotient = self.hi / other.hi
        remainder = self - other * quotient
        return self._tidied(quotient, remainder.hi / other.hi)

    def sqrt(self) -> Wide:
        """Of a positive number."""
        root = self.op.sqrt(self.hi)
        remainder = self - Wide(self.op, root) * root
        return self._tidied(root, remainder.hi / (root + root))  # one step of Newton's method

    def _tidied(self, large: Value, small: Value) -> Wide:
        total = large + small
        return Wide(self.op, total, small - (total - large))


def where(mask: Mask, a: Wide, b: Wide) -> Wide:
    return Wide(a.op, a.op.where(mask, a.hi, b.hi), a.op.where(mask, a.lo, b.lo))


def dot(op: Primitives, a: Values, b: Values) -> Wide:
    first, *others = (Wide(op, x) * y for x, y in zip(a, b, strict=True))
    return sum(others, first)


def _is_zero(value: Value) -> bool:
    """Whether it is known to be zero in every row, so that the steps which would use it can be left out."""
    return isinstance(value, float) and not value


def _two_sum(a: Value, b: Value) -> tuple[Value, Value]:
    """The rounded sum, and exactly what it lost (Knuth)."""
    total = a + b
    part = total - a
    return total, (a - (total - part)) + (b - part)


def _two_product(op: Primitives, a: Value, b: Value) -> tuple[Value, Value]:
    """The rounded product, and exactly what it lost (Dekker). Products of halves are exact."""
    half_the_bits = 27 if op.double else 12
    top_a = leading(a, half_the_bits)
    top_b = leading(b, half_the_bits)
    product = a * b
    lost = -product
    for half_of_a in (top_a, a - top_a):
        for half_of_b in (top_b, b - top_b):
            lost = op.fuse(half_of_a, half_of_b, lost)
    return product, lost


def leading(x: Value, dropped: int) -> Value:
    """The nearest number that does without the last `dropped` bits (Veltkamp)."""
    spread = x * (2.0**dropped + 1)
    return spread - (spread - x)
