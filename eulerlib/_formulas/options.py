"""The options of a call, as a formula sees them."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .._spans import SIGNED, Span, usual_middle

#: A rotation this close to lock, in eps, is at lock.
LOCK_EPS = 3.0
#: The places of the three angles, in the order of the sequence's letters.
FIRST, MIDDLE, THIRD = range(3)


@dataclass(frozen=True)
class Options:
    """The options of one call. They are the same for every row, so a formula may branch on them.

    The axes have been renamed, so that every sequence is XYX or XYZ, up to its `handedness`.
    """

    proper: bool = False  # XYX and not XYZ
    mirrored: bool = False  # the renamed axes are left-handed, or the sequence is extrinsic, but not both
    passive: bool = False  # the quaternion is that of the inverse rotation
    signs: tuple[float, ...] = (1.0, 1.0, 1.0)  # -1 for an angle that counts backwards
    ranges: tuple[Span, Span, Span] | None = None  # unless they are the usual ones
    zero_first: bool = False  # at lock the first angle is 0, and not the third
    degrees: bool = False
    single: bool = False  # input and output are float32, whatever the arithmetic is

    @property
    def handedness(self) -> float:
        """The book's h."""
        return -1.0 if self.mirrored else 1.0

    @property
    def eps(self) -> float:
        return 2.0**-23 if self.single else 2.0**-52

    @property
    def half_turn(self) -> float:
        return 180.0 if self.degrees else math.pi

    @property
    def lock_ratio_squared(self) -> float:
        """The square of the short arrow's length over the long one's, at the edge of lock."""
        return (LOCK_EPS * self.eps / 2) ** 2

    @property
    def spans(self) -> tuple[Span, Span, Span]:
        """The range of each angle."""
        return self.ranges or (SIGNED, usual_middle(self.proper), SIGNED)

    @property
    def usual(self) -> bool:
        """Whether all three angles count forwards, in the usual ranges."""
        return self.ranges is None and self.signs == (1, 1, 1)
