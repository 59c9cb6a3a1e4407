"""Engines run a formula over rows. This module picks one for a NumPy array, and shares out the work."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._extras import require
from . import floats, numpy_blocks
from .plan import Plan

Array = NDArray[Any]
Engine = Callable[[Plan, bool, Array, Array], tuple[bool, bool]]

#: Under "auto", this many rows or fewer go one by one, which beats the overhead of NumPy's calls.
FEW = 12
#: Under "auto", smaller batches stay on NumPy: they finish long before numba has even loaded.
LARGE_BATCH = 100_000
#: Rows handed to an engine at once. It bounds the copy that another type or layout needs.
PIECE = 131_072


@cache
def _numba() -> Engine:
    require("numba", "fast", 'engine="numba"')
    from . import compiled

    return compiled.convert


@cache
def _fastest() -> Engine:
    try:
        disabled = require("numba", "fast", 'engine="numba"').config.DISABLE_JIT
        return numpy_blocks.convert if disabled else _numba()
    except ImportError:
        return numpy_blocks.convert


def _choose(engine: str, count: int) -> Engine:
    if engine == "numba":
        return _numba()
    return _fastest() if engine == "auto" and count >= LARGE_BATCH else numpy_blocks.convert


def run(plan: Plan, rows: Array, engine: str, workers: int) -> tuple[Array, bool]:
    """Convert rows of shape (count, ...) to flat rows, and say whether any of them is NaN."""
    count = len(rows)
    out = np.empty((count, len(plan.put)), np.float32 if plan.options.single else np.float64)
    if count <= FEW and engine == "auto":
        for n, row in enumerate(rows.astype(np.float64).reshape(count, len(plan.take)).tolist()):
            out[n] = floats.convert(plan, row)
        out += 0  # rounding to float32 can make a -0.0
        return out, bool(np.count_nonzero(np.isnan(out)))
    convert = _choose(engine, count)

    def work(starts: range) -> bool:
        quick, any_missing = True, False
        for start in starts:
            piece = rows[start : start + PIECE].reshape(-1, len(plan.take)), out[start : start + PIECE]
            guarded, missing = convert(plan, quick, *piece)
            if guarded:  # both tapes give the same results, so there is no harm in staying on the full one
                quick = False
                _, missing = convert(plan, quick, *piece)
            any_missing |= missing
        return any_missing

    starts = range(0, count, PIECE)
    workers = min(len(starts), (os.cpu_count() or 1) if workers == -1 else workers)
    if workers <= 1:
        return out, work(starts)

    from concurrent.futures import ThreadPoolExecutor

    # Threads that last for one call only, since those of a lasting pool would not survive a fork.
    shares = [starts[n * len(starts) // workers : (n + 1) * len(starts) // workers] for n in range(workers)]
    with ThreadPoolExecutor(workers) as pool:
        return out, any([*pool.map(work, shares)])
