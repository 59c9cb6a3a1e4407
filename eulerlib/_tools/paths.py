"""Choosing among the many triples of angles that describe one rotation."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._calls.conversions import OnInvalid, euler_to_matrix, matrix_to_euler
from .._calls.inputs import Array, common_shape
from ..conventions import Convention
from .triples import Triples

#: This close to lock, in eps, the outer angles are rounding noise, and may be chosen freely.
NOISE_EPS = 32


def convert_euler(
    angles: Any,
    source: str | Convention,
    target: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
) -> Any:
    """The same rotations in another convention.

    Parameters
    ----------
    angles : array_like, shape (..., 3)
    source, target : str or Convention
        "The same" means that `euler_to_matrix` gives the same matrix.
    degrees, on_invalid
        As in `quat_to_euler`. The unit applies to input and output.

    Returns
    -------
    array, shape (..., 3)
        With the ranges and the behaviour at lock of `quat_to_euler`.

    Examples
    --------
    >>> convert_euler([90, 0, 90], "ZYX", "ZXZ", degrees=True)
    array([90., 90.,  0.])
    """
    matrix = euler_to_matrix(angles, source, degrees=degrees, on_invalid=on_invalid)
    return matrix_to_euler(matrix, target, degrees=degrees)


def alternate_euler(
    angles: ArrayLike, convention: str | Convention, *, degrees: bool = False, on_invalid: OnInvalid = "raise"
) -> Array:
    """The second solution: the same rotation, with the middle angle on the other side of lock.

    Parameters
    ----------
    angles : array_like, shape (..., 3)
    convention, degrees, on_invalid
        As in `quat_to_euler`.

    Returns
    -------
    ndarray, shape (..., 3)
        The outer angles are half a turn on, in the convention's range. The middle one is in (-pi, pi].

    Examples
    --------
    >>> alternate_euler([180, 80, 180], "XYZ", degrees=True)
    array([  0., 100.,   0.])
    """
    triples, (first, middle, third) = Triples.read(angles, convention, degrees, on_invalid)
    first, third = (triples.wrap(outer, 1, triples.convention.positive) for outer in (first, third))
    return triples.write(first, triples.wrap(-middle, not triples.convention.proper), third)


def closest_euler(
    angles: ArrayLike,
    reference: ArrayLike,
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
) -> Array:
    """Of all the triples for the same rotation, the one nearest to a reference, in the sum of squares.

    It chooses between both solutions and all whole turns, so the result may lie outside the usual
    ranges. Within 32 eps of lock it also shares the turn between the outer angles, and sets the middle
    one to lock.

    Parameters
    ----------
    angles, reference : array_like, shape (..., 3)
        They broadcast. The result has the precision of `angles`.
    convention, degrees, on_invalid
        As in `quat_to_euler`.

    Returns
    -------
    ndarray, shape (..., 3)

    Examples
    --------
    >>> closest_euler([180, 80, 180], [350, 95, 0], "XYZ", degrees=True)
    array([360., 100.,   0.])
    """
    triples, given = Triples.read(angles, convention, degrees, on_invalid)
    _, wanted = Triples.read(reference, convention, degrees, on_invalid, "reference")
    common_shape(angles=given[0].shape, reference=wanted[0].shape)
    first, middle, third = map(triples.tame, given)

    def near(angle: Array, half_turns: int, target: Array) -> Array:
        turns = triples.turns(target - (angle + half_turns * triples.half_turn))
        return triples.plus(angle, half_turns + 2 * turns)

    same = np.array(
        [near(angle, 0, target) for angle, target in zip((first, middle, third), wanted, strict=True)]
    )
    other = np.array(
        [
            near(first, 1, wanted[0]),
            near(-middle, not triples.convention.proper, wanted[1]),
            near(third, 1, wanted[2]),
        ]
    )
    with np.errstate(over="ignore", invalid="ignore"):  # a reference near the largest float
        cost_same, cost_other = (
            sum((c - w) ** 2 for c, w in zip(x, wanted, strict=True)) for x in (same, other)
        )
        lock, distance, sign = triples.nearest_lock(middle)
        total, wanted_total = first + sign * third, wanted[0] + sign * wanted[2]
        share = (near(total, 0, wanted_total) - wanted_total) / 2
        shared = np.array([wanted[0] + share, near(lock, 0, wanted[1]), wanted[2] + sign * share])
    free = (distance <= NOISE_EPS * triples.eps) & np.isfinite(share)
    return triples.write(*np.where(free, shared, np.where(cost_other < cost_same, other, same)))


def unwrap_euler(
    angles: ArrayLike,
    convention: str | Convention,
    *,
    degrees: bool = False,
    axis: int = -2,
    on_invalid: OnInvalid = "raise",
) -> Array:
    """A series of angles made continuous, through wraps, through lock and across gaps of NaN.

    The first sample stays as it is. Each later one becomes the equivalent triple nearest to the last,
    so the angles may leave their usual ranges. Within 32 eps of lock the middle angle is set to lock,
    the third is interpolated between its neighbours in time, and the first takes the rest of the turn.
    That goes for a first sample at lock too, so that the series does not jump on leaving lock.
    Angles beyond 1e7 rad are first reduced by whole turns.

    A path that passes near lock, and not through it, really does swing its outer angles fast. That
    stays: removing it would change the rotations.

    Parameters
    ----------
    angles : array_like, shape (..., time, 3)
    convention, degrees, on_invalid
        As in `quat_to_euler`.
    axis : int
        The axis of time.

    Returns
    -------
    ndarray, of the same shape

    Examples
    --------
    >>> unwrap_euler([[170, 80, 0], [-10, 80, 180], [10, 60, 180]], "ZYX", degrees=True)
    array([[170.,  80.,   0.],
           [170., 100.,   0.],
           [190., 120.,   0.]])
    """
    triples, given = Triples.read(angles, convention, degrees, on_invalid)
    ndim = given[0].ndim + 1
    if not isinstance(axis, int | np.integer) or not -ndim <= axis < ndim or axis % ndim == ndim - 1:
        raise ValueError(
            f"angles must be a series, of shape (..., time, 3), with axis naming time; "
            f"got shape {(*given[0].shape, 3)} and axis={axis!r}"
        )
    if given[0].size == 0:
        return triples.write(*given)
    series = [triples.tame(np.moveaxis(angle, axis % ndim, -1).copy()) for angle in given]
    return triples.write(*(np.moveaxis(angle, -1, axis % ndim) for angle in _unwrap(triples, *series)))


def _unwrap(triples: Triples, first: Array, middle: Array, third: Array) -> list[Array]:
    """Time is the last axis. Every choice is a step relative to the sample before, so sums replace a loop."""
    time = np.arange(first.shape[-1])
    present = ~np.isnan(first)
    lock, distance, sign = triples.nearest_lock(middle)
    firm = distance > NOISE_EPS * triples.eps
    # A series that never leaves lock keeps the third angle of its first sample.
    firm |= ~firm.any(axis=-1, keepdims=True) & present & (time == present.argmax(axis=-1)[..., None])
    free = present & ~firm

    def latest(mask: Array) -> Array | None:
        """For each time, the last one at which the mask held. None if it always holds."""
        if mask.all():
            return None
        return np.maximum.accumulate(np.where(mask, time, mask.argmax(axis=-1)[..., None]), axis=-1)

    def at(angle: Array, times: Array | None) -> Array:
        return angle if times is None else np.take_along_axis(angle, times, axis=-1)

    def steps(angle: Array) -> Array:
        return np.diff(angle, axis=-1, prepend=angle[..., :1])

    def size(step: Array) -> Array:
        return abs(step - 2 * triples.half_turn * triples.turns(step))

    def continuous(angle: Array, half_turns: Array, times: Array | None) -> Array:
        turns = triples.turns(steps(at(angle + half_turns * triples.half_turn, times))).cumsum(axis=-1)
        return triples.plus(angle, half_turns - 2 * turns)

    # Change to the other solution wherever that makes the shorter step.
    before, bent = latest(firm), not triples.convention.proper
    a, c, held = size(steps(at(first, before))), size(steps(at(third, before))), at(middle, before)
    stay = steps(held)
    cross = stay + (bent * triples.half_turn - 2 * held)
    # Over there, each of a and c becomes pi minus itself.
    outer_change = 2 * triples.half_turn * (triples.half_turn - a - c)
    other = np.logical_xor.accumulate((size(cross) ** 2 + outer_change < size(stay) ** 2) & firm, axis=-1)

    turned = continuous(third, other, before)
    if before is not None and free.any():
        after = np.minimum.accumulate(np.where(firm, time, len(time))[..., ::-1], axis=-1)[..., ::-1]
        after = np.where(after < len(time), after, before)
        fraction = (time - before) / np.maximum(after - before, 1)
        chosen = at(turned, before) + fraction * (at(turned, after) - at(turned, before))
        rest = triples.wrap(first + sign * (third - chosen), 0, triples.convention.positive)
        first = np.where(free, rest, first)
        middle, turned, other = np.where(free, lock, middle), np.where(free, chosen, turned), other & ~free
    known = latest(present)
    return [
        continuous(first, other, known),
        continuous(np.where(other, -middle, middle), other & bent, known),
        turned,
    ]
