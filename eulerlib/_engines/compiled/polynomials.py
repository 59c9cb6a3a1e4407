"""The compiled engine's arctangent, sine and cosine, made of steps that have vector instructions.

Only here may a multiply and an add fuse. In the formulas that would break exact zeros, and let this
engine decide lock differently from the others.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..._formulas import trig
from ..._formulas.coefficients import ATAN, COS, HALF_PI, SIN
from ..derivatives import Differentiable
from ..tape import Recorder, Step


class Polynomials(Recorder):
    def fma(self, a: Step | float, b: Step | float, c: Step | float) -> Step:
        return self.note("fma", a, b, c)

    fuse = fma

    def horner(self, coefficients: Sequence[float], x: Step) -> Step:
        highest, second, *others = coefficients
        total = self.fma(x, highest, second)
        for coefficient in others:
            total = self.fma(total, x, coefficient)
        return total

    def atan(self, x: Step) -> Step:
        square = x * x
        # Two short chains, of the odd and the even powers, are quicker than one long one.
        odd = self.horner(ATAN[1::2], square * square)
        even = self.horner(ATAN[::2], square * square)
        return self.fma(x * square, self.fma(odd, square, even), x)

    def sincos(self, x: Step, small: bool = False) -> tuple[Step, Step]:
        if small:
            return self._near_zero(x, 0.0)

        # Cody and Waite's reduction by quarter turns, keeping what the rounding of the rest loses.
        quarters = self.to_grid(x * (2 / math.pi), 1.0)
        exact_head = self.fma(quarters, -HALF_PI[0], x)
        rest = self._less_the_tail(exact_head, quarters)
        lost = self._less_the_tail(exact_head - rest, quarters)
        sin, cos = self._near_zero(rest, lost)
        sin, cos = trig.add_quarter_turns(self, sin, cos, quarters)

        huge = abs(x) > 2.0**20  # the reduction is exact only so far, and then the C library takes over
        if self.maybe(huge):
            library_sin, library_cos = super().sincos(x)
            sin = self.where(huge, library_sin, sin)
            cos = self.where(huge, library_cos, cos)
        return sin, cos

    def _less_the_tail(self, x: Step, quarters: Step) -> Step:
        """x, less so many times the second and third parts of pi/2."""
        return self.fma(quarters, -HALF_PI[2], self.fma(quarters, -HALF_PI[1], x))

    def _near_zero(self, x: Step, lost: Step | float) -> tuple[Step, Step]:
        """The sine and cosine of x + lost, for |x| <= pi/4."""
        square = x * x
        parabola = self.fma(square, -0.5, 1.0)
        sin = x + self.fma(x * square, self.horner(SIN, square), lost)
        parabola_lost = self.fma(square, -0.5, 1.0 - parabola)
        cos = parabola + self.fma(square * square, self.horner(COS, square), parabola_lost - x * lost)
        return sin, cos


class Gradients(Differentiable, Polynomials):
    """For a backward pass."""

    def atan(self, x: Step) -> Step:
        """With the true slope, and not the polynomial's. Second derivatives are not needed here."""
        fixed = self.constant(x)
        zero_with_slope = (x - fixed) / (1.0 + fixed * fixed)
        return self.constant(super().atan(x)) + zero_with_slope
