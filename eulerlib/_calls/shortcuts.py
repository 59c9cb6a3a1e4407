"""The commonest calls, stripped of all that they do not need: on small arrays, overhead is all the time.

A shortcut gives what its job would, to the bit. Anything unusual, such as lock or a NaN, goes the long way.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy import empty, fromiter, ndarray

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
        # Each of these is made when it is first needed.
        self.function: floats.Function | None = None
        self.kernel: compiled.Kernel | None = None

    def convert(self, values: Any) -> Any:
        if type(values) is not ndarray:
            if type(values) not in (list, tuple):
                return run(self.job, values)
            values = self.job.read(values)
        if values.dtype is not FLOAT64:
            return self.job.on_numpy(values)
        result_shape = self.lone_shapes.get(values.shape)
        if result_shape is None:
            return self._batch(values)

        # One rotation. Even a further call would be a twentieth of its time.
        if self.function is None:
            self.function = floats.function(self.job.plan, True)
        numbers = values.tolist() if values.ndim == 1 else values.ravel().tolist()
        found = self.function(numbers)
        if found is None or found[0] != found[0]:  # a guard held, or it is NaN
            return self.job.on_numpy(values)
        result = fromiter(found, FLOAT64, len(found))
        return result if len(result_shape) == 1 else result.reshape(result_shape)

    def _batch(self, values: Array) -> Array:
        shape = values.shape
        is_plain = shape[1:] == self.row and values.flags.c_contiguous
        if not is_plain or not 0 < shape[0] <= PIECE:
            return self.job.on_numpy(values)
        if self.kernel is None:
            if not compiled.is_available(self.job.plan):
                return self.job.on_numpy(values)
            self.kernel = compiled.kernel(self.job.plan, quick=True)

        out = empty((shape[0], *self.result_row))
        status = self.kernel(values, out, shape[0], self.layout)
        return self.job.on_numpy(values) if status else out
