"""A chapter's editable cells, and the live figures that they feed. editable.py describes its program."""

from __future__ import annotations

from contextlib import redirect_stdout
from typing import Any

from eulerlib.conventions import SEQUENCES, Convention
from eulerlib.figures._explorable import Explorable
from eulerlib.figures._live import FIGURES

from .calling import Function, of_one_rotation
from .measuring import curve_near_lock
from .readers_code import Printed, execute


class Chapter:
    def __init__(self) -> None:
        self.program: dict[str, Any] = {}
        self.names: dict[str, Any] = {}  # the notebook's variables, after the reader's version of it
        self.figures: list[Explorable] = []
        self.original_curves: dict[int, dict[str, Any]] = {}

    def run(self, program: dict[str, Any], sources: list[str]) -> dict[str, Any]:
        """Run the cells afresh, from the top. It gives what each printed, and each figure's data.

        If one fails, the last run that did not fail stays in force.
        """
        names, printed = _execute(program, sources)
        figures = [
            FIGURES[figure["name"]](*(_function(names, name) for name in figure["functions"]))
            for figure in program["figures"]
        ]
        self.program, self.names, self.figures = program, names, figures
        return {"printed": printed, "data": [figure.data for figure in figures]}

    def frame(self, figure: int, values: list[Any]) -> dict[str, Any]:
        return self.figures[figure].frame(*values)

    def measure(self, cell: int) -> dict[str, Any]:
        """The curves of the reader's version and of the book's."""
        cells = self.program["cells"]
        yours = _curve(self.names, **cells[cell]["measure"])
        if cell not in self.original_curves:
            names, _ = _execute(self.program, [each["source"] for each in cells])
            self.original_curves[cell] = _curve(names, **cells[cell]["measure"])
        return {"yours": yours, "original": self.original_curves[cell]}


def _execute(program: dict[str, Any], sources: list[str]) -> tuple[dict[str, Any], list[str]]:
    names: dict[str, Any] = {"__name__": "__main__"}
    printed = []
    for step in program["steps"]:
        if isinstance(step, str):
            exec(step, names)
            continue
        output = Printed()
        try:
            with redirect_stdout(output):
                execute(sources[step], step, names)
        except BaseException:
            print(output.getvalue(), end="")  # it may help the reader to see why
            raise
        printed.append(output.getvalue())
    return names, printed


def _function(names: dict[str, Any], name: str) -> Function:
    if not callable(names.get(name)):
        raise NameError(f"this page needs a function called {name}, so keep that name")
    return names[name]


def _curve(
    names: dict[str, Any], function: str, sequence: str, source: str, target: str, family: str | None
) -> dict[str, Any]:
    functions = {
        Convention(name): of_one_rotation(_function(names, function), name, target)
        for name in (SEQUENCES if sequence == "all" else [sequence])
    }
    return curve_near_lock(functions, source, family, target=target)
