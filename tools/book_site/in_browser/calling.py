"""Calling a reader's converter in whichever way it expects, and saying plainly if its answer is no answer."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np

from eulerlib.accuracy._format import SHAPES

Function = Callable[..., Any]

ANSWERS = {"euler": "three angles", "quat": "the four parts of a quaternion", "matrix": "a 3 by 3 matrix"}


def of_one_rotation(function: Function, sequence: str, target: str, quat_order: str = "xyzw") -> Function:
    """The function may take a rotation's numbers one by one, as f(x, y, z, w), and it may take a sequence."""
    parameters = inspect.signature(function).parameters.values()
    required = [each.name for each in parameters if each.default is each.empty]
    more = {"sequence": sequence} if "sequence" in required else {}
    one_by_one = len(required) - len(more) >= 3
    named_quat = _with_named_parts(quat_order)

    def convert(rotation: Any) -> Any:
        if one_by_one:
            return _checked(function, function(*rotation.ravel(), **more), target)
        given = rotation.view(named_quat) if rotation.shape == (4,) else rotation
        return _checked(function, function(given, **more), target)

    return convert


def _with_named_parts(order: str) -> type:
    """A kind of array that also has q.x, q.y, q.z and q.w, as a message of ROS does."""

    def part(place: int) -> property:
        return property(lambda quat: quat[place])

    return type("Quaternion", (np.ndarray,), {name: part(place) for place, name in enumerate(order)})


def _checked(function: Function, answer: Any, target: str) -> Any:
    try:
        numbers = np.asarray([*answer.values()] if isinstance(answer, dict) else answer, float)
    except (TypeError, ValueError):
        numbers = np.empty(0)
    if numbers.shape != SHAPES[target]:
        raise ValueError(
            f"{function.__name__} should return {ANSWERS[target]}, and it returned {answer!r:.200}"
        )
    return numbers
