"""A reader's function under the book's yardstick."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np

from eulerlib.accuracy import Report, audit
from eulerlib.conventions import Convention
from eulerlib.figures._explorable import plain

from .readers_code import mistake

Function = Callable[..., Any]


def of_one_rotation(function: Function, sequence: str) -> Function:
    """The function may take a rotation's numbers one by one, as f(x, y, z, w), and it may take a sequence."""
    parameters = inspect.signature(function).parameters.values()
    required = [each.name for each in parameters if each.default is each.empty]
    more = {"sequence": sequence} if "sequence" in required else {}
    if len(required) - len(more) >= 3:
        return lambda rotation: function(*rotation.ravel(), **more)
    return lambda rotation: function(rotation, **more)


def measured(
    function: Function, convention: str | Convention, **options: Any
) -> tuple[Report, dict[str, Any]]:
    """The audit, and what the page plots of it. If the function raises on every input, so does this."""
    raised: list[Exception] = []
    has_returned = False

    def watched(rotation: Any) -> Any:
        nonlocal has_returned
        try:
            result = function(rotation)
        except Exception as error:  # the audit would keep its words, but not its line
            raised[1:] = [error]
            raise
        has_returned = True
        return result

    report = audit(watched, convention, batched=False, progress=False, **options)
    if not has_returned:
        raise raised[0]

    envelope = report._envelope
    curve = {
        "distances": plain(np.log10(envelope.centres), 3),
        "errors": plain(np.log10(np.maximum(envelope.peaks, report.eps / 16)), 3),
        "failed": envelope.failed.tolist(),
        "largest": report.max_finite_error if np.isfinite(report.max_finite_error) else None,
        "samples": report.samples,
        "failures": report.failures,
        "raised": mistake(raised[0]) if raised else None,
    }
    return report, curve
