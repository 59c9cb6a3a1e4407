"""The worst inputs that `make hunt` has found still meet their bounds, and the book reports them truly."""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from reference import BOUND, ENGINES, EPS, converter

import eulerlib as el
from eulerlib.accuracy import exact_error

ROOT = Path(__file__).parents[1]
CASES = json.loads((ROOT / "tests" / "worst_cases.json").read_text("utf-8"))["cases"]


def promised(case, dtype):
    ranges = ["usual", "positive", "other"].index(case["ranges"])
    if case["precise"]:
        return [2, 3.4, 4][ranges] * EPS[dtype]
    if "rotvec" in (case["source"], case["target"]):
        return 8 * EPS[dtype]
    return [BOUND[dtype], BOUND[dtype] + EPS[dtype], 7 * EPS[dtype]][ranges]


@pytest.mark.sweep(every=9)
@pytest.mark.parametrize("case", CASES, ids=lambda case: "-".join(map(str, [*case.values()][:7])))
def test_a_witness_meets_the_bound(case):
    dtype, convention = getattr(np, case["dtype"]), el.Convention(**case["convention"])
    given, options = (
        np.array([case["input"]], dtype),
        {key: case[key] for key in ("source", "target", "degrees")},
    )
    mode = {"precise": True} if case["precise"] else {}
    for engine in ENGINES:
        result = converter(convention=convention, engine=engine, **options, **mode)(given)
        assert exact_error(given, result, convention, **options) <= promised(case, dtype)
    spare = 0.5 * (dtype is np.float64 and not case["precise"])  # a measured bound keeps a margin
    assert (case["eps"] + spare) * EPS[dtype] <= promised(case, dtype)


def test_the_book_shows_the_cases_that_are_tested():
    command = [sys.executable, "-X", "utf8", ROOT / "benchmarks" / "worst_page.py"]
    page = subprocess.check_output(command, encoding="utf-8")
    assert page == (ROOT / "chapters" / "reference" / "_generated" / "worst-cases.md").read_text("utf-8")
