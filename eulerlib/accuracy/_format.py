"""How an array of numbers stands for rotations."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eulerlib._calls.units import bare

from ..conventions import Convention, _as_convention, _flag

Kind = Literal["quat", "matrix", "euler", "rotvec"]
Array = NDArray[Any]

SHAPES = {"quat": (4,), "matrix": (3, 3), "euler": (3,), "rotvec": (3,)}

# A matrix stands for its nearest rotation only while |M^T M - I| (Frobenius) stays below this.
MAX_DEFECT = 0.5


@dataclass(frozen=True)
class Format:
    kind: Kind
    convention: Convention
    degrees: bool = False
    scalar_first: bool = False

    @classmethod
    def parse(cls, kind: Kind, convention: str | Convention, degrees: bool, scalar_first: bool) -> Format:
        if kind not in tuple(SHAPES):
            raise ValueError(f'source and target must be "quat", "matrix", "euler" or "rotvec", got {kind!r}')
        return cls(
            kind, _as_convention(convention), _flag("degrees", degrees), _flag("scalar_first", scalar_first)
        )

    @property
    def shape(self) -> tuple[int, ...]:
        return SHAPES[self.kind]

    def rows(self, values: ArrayLike) -> tuple[Array, tuple[int, ...]]:
        """`values` as float64 with one leading axis, and the leading shape that they had."""
        array = np.asarray(bare(values, self.kind, self.degrees) if self.shape == (3,) else values)
        if array.dtype.kind not in "biuf":
            raise TypeError(f"expected real numbers, got dtype {array.dtype}")
        if array.shape[-len(self.shape) :] != self.shape:
            ending = ", ".join(map(str, self.shape))
            raise ValueError(f'expected shape (..., {ending}) for "{self.kind}", got {array.shape}')
        return array.astype(np.float64).reshape(-1, *self.shape), array.shape[: -len(self.shape)]

    def defect(self, rows: Array) -> Array:
        """How far each matrix is from orthogonal, a quaternion from unit norm, or a vector past pi."""
        rows = rows.astype(np.float64)
        with np.errstate(all="ignore"):
            if self.kind == "matrix":
                return np.linalg.norm(rows.swapaxes(1, 2) @ rows - np.eye(3), axis=(1, 2))
            if self.kind == "rotvec":
                return np.maximum(np.linalg.norm(rows, axis=1) / (180 if self.degrees else np.pi) - 1, 0)
            return abs((rows * rows).sum(axis=1) - 1) if self.kind == "quat" else np.zeros(len(rows))

    def valid(self, rows: Array) -> Array:
        """Which rows stand for a rotation at all."""
        if self.kind == "matrix":
            with np.errstate(all="ignore"):
                handed = (np.cross(rows[:, 0], rows[:, 1]) * rows[:, 2]).sum(axis=1) > 0
            return handed & (self.defect(rows) < MAX_DEFECT)
        finite: Array = np.asarray(np.isfinite(rows).all(axis=1))
        return finite & rows.any(axis=1) if self.kind == "quat" else finite
