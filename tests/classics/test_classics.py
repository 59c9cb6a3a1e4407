"""The published algorithms do what their papers say, slips included, and the mended forms are right."""

from fractions import Fraction

import numpy as np
import pytest
from reference import turn

import eulerlib as el
from eulerlib.accuracy import error, sample
from eulerlib.classics import day, fischler, gregson, reynolds, textbook
from eulerlib.classics._single import fma
from eulerlib.conventions import CLHEP

RIGHT_AWAY_FROM_LOCK = [
    *((f, "quat", "ZYX") for f in (textbook.quat_to_zyx, reynolds.original, reynolds.original_double)),
    *((f, "quat", "ZYX") for f in (reynolds.revision_1, reynolds.revision_2, reynolds.revision_1_fma)),
    (reynolds.quat_to_zxz_mended, "quat", "ZXZ"),
    *((module.matrix_to_xyz, "matrix", "xyz") for module in (textbook, gregson, day)),
    *((f, "matrix", CLHEP) for f in (fischler.complete, fischler.linear)),
]


@pytest.mark.parametrize(("function", "source", "convention"), RIGHT_AWAY_FROM_LOCK)
def test_each_is_right_on_ordinary_input_of_any_batch_shape(function, source, convention):
    given = sample("uniform", 200, convention, source=source, dtype=np.float32)
    angles = function(given)
    assert angles.dtype == np.float32
    assert error(given, angles, convention, source=source).max() < 1e-4
    np.testing.assert_array_equal(
        function(given.reshape(10, 20, *given.shape[1:])), angles.reshape(10, 20, 3)
    )
    assert function(given[0]).shape == (3,)
    np.testing.assert_allclose(function(given[0]), angles[0], rtol=1e-6)


def test_fma_rounds_once_even_where_double_would_round_twice():
    rng = np.random.default_rng(0)
    a, b, c = rng.normal(size=(3, 2000)).astype(np.float32)
    # Products a hair from half the spacing at c, so that their sum in double lands on a float32 tie.
    k = rng.integers(1, 100, 1000) * 2.0**-23
    a[:1000], b[:1000] = 1 + k, (1 - k) * np.spacing(c[:1000]) / 2
    result = fma(a, b, c)
    for *inputs, rounded in zip(a.tolist(), b.tolist(), c.tolist(), result, strict=True):
        exact = Fraction(inputs[0]) * Fraction(inputs[1]) + Fraction(inputs[2])
        for neighbour in np.nextafter(rounded, np.float32([-np.inf, np.inf])):
            assert abs(Fraction(float(rounded)) - exact) <= abs(Fraction(float(neighbour)) - exact)
    assert (result != (a.astype(float) * b + c).astype(np.float32)).sum() > 100


def test_reynolds_five_degrees():
    quat = np.float32([0.533773, -0.463778, 0.533769, 0.463774])
    for function, degrees in [(reynolds.original, 4.9459), (reynolds.original_double, 5.19)]:
        back = reynolds.zyx_to_quat(function(quat))
        assert np.degrees(error(quat, back, "ZYX", target="quat")) == pytest.approx(degrees, rel=1e-3)


def test_reynolds_revision_needs_float32_input():
    for dtype, low, high in [(np.float32, 0, 1e-6), (np.float64, 2, 4)]:
        quats = sample("near lock", 3000, "ZYX", dtype=dtype)
        assert low < error(quats, reynolds.revision_1(quats), "ZYX").max() < high


def test_reynolds_zxz_is_wrong_exactly_where_w_is_negative():
    quats = sample("uniform", 500, "ZXZ")
    np.testing.assert_array_equal(error(quats, reynolds.quat_to_zxz(quats), "ZXZ") > 1e-12, quats[:, 3] < 0)
    assert np.isnan(reynolds.quat_to_zxz([1, 0, 0, 0])).any()
    assert reynolds.quat_to_zxz_mended([1, 0, 0, 0]).tolist() == [0, np.pi, 0]


@pytest.mark.parametrize(
    ("function", "sequence"), [(reynolds.zyx_to_quat, "ZYX"), (reynolds.zxz_to_quat, "ZXZ")]
)
def test_reynolds_return_trips(function, sequence):
    angles = sample("uniform", 2000, sequence, source="euler", dtype=np.float32)
    single, double = (
        error(angles, function(angles, d), sequence, source="euler").max() for d in (False, True)
    )
    assert double < 2.0**-23 < single < 4 * 2.0**-23


@pytest.mark.parametrize("pole", [1, -1])
def test_reynolds_matrix_formula_at_lock(pole):
    matrix = turn("z", 0.3) @ turn("y", pole * np.pi / 2) @ turn("x", 1.0)
    assert reynolds.matrix_lock_angle_mended(matrix) == pytest.approx(1.0 - pole * 0.3)
    assert reynolds.matrix_lock_angle(matrix) == pytest.approx(0.7 if pole == 1 else 1.3 - np.pi)


def test_gregsons_transform_and_jacobian_match_ours():
    rng = np.random.default_rng(0)
    poses, points = rng.normal(size=(5, 1, 6)), rng.normal(size=(4, 3))
    np.testing.assert_allclose(gregson.transform(poses), el.euler_to_transform(poses, "xyz"), atol=1e-15)
    jacobian = gregson.jacobian(poses, points)
    np.testing.assert_allclose(jacobian[..., :3, :], el.transform_jacobian(poses, points, "xyz"), atol=2e-15)
    assert not jacobian[..., 3, :].any()


def test_near_lock_only_the_methods_without_a_threshold_keep_their_digits():
    for function, convention, low, high in [
        (gregson.matrix_to_xyz, "xyz", 1e-8, 2.1e-8),
        (day.matrix_to_xyz, "xyz", 0, 2e-15),
        (fischler.complete, CLHEP, 1e-8, 1e-7),
        (fischler.linear, CLHEP, 0, 2e-15),
    ]:
        matrices = sample("near lock", 3000, convention, source="matrix")
        assert low < error(matrices, function(matrices), convention, source="matrix").max() < high


def test_fischlers_printed_rules_fail_on_44_percent():
    matrices = sample("uniform", 20_000, CLHEP, source="matrix")
    assert np.mean(
        error(matrices, fischler.as_printed(matrices), CLHEP, source="matrix") > 1e-6
    ) == pytest.approx(0.44, abs=0.015)
    assert error(matrices, fischler.naive(matrices), CLHEP, source="matrix").max() < 1e-6


def test_fischlers_counter_example():
    matrix = turn("z", -1.0)
    assert error(matrix, fischler.naive(matrix), CLHEP, source="matrix") < 1e-15
    matrix[2, 2] -= 1e-12
    assert fischler.naive(matrix)[::2].tolist() == [np.pi / 2] * 2
    assert error(matrix, fischler.complete(matrix), CLHEP, source="matrix") == pytest.approx(
        2e-12**0.5, rel=1e-3
    )
