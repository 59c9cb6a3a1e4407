"""The part of a notebook that a browser must run, to follow its editable cells.

A cell is editable if it has the tag `edit`. A longer tag also says what to measure, as in
`edit/zyx/ZYX/quat-to-euler`: the function, its sequence, and what it converts. The sequence may be `all`,
for a function that takes one. The name of a sample family may follow.
"""

from __future__ import annotations

import ast
import re
from typing import Any

from .cell_names import bound_names, free_names

Cell = dict[str, Any]

TAG = re.compile(
    r"edit(?:/(?P<function>\w+)/(?P<sequence>[XYZ]{3}|all)/(?P<source>quat|matrix|euler)-to-"
    r"(?P<target>quat|matrix|euler)(?:/(?P<family>\w+))?)?"
)
#: What the chapters import, and a browser lacks.
ABSENT = {"matplotlib", "scipy", "figures"}


def program_of(notebook: dict[str, Any]) -> dict[str, Any] | None:
    """None if no cell is editable. Otherwise its three lists:

    steps     in order: Python that is fixed, or the number of an editable cell
    cells     each editable cell's source, and what to measure
    figures   each live figure that is given a function: its name, its card, and its functions
    """
    code_cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
    editable = [cell for cell in code_cells if _tag(cell)]
    if not editable:
        return None
    cells = [{"source": _source(cell), "measure": _measure(cell)} for cell in editable]
    figures = [figure for cell in code_cells if (figure := _figure(cell))]
    return {"steps": _steps(code_cells), "cells": cells, "figures": figures}


def _source(cell: Cell) -> str:
    return "".join(cell["source"])


def _tag(cell: Cell) -> str | None:
    return next((tag for tag in cell["metadata"].get("tags", ()) if tag.split("/")[0] == "edit"), None)


def _measure(cell: Cell) -> dict[str, str] | None:
    found = TAG.fullmatch(_tag(cell) or "")
    if not found:
        raise ValueError(f"the tag {_tag(cell)} should be edit, or like edit/zyx/ZYX/quat-to-euler")
    return found.groupdict() if found["function"] else None


def _figure(cell: Cell) -> dict[str, Any] | None:
    call = re.fullmatch(r'figures\.live\("([^"]+)", ([\w, ]+)\)', _source(cell).strip())
    if not call:
        return None
    html = "".join(cell["outputs"][-1]["data"]["text/html"])
    (card,) = re.findall(r'data-card="(\w+)"', html)
    return {"name": call[1], "card": card, "functions": call[2].split(", ")}


def _steps(code_cells: list[Cell]) -> list[str | int]:
    """The imports, the editable cells, and whichever earlier statements those need. It works backwards."""
    steps: list[str | int] = []
    needed: set[str] = set()
    number = sum(bool(_tag(cell)) for cell in code_cells)
    for cell in reversed(code_cells):
        module = ast.parse(_source(cell))
        if _tag(cell):
            number -= 1
            steps.append(number)
            needed = (needed | free_names(module)).difference(bound_names(module))
            continue
        for statement in reversed(module.body):
            if isinstance(statement, ast.Import | ast.ImportFrom):
                steps += _available(statement)
            elif needed.intersection(bound_names(statement)):
                steps.append(ast.unparse(statement))
                needed |= free_names(statement)
    return steps[::-1]


def _available(statement: ast.Import | ast.ImportFrom) -> list[str]:
    """The import, without what a browser lacks."""
    if isinstance(statement, ast.ImportFrom) and (statement.module or "").split(".")[0] in ABSENT:
        return []
    statement.names = [alias for alias in statement.names if alias.name.split(".")[0] not in ABSENT]
    return [ast.unparse(statement)] if statement.names else []
