"""Gradients in PyTorch and JAX: right away from lock, and finite at it."""

import numpy as np
import pytest
from reference import PAIRS, converter, optional

import eulerlib as el


@pytest.fixture(params=["torch", "jax"])
def jacobian(request):
    """The Jacobian of each row of a batch, in reverse mode."""
    library = optional(request.param)
    if request.param == "torch":
        yield lambda f, x: library.func.vmap(library.func.jacrev(f))(library.asarray(x)).numpy()
    else:
        with library.enable_x64():
            yield lambda f, x: np.asarray(library.vmap(library.jacrev(f))(x))


def as_source(angles, source, sequence, degrees):
    if source == "euler":
        return np.array(angles, float) if degrees else np.radians(angles)
    return converter("euler", source, sequence, degrees=True)(angles)


@pytest.mark.parametrize(("source", "target"), PAIRS)
@pytest.mark.parametrize(("sequence", "degrees"), [("ZYX", False), ("ZYX", True), ("zxz", False)])
def test_gradients_match_differences_even_at_round_angles(jacobian, source, target, sequence, degrees):
    angles = [[20, 50, -70], [0, 30, 0], [90, 45, -90], [180, 60, 45], [-180, 10, 180]]
    if sequence == "ZYX":
        angles.append([0, 0, 0])
    given, function = (
        as_source(angles, source, sequence, degrees),
        converter(source, target, sequence, degrees=degrees),
    )
    result = jacobian(function, given)
    for index in np.ndindex(given.shape[1:]):
        step = np.zeros_like(given)
        step[(..., *index)] = 1e-6
        change = function(given + step) - function(given - step)
        if target == "euler":
            period = 360 if degrees else 2 * np.pi
            change -= period * np.round(change / period)
        np.testing.assert_allclose(result[(..., *index)], change / 2e-6, rtol=1e-6, atol=1e-6)


@pytest.mark.parametrize("source", ["quat", "matrix"])
@pytest.mark.parametrize("degrees", [False, True])
@pytest.mark.parametrize(("sequence", "locks"), [("ZYX", (90, -90)), ("ZXZ", (0, 180))])
def test_kornia_4007_gradients_are_finite_at_lock(jacobian, sequence, locks, degrees, source):
    given = as_source(
        [[a, lock, c] for lock in locks for a, c in [(0, 0), (25, 70)]], source, sequence, degrees
    )
    result = jacobian(converter(source, "euler", sequence, degrees=degrees), given)
    assert np.isfinite(result).all()
    assert result.any()


def test_angle_between_has_a_finite_gradient_at_zero(jacobian):
    result = jacobian(
        lambda q: el.angle_between(q, [0, 0, 0, 1]), np.array([[0, 0, 0, 1.0], [0.6, 0, 0, 0.8]])
    )
    np.testing.assert_allclose(result, [[0, 0, 0, 0], [1.6, 0, 0, -1.2]], atol=1e-14)


def test_angle_between_resolves_tiny_angles_with_no_float64():
    jax = optional("jax")
    p = np.random.default_rng(0).normal(size=(50, 4)).astype(np.float32)
    q = np.nextafter(p, np.float32(9))
    np.testing.assert_allclose(el.angle_between(jax.numpy.asarray(p), q), el.angle_between(p, q), rtol=1e-4)
    gradient = jax.grad(lambda q: el.angle_between(q, [0, 0, 0, 1]))(np.float32([1e-25, 0, 0, 1]))
    np.testing.assert_allclose(gradient, [2, 0, 0, 0], atol=1e-6)


def test_an_invalid_row_is_named_while_gradients_are_recorded():
    torch = optional("torch")
    with pytest.raises(ValueError, match=r"quat\[1\] is zero"):
        el.quat_to_euler(torch.tensor([[0, 0, 0, 1.0], [0, 0, 0, 0]], requires_grad=True), "ZYX")
