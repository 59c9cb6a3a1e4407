"""A Dask array stays lazy, and converts chunk by chunk."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from . import bad_rows
from .inputs import Array
from .jobs import Job


def convert(job: Job, array: Any) -> Any:
    batch_axes = len(job.leading_shape(array.shape))
    result_axes = batch_axes + len(job.plan.shape)
    row_axes = list(range(batch_axes, array.ndim))
    result_dtype = job.on_numpy(np.empty((0, *job.row), array.dtype)).dtype

    array = array.rechunk(dict.fromkeys(row_axes, -1))  # each row whole in one chunk
    return array.map_blocks(
        partial(_convert_chunk, job),
        chunks=array.chunks[:batch_axes] + job.plan.shape,
        drop_axis=row_axes,
        new_axis=list(range(batch_axes, result_axes)),
        meta=np.empty((0,) * result_axes, result_dtype),
    )


def _convert_chunk(job: Job, chunk: Array, block_info: Any = None) -> Array:
    """An error names a row by its place in the whole array, which Dask passes as `block_info`."""
    place = block_info[0]
    corner = [start for start, _ in place["array-location"][: -len(job.row)]]
    if np.isnan(corner).any():  # the lengths of the earlier chunks are unknown, as after a filter
        name = bad_rows.label(f"{job.name}.blocks", place["chunk-location"])
        return replace(job, name=name).on_numpy(chunk)
    return job.on_numpy(chunk, corner)
