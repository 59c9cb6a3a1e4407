"""The commonest calls, stripped of all that they do not need: on small arrays, overhead is all the time.

A shortcut gives what its job would, to the bit. Anything unusual, such as lock or a NaN, goes to the job.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from .._engines import PIECE, compiled, floats
from .jobs import Job

FLOAT64 = np.dtype(np.float64)


def with_shortcuts(job: Job) -> Callable[[Any], Any]:
    if job.engine == "numpy":
        return job
    plan, row, auto = job.plan, job.row, job.engine == "auto"
    layout, shape, alone = plan.layout, plan.shape, (row, (1, *row))
    ndarray, array, empty = np.ndarray, np.array, np.empty
    flat_in, flat_out = len(row) == 1, len(shape) == 1
    # Each is made when first needed. The kernel is False if it cannot be.
    function: Any = None
    kernel: Any = None

    def call(values: Any) -> Any:
        nonlocal function, kernel
        if type(values) is not ndarray:
            if type(values) not in (list, tuple):
                return job(values)
            values = job.read(values)
        if values.dtype is not FLOAT64:
            return job(values)
        given = values.shape
        if auto and given in alone:
            function = function or floats.function(plan, True)
            result = function(values.tolist() if flat_in and given == row else values.ravel().tolist())
            if result and result[0] == result[0]:
                if given == row:
                    return array(result) if flat_out else array(result).reshape(shape)
                return array(result).reshape(1, *shape)
        elif given[1:] == row and 0 < given[0] <= PIECE and values.flags.c_contiguous:
            if kernel is None:
                try:
                    kernel = compiled.kernel(plan, True)
                except compiled.UnavailableError:
                    kernel = False
            if kernel and not kernel(values, out := empty((given[0], *shape)), given[0], layout):
                return out
        return job(values)

    return call
