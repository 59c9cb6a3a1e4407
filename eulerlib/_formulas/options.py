"""The options of a call, as a formula sees them."""

from __future__ import annotations

from dataclasses import dataclass

from .._spans import SIGNED, Span, usual_middle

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
    signs: tuple[float, ...] = (1.0, 1.0, 1.0)
    ranges: tuple[Span, Span, Span] | None = None  # unless they are the usual ones
    zero_first: bool = False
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
    def spans(self) -> tuple[Span, Span, Span]:
        return self.ranges or (SIGNED, usual_middle(self.proper), SIGNED)

    @property
    def usual(self) -> bool:
        return self.ranges is None and self.signs == (1, 1, 1)
