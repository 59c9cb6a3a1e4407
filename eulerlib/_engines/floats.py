"""The engine for one rotation: a tape written out as straight-line Python, which has nothing to set up."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from .plan import Plan
from .tape import ROUNDER, Step, Tape, record

Row = tuple[float, ...]
#: From one flat row, followed by the plan's constants, to its flat result.
#: It returns None if a guard holds, or if it would divide by zero.
Function = Callable[[list[float]], Row | None]

#: Each step as Python, with its arguments to be filled in.
PATTERNS = {
    "add": "({0} + {1})",
    "subtract": "({0} - {1})",
    "multiply": "({0} * {1})",
    "divide": "({0} / {1})",
    "fmod": "({0} % {1})",
    "negative": "(-{0})",
    "less": "({0} < {1})",
    "less_equal": "({0} <= {1})",
    "greater": "({0} > {1})",
    "greater_equal": "({0} >= {1})",
    "equal": "({0} == {1})",
    "not_equal": "({0} != {1})",
    "logical_and": "({0} and {1})",
    "logical_or": "({0} or {1})",
    "logical_xor": "({0} != {1})",
    "where": "({1} if {0} else {2})",
    "rint": f"({{0}} + {ROUNDER} - {ROUNDER})",
    "absolute": "abs({0})",
    "copysign": "copysign({0}, {1})",
    "sqrt": "sqrt({0})",
    "arctan": "atan({0})",
    "arctan2": "atan2({0}, {1})",
    # Python's sine and cosine raise an error for an infinity.
    "sin": "sin({0} if -inf < {0} < inf else nan)",
    "cos": "cos({0} if -inf < {0} < inf else nan)",
}

SOURCE = """
def convert(row):
    try:
        {body}
    except ZeroDivisionError:
        return None
"""


def convert(plan: Plan, rows: list[list[float]]) -> list[Row]:
    quick = function(plan, True)
    # A formula divides by zero, which Python refuses, only in a row that has a NaN.
    missing = (math.nan,) * len(plan.put)
    results = []
    for row in rows:
        inputs = [*row, *plan.constants]
        results.append(quick(inputs) or function(plan, False)(inputs) or missing)
    return results


@lru_cache(maxsize=1024)
def function(plan: Plan, quick: bool) -> Function:
    tape = record(plan.formula, plan.options, plan.inputs, quick)
    scope: dict[str, Any] = dict(vars(math))
    exec(SOURCE.format(body="\n        ".join(_lines(plan, tape))), scope)
    return scope["convert"]


def _lines(plan: Plan, tape: Tape) -> list[str]:
    names = [f"x{entry}" for entry in range(plan.inputs)]
    lines = [f"{', '.join(names)} = row"]

    # The text that stands for each step's value, by its number. The inputs are the first steps.
    entries = [*plan.take, *range(len(plan.take), plan.inputs)]
    text = {number: names[entry] for number, entry in enumerate(entries)}

    def written(argument: Step | float) -> str:
        return text[argument.number] if isinstance(argument, Step) else repr(float(argument))

    uses = Counter(need.number for step in tape.steps for need in step.needs)
    uses.update(result.number for result in tape.results)
    for step in tape.steps:
        arguments = [written(argument) for argument in step.arguments]
        if step.name == "guard":
            lines.append(f"if {arguments[0]}: return None")
            continue
        expression = PATTERNS[step.name].format(*arguments)
        if uses[step.number] == 1:  # then it needs no name, and is skipped if a `where` does not choose it
            text[step.number] = expression
        else:
            text[step.number] = f"v{step.number}"
            lines.append(f"v{step.number} = {expression}")

    # Adding zero turns -0.0 into 0.0.
    results = [f"{text[result.number]} + 0.0" for result in plan.arranged(tape.results)]
    lines.append(f"return ({', '.join(results)},)")
    return lines
