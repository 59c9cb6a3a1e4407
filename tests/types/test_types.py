"""What a user's type checker sees: eulerlib as an installed package, from a folder outside the project."""

import ast
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from reference import need, optional, tool

import eulerlib

PACKAGE = Path(eulerlib.__file__).parent
PYRIGHT = Path(__file__).parents[2] / "node_modules" / "pyright" / "index.js"

#: Each conversion, and its arguments after the first.
CALLS = {
    **dict.fromkeys(["quat_to_euler", "matrix_to_euler", "rotvec_to_euler"], '"ZYX", degrees=True'),
    **dict.fromkeys(["euler_to_quat", "euler_to_matrix", "euler_to_rotvec"], "el.conventions.ROS"),
    **dict.fromkeys(["quat_to_matrix", "matrix_to_quat", "rotvec_to_quat", "quat_to_rotvec"], "workers=2"),
    **dict.fromkeys(["quat_to_davenport", "davenport_to_quat"], "np.eye(3), intrinsic=False"),
    "convert_euler": '"ZYX", "ZXZ"',
}
#: The type that goes in, and the one that must come out.
KINDS = {
    "NDArray[np.float32]": "NDArray[Any]",
    "NDArray[np.int64]": "NDArray[Any]",
    "list[list[float]]": "NDArray[Any]",
    "tuple[int, Fraction, Decimal]": "NDArray[Any]",
    "Frame": "NDArray[Any]",
    "object": "NDArray[Any]",
    "torch.Tensor": "torch.Tensor",
    "torch.nn.Parameter": "torch.Tensor",
    "jax.Array": "jax.Array",
}
START = """
from decimal import Decimal
from fractions import Fraction
from typing import Any, assert_type

import dask.array
import jax
import numpy as np
import torch
from numpy.typing import ArrayLike, NDArray

import eulerlib as el

class Frame:
    def __array__(self) -> NDArray[np.float64]: raise NotImplementedError

def pairs(array: NDArray[np.float64], tensor: torch.Tensor) -> None:
    assert_type(el.angle_between([0, 0, 0, 1], (0.0, 0.0, 1.0, 0.0)), np.float64)
    assert_type(el.angle_between([[0, 0, 0, 1]], array), NDArray[Any])
    assert_type(el.angle_between(tensor, array), torch.Tensor)
    assert_type(el.angle_between(array, tensor), torch.Tensor)
    assert_type(el.angle_between([0, 0, 0, 1], tensor), torch.Tensor)

def what_was_accepted_when_all_was_any(array: NDArray[np.float64], like: ArrayLike, either: Any) -> float:
    narrow: NDArray[np.float64] = el.quat_to_euler(quat=array, convention="ZYX")
    yaw, pitch, roll = el.matrix_to_euler(like, "ZYX")
    tensor: torch.Tensor = el.euler_to_quat(either, "ZYX")
    el.quat_to_matrix(dask.array.Array(*either)).compute()
    angle: float = el.angle_between(array, el.euler_to_quat(narrow, "ZYX"))
    return angle + yaw + pitch + roll + tensor.item()
"""
MISTAKES = """
def mistakes(array: NDArray[np.float64]) -> None:
    el.quat_to_euler(array, "ZYX").detach()  # wrong
    el.quat_to_euler(array, "ZYX", engine="gpu")  # wrong
"""


def program():
    lines = [START]
    for n, (given, expected) in enumerate(KINDS.items()):
        lines.append(f"def kind_{n}(given: {given}) -> None:")
        lines += [f"    assert_type(el.{name}(given, {rest}), {expected})" for name, rest in CALLS.items()]
    return "\n".join([*lines, MISTAKES])


def by_mypy(folder):
    optional("mypy")
    command = [sys.executable, "-m", "mypy", "--follow-imports=silent", "--output=json", "use.py"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    reports = [json.loads(line) for line in done.stdout.splitlines() if line]
    return {report["line"]: report["message"] for report in reports if report["severity"] == "error"}


def by_pyright(folder):
    need(PYRIGHT.exists(), "pyright is not installed: run npm ci")
    command = [tool("node"), PYRIGHT, "--outputjson", "--pythonpath", sys.executable, "use.py"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    reports = json.loads(done.stdout)["generalDiagnostics"]
    return {
        each["range"]["start"]["line"] + 1: each["message"] for each in reports if each["severity"] == "error"
    }


@pytest.mark.sweep
@pytest.mark.parametrize("checker", [by_mypy, by_pyright])
def test_a_result_is_seen_as_the_callers_own_kind_of_array(checker, tmp_path):
    optional("torch"), optional("jax")
    shutil.copytree(PACKAGE, tmp_path / "eulerlib", ignore=shutil.ignore_patterns("data", "__pycache__"))
    (tmp_path / "use.py").write_text(program())
    lines = program().splitlines()
    errors = {lines[number - 1]: message for number, message in checker(tmp_path).items()}
    assert set(errors) == {line for line in lines if line.endswith("# wrong")}, errors


def signatures(file):
    """For each function, its parameters and defaults, with the types of all but the arrays."""
    found = set()
    for function in ast.parse(file.read_text("utf-8")).body:
        if isinstance(function, ast.FunctionDef):
            for parameter in function.args.args[: 2 if function.name == "angle_between" else 1]:
                parameter.annotation = None
            found.add((function.name, ast.unparse(function.args)))
    return found


@pytest.mark.parametrize("module", ["conversions", "rotvecs", "davenport"])
def test_the_stubs_have_the_parameters_of_the_functions(module):
    assert signatures(PACKAGE / "_calls" / f"{module}.pyi") == signatures(PACKAGE / "_calls" / f"{module}.py")
