"""The engine for a few rotations: Python floats, which have no overhead to spread over a batch."""

from __future__ import annotations

import math

from .plan import Plan
from .tape import ROUNDER


class Floats:
    double = True

    def __init__(self) -> None:
        self.maybe, self.sqrt, self.atan, self.atan2 = bool, math.sqrt, math.atan, math.atan2

    def where(self, mask: bool, a: float, b: float) -> float:
        return a if mask else b

    snap = where

    def to_grid(self, x: float, step: float) -> float:
        return (x + step * ROUNDER) - step * ROUNDER

    def sincos(self, x: float) -> tuple[float, float]:
        return (math.sin(x), math.cos(x)) if math.isfinite(x) else (math.nan, math.nan)


FLOATS = Floats()


def convert(plan: Plan, row: list[float]) -> list[float]:
    """The flat result for one flat row."""
    values = plan.formula(FLOATS, plan.options, plan.pick(row))
    return [value + 0.0 for value in plan.arrange(values)]  # adding zero turns -0.0 into 0.0
