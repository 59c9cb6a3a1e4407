"""Running a plan on a NumPy array: choosing the engine, and sharing out the rows."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import compiled, floats, numpy_blocks
from .outcome import Outcome
from .plan import Plan

Array = NDArray[Any]
EngineName = Literal["auto", "numpy", "compiled"]
#: engine(plan, quick, rows, out) fills `out` from `rows`, by the quick tape or the full one.
Engine = Callable[[Plan, bool, Array, Array], Outcome]

#: Without the compiled engine, this many rows or fewer go one by one, since NumPy's calls cost more.
FEW = 24
#: Rows handed to an engine at once. It bounds the copy that another type or layout needs.
PIECE = 131_072


class Converted(NamedTuple):
    rows: Array  # flat
    any_nan: bool


def run(plan: Plan, rows: Array, engine: EngineName, workers: int) -> Converted:
    """Convert rows of shape (count, ...)."""
    count = len(rows)
    out = np.empty((count, len(plan.put)), np.float32 if plan.options.single else np.float64)

    if engine == "compiled" or (engine == "auto" and count > 1):
        try:
            compiled.kernel(plan, quick=True)  # before any thread starts, and even for an empty batch
            return Converted(out, _share_out(compiled.convert, plan, rows, out, workers))
        except compiled.UnavailableError:  # of that kernel, or later of the one for the full tape
            if engine == "compiled":
                raise
    if engine == "auto" and 0 < count <= FEW:
        return Converted(out, _one_by_one(plan, rows, out))
    return Converted(out, _share_out(numpy_blocks.convert, plan, rows, out, workers))


def _one_by_one(plan: Plan, rows: Array, out: Array) -> bool:
    """Fill `out`, and say whether any row is NaN. So do the next two."""
    flat = rows.astype(np.float64).reshape(len(rows), -1)
    out[:] = floats.convert(plan, flat.tolist())
    out += 0  # rounding to float32 can make a -0.0
    return bool(np.count_nonzero(np.isnan(out)))


def _share_out(engine: Engine, plan: Plan, rows: Array, out: Array, workers: int) -> bool:
    starts = range(0, len(rows), PIECE)
    if workers == -1:
        workers = os.cpu_count() or 1
    workers = min(workers, len(starts))
    if workers <= 1:
        return _convert_pieces(engine, plan, rows, out, starts)

    with compiled.LOADING:
        from concurrent.futures import ThreadPoolExecutor

    work = partial(_convert_pieces, engine, plan, rows, out)
    edges = [n * len(starts) // workers for n in range(workers + 1)]
    own_share, *other_shares = (starts[begin:end] for begin, end in pairwise(edges))
    # Threads that last for one call only, since those of a lasting pool would not survive a fork.
    with ThreadPoolExecutor(workers - 1) as pool:
        others = pool.map(work, other_shares)
        return any([work(own_share), *others])


def _convert_pieces(engine: Engine, plan: Plan, rows: Array, out: Array, starts: range) -> bool:
    quick = True
    any_nan = False
    for start in starts:
        piece = rows[start : start + PIECE].reshape(-1, len(plan.take))
        results = out[start : start + PIECE]
        outcome = engine(plan, quick, piece, results)
        if outcome.needs_full_tape:
            quick = False  # both tapes give the same results, so there is no harm in staying on the full one
            outcome = engine(plan, quick, piece, results)
        any_nan |= outcome.any_nan
    return any_nan
