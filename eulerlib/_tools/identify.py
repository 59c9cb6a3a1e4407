"""Working out which convention some angles are in, from examples."""

from __future__ import annotations

import warnings
from dataclasses import dataclass, replace
from itertools import permutations, product

import numpy as np
from numpy.typing import ArrayLike

from .._calls import bad_rows, inputs
from .._calls.conversions import OnInvalid, euler_to_quat, matrix_to_quat
from .._calls.inputs import Array
from .._calls.pairs import between, checked_quat
from .._formulas import Options
from ..conventions import SEQUENCES, Convention

SCREEN = 64  # examples on which every reading is tried, before the survivors meet them all


@dataclass(frozen=True)
class Reading:
    """One way to read the examples given to `identify_convention`.

    Attributes
    ----------
    convention : Convention
    degrees : bool
    scalar_first : bool
        Whether the quaternions are (w, x, y, z). False for matrices.
    residual : float
        The largest angle, in radians, between an example's rotation and its angles read this way.
    """

    convention: Convention
    degrees: bool
    scalar_first: bool
    residual: float

    def __str__(self) -> str:
        options = f"degrees={self.degrees}, scalar_first={self.scalar_first}"
        return f"{self.convention!r}, {options}, residual {self.residual:.2g} rad"


def _conventions() -> list[Convention]:
    """Each distinct convention once, the plainest first.

    An extrinsic sequence is the reversed intrinsic one, stored backwards, so it is needed only where
    it spares a stored order.
    """
    plain = [(sequence, (0, 1, 2)) for sequence in SEQUENCES]
    shuffled = [
        (sequence, order) for sequence in SEQUENCES[:12] for order in permutations(range(3)) if order[1] != 1
    ]
    return [Convention(s, order=o, passive=passive) for passive in (False, True) for s, o in plain + shuffled]


def _examples(
    angles: ArrayLike, rotations: ArrayLike, on_invalid: OnInvalid
) -> tuple[Array, Array, bool, float]:
    """The complete pairs as flat angles and quaternions, whether those were matrices, and their eps."""
    triples, single = bad_rows.finite_rows(angles, "angles", (3,), on_invalid)
    given, leading = inputs.real_array(rotations, "rotations"), triples.shape[:-1]
    row = given.shape[len(leading) :]
    if given.shape[: len(leading)] != leading or row not in ((4,), (3, 3), *inputs.POSES):
        raise ValueError(
            f"angles of shape {triples.shape} need as many rotations: quaternions of shape {(*leading, 4)} "
            f"or matrices of shape {(*leading, 3, 3)}; got {given.shape}"
        )
    matrices, doubles = row != (4,), given.astype(np.float64)
    if matrices:
        quats = matrix_to_quat(doubles, on_invalid=on_invalid)
    else:
        quats = checked_quat(doubles, "rotations", True, on_invalid)
    complete = ~np.isnan(triples[..., 0]) & ~np.isnan(quats[..., 0])
    if not complete.any():
        raise ValueError("there is no example to go by: need at least one pair without a NaN")
    return triples[complete], quats[complete], matrices, Options(single=single or inputs.is_single(given)).eps


def _with_range(reading: Reading, triples: Array) -> Reading:
    convention, half_turn = reading.convention, 180 if reading.degrees else np.pi
    outer = np.delete(triples, convention.order.index(1), axis=1) / half_turn
    positive = bool(outer.min() >= 0 and 1.01 < outer.max() < 2.01)
    return replace(reading, convention=replace(convention, positive=positive))


def identify_convention(
    angles: ArrayLike, rotations: ArrayLike, *, tolerance: float = 0.03, on_invalid: OnInvalid = "raise"
) -> list[Reading]:
    """Find the convention, unit and quaternion order under which angles describe the given rotations.

    It tries every sequence, stored order, sense, unit and quaternion order. Readings that always agree,
    such as "ZYX" stored backwards and "xyz", count once. Outer angles that are never negative and go
    past a half turn make the convention `positive`.

    Parameters
    ----------
    angles : array_like, shape (..., 3)
    rotations : array_like, shape (..., 4) or (..., 3, 3)
        The same rotations as quaternions, matrices or poses. Pairs with a NaN are left out.
    tolerance : float
        The largest residual that counts as a match, in radians. The default admits angles rounded to
        whole degrees. A reading that is over ten times worse than the best is no match either.
    on_invalid
        As in `quat_to_euler`.

    Returns
    -------
    list of Reading
        Best first: one if the examples settle it, several if they are ambiguous, none if nothing fits.

    Warns
    -----
    UserWarning
        Unless there is exactly one match. It says what to try next.

    Examples
    --------
    >>> (reading,) = identify_convention([10, 20, 30], [0.9515, 0.0381, 0.1893, 0.2393])
    >>> reading.convention, reading.degrees, reading.scalar_first
    (Convention('xyz'), True, True)
    """
    inputs.check_tolerance(tolerance)
    triples, quats, matrices, eps = _examples(angles, rotations, on_invalid)

    def measure(reading: Reading, rows: slice) -> Reading:
        first = reading.scalar_first
        # On NumPy, since so many conventions would each have to be compiled.
        built = euler_to_quat(
            triples[rows], reading.convention, degrees=reading.degrees, scalar_first=first, engine="numpy"
        )
        return replace(reading, residual=float(between(built, quats[rows], first, False, "raise").max()))

    choices = product(_conventions(), (False, True), (False,) if matrices else (False, True))
    spread = slice(None, None, -(-len(triples) // SCREEN))
    screened = sorted((measure(Reading(*c, np.inf), spread) for c in choices), key=lambda r: r.residual)
    # More examples can only raise a residual, so the screen's order says when to stop.
    readings: list[Reading] = []
    limit = np.inf
    for reading in screened:
        if readings and reading.residual > limit:
            break
        readings.append(_with_range(measure(reading, slice(None)), triples))
        limit = min(limit, tolerance, max(10 * readings[-1].residual, 64 * eps))
    readings.sort(key=lambda reading: max(reading.residual, 64 * eps))
    matches = [reading for reading in readings if reading.residual <= limit]

    if not matches:
        warnings.warn(
            f"No convention fits within {tolerance} rad. The nearest tried is {readings[0]}. Check that the "
            "rows are paired in time, and look for an outlier, a negated angle or a fixed mounting rotation.",
            stacklevel=2,
        )
    elif len(matches) > 1:
        warnings.warn(
            f"The examples are ambiguous: {len(matches)} different readings fit. Add one whose three angles "
            "are large, unequal and not multiples of 90 degrees.",
            stacklevel=2,
        )
    return matches
