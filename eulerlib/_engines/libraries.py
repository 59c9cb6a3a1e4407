"""What the Array API engine needs from a library, and where PyTorch and JAX differ from the standard."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from .._extras import require
from .._formulas.primitives import Mask, Value, Values

Function = Callable[..., Value]

#: The steps whose function the standard names differently from NumPy.
RENAMED = {"absolute": "abs", "arctan": "atan", "arctan2": "atan2", "fmod": "remainder", "rint": "round"}


def library_of(array: Any) -> Library:
    compat = require("array_api_compat", "arrays", f"Input of type {type(array).__name__}")
    xp = compat.array_namespace(array)
    if compat.is_jax_array(array):
        return Jax(xp)
    if compat.is_torch_array(array):
        return Torch(xp, compat.device(array))
    return Library(xp, compat.device(array))


class Library:
    """Any library that follows the Array API standard, on one of its devices."""

    def __init__(self, xp: Any, device: Any) -> None:
        self.xp = xp
        self.device = device
        self.double = "float64" in xp.__array_namespace_info__().dtypes(device=device)
        #: The type of the arithmetic.
        self.real = xp.float64 if self.double else xp.float32

    def function(self, step_name: str) -> Function:
        """What carries out the steps of this name."""
        if step_name == "constant":
            return self.constant
        if step_name == "once_under_jit":
            return self.once_under_jit
        return self._own_function(RENAMED.get(step_name, step_name))

    def _own_function(self, name: str) -> Function:
        return getattr(self.xp, name)

    def constant(self, value: Value) -> Value:
        """The same values, with no derivative."""
        return value

    def once_under_jit(self, value: Value) -> Value:
        return value

    def array(self, numbers: float | Sequence[float]) -> Value:
        return self.xp.asarray(numbers, dtype=self.real, device=self.device)

    def operands(self, numbers: list[float]) -> Sequence[Value]:
        """A tape's numbers, in a form that the library's functions take."""
        return self.columns(self.array(numbers))

    def columns(self, rows: Value) -> list[Value]:
        return list(self.xp.unstack(rows, axis=-1))

    def stack(self, columns: Values, finish: Callable[[Value], Value]) -> Value:
        """The columns side by side, after `finish`, which works on each number by itself."""
        return finish(self.xp.stack(columns, axis=-1))

    def first(self, mask: Mask) -> tuple[int, ...] | None:
        """Where the mask first holds. None if nowhere, or if it is traced and has no values to look at."""
        xp = self.xp
        try:
            if not xp.any(mask):
                return None
        except (TypeError, RuntimeError):  # how JAX and PyTorch refuse to show a value
            return None
        flat = xp.astype(xp.reshape(mask, (-1,)), xp.int8)
        index = np.unravel_index(int(xp.argmax(flat)), tuple(mask.shape))
        return tuple(map(int, index))

    def to_numpy(self, row: Value) -> Value:
        """One small array, from whatever device."""
        flat = self.xp.reshape(self.constant(row), (-1,))
        numbers = [float(flat[n]) for n in range(flat.shape[0])]
        return np.reshape(numbers, tuple(row.shape))


class Torch(Library):
    def __init__(self, xp: Any, device: Any) -> None:
        self.torch = require("torch", "arrays", "A tensor")
        super().__init__(xp, device)

    def _own_function(self, name: str) -> Function:
        """PyTorch's own functions are quicker than the standard's wrappers. Its `equal` is another thing."""
        return self.torch.eq if name == "equal" else getattr(self.torch, name)

    def constant(self, value: Value) -> Value:
        return value.detach()

    def columns(self, rows: Value) -> list[Value]:
        return list(rows.unbind(-1))  # vmap lacks the standard's unstack


class Jax(Library):
    """Under `jit`, XLA works a value out again for each use, and may fuse a product into a sum in one use
    and not in another. Zeros are then no longer exact, and errors that should cancel do not.
    """

    def __init__(self, xp: Any) -> None:
        # JAX places constants by itself, and a traced array has no device to ask for.
        super().__init__(xp, device=None)
        self.jax = require("jax", "arrays", "A JAX array")
        self.unforeseen_true = self.jax.lax.optimization_barrier(True)
        self.under_jit = isinstance(self.unforeseen_true, self.jax.core.Tracer)

    def function(self, step_name: str) -> Function:
        if self.under_jit and step_name == "multiply":
            return self._rounded_product
        return super().function(step_name)

    def _rounded_product(self, a: Value, b: Value) -> Value:
        """A product cannot fuse with a sum if a minimum stands between them.

        The limit must be finite, or a compiler may rightly drop the minimum. Where a product overflows,
        the largest float serves the formulas as well as infinity does.
        """
        return self.xp.minimum(a * b, float(self.xp.finfo(self.real).max))

    def once_under_jit(self, value: Value) -> Value:
        """No work is repeated across a branch, so pass the value through one that is always taken."""
        if not self.under_jit:
            return value
        return self.jax.lax.cond(self.unforeseen_true, _unchanged, self.xp.zeros_like, value)

    def stack(self, columns: Values, finish: Callable[[Value], Value]) -> Value:
        """XLA adds `finish` to each column's own loop for nothing. On the rows it would need another."""
        return self.xp.concat([finish(column[..., None]) for column in columns], axis=-1)

    def constant(self, value: Value) -> Value:
        return self.jax.lax.stop_gradient(value)

    def operands(self, numbers: list[float]) -> Sequence[Value]:
        return numbers  # under debug_nans, JAX would refuse an array with a NaN in it


def _unchanged(value: Value) -> Value:
    return value
