"""A formula written down as a list of steps, which the engines then carry out.

Running a formula on `Step`s computes nothing: each operation only notes itself. Every formula has two
tapes. The quick one leaves out what `maybe` guards (lock, the seam at pi, extreme sizes) and has a
"guard" step in its place. An engine starts on that, and changes to the full one if a guard ever holds.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from .._formulas import trig
from .._formulas.options import Options
from .plan import Formula

#: Floats of this size are one apart, so adding it and taking it away again rounds to a whole number.
ROUNDER = 1.5 * 2.0**52

# Steps are named after NumPy's functions, where it has one.
COMPARISONS = {"less", "less_equal", "greater", "greater_equal", "equal", "not_equal"}
LOGIC = {"logical_and", "logical_or", "logical_xor"}
#: The steps that give a mask.
MASKS = COMPARISONS | LOGIC


def _operator(name: str) -> Callable[..., Any]:
    def method(self: Step, *others: Step | float) -> Step:
        return self.recorder.note(name, self, *others)

    return method


def _reflected_operator(name: str) -> Callable[..., Any]:
    def method(self: Step, other: float) -> Step:
        return self.recorder.note(name, other, self)

    return method


class Step:
    """One operation, which also stands for its result."""

    def __init__(self, recorder: Recorder, name: str, arguments: tuple[Step | float, ...]) -> None:
        self.recorder = recorder
        self.name = name
        self.arguments = arguments
        self.number = len(recorder.steps)
        #: What tells the arguments apart: a step's number, or the text of a float, since 0.0 == -0.0.
        self.keys = tuple(each.number if isinstance(each, Step) else repr(each) for each in arguments)

    @property
    def needs(self) -> list[Step]:
        return [argument for argument in self.arguments if isinstance(argument, Step)]

    __rsub__ = _reflected_operator("subtract")
    __truediv__ = _operator("divide")
    __rtruediv__ = _reflected_operator("divide")
    __mod__ = _operator("fmod")
    __neg__ = _operator("negative")
    __abs__ = _operator("absolute")
    __lt__ = _operator("less")
    __le__ = _operator("less_equal")
    __gt__ = _operator("greater")
    __ge__ = _operator("greater_equal")
    __eq__ = _operator("equal")
    __ne__ = _operator("not_equal")
    __and__ = _operator("logical_and")
    __or__ = _operator("logical_or")
    __xor__ = _operator("logical_xor")

    # Adding 0 and multiplying by 1 or -1 cost no step, so a formula may write h * q for a sign h.

    def __add__(self, other: Step | float) -> Step:
        if isinstance(other, Step) and other.name == "negative":
            return self - other.needs[0]
        if self.name == "negative":
            return other - self.needs[0]
        if not isinstance(other, Step) and other == 0:
            return self
        return self.recorder.note("add", self, other)

    def __sub__(self, other: Step | float) -> Step:
        if isinstance(other, Step) and other.name == "negative":
            return self + other.needs[0]
        return self.recorder.note("subtract", self, other)

    def __mul__(self, other: Step | float) -> Step:
        if not isinstance(other, Step | float):
            return NotImplemented
        if isinstance(other, float) and abs(other) == 1:
            return self if other > 0 else -self
        return self.recorder.note("multiply", self, other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __bool__(self) -> bool:
        raise TypeError("a formula may not branch on data: use where() or maybe()")


class Recorder:
    """Primitives that note what they are asked. `Primitives` says what each one means."""

    double = True
    rows_are_valid = False
    cheap_atan2 = False

    def __init__(self, quick: bool) -> None:
        self.quick = quick
        self.steps: list[Step] = []
        self.known: dict[tuple[object, ...], Step] = {}

    def new_input(self) -> Step:
        self.steps.append(Step(self, "input", ()))
        return self.steps[-1]

    def note(self, name: str, *arguments: Step | float) -> Step:
        """A step that has been taken before is not taken again, so a formula may repeat itself freely."""
        step = Step(self, name, arguments)
        key = name, step.keys
        if key not in self.known:
            self.known[key] = step
            self.steps.append(step)
        return self.known[key]

    def maybe(self, mask: Step) -> bool:
        if self.quick:
            self.note("guard", mask)
        return not self.quick

    def where(self, mask: Step, a: Step | float, b: Step | float) -> Step:
        return self.note("where", mask, a, b)

    def nudge(self, mask: Step, a: Step | float, b: Step | float) -> Step:
        return self.where(mask, a, b)

    def fuse(self, a: Step, b: Step | float, c: Step | float) -> Step:
        if a.name == "negative":  # a subtraction saves the negation
            return -(a.needs[0] * b) + c
        return a * b + c

    def to_grid(self, x: Step, step: float) -> Step:
        if step == 1:
            return self.note("rint", x)
        return (x + step * ROUNDER) - step * ROUNDER

    shorten = to_grid

    def once_under_jit(self, x: Step) -> Step:
        return x

    def copysign(self, x: Step, y: Step) -> Step:
        return self.note("copysign", x, y)

    def sqrt(self, x: Step) -> Step:
        return self.note("sqrt", x)

    def atan(self, x: Step) -> Step:
        return self.note("arctan", x)

    def split_atan2(self, y: Step, x: Step, scale: Step) -> tuple[Step, Step]:
        return trig.split_atan2(self, y, x, scale)

    def atan2(self, y: Step, x: Step) -> Step:
        return self.note("arctan2", y, x)

    def sincos(self, x: Step, small: bool = False) -> tuple[Step, Step]:
        return self.note("sin", x), self.note("cos", x)


@dataclass(frozen=True, eq=False)
class Tape:
    inputs: list[Step]
    steps: list[Step]
    results: list[Step]
    last_needs: dict[int, set[int]]  # for each step, the values that nothing needs after it
    numbers: list[float]  # that the steps take as arguments


@cache
def record(
    formula: Formula, options: Options, inputs: int, quick: bool, primitives: type[Recorder] = Recorder
) -> Tape:
    recorder = primitives(quick)
    components = [recorder.new_input() for _ in range(inputs)]
    results = list(formula(recorder, options, components))

    # Work back from the results, and so drop every step that nothing uses.
    wanted = {result.number for result in results}
    steps = []
    last_needs = {}
    for step in reversed(recorder.steps[inputs:]):
        if step.number in wanted or step.name == "guard":
            last_needs[step.number] = {need.number for need in step.needs} - wanted
            wanted |= last_needs[step.number]
            steps.append(step)
    steps.reverse()

    arguments = [argument for step in steps for argument in step.arguments]
    numbers = {repr(each): each for each in arguments if not isinstance(each, Step)}
    return Tape(components, steps, results, last_needs, list(numbers.values()))
