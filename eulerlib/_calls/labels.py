"""Column names that disagree with the order in which a quaternion is being read."""

from __future__ import annotations

import os
import sys
import warnings
from typing import Any

import numpy as np

PACKAGE_FOLDER = os.path.dirname(os.path.dirname(__file__)) + os.sep


def warn_if_misread(values: object, name: str, scalar_first: bool) -> None:
    """Names never change how the numbers are read: that goes by their places alone."""
    if type(values) in (list, tuple, np.ndarray):
        return
    labels = _labels(values)
    order = _order(labels)
    read_as = "wxyz" if scalar_first else "xyzw"
    if order is None or order == read_as:
        return
    if order in ("wxyz", "xyzw"):
        remedy = f"pass scalar_first={not scalar_first}"
    else:
        remedy = f"select them as {[labels[order.index(letter)] for letter in read_as]}"
    warnings.warn(
        f"{name} has the columns {', '.join(labels)}, but with scalar_first={scalar_first} they are read as "
        f"{', '.join(read_as)}. If the names are right, {remedy}.",
        stacklevel=_level_of_the_caller(),
    )


def _labels(values: Any) -> list[str]:
    """Of an Arrow table, a data frame, a named tuple, or one row of a pandas frame, if there are four."""
    for attribute in ("column_names", "columns", "_fields", "index"):
        labels = getattr(values, attribute, None)
        if labels is not None and hasattr(labels, "__len__"):
            return [str(label) for label in labels] if len(labels) == 4 else []
    return []


def _order(labels: list[str]) -> str | None:
    """The letters w, x, y and z, if the labels differ in those alone, as "qw" or "pose.orientation.w" do."""
    if len({len(label) for label in labels}) != 1:
        return None
    places = zip(*(label.lower() for label in labels), strict=True)
    differing = ["".join(letters) for letters in places if len(set(letters)) > 1]
    if len(differing) == 1 and sorted(differing[0]) == list("wxyz"):
        return differing[0]
    return None


def _level_of_the_caller() -> int:
    """The stack level, for a warning from the function that asks, of the first frame outside eulerlib."""
    level = 1
    frame = sys._getframe(1)
    while frame.f_back and frame.f_code.co_filename.startswith(PACKAGE_FOLDER):
        level += 1
        frame = frame.f_back
    return level
