"""The call that takes two arrays of quaternions, and pairs them up."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .._engines.libraries import Library, library_of
from .._engines.plan import Plan
from .._formulas.from_two_quats import angle_between
from .._formulas.options import Options
from .._formulas.rescale import rescale
from ..conventions import _flag
from . import inputs
from .inputs import OnInvalid
from .jobs import Job
from .routes import is_dask, is_foreign, run


def between(p: object, q: object, scalar_first: bool, degrees: bool, on_invalid: OnInvalid) -> Any:
    """Check each side by itself, and then run on rows of eight."""
    pairs = _side_by_side(
        checked_quat(p, "p", scalar_first, on_invalid),
        checked_quat(q, "q", scalar_first, on_invalid),
    )
    options = Options(degrees=_flag("degrees", degrees))
    plan = Plan(angle_between, options, take=tuple(range(8)), put=(0,), shape=())
    angles = run(Job(plan, "two quats", "p and q", strict=False), pairs)
    return angles[()] if isinstance(angles, np.ndarray) else angles  # for one pair, a scalar


def checked_quat(quat: object, name: str, scalar_first: bool, on_invalid: OnInvalid) -> Any:
    """Quaternions of moderate length, with w first, or an error that calls them `name`."""
    take = (0, 1, 2, 3) if _flag("scalar_first", scalar_first) else (3, 0, 1, 2)
    plan = Plan(rescale, Options(), take, put=(0, 1, 2, 3), shape=(4,))
    job = Job(plan, "quat", name, strict=inputs.is_strict(on_invalid), scalar_first=bool(scalar_first))
    return run(job, quat)


def _side_by_side(p: Any, q: Any) -> Any:
    """p and q, broadcast and joined, in whichever library is not NumPy."""
    _check_libraries(p, q)
    if any(map(math.isnan, (*p.shape, *q.shape))):
        raise ValueError("p and q need known lengths to be paired: call compute_chunk_sizes() first")
    inputs.common_shape(p=p.shape[:-1], q=q.shape[:-1])

    foreign_sides = [side for side in (p, q) if is_foreign(side) and not is_dask(side)]
    if not foreign_sides:  # NumPy hands these on to Dask, if either side is lazy
        shape = np.broadcast_shapes(p.shape, q.shape)
        return np.concatenate([np.broadcast_to(side, shape) for side in (p, q)], axis=-1)

    library = library_of(foreign_sides[0])
    sides = [side if is_foreign(side) else _on_device(library, side) for side in (p, q)]
    return library.xp.concat(library.xp.broadcast_arrays(*sides), axis=-1)


def _check_libraries(p: Any, q: Any) -> None:
    """NumPy's arrays go with any others, but no other two libraries mix."""
    others = [side for side in (p, q) if not isinstance(side, np.ndarray)]
    libraries = {"dask" if is_dask(side) else library_of(side).xp for side in others}
    if len(libraries) > 1:
        raise TypeError(
            f"p and q come from different libraries: got {type(p).__name__} and {type(q).__name__}"
        )


def _on_device(library: Library, quat: inputs.Array) -> Any:
    if not library.double:  # then it must be of a length that float32 can hold
        _, exponent = np.frexp(abs(quat).max(axis=-1, keepdims=True))
        quat = np.ldexp(quat, -exponent).astype(np.float32)
    return library.xp.asarray(quat, device=library.device)
