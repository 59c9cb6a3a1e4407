"""`audit`: run anybody's converter over the sample families, and report."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import DTypeLike

from ..conventions import Convention, _flag
from . import _climb
from ._format import Array, Kind
from ._measure import BLOCK, distances, formats
from ._report import Envelope, FamilyResult, Report, combine
from ._samples import FAMILIES, draw, families_for, float_type
from ._subject import Subject

QUIET_SECONDS = 5.0


class Tally:
    """Running results in constant memory, and the progress line."""

    def __init__(self, subject: Subject, eps: float, planned: int, progress: bool | None) -> None:
        self.subject, self.planned, self.done = subject, planned, 0
        self.families: dict[str, FamilyResult] = {}
        self.envelope = Envelope(eps)
        self.next_print = time.monotonic() + {None: QUIET_SECONDS, True: 0, False: np.inf}[progress]
        self.printed = False

    def add(self, family: str, inputs: Array, errors: Array) -> None:
        self.envelope.add(distances(inputs.astype(np.float64), self.subject.source), errors)
        failed = np.isinf(errors)
        result = FamilyResult(
            samples=len(errors),
            failures=int(failed.sum()),
            max_error=float(errors.max()),
            max_finite_error=float(np.fmax.reduce(np.where(failed, np.nan, errors))),
            worst_input=inputs[errors.argmax()].tolist(),
        )
        self.families[family] = (
            combine([self.families[family], result]) if family in self.families else result
        )
        self.done += len(errors)
        if time.monotonic() >= self.next_print:
            self.next_print, self.printed = time.monotonic() + 0.5, True
            self.show("")

    def show(self, end: str) -> None:
        print(f"\raudit: {self.done:,} of {self.planned:,} samples", end=end, file=sys.stderr, flush=True)


def _whole(name: str, value: object, least: int) -> int:
    if not isinstance(value, int | float | np.integer) or not float(value).is_integer() or value < least:
        raise ValueError(f"{name} must be a whole number of at least {least}, got {value!r}")
    return int(value)


def audit(
    function: Callable[[Any], Any],
    convention: str | Convention,
    *,
    source: Kind = "quat",
    target: Kind | None = None,
    dtype: DTypeLike = np.float64,
    degrees: bool = False,
    scalar_first: bool = False,
    families: str | Iterable[str] | None = None,
    samples: int = 10_000,
    climb: int = 0,
    seed: int = 0,
    batched: bool | None = None,
    progress: bool | None = None,
) -> Report:
    """Measure a converter: how far is the rotation that comes out from the one that went in?

    Parameters
    ----------
    function : callable
        Takes one array, of one rotation or a batch, and returns the converted values. Its warnings are
        silenced. A NaN or an exception counts as an infinite error for that input.
    convention : str or Convention
        What the angles mean, and where lock is.
    source, target : {"quat", "matrix", "euler", "rotvec"}
        What the function takes and returns. The target defaults to "euler", or to "quat" if the source
        is "euler".
    dtype : float32 or float64
        The type of the inputs.
    degrees, scalar_first : bool
        How the function writes angles and quaternions. Errors are in radians regardless.
    families : names from `FAMILIES`, optional
        By default, all that suit the source. Leave out "non-unit" or "noisy" for a function that
        promises nothing there. `sample` describes them.
    samples : int
        Inputs from each family.
    climb : int
        Rounds of search for the worst case. Each tries 2,048 neighbours of the 32 worst inputs so far,
        and moves to those that are worse still. A hundred rounds is a fair start.
    seed : int
    batched : bool, optional
        Whether the function takes a leading batch axis. By default a trial call decides.
    progress : bool, optional
        Whether to show a count on stderr. By default it appears after five seconds.

    Returns
    -------
    Report

    Examples
    --------
    >>> from eulerlib import quat_to_euler
    >>> report = audit(lambda q: quat_to_euler(q, "ZYX"), "ZYX", samples=1000)
    >>> report.failures, report.max_error < 5 * report.eps
    (0, True)
    """
    before, after = formats(convention, source, target, degrees, scalar_first)
    precision, samples, climb = float_type(dtype), _whole("samples", samples, 1), _whole("climb", climb, 0)
    seed = _whole("seed", seed, 0)
    progress = progress if progress is None else _flag("progress", progress)
    names = (
        families_for(source) if families is None else [families] if isinstance(families, str) else [*families]
    )
    if not names or any(name not in families_for(source) for name in names):
        raise ValueError(f"the families for {source!r} are {families_for(source)}, got {names}")

    subject = Subject(function, before, after)
    if batched is None:  # seven rows, so that nothing can mistake the batch for one rotation
        subject.detect_batching(draw("uniform", 7, before, precision, np.random.default_rng(seed)))
    else:
        subject.batched = _flag("batched", batched)

    parents = min(_climb.PARENTS, samples * len(names))
    planned = samples * len(names) + climb * parents * _climb.CHILDREN
    tally = Tally(subject, float(np.finfo(precision).eps), planned, progress)
    worst_inputs, worst_errors = np.empty((0, *before.shape), precision), np.empty(0)
    for name in names:
        rng = np.random.default_rng([seed, FAMILIES.index(name)])
        for start in range(0, samples, BLOCK):
            inputs = draw(name, min(BLOCK, samples - start), before, precision, rng)
            errors = subject.errors(inputs)
            tally.add(name, inputs, errors)
            inputs, errors = np.concatenate([worst_inputs, inputs]), np.concatenate([worst_errors, errors])
            keep = np.argsort(-errors)[:parents]
            worst_inputs, worst_errors = inputs[keep], errors[keep]
    for inputs, errors in _climb.climb(
        subject, worst_inputs, worst_errors, climb, np.random.default_rng(seed)
    ):
        tally.add("climb", inputs, errors)
    if tally.printed:
        tally.show("\n")

    overall = combine(list(tally.families.values()))
    return Report(
        **vars(overall),
        families=tally.families,
        dtype=precision,
        first_exception=subject.first_exception,
        _title=f"{before.kind} to {after.kind}, {convention!r}",
        _worst_distance=float(distances(np.array([overall.worst_input]), before)[0]),
        _envelope=tally.envelope,
    )
