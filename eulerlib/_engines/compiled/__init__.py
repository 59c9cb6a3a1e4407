"""The compiled engine: a formula as one vector loop, compiled in memory when it is first needed."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..plan import Plan
from ..tape import record

#: kernel(rows, out, count, plan.layout), on C-contiguous arrays of the plan's type. It returns 0, or a sum
#: of `GUARDED` (some row needs the full tape, and the work is void) and `MISSING` (some row is NaN).
Kernel = Callable[[NDArray[Any], NDArray[Any], int, bytes], int]
GUARDED, MISSING = 1, 2

_KERNELS: dict[tuple[Any, ...], Kernel | str] = {}

# A child forked in the middle of an import or a compilation would inherit its locks, held for ever.
LOADING = threading.RLock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=LOADING.acquire, after_in_parent=LOADING.release, after_in_child=LOADING.release
    )


class UnavailableError(ImportError):
    """llvmlite is missing, or cannot compile here."""


def _compile(plan: Plan, quick: bool) -> Kernel | str:
    """The kernel, or why there is none."""
    try:
        from . import jit, loop, polynomials

        tape = record(plan.formula, plan.options, plan.inputs, quick, polynomials.Polynomials)
        return jit.load(loop.source(tape, plan.options.single, len(plan.constants)))
    except ImportError as error:
        return str(error)
    except Exception as error:
        return f'engine="compiled" failed to compile ({error!r}). Reinstall llvmlite, or use engine="numpy".'


def kernel(plan: Plan, quick: bool) -> Kernel:
    """A failure is remembered too, so that one call always gives the same bits."""
    key = plan.formula, plan.options, quick
    if key not in _KERNELS:
        with LOADING:
            if key not in _KERNELS:
                _KERNELS[key] = _compile(plan, quick)
    if isinstance(found := _KERNELS[key], str):
        raise UnavailableError(found)
    return found


def convert(plan: Plan, quick: bool, rows: NDArray[Any], out: NDArray[Any]) -> tuple[bool, bool]:
    """As `numpy_blocks.convert`."""
    status = kernel(plan, quick)(np.ascontiguousarray(rows, out.dtype), out, len(out), plan.layout)
    return bool(status & GUARDED), bool(status & MISSING)
