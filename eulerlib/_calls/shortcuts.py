"""The commonest calls, stripped of all that they do not need: on small arrays, overhead is all the time.

A shortcut gives what its job would, to the bit. Anything unusual, such as lock or a NaN, goes the long way.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy import ndarray

from .._engines import compiled, floats
from .._engines.batches import PIECE
from .inputs import Array
from .jobs import Job
from .routes import run

FLOAT64 = np.dtype(np.float64)


def with_shortcuts(job: Job) -> Callable[[Any], Any]:
    """The job as a function of its array."""
    return partial(run, job) if job.engine == "numpy" else Shortcuts(job).convert


class Shortcuts:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.row = job.row
        self.result_row = job.plan.shape
        self.layout = job.plan.layout
        #: The shapes of input that go to the engine for one rotation, each with the shape of its result.
        self.lone_shapes = {}
        if job.engine == "auto":
            self.lone_shapes = {self.row: self.result_row, (1, *self.row): (1, *self.result_row)}

    def convert(self, values: Any) -> Any:
        if type(values) is not ndarray:
            if type(values) not in (list, tuple):
                return run(self.job, values)
            values = self.job.read(values)

        result = None
        if values.dtype is FLOAT64:
            result = self._one_rotation(values) if values.shape in self.lone_shapes else self._batch(values)
        return self.job.on_numpy(values) if result is None else result

    def _one_rotation(self, values: Array) -> Array | None:
        found = self._function(values.ravel().tolist())
        if found is None or found[0] != found[0]:  # a guard held, or it is NaN
            return None
        return np.array(found).reshape(self.lone_shapes[values.shape])

    def _batch(self, values: Array) -> Array | None:
        is_plain = values.shape[1:] == self.row and values.flags.c_contiguous
        if not is_plain or not 0 < len(values) <= PIECE:
            return None
        if self._kernel is None:
            return None
        out = np.empty((len(values), *self.result_row))
        status = self._kernel(values, out, len(values), self.layout)
        return None if status else out

    @cached_property
    def _function(self) -> floats.Function:
        return floats.function(self.job.plan, True)

    @cached_property
    def _kernel(self) -> compiled.Kernel | None:
        return compiled.kernel(self.job.plan, quick=True) if compiled.is_available(self.job.plan) else None
