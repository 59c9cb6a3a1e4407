"""A joint's series, cut near lock into stretches that each keep close to the pose at rest."""

from __future__ import annotations

import numpy as np

from .._calls.conversions import angle_between, euler_to_quat
from .._calls.inputs import Array
from .triples import Triples

#: Near lock means within two of the body's steps, but within these limits, in half turns.
NEAR = 5 / 180, 30 / 180


class Stretches:
    """Time is the last axis of every array. In `held`, a gap repeats the sample before it."""

    def __init__(self, triples: Triples, pose: list[Array], held: list[Array], present: Array) -> None:
        self.triples, self.pose, self.present = triples, pose, present
        quats = euler_to_quat(triples.write(*held), triples.convention, degrees=triples.degrees)
        step = angle_between(quats[..., :-1, :], quats[..., 1:, :], degrees=triples.degrees)
        distance = triples.nearest_lock(held[1])[1]
        near = np.clip(2 * step, *np.multiply(NEAR, triples.half_turn))
        starts = np.ones(present.shape, bool)
        starts[..., 1:] = np.minimum(distance[..., :-1], distance[..., 1:]) < near
        self.number = starts.cumsum().reshape(starts.shape) - 1

    def _mean(self, values: Array, number: Array) -> Array:
        """For each sample, the mean over all that have its number."""
        sums = np.bincount(number.ravel(), np.where(self.present, values, 0).ravel())
        return (sums / np.maximum(np.bincount(number.ravel(), self.present.ravel()), 1))[number]

    def nearer_on_other_side(self, first: Array, third: Array, other: Array) -> Array:
        """Where a whole stretch should swap solutions. `other` marks the samples already swapped."""
        half = self.triples.half_turn
        apart = [
            angle + other * half - rest for angle, rest in ((first, self.pose[0]), (third, self.pose[2]))
        ]
        # On the other side each gap g becomes pi - g, so the sum of squares falls if the gaps add to over pi.
        gaps = [abs(a - 2 * half * self.triples.turns(a)) for a in apart]
        return self._mean(gaps[0] + gaps[1], self.number) > half

    def turns_from_rest(self, letter: int, angle: Array) -> Array:
        """The whole turns to take off. The middle angle's are the same for a whole series."""
        number = np.broadcast_to(self.number[..., :1], angle.shape) if letter == 1 else self.number
        return self.triples.turns(self._mean(angle - self.pose[letter], number))
