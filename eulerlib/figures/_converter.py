"""The forms that read pasted numbers: the converter, and the test of a reader's own program."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from IPython.display import HTML

from .. import conventions
from ._page import bundle, card
from ._probes import probes
from ._programs import Program, axis_names, programs

NEEDS_SCRIPT = "<p>This form needs JavaScript. In a notebook, run its cell.</p>"


def for_script(convention: conventions.Convention, names: Sequence[str] = ()) -> dict[str, Any]:
    """A convention as lib/conventions.js wants it."""
    kept = {key: getattr(convention, key) for key in ("sequence", "order", "passive", "signs", "zero")}
    return {**kept, "spans": [*map(asdict, convention._spans)], "names": names or axis_names(convention)}


def _entry(key: str, program: Program) -> dict[str, Any]:
    """A program as paste/source.js wants it."""
    angles, quat, matrix = program.angles, program.quat, program.matrix
    turns = {"rotvec": program.rotvec, "axis-angle": program.axis_angle}
    variants = program.variants or ({", ".join(angles.names): angles.convention} if angles else {})
    forms = {"angles": angles, "quat": quat, "matrix": matrix, **turns}
    entry: dict[str, Any] = {
        **{"id": key, "name": program.name, "group": program.group, "frame": program.frame},
        "usual": next(iter(variants), ""),
        "marks": program.marks,
        "ordered": bool(program.orders),
        "variants": {name: for_script(one, program.names(one)) for name, one in variants.items()},
        "forms": {name: True for name, form in forms.items() if form},
        "turns": {name: {"unit": turn.unit, "order": turn.order} for name, turn in turns.items() if turn},
    }
    if angles:
        entry |= {"unit": angles.unit, "preset": angles.preset or None}
    if quat:
        entry |= {"order": quat.order, "conjugate": quat.conjugate}
    if matrix:
        ways = {"grid": matrix.shown, "flat": matrix.stored}
        entry |= {way: "columns" if matrix.transposed(lines) else "rows" for way, lines in ways.items()}
        entry["size"] = matrix.size
    return entry


def choices() -> dict[str, Any]:
    """The programs, after one called "any" whose orders are the 24 sequences and the presets."""
    variants = {name: for_script(conventions.Convention(name)) for name in conventions.SEQUENCES}
    for program in programs().values():
        if (angles := program.angles) and angles.preset:
            variants.setdefault(angles.preset, for_script(angles.convention, angles.names))
    anything = _entry("any", Program("any program", "")) | {"variants": variants}
    return {"any": anything} | {key: _entry(key, program) for key, program in programs().items()}


def _form(name: str, description: str, module: str, start: str, data: object) -> HTML:
    script = bundle(module) + f'\nmodules["{module}"].{start}(root, data);'
    return HTML(card(name, description, NEEDS_SCRIPT, data, script))


def converter() -> HTML:
    """A form that converts pasted numbers. It runs in the browser, with no kernel."""
    return _form("converter", "Converter", "converter/form.js", "startConverter", choices())


def tester() -> HTML:
    description = "A form that takes the angles your program printed, and says what is wrong with them."
    data = {"programs": choices(), "probes": probes()}
    return _form("tester", description, "tester/form.js", "startTester", data)


def pair() -> HTML:
    description = "A form that takes a rotation and its angles, and finds the conventions that fit."
    return _form("pair", description, "tester/form.js", "startPair", choices())
