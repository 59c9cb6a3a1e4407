"""Which way an array goes, by the library that it comes from."""

from __future__ import annotations

from typing import Any

import numpy as np

from . import dask_arrays, foreign_arrays
from .inputs import is_tensor
from .jobs import Job


def run(job: Job, values: object) -> Any:
    if type(values) is np.ndarray:
        return job.on_numpy(values)
    if is_dask(values):
        return dask_arrays.convert(job, values)
    if not is_foreign(values):
        return job.on_numpy(values)

    foreign_arrays.check_options(job, values)
    if is_tensor(values):
        from . import tensors

        return tensors.convert(job, values)
    return foreign_arrays.convert(job, values)


def is_dask(values: object) -> bool:
    return type(values).__module__.startswith("dask.array")


def is_foreign(values: object) -> bool:
    """Whether it is a tensor, or an Array API library's array, and so converts in its own library."""
    if isinstance(values, np.ndarray | np.generic):
        return False
    return hasattr(type(values), "__array_namespace__") or hasattr(type(values), "__torch_function__")
