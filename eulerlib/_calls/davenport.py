"""Davenport's angles: turns about three axes that need not be those of the coordinates."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from numpy.typing import ArrayLike

from .._formulas import davenport as formulas
from ..conventions import _flag
from .davenport_axes import to_proper, unit_axes
from .inputs import OnInvalid
from .preparing import Engine, make_job
from .routes import run


def quat_to_davenport(
    quat: Any,
    axes: ArrayLike,
    *,
    intrinsic: bool = True,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Any:
    """The angles of three turns about any axes, such as a goniometer's, accurate at any distance from lock.

    Parameters
    ----------
    quat : array_like, shape (..., 4)
    axes : array_like, shape (3, 3)
        One axis to a row, of any length. The middle one must be square to the others. A cosine of up to
        2e-6 counts as rounding, and the outer axis is then set square.
    intrinsic : bool
        Each turn carries the later axes with it. If False, the axes stay fixed.
    degrees, scalar_first, on_invalid, engine, workers
        As in `quat_to_euler`.

    Returns
    -------
    array, shape (..., 3)
        The outer angles are in (-pi, pi]. The middle one is in the half turn from lock to lock that
        includes 0, as in SciPy. At lock the third is 0.

    Examples
    --------
    >>> quat_to_davenport([1, 0, 1, 0], [[0, 0, 1], [0, 1, 0], [1, 0, 1]], degrees=True)
    array([  0.,   0., 180.])
    """
    job = make_job("quat", "euler", "XYX", degrees, scalar_first, on_invalid, engine, workers)
    constants = to_proper(unit_axes(axes), _flag("intrinsic", intrinsic))
    plan = replace(job.plan, formula=formulas.quat_to_davenport, constants=constants)
    return run(replace(job, plan=plan), quat)


def davenport_to_quat(
    angles: Any,
    axes: ArrayLike,
    *,
    intrinsic: bool = True,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Any:
    """Unit quaternions from the angles of three turns about any axes.

    Parameters
    ----------
    angles : array_like, shape (..., 3)
    axes, intrinsic
        As in `quat_to_davenport`.
    degrees, scalar_first, on_invalid, engine, workers
        As in `quat_to_euler`.

    Returns
    -------
    array, shape (..., 4)
        The product of the three turns, so w may be negative.

    Examples
    --------
    >>> davenport_to_quat([0, 0, 180], [[0, 0, 1], [0, 1, 0], [3, 0, 4]], degrees=True)
    array([0.6, 0. , 0.8, 0. ])
    """
    job = make_job("euler", "quat", "XYX", degrees, scalar_first, on_invalid, engine, workers)
    order = [0, 1, 2] if _flag("intrinsic", intrinsic) else [2, 1, 0]
    constants = tuple(unit_axes(axes)[order].ravel().tolist())
    plan = replace(job.plan, formula=formulas.davenport_to_quat, take=tuple(order), constants=constants)
    return run(replace(job, plan=plan), angles)
