"""A reader's function under the book's yardstick."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np

from eulerlib.accuracy import Report, audit
from eulerlib.conventions import Convention
from eulerlib.figures._explorable import plain

from .readers_code import Mistake, mistake

Function = Callable[..., Any]

#: Enough for over twenty at each point of the plot.
SAMPLES = 2000


def of_one_rotation(function: Function, sequence: str) -> Function:
    """The function may take a rotation's numbers one by one, as f(x, y, z, w), and it may take a sequence."""
    parameters = inspect.signature(function).parameters.values()
    required = [each.name for each in parameters if each.default is each.empty]
    more = {"sequence": sequence} if "sequence" in required else {}
    if len(required) - len(more) >= 3:
        return lambda rotation: function(*rotation.ravel(), **more)
    return lambda rotation: function(rotation, **more)


def audited(
    function: Function, convention: str | Convention, **options: Any
) -> tuple[Report, Mistake | None]:
    """The audit, and the first error that the function raised. If it raises on every input, so does this."""
    raised: list[Exception] = []
    has_returned = False

    def watched(rotation: Any) -> Any:
        nonlocal has_returned
        try:
            result = function(rotation)
        except Exception as error:  # the audit would keep its words, but not its line
            if not raised:
                raised.append(error)
            raise
        has_returned = True
        return result

    report = audit(watched, convention, batched=False, progress=False, **options)
    if not has_returned:
        raise raised[0]
    return report, mistake(raised[0]) if raised else None


def curve_near_lock(
    function: Function, convention: str | Convention, source: str, family: str | None = None, **options: Any
) -> dict[str, Any]:
    """What the page plots."""
    # A fresh matrix's small entries are too good to be true, so matrices get used ones.
    family = family or ("used" if source == "matrix" else "near lock")
    report, raised = audited(function, convention, source=source, families=family, samples=SAMPLES, **options)
    envelope = report._envelope
    return {
        "distances": plain(np.log10(envelope.centres), 3),
        "errors": plain(np.log10(np.maximum(envelope.peaks, report.eps / 16)), 3),
        "failed": envelope.failed.tolist(),
        "largest": report.max_finite_error if np.isfinite(report.max_finite_error) else None,
        "samples": report.samples,
        "failures": report.failures,
        "raised": raised,
    }
