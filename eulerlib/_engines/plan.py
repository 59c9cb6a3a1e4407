"""A plan: which formula to run, and where its components lie in a row of input and of output."""

from __future__ import annotations

import struct
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from .._formulas.options import Options
from .._formulas.primitives import Primitives, Values

Formula = Callable[[Primitives, Options, Values], Values]


@dataclass(frozen=True)
class Plan:
    formula: Formula
    options: Options
    take: tuple[int, ...]  # component n of the formula's input is entry take[n] of a flattened row
    put: tuple[int, ...]  # and component n of its result goes to entry put[n]
    shape: tuple[int, ...]  # of one row of output
    constants: tuple[float, ...] = field(default=(), compare=False)  # further inputs, the same for every row
    backward: bool = False  # the formula is another's backward pass, and needs primitives with derivatives

    @property
    def inputs(self) -> int:
        """How many components the formula takes."""
        return len(self.take) + len(self.constants)

    @cached_property
    def layout(self) -> bytes:
        """`take`, `put` and the constants, for compiled code."""
        return bytes(self.take + self.put) + struct.pack(f"{len(self.constants)}d", *self.constants)

    def arranged(self, results: Values) -> Values:
        """From the formula's result to the entries of a row."""
        return [results[self.put.index(entry)] for entry in range(len(self.put))]
