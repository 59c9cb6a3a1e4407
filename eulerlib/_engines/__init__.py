"""How a formula runs. This module picks an engine for a NumPy array, and shares out the work."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import compiled, floats, numpy_blocks
from .plan import Plan

Array = NDArray[Any]
Engine = Callable[[Plan, bool, Array, Array], tuple[bool, bool]]

#: Without the compiled engine, this many rows or fewer go one by one, since NumPy's calls cost more.
FEW = 24
#: Rows handed to an engine at once. It bounds the copy that another type or layout needs.
PIECE = 131_072


def run(plan: Plan, rows: Array, engine: str, workers: int) -> tuple[Array, bool]:
    """Convert rows of shape (count, ...) to flat rows, and say whether any of them is NaN."""
    count = len(rows)
    out = np.empty((count, len(plan.put)), np.float32 if plan.options.single else np.float64)
    if engine == "compiled" or (engine == "auto" and count > 1):
        try:
            compiled.kernel(plan, True)
            return out, _share(compiled.convert, plan, rows, out, workers)
        except compiled.UnavailableError:
            if engine == "compiled":
                raise
    if engine == "numpy" or not 0 < count <= FEW:
        return out, _share(numpy_blocks.convert, plan, rows, out, workers)
    out[:] = floats.convert(plan, rows.astype(np.float64).reshape(count, -1).tolist())
    out += 0  # rounding to float32 can make a -0.0
    return out, bool(np.count_nonzero(np.isnan(out)))


def _share(convert: Engine, plan: Plan, rows: Array, out: Array, workers: int) -> bool:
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

    starts = range(0, len(rows), PIECE)
    workers = min(len(starts), (os.cpu_count() or 1) if workers == -1 else workers)
    if workers <= 1:
        return work(starts)

    with compiled.LOADING:
        from concurrent.futures import ThreadPoolExecutor

    # Threads that last for one call only, since those of a lasting pool would not survive a fork.
    shares = [starts[n * len(starts) // workers : (n + 1) * len(starts) // workers] for n in range(workers)]
    with ThreadPoolExecutor(workers - 1) as pool:
        others = pool.map(work, shares[1:])
        return any([work(shares[0]), *others])
