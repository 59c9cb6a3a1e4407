"""The options of a call, as a formula sees them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

#: A rotation this close to lock, in eps, is at lock.
LOCK_EPS = 3.0


@dataclass(frozen=True)
class Options:
    """The options of one call. They are the same for every row, so a formula may branch on them.

    The engine permutes the axes so that every sequence is XYX or XYZ, up to the sign `mirrored`.
    """

    proper: bool = False  # XYX and not XYZ
    mirrored: bool = False  # the permuted axes are left-handed, or the sequence is extrinsic, but not both
    passive: bool = False
    positive: bool = False
    degrees: bool = False
    single: bool = False  # input and output are float32

    @property
    def sign(self) -> float:
        """The book's s."""
        return -1.0 if self.mirrored else 1.0

    @property
    def eps(self) -> float:
        return 2.0**-23 if self.single else 2.0**-52

    @property
    def lock(self) -> float:
        """|v|^2 / |u|^2 at the edge of lock: the squared tangent of half the distance."""
        return (LOCK_EPS * self.eps / 2) ** 2

    @property
    def seam(self) -> float:
        """An outer angle this far (in radians) past the closed end of its range is nearest to that end."""
        if not self.positive:
            return self.eps
        # Half the gap between the highest angle and a whole turn. The sine knows 2 pi better than math.tau.
        return (math.radians(360 - self.ends[1]) if self.degrees else -math.sin(self.ends[1])) / 2

    @property
    def ends(self) -> tuple[float, float]:
        """The lowest and the highest outer angle, such that both are in range once rounded for output."""
        half_turn, real = 180.0 if self.degrees else math.pi, np.float32 if self.single else np.float64
        inside = float(np.nextafter(real(half_turn), real(0)))
        return (0.0, 2 * inside) if self.positive else (-inside, half_turn)
