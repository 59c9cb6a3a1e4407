"""From the options of a public call to the function that does its work."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any, Literal

import numpy as np

from .._engines.kinds import Kind
from ..conventions import Convention, _as_convention, _flag
from . import inputs
from .inputs import OnInvalid
from .jobs import Job
from .permutations import make_plan
from .shortcuts import with_shortcuts

Engine = Literal["auto", "numpy", "compiled", "numba"]

#: What the public functions call their first argument.
ARGUMENT_NAMES: dict[Kind, str] = {"quat": "quat", "matrix": "matrix", "euler": "angles", "rotvec": "rotvec"}


def make_job(
    source: Kind,
    target: Kind,
    convention: str | Convention,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
    precise: bool = False,
) -> Job:
    """Check every option, since callers may pass anything."""
    inputs.choice("engine", engine, ("compiled", "auto", "numpy", "numba"))
    _check_workers(workers)
    plan = make_plan(
        source,
        target,
        _as_convention(convention, f"{source}_to_{target}", ARGUMENT_NAMES[source]),
        degrees=_flag("degrees", degrees),
        scalar_first=_flag("scalar_first", scalar_first),
        precise=_flag("precise", precise),
    )
    return Job(
        plan,
        source,
        name=ARGUMENT_NAMES[source],
        strict=inputs.is_strict(on_invalid),
        engine="compiled" if engine == "numba" else engine,
        workers=int(workers),
        precise=bool(precise),
        scalar_first=bool(scalar_first),
    )


def _check_workers(workers: object) -> None:
    if not isinstance(workers, int | np.integer) or not (workers >= 1 or workers == -1):
        raise ValueError(f"workers must be a positive whole number, or -1 for every core; got {workers!r}")


@lru_cache(maxsize=1024, typed=True)  # typed, or workers=1.0 would pass for workers=1
def prepared(
    source: Kind,
    target: Kind,
    convention: str | Convention,
    degrees: bool,
    scalar_first: bool,
    on_invalid: OnInvalid,
    engine: Engine,
    workers: int,
    precise: bool,
) -> Callable[[Any], Any]:
    """The conversion as a function of its array alone. Each combination of options is checked only once."""
    job = make_job(source, target, convention, degrees, scalar_first, on_invalid, engine, workers, precise)
    return with_shortcuts(job)
