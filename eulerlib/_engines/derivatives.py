"""Derivatives: primitives that have the right ones, and a formula's backward pass as another formula."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import cast

from .._formulas.options import Options
from .._formulas.primitives import Primitives, Values
from .plan import Formula, Plan
from .tape import Recorder, Step


class Differentiable(Recorder):
    """Primitives whose derivatives are right, or at least finite."""

    def constant(self, x: Step | float) -> Step:
        """The same value, with no derivative."""
        return self.note("constant", x)

    def nudge(self, mask: Step, a: Step | float, b: Step | float) -> Step:
        zero_with_slope = self.constant(b) - b
        return self.where(mask, a - zero_with_slope, b)

    def to_grid(self, x: Step, step: float) -> Step:
        return self.note("rint", self.constant(x) * (1 / step)) * step

    def shorten(self, x: Step, step: float) -> Step:
        return x + self.constant(self.to_grid(x, step) - x)

    def sqrt(self, x: Step) -> Step:
        zero = x == 0.0  # the slope is infinite there, and infinity times zero would spoil a gradient
        root = super().sqrt(self.where(zero, 1.0, x))
        return self.where(zero, 0.0, root)


#: The chain rule. From the gradient g of a step's result y, and its arguments, it gives their gradients.
#: None is for an argument that has none, and the steps that are not listed are flat.
CHAIN: dict[str, Callable[..., Values]] = {
    "add": lambda op, g, y, a, b: (g, g),
    "subtract": lambda op, g, y, a, b: (g, -g),
    "multiply": lambda op, g, y, a, b: (g * b, g * a),
    "fma": lambda op, g, y, a, b, c: (g * b, g * a, g),
    "divide": lambda op, g, y, a, b: (g / b, -(g / b * y)),
    "negative": lambda op, g, y, a: (-g,),
    "absolute": lambda op, g, y, a: (op.where(a < 0.0, -g, g),),
    "fmod": lambda op, g, y, a, b: (g, None),
    "sqrt": lambda op, g, y, a: (0.5 * g / y,),
    "sin": lambda op, g, y, a: (g * op.note("cos", a),),
    "cos": lambda op, g, y, a: (-g * op.note("sin", a),),
    "where": lambda op, g, y, mask, a, b: (None, op.where(mask, g, 0.0), op.where(mask, 0.0, g)),
}


def backward_plan(plan: Plan) -> Plan:
    """From a row and the gradient of its result, side by side, to the row's gradient. NaN gives 0."""
    inputs = len(plan.take)
    gradient_entries = tuple(inputs + entry for entry in plan.put)
    formula = _backward_formula(plan.formula, inputs, len(plan.put))
    return replace(plan, formula=formula, take=plan.take + gradient_entries, put=plan.take, backward=True)


@cache
def _backward_formula(formula: Formula, inputs: int, outputs: int) -> Formula:
    def backward(op: Primitives, options: Options, row: Values) -> Values:
        given = row[:inputs]
        result_gradients = row[inputs : inputs + outputs]
        constants = row[inputs + outputs :]

        results = formula(op, options, [*given, *constants])
        gradients = _propagate(cast(Recorder, op), results, result_gradients)
        not_nan = results[0] == results[0]
        return [op.where(not_nan, gradients[step.number], 0.0) for step in given]

    return backward


def _propagate(op: Recorder, results: Values, result_gradients: Values) -> dict[int, Step]:
    """The gradient of each step that has been recorded, by its number, working back from the results."""
    gradients: dict[int, Step] = {}

    def add(steps: Values, parts: Values) -> None:
        for step, part in zip(steps, parts, strict=True):
            if isinstance(step, Step) and part is not None:
                gradients[step.number] = gradients.get(step.number, 0.0) + part

    add(results, result_gradients)
    for step in op.steps[::-1]:  # a copy, since the chain rule records further steps
        if step.number in gradients and step.name in CHAIN:
            parts = CHAIN[step.name](op, gradients[step.number], step, *step.arguments)
            add(step.arguments, parts)
    return gradients
