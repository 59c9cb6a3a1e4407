"""A plan: which formula to run, and where its components lie in a row of input and of output."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter

from .._formulas import Options, Primitives, Values

Formula = Callable[[Primitives, Options, Values], Values]


@dataclass(frozen=True)
class Plan:
    formula: Formula
    options: Options
    take: tuple[int, ...]  # component n of the formula's input is entry take[n] of a flattened row
    put: tuple[int, ...]  # and component n of its result goes to entry put[n]
    shape: tuple[int, ...]  # of one row of output

    @cached_property
    def pick(self) -> Callable[[Values], Values]:
        """From the entries of a row to the formula's input."""
        return itemgetter(*self.take)

    @cached_property
    def arrange(self) -> Callable[[Values], Values]:
        """From the formula's result to the entries of a row."""
        return itemgetter(*map(self.put.index, range(len(self.put)))) if len(self.put) > 1 else tuple
