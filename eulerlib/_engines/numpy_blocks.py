"""The NumPy engine: a tape as ufunc calls on a block of rows at a time.

NumPy's time goes on moving data, so the calls write into a few aligned buffers, reused as soon as
their values are dead, which together fit in cache.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .outcome import Outcome
from .plan import Plan
from .tape import MASKS, Step, Tape, record

BLOCK = 8192
#: The float64 numbers in a cache line.
LINE = 8

Array = NDArray[Any]


def convert(plan: Plan, quick: bool, rows: Array, out: Array) -> Outcome:
    """Fill `out` from `rows`."""
    program = _program(record(plan.formula, plan.options, plan.inputs, quick))
    values = _values(program, min(len(rows), BLOCK))
    any_nan = False
    with np.errstate(all="ignore"):
        for start in range(0, len(rows), BLOCK):
            block = rows[start : start + BLOCK]
            if len(block) != len(values[0]):
                values = _values(program, len(block))

            _load(plan, block, values)
            try:
                for function, arguments in program.calls:
                    function(*arguments(values))
            except GuardError:
                return Outcome(needs_full_tape=True, any_nan=False)
            results = [values[place] for place in program.results]
            _store(plan, results, out[start : start + BLOCK])
            any_nan = any_nan or bool(np.count_nonzero(np.isnan(results[0])))
    return Outcome(needs_full_tape=False, any_nan=any_nan)


def _load(plan: Plan, block: Array, values: list[Array]) -> None:
    """The tape's inputs have the first places."""
    for place, entry in enumerate(plan.take):
        values[place][...] = block[:, entry]
    for place, constant in enumerate(plan.constants, len(plan.take)):
        values[place].fill(constant)


def _store(plan: Plan, results: list[Array], out: Array) -> None:
    for result, entry in zip(results, plan.put, strict=True):
        np.add(result, 0.0, out[:, entry], dtype=out.dtype)  # adding zero turns -0.0 into 0.0


class GuardError(Exception):
    """Some row needs the full tape."""


def _guard(mask: Array, unused_out: Array) -> None:
    if np.count_nonzero(mask):
        raise GuardError


def _where(mask: Array, a: Array, b: Array, out: Array) -> None:
    """np.where without its branch, which a random mask mispredicts half the time."""
    bits = out.view(np.int64)
    b_bits = b.view(np.int64)
    np.bitwise_xor(a.view(np.int64), b_bits, bits)  # the bits that would change b into a
    np.multiply(bits, mask, bits)
    np.bitwise_xor(bits, b_bits, bits)


#: The steps that are not NumPy's function of the same name.
OWN_FUNCTIONS: dict[str, Callable[..., None]] = {"guard": _guard, "where": _where}


class Call(NamedTuple):
    function: Callable[..., Any]
    arguments: Callable[[list[Array]], Any]  # picks them from the values, with the output last


@dataclass(frozen=True)
class Program:
    """A tape with a place for every value. Places count the real buffers, then masks, then constants."""

    calls: list[Call]
    results: list[int]
    reals: int
    masks: int
    constants: list[Array]


class Buffer(NamedTuple):
    is_mask: bool
    number: int  # among those of its kind


def _allocate(tape: Tape) -> dict[int, Buffer]:
    """A buffer for each step, by its number. A dead value's buffer is used again."""
    buffers = {step.number: Buffer(False, step.number) for step in tape.inputs}
    live = set(buffers.values())
    for step in tape.steps:
        # A step may write over what it reads, except that `_where` reads its last argument twice.
        live -= {buffers[number] for number in tape.last_needs[step.number]}
        taken = live | {buffers[step.needs[-1].number]} if step.name == "where" else live

        candidates = (Buffer(step.name in MASKS, n) for n in itertools.count())
        buffers[step.number] = next(buffer for buffer in candidates if buffer not in taken)
        if step.name != "guard":  # which has no value
            live.add(buffers[step.number])
    return buffers


@cache
def _program(tape: Tape) -> Program:
    buffers = _allocate(tape)
    distinct = set(buffers.values())
    masks = sum(buffer.is_mask for buffer in distinct)
    reals = len(distinct) - masks
    constants: list[Array] = []

    def place(value: Step | float) -> int:
        if isinstance(value, Step):
            buffer = buffers[value.number]
            return reals + buffer.number if buffer.is_mask else buffer.number
        constants.append(np.array(float(value)))
        return reals + masks + len(constants) - 1

    calls = []
    for step in tape.steps:
        function = OWN_FUNCTIONS.get(step.name) or getattr(np, step.name)
        places = [place(value) for value in (*step.arguments, step)]
        calls.append(Call(function, itemgetter(*places)))
    return Program(calls, [place(result) for result in tape.results], reals, masks, constants)


def _values(program: Program, count: int) -> list[Array]:
    """The array at each place, for `count` rows. Each real buffer starts on a cache line."""
    whole_lines = count + -count % LINE
    # The gap is for NumPy 1.26, which takes touching buffers to overlap, and then uses another arctan2.
    stride = whole_lines + LINE
    size = stride * program.reals
    memory = np.empty(size + LINE)
    address = memory.ctypes.data // memory.itemsize
    start = -address % LINE
    reals = memory[start : start + size].reshape(-1, stride)[:, :count]
    masks = np.empty((program.masks, count), np.bool_)
    return [*reals, *masks, *program.constants]
