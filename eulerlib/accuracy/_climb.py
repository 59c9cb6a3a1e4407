"""A search for the worst case: from the worst samples, through neighbouring floats, keeping what is worse."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from . import _bulk
from ._doubled import Doubled
from ._format import Array, Format
from ._subject import Subject

PARENTS = 32
CHILDREN = 64


def _step_floats(rows: Array, rng: np.random.Generator) -> Array:
    """Move some entries by a few floats. The others, and so many of the rounding errors, stay."""
    steps = rng.integers(-2, 3, rows.shape) * (rng.random(rows.shape) < 0.4)
    return rows + steps.astype(rows.dtype) * np.spacing(rows)


def _step_rotation(rows: Array, form: Format, rng: np.random.Generator) -> Array:
    """Turn about one axis by any amount. A turn about the first or third keeps the distance from lock."""
    count, axis, on_left = len(rows), int(rng.integers(3)), rng.random() < 0.5
    angle = rng.choice([-1, 1], count) * float(np.finfo(rows.dtype).eps) ** rng.random(count)
    if form.shape == (3,):
        return (rows + np.outer(np.degrees(angle) if form.degrees else angle, np.eye(3)[axis])).astype(
            rows.dtype
        )
    turn = _bulk.turn(_bulk.IDENTITY, axis, angle, degrees=False)
    if form.kind == "matrix":
        matrix = np.array([[entry.rounded for entry in row] for row in _bulk.to_matrix(turn)]).transpose(
            2, 0, 1
        )
        return (matrix @ rows if on_left else rows @ matrix).astype(rows.dtype)
    shift = 0 if form.scalar_first else 1
    q = [Doubled(part) for part in np.roll(rows.astype(np.float64), shift, axis=1).T]
    product = _bulk.multiply(turn, q) if on_left else _bulk.multiply(q, turn)
    return np.roll(np.stack([part.rounded for part in product], axis=1), -shift, axis=1).astype(rows.dtype)


def climb(
    subject: Subject, inputs: Array, errors: Array, rounds: int, rng: np.random.Generator
) -> Iterator[tuple[Array, Array]]:
    """Yield the inputs tried in each round, with their errors.

    No input may drift further from unit norm or orthogonality than its ancestor was, give or take
    rounding: otherwise the search would only find that garbage in gives garbage out.
    """
    form = subject.source
    inputs, errors = inputs.copy(), errors.copy()
    allowed = np.maximum(form.defect(inputs) * 1.01, 2 * np.finfo(inputs.dtype).eps)
    parent = np.repeat(np.arange(len(inputs)), CHILDREN)
    for number in range(rounds):
        start = inputs[parent]
        children = _step_floats(start, rng) if number % 3 == 2 else _step_rotation(start, form, rng)
        fair = form.defect(children) <= allowed[parent]
        children[~fair] = start[~fair]
        found = subject.errors(children)
        yield children, found
        best = found.reshape(-1, CHILDREN).argmax(axis=1) + np.arange(len(inputs)) * CHILDREN
        better = found[best] > errors
        inputs[better], errors[better] = children[best[better]], found[best[better]]
