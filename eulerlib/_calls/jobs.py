"""From a public call to an engine."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from .. import _engines
from .._engines import floats
from .._engines.plan import Plan
from ..conventions import _as_convention, _flag
from . import bad_rows, inputs
from .inputs import Array
from .other_arrays import is_dask, is_foreign, on_dask, on_foreign
from .permutations import SHAPES, make_plan

NAMES = {"quat": "quat", "matrix": "matrix", "euler": "angles"}


@dataclass(frozen=True)
class Job:
    """A call with its options checked, ready for any array."""

    plan: Plan  # for float64
    name: str  # of the argument, for errors
    row: tuple[int, ...]  # the shape of one row of input
    strict: bool = True
    engine: str = "auto"
    workers: int = 1

    @cached_property
    def single_plan(self) -> Plan:
        return replace(self.plan, options=replace(self.plan.options, single=True))

    def __call__(self, values: Any) -> Any:
        if type(values) is not np.ndarray:
            if is_dask(values):
                return on_dask(self, values)
            if is_foreign(values):
                return on_foreign(self, values)
            values = inputs.real_array(values, self.name)
        if values.shape == self.row and values.dtype.char == "d" and self.engine == "auto":
            # One valid rotation is the call where overhead shows, so it skips all that it does not need.
            result = floats.convert(self.plan, values.ravel().tolist())
            if not math.isnan(result[0]):
                flat = np.array(result)
                return flat if len(self.plan.shape) == 1 else flat.reshape(self.plan.shape)
        return self.on_numpy(values)

    def on_numpy(self, values: Any, origin: Any = 0) -> Array:
        array = inputs.real_array(values, self.name)
        leading = inputs.leading_shape(array.shape, self.row, self.name)
        rows = array.reshape(math.prod(leading), *array.shape[len(leading) :])
        plan = self.single_plan if inputs.is_single(array) else self.plan
        out, missing = _engines.run(
            plan, rows[:, :3, :3] if rows.ndim == 3 else rows, self.engine, self.workers
        )
        if rows.shape[1:] == (4, 4):
            for start in range(0, len(rows), bad_rows.PIECE):
                piece = slice(start, start + bad_rows.PIECE)
                projective = bad_rows.is_projective(rows[piece])
                out[piece][projective] = np.nan
                missing |= bool(projective.any())
        if missing and self.strict:
            bad_rows.refuse_invalid(rows, out, self.name, leading, origin)
        return out.reshape(leading + plan.shape)


def _job(
    source: str,
    target: str,
    convention: Any,
    degrees: Any,
    scalar_first: Any,
    on_invalid: str,
    engine: str,
    workers: Any,
) -> Job:
    inputs.choice("engine", engine, ("auto", "numpy", "numba"))
    if not isinstance(workers, int | np.integer) or not (workers >= 1 or workers == -1):
        raise ValueError(f"workers must be a positive whole number, or -1 for every core; got {workers!r}")
    options = _as_convention(convention), _flag("degrees", degrees), _flag("scalar_first", scalar_first)
    plan = make_plan(source, target, *options)
    return Job(plan, NAMES[source], SHAPES[source], inputs.is_strict(on_invalid), engine, int(workers))


_remembered: Callable[..., Job] = lru_cache(maxsize=1024, typed=True)(_job)


def convert(values: Any, *options: Any) -> Any:
    """Run a conversion. The options are those of `_job`, which checks each combination only once."""
    try:
        job = _remembered(*options)
    except TypeError:
        job = None
    return (job or _job(*options))(values)  # an unhashable option gets its proper error from `_job`
