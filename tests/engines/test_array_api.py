"""Arrays of other libraries go through the same formulas, and come back as the same kind."""

import array_api_strict
import numpy as np
import pytest
from reference import BOUND, EPS, ROTVEC_PAIRS, converter, general_path, optional

import eulerlib as el
from eulerlib.accuracy import audit, error, sample

#: The stated bound where a device has no float64.
FLOAT32_ONLY = 8 * EPS[np.float32]


@pytest.fixture(
    params=["array_api_strict", "torch", "torch, general", pytest.param("jax", marks=pytest.mark.sweep)]
)
def wrap(request, monkeypatch):
    """From NumPy to the library, with float64 available."""
    if request.param == "jax":
        jax = optional("jax")
        with jax.enable_x64():
            yield jax.numpy.asarray
    else:
        if request.param == "torch, general":
            general_path(monkeypatch)
        yield optional(request.param.split(",")[0]).asarray


def hard(source, convention, dtype=np.float64, degrees=False):
    families = ["uniform", "near lock", "wrap", "right angles", "tiny"]
    return np.stack(
        [sample(f, 200, convention, source=source, dtype=dtype, degrees=degrees) for f in families]
    )


@pytest.mark.sweep(every=4)
def test_extreme_norms_integers_and_empty_batches(wrap):
    for scale in (1e-200, 1e200, 1):
        result = el.quat_to_euler(wrap(np.array([1, 1, 1, 1]) * scale), "ZYX", degrees=True)
        assert np.from_dlpack(result).tolist() == [90, 0, 90]
    assert tuple(el.quat_to_matrix(wrap(np.empty((0, 4)))).shape) == (0, 3, 3)


@pytest.mark.sweep(every=4)
def test_missing_and_invalid_rows(wrap):
    poses = np.tile(np.eye(4), (2, 2, 1, 1))
    poses[0, 1, 0, 0], poses[1, 0, 2, 2], poses[1, 1, 3, 0] = np.nan, -1, 5
    with pytest.raises(ValueError, match=r"matrix\[1, 0\] has determinant -1"):
        el.matrix_to_euler(wrap(poses), "ZYX")
    result = np.from_dlpack(el.matrix_to_euler(wrap(poses), "ZYX", on_invalid="nan"))
    np.testing.assert_array_equal(result.reshape(4, 3), [[0] * 3, *[[np.nan] * 3] * 3])
    with pytest.raises(ValueError, match="quat is zero"):
        el.quat_to_matrix(wrap(np.zeros(4)))


def test_misuse(wrap):
    with pytest.raises(TypeError, match="real numbers"):
        el.quat_to_euler(wrap(np.ones(4, complex)), "ZYX")
    with pytest.raises(ValueError, match=r"got \(3,\)"):
        el.quat_to_euler(wrap(np.ones(3)), "ZYX")
    with pytest.raises(ValueError, match="is for NumPy arrays"):
        el.quat_to_euler(wrap(np.ones(4)), "ZYX", engine="numba")


@pytest.mark.sweep(every=4)
def test_angle_between_and_convert_euler(wrap):
    quats = wrap(np.array([[1e-20, 0, 0, 1], [0, 0, 1, 1]]))
    for result, expected in [
        (el.angle_between(quats, [0, 0, 0, 1]), [2e-20, np.pi / 2]),
        (el.convert_euler(wrap(np.array([0.1, 0.2, 0.3])), "xyz", "ZYX"), [0.3, 0.2, 0.1]),
    ]:
        assert type(result) is type(quats)
        np.testing.assert_allclose(np.from_dlpack(result), expected, rtol=1e-15)


@pytest.mark.sweep
@pytest.mark.parametrize("double", [True, False])
def test_jit_does_not_round_one_value_in_two_ways(double):
    # Right beside lock, v is all cancellation, and both outer angles must see the same v.
    jax, dtype = optional("jax"), np.float64 if double else np.float32
    with jax.enable_x64(double):
        function = jax.jit(converter("matrix", "euler", "XYZ", degrees=True))
        report = audit(
            function, "XYZ", source="matrix", dtype=dtype, degrees=True, samples=8192, batched=True
        )
    assert report.max_error <= (BOUND[np.float64] if double else FLOAT32_ONLY)


def test_the_result_stays_on_its_device():
    device = array_api_strict.Device("device1")
    assert el.quat_to_euler(array_api_strict.ones(4, device=device), "ZYX").device == device


@pytest.mark.sweep(every=5)
@pytest.mark.parametrize(("source", "target"), ROTVEC_PAIRS)
def test_rotation_vectors_keep_their_bound(wrap, source, target):
    given = hard(source, "ZYX")
    values = np.from_dlpack(converter(source, target)(wrap(given)))
    assert error(given, values, "ZYX", source=source, target=target).max() <= 8 * EPS[np.float64]


@pytest.mark.sweep
@pytest.mark.parametrize(("source", "target"), ROTVEC_PAIRS)
def test_rotation_vectors_under_jit_with_no_float64(source, target):
    given = hard(source, "ZYX", np.float32)
    values = np.asarray(optional("jax").jit(converter(source, target))(given))
    assert error(given, values, "ZYX", source=source, target=target).max() <= FLOAT32_ONLY


@pytest.mark.sweep(every=4)
def test_signs_ranges_and_davenport_axes(wrap):
    quats, axes = sample("uniform", 50, "ZYX"), [[0, 0, 1], [0, 1, 0], [1, 0, 1]]
    for function in (
        converter("quat", "euler", el.conventions.W3C),
        converter("quat", "euler", el.Convention("zxz", signs=(1, -1, -1), zero="first")),
        lambda q: el.davenport_to_quat(el.quat_to_davenport(q, axes), axes),
    ):
        np.testing.assert_allclose(np.from_dlpack(function(wrap(quats))), function(quats), atol=1e-14)


def test_a_list_is_cast_for_a_device_with_no_float64():
    quats = array_api_strict.ones(
        4, dtype=array_api_strict.float32, device=array_api_strict.Device("no_float64")
    )
    assert float(el.angle_between(quats, [0, 0, 0, 1e-60])) == pytest.approx(2 * np.pi / 3)


@pytest.mark.sweep
def test_jit_sees_a_nan_in_a_large_batch():
    jax, quats = optional("jax"), np.ones((100_000, 4), np.float32)
    quats[::7, 1] = np.nan  # XLA's maximum of a row drops it, at this size
    gradient = jax.jit(jax.grad(lambda q: jax.numpy.nansum(el.quat_to_matrix(q)[:, 0])))(quats)
    assert np.isfinite(gradient).all()


@pytest.mark.sweep
def test_jax_keeps_the_bound_down_to_the_stated_length():
    quats = sample("tiny", 500, "ZYX", dtype=np.float32) * np.float32(1e-29)
    assert (
        error(quats, np.asarray(el.quat_to_euler(optional("jax").numpy.asarray(quats), "ZYX")), "ZYX").max()
        < FLOAT32_ONLY
    )


@pytest.mark.sweep
def test_jit_turns_invalid_rows_to_nan_since_it_cannot_raise():
    quats = np.float32([[0, 0, 0, 0], [0, 0, 0, 1]])
    found = optional("jax").jit(converter("quat", "euler"))(quats)
    np.testing.assert_array_equal(found, [[np.nan] * 3, [0] * 3])
