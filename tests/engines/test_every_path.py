"""The contract as one table: each of its rows, on every path, in every preset.

The paths that compile slowly take each preset in one type and unit, by turns, and W3C, whose range of half a
turn is the most fragile, in all. PyTorch's Inductor takes a minute, and so gets one case.
EULERLIB_WHOLE_TABLE=1 leaves nothing out.
"""

import os
from functools import partial
from itertools import product

import numpy as np
import pytest
from contract import ROWS, Case
from paths import PATHS

import eulerlib as el

WHOLE_TABLE = bool(os.environ.get("EULERLIB_WHOLE_TABLE"))
#: Each convention once, under the last of its names.
NAMES = {value: name for name, value in vars(el.conventions).items() if isinstance(value, el.Convention)}
NAMES[el.Convention("zxz", zero="first")] = "zxz"
WITH_ANGLES = [("quat", "euler"), ("matrix", "euler"), ("euler", "quat"), ("euler", "matrix")]

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")  # PyTorch's own


def cells():
    for name, path in PATHS.items():
        dtypes = [np.float32, np.float64] if path.has_float64 else [np.float32]
        variants = [*product(dtypes, [True, False])]
        for (n, convention), variant in product(enumerate(NAMES), variants):
            fragile = convention == el.conventions.W3C
            if name == "inductor":
                wanted = fragile and variant == variants[0]
            else:
                wanted = not path.compiles_slowly or fragile or variant == variants[n % len(variants)]
            if wanted or WHOLE_TABLE:
                dtype, degrees = variant
                label = f"{name}-{NAMES[convention]}-{dtype.__name__}-{'degrees' if degrees else 'radians'}"
                mark = pytest.mark.sweep(every=None if path.only_in_a_sweep else 37)
                yield pytest.param(path, convention, dtype, degrees, id=label, marks=mark)


def broken_rows(path, case, conversion):
    """All the rows' inputs go in one call, so that a path compiles only once."""
    rows = {name: row for name, row in ROWS.items() if row.applies(case)}
    inputs = [row.inputs(case) for row in rows.values()]
    # Always as many, since JAX compiles each of its functions again for a new length.
    results = path.run(conversion, np.resize(np.concatenate(inputs), (1600, *inputs[0].shape[1:])))

    broken = {}
    for (name, row), given in zip(rows.items(), inputs, strict=True):
        own, results = results[: len(given)], results[len(given) :]
        try:
            row.check(case, given, own)
        except AssertionError as failure:
            broken[f"{case.source} to {case.target}: {name}"] = failure
    return broken


@pytest.mark.parametrize(("path", "convention", "dtype", "degrees"), [*cells()])
def test_the_contract_holds_for_angles(path, convention, dtype, degrees):
    broken = {}
    for source, target in WITH_ANGLES:
        function = getattr(el, f"{source}_to_{target}")
        conversion = partial(function, convention=convention, degrees=degrees, on_invalid="nan")
        case = Case(source, target, convention, dtype, degrees, path.has_float64)
        broken |= broken_rows(path, case, conversion)
    assert not broken


@pytest.mark.parametrize(
    "path",
    [
        pytest.param(path, id=name, marks=[pytest.mark.sweep] * path.only_in_a_sweep)
        for name, path in PATHS.items()
        if name != "inductor" or WHOLE_TABLE
    ],
)
def test_the_contract_holds_between_quaternions_and_matrices(path):
    broken = {}
    for dtype in [np.float32, np.float64] if path.has_float64 else [np.float32]:
        for source, target in [("quat", "matrix"), ("matrix", "quat")]:
            conversion = partial(getattr(el, f"{source}_to_{target}"), on_invalid="nan")
            case = Case(source, target, el.Convention("ZYX"), dtype, False, path.has_float64)
            broken |= broken_rows(path, case, conversion)
    assert not broken
