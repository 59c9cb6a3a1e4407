"""In a notebook, each exercise gets a cell to start from, between its question and its solution."""

from __future__ import annotations

import ast
import textwrap
from collections.abc import Iterator
from typing import Any

from .cell_names import bound_names, free_names

SOLUTION = "<details><summary>Solution</summary>"


def _defined(source: str) -> Iterator[str]:
    """The functions and variables that a cell makes, outside any loop."""
    for statement in ast.parse(source).body:
        if isinstance(statement, ast.FunctionDef | ast.Assign):
            yield from bound_names(statement)


def _needed(source: str) -> set[str]:
    """The names that a cell uses, and does not make itself."""
    module = ast.parse(source)
    return free_names(module).difference(bound_names(module))


def _starter(number: int, names: list[str]) -> dict[str, Any]:
    advice = f"Exercise {number}. Try it here."
    if names:
        advice += f" From the cells above, you can use: {', '.join(names)}."
    comment = textwrap.fill(advice, 80, initial_indent="# ", subsequent_indent="# ")
    return {
        "cell_type": "code",
        "id": f"exercise-{number}",
        "metadata": {},
        "source": f"{comment}\n",
        "outputs": [],
        "execution_count": None,
    }


def with_starters(cells: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Each starting cell names what the solution takes from the chapter."""
    result: list[dict[str, Any]] = []
    known: dict[str, None] = {}
    number = 0
    for cell, following in zip(cells, [*cells[1:], None], strict=True):
        source = "".join(cell["source"])
        question, fold, answer = source.partition(SOLUTION)
        if cell["cell_type"] == "code":
            known |= dict.fromkeys(_defined(source))
        if not (fold and following):
            result.append(cell)
            continue
        number += 1
        needed = _needed("".join(following["source"]))
        result += [
            {**cell, "source": question.rstrip()},
            _starter(number, [name for name in known if name in needed]),
            {**cell, "id": f"solution-{number}", "source": fold + answer},
        ]
    return result
