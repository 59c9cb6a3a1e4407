"""Taking arrays apart and putting them together, so that each algorithm reads like its
scalar original.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from .._calls.inputs import Array, is_single, leading_shape, real_array

__all__ = ["Array", "components", "entries", "quietly", "stack"]


def quietly() -> np.errstate:
    """NaN is a result here, and both sides of every branch are computed."""
    return np.errstate(all="ignore")


def _floats(
    values: ArrayLike, name: str, row: tuple[int, ...], dtype: DTypeLike | None
) -> Array:
    array = real_array(values, name)
    leading_shape(array.shape, row, name)
    return array.astype(dtype or (np.float32 if is_single(array) else np.float64))


def components(values: ArrayLike, count: int, dtype: DTypeLike | None = None) -> Array:
    """The last axis first, ready to unpack.

    float32 stays float32 unless told otherwise.
    """
    return np.moveaxis(_floats(values, "input", (count,), dtype), -1, 0)


def entries(matrix: ArrayLike) -> Array:
    """The two matrix axes first, so that ``r[i, j]`` is that entry of every matrix."""
    return np.moveaxis(_floats(matrix, "matrix", (3, 3), None), (-2, -1), (0, 1))


def stack(*parts: Array, dtype: DTypeLike | None = None) -> Array:
    return np.stack(np.broadcast_arrays(*parts), axis=-1, dtype=dtype)
