"""The numba engine: the loop around a formula, compiled once for each `Options` and cached on disk."""

from __future__ import annotations

import hashlib
import os
import threading
from dataclasses import fields
from functools import cache
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic
from numpy.typing import NDArray

from ..plan import Plan
from ..tape import Tape, record
from .polynomials import Polynomials
from .vectors import WIDTH, Rows, emit

FLAGS = types.UniTuple(types.boolean, 2)

_TAPES: dict[str, Tape] = {}
_KERNELS: dict[tuple[Any, ...], Any] = {}

# A child forked in the middle of a compilation would inherit numba's locks, held for ever.
_COMPILING = threading.Lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_COMPILING.acquire, after_in_parent=_COMPILING.release, after_in_child=_COMPILING.release
    )


@intrinsic(prefer_literal=True)  # type: ignore[untyped-decorator]
def _block(typing: Any, name: Any, rows: Any, out: Any, start: Any, take: Any, put: Any) -> Any:
    """Run the tape called `name` on the block of rows at `start`."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        def locate(array: int, order: int) -> Rows:
            data = context.make_array(signature.args[array])(context, builder, arguments[array]).data
            places = cgutils.unpack_tuple(builder, arguments[order])
            offset = builder.mul(arguments[3], cgutils.intp_t(len(places)))
            return Rows(builder, builder.gep(data, [offset]), context.get_data_type(rows.dtype), places)

        flags = emit(builder, _TAPES[name.literal_value], locate(1, 4), locate(2, 5))
        return context.make_tuple(builder, FLAGS, flags)

    return FLAGS(name, rows, out, start, take, put), generate


@cache
def _source_digest() -> str:
    """Numba's cache notices changes to this file alone, and the kernels are made of others too."""
    package = Path(__file__).parents[2]
    files = sorted([*package.glob("_engines/**/*.py"), *package.glob("_formulas/*.py")])
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()


def _compile(plan: Plan, quick: bool, use_cache: bool) -> Any:
    flags = [flag.name for flag in fields(plan.options) if getattr(plan.options, flag.name)]
    title = "_".join([plan.formula.__name__, *flags, "quick" if quick else "full"])
    name = f"{title} {_source_digest()}"
    _TAPES[name] = record(plan.formula, plan.options, len(plan.take), quick, Polynomials)

    def kernel(rows: Any, out: Any, take: Any, put: Any) -> tuple[bool, bool]:
        any_missing = False
        for start in range(0, len(rows), WIDTH):
            # The last block may overlap the one before it.
            guarded, missing = _block(name, rows, out, min(start, len(rows) - WIDTH), take, put)
            if guarded:
                return True, False
            any_missing |= missing
        return False, any_missing

    # A cache file for each kernel, so that processes which compile at the same time cannot mix them up.
    kernel.__name__ = kernel.__qualname__ = title
    real = types.float32 if plan.options.single else types.float64
    signature = FLAGS(
        types.Array(real, 2, "C", readonly=True),
        types.Array(real, 2, "C"),
        types.UniTuple(types.intp, len(plan.take)),
        types.UniTuple(types.intp, len(plan.put)),
    )
    return numba.njit(signature, nogil=True, cache=use_cache)(kernel)


def _kernel(plan: Plan, quick: bool) -> Any:
    key = plan.formula, plan.options, quick
    if key not in _KERNELS:
        with _COMPILING:
            if key not in _KERNELS:
                try:
                    _KERNELS[key] = _compile(plan, quick, use_cache=True)
                except (RuntimeError, OSError):  # nowhere to write a cache
                    _KERNELS[key] = _compile(plan, quick, use_cache=False)
    return _KERNELS[key]


def convert(plan: Plan, quick: bool, rows: NDArray[Any], out: NDArray[Any]) -> tuple[bool, bool]:
    """As `numpy_blocks.convert`."""
    if len(rows) >= WIDTH:
        return _kernel(plan, quick)(np.require(rows, out.dtype, ["C", "A"]), out, plan.take, plan.put)
    padded = np.empty((WIDTH, out.shape[1]), out.dtype)
    flags = convert(plan, quick, rows[np.arange(WIDTH) % len(rows)], padded)
    out[:] = padded[: len(out)]
    return flags
