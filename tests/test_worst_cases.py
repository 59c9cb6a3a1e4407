"""The worst inputs that `make hunt` has found still meet the bound, and the book reports them truly."""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from reference import BOUND, EPS, converter

import eulerlib as el
from eulerlib.accuracy import exact_error

ROOT = Path(__file__).parents[1]
CASES = json.loads((ROOT / "tests" / "worst_cases.json").read_text())["cases"]


@pytest.mark.parametrize(
    "case",
    CASES,
    ids=lambda case: "-".join(str(value) for value in case.values() if not isinstance(value, list)),
)
def test_a_witness_meets_the_bound(case):
    dtype, convention = getattr(np, case["dtype"]), el.Convention(case["sequence"], positive=case["positive"])
    given, options = (
        np.array([case["input"]], dtype),
        {key: case[key] for key in ("source", "target", "degrees")},
    )
    result = converter(convention=convention, engine=case["engine"], **options)(given)
    bound = BOUND[dtype] + case["positive"] * EPS[dtype]
    assert exact_error(given, result, convention, **options) <= bound
    assert case["eps"] * EPS[dtype] <= bound


def test_the_book_shows_the_cases_that_are_tested():
    page = subprocess.check_output([sys.executable, ROOT / "benchmarks" / "worst_page.py"], text=True)
    assert page == (ROOT / "chapters" / "reference" / "_generated" / "worst-cases.md").read_text()
