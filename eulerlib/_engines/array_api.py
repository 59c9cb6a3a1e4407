"""The engine for PyTorch, JAX and other Array API libraries: whole arrays, on their own device.

It always plays the full tape, and so never has to look at a value.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from .._formulas.from_matrix import is_accepted
from .._formulas.options import Options
from .._formulas.primitives import Mask, Primitives, Value, Values
from .derivatives import Differentiable
from .kinds import ANGULAR, Kind
from .libraries import Library
from .plan import Formula, Plan
from .tape import Step, record

#: A harmless flat row of each kind.
STAND_INS: dict[Kind, tuple[float, ...]] = {
    "quat": (1, 0, 0, 0),
    "matrix": (1, 0, 0, 0, 1, 0, 0, 0, 1),
    "euler": (0, 0, 0),
    "rotvec": (0, 0, 0),
    "two quats": (1, 0, 0, 0, 1, 0, 0, 0),
}


class OnDevice(Differentiable):
    """Primitives for a device with float64."""

    rows_are_valid = True  # `convert` sees to that
    cheap_atan2 = True  # since every step is a call to the library

    def once_under_jit(self, x: Step) -> Step:
        return self.note("once_under_jit", x)

    def sincos(self, x: Step, small: bool = False) -> tuple[Step, Step]:
        sin, cos = super().sincos(x)
        return self.once_under_jit(sin), self.once_under_jit(cos)


class OnFloat32Device(OnDevice):
    double = False


class Converted(NamedTuple):
    results: Value
    valid: Mask  # which rows were rotations


def convert(library: Library, plan: Plan, source: Kind, rows: Value, refused: Mask | None) -> Converted:
    """Convert flat rows. Those that the caller has `refused` count as invalid too."""
    xp = library.xp
    rows = xp.astype(rows, library.real, copy=False)
    valid = _are_rotations(library, source, library.constant(rows))
    if refused is not None:
        valid = valid & ~refused
    valid = library.once_under_jit(valid)

    # A row that is no rotation sits out, since its NaN would spoil the gradient of whatever it shares.
    rows = xp.where(valid[..., None], rows, library.array(STAND_INS[source]))
    entries = library.columns(rows)
    inputs = [entries[entry] for entry in plan.take]
    inputs += [library.array(constant) for constant in plan.constants]
    components = _play(library, plan.formula, plan.options, inputs)

    def finish(results: Value) -> Value:
        results = xp.where(valid[..., None], results, math.nan)
        if plan.options.single:
            results = xp.astype(results, xp.float32)
        # No -0.0. A compiler would drop an added zero.
        return xp.where(results == 0.0, results - library.constant(results), results)

    results = library.stack(plan.arranged(components), finish)
    return Converted(xp.reshape(results, (*rows.shape[:-1], *plan.shape)), valid)


def _are_rotations(library: Library, source: Kind, rows: Value) -> Mask:
    if source == "matrix":
        (accepted,) = _play(library, _matrix_is_accepted, Options(), library.columns(rows))
        return accepted
    finite = library.xp.all(abs(rows) < math.inf, axis=-1)
    if source in ANGULAR:
        return finite
    return finite & library.xp.any(rows != 0, axis=-1)


def _matrix_is_accepted(op: Primitives, options: Options, matrix: Values) -> Values:
    return [is_accepted(matrix)]


def _play(library: Library, formula: Formula, options: Options, inputs: list[Value]) -> list[Value]:
    tape = record(formula, options, len(inputs), False, OnDevice if library.double else OnFloat32Device)
    functions = {name: library.function(name) for name in {step.name for step in tape.steps}}

    # Every value so far, by the key that `Step.keys` has for it.
    values: dict[int | str, Value] = dict(enumerate(inputs))
    values.update(zip(map(repr, tape.numbers), library.operands(tape.numbers), strict=True))
    for step in tape.steps:
        values[step.number] = functions[step.name](*map(values.get, step.keys))
        for number in tape.last_needs[step.number]:
            del values[number]  # to free its memory
    return [values[step.number] for step in tape.results]
