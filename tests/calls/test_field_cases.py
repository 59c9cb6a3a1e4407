"""Inputs from public bug reports, which broke other libraries. Each stands for a kind of fault."""

import numpy as np
import pytest
from reference import BOUND, ENGINES, converter, moved

import eulerlib as el
from eulerlib.accuracy import exact_error

engines = pytest.mark.parametrize("engine", ENGINES)
routes = pytest.mark.parametrize("via", ["quat", "matrix"])


def round_trip(angles, sequence, via, engine, degrees=True):
    there = converter("euler", via, sequence, engine, degrees=degrees)([angles])
    return converter(via, "euler", sequence, engine, degrees=degrees)(there)[0]


@engines
def test_ros_geometry2_407_a_permutation_matrix_at_lock(engine):
    matrix = [[0, 0, 1], [0, -1, 0], [1, 0, 0]]
    assert converter("matrix", "euler", "xyz", engine, degrees=True)([matrix]).tolist() == [[180, -90, 0]]


@engines
@routes
def test_nalgebra_1482_yaw_keeps_its_sign_at_the_pole(via, engine):
    np.testing.assert_allclose(round_trip([45, -90, 0], "ZYX", via, engine), [45, -90, 0], rtol=4e-16)


@engines
@routes
def test_pymavlink_1269_straight_down_stays_straight_down(via, engine):
    assert round_trip([0, -90, 0], "xyz", via, engine).tolist() == [0, -90, 0]


@engines
@routes
def test_gazebo_2023_any_number_of_digits_gives_the_same_rotation(via, engine):
    for digits in range(2, 18):
        angles = [0, round(1.5707963267948966, digits), round(-0.7853981633974483, digits)]
        assert moved(angles, round_trip(angles, "xyz", via, engine, False), "xyz") <= BOUND[np.float64]


@engines
def test_nalgebra_494_float32_past_the_pole_is_finite(engine):
    quat = np.float32([[-0.10405792, -0.6993922, -0.10406871, 0.69942284]])
    angles = converter("quat", "euler", "xyz", engine, scalar_first=True)(quat)
    assert exact_error(quat, angles, "xyz", scalar_first=True) <= BOUND[np.float32]


@engines
def test_px4_19933_a_camera_pointing_down(engine):
    quat = [[0.40558, -0.579228, -0.40558, -0.579228]]
    angles = converter("quat", "euler", "ZYX", engine, scalar_first=True, degrees=True)(quat)
    np.testing.assert_allclose(angles, [[-110, -90, 0]], atol=1e-3)


@engines
@routes
def test_three_js_16811_just_past_lock_is_not_snapped(via, engine):
    back = round_trip([0, 90.22, 0], "XYZ", via, engine)
    assert moved([0, 90.22, 0], back, "XYZ", degrees=True) <= BOUND[np.float64]


@engines
@routes
def test_mavros_444_a_negative_heading_stays_negative(via, engine):
    for yaw in (-179.9, -90, -0.001):
        np.testing.assert_allclose(round_trip([yaw, 10, 20], "ZYX", via, engine), [yaw, 10, 20], atol=1e-12)


def test_glm_737_the_second_solution_on_request():
    usual = round_trip([0, 100, 0], "XYZ", "quat", "auto")
    np.testing.assert_allclose(usual, [180, 80, 180], atol=1e-13)
    np.testing.assert_allclose(el.alternate_euler(usual, "XYZ", degrees=True), [0, 100, 0], atol=1e-13)


def test_scipy_17324_a_reflection_is_an_error_that_names_the_determinant():
    reflection = el.euler_to_matrix([0.1, 0.2, 0.3], "ZYX") * [1, -1, 1]
    for function in (el.matrix_to_quat, el.nearest_rotation, converter("matrix", "euler")):
        with pytest.raises(ValueError, match=r"determinant -1\.0"):
            function(reflection)


@engines
def test_kornia_3953_the_scale_of_a_quaternion_is_ignored(engine):
    quat = el.euler_to_quat([0.1, 0.2, 0.3], "ZYX")
    angles = converter("quat", "euler", "ZYX", engine)([quat, 2 * quat, -3e-9 * quat])
    np.testing.assert_allclose(angles, [[0.1, 0.2, 0.3]] * 3, atol=5e-16)


# kornia 4007, gradients at lock, is in test_autodiff.py.


@pytest.mark.parametrize(("zero", "spinning"), [("third", 0), ("first", 2)])
def test_scipy_15713_the_caller_picks_which_angle_holds_the_spin(zero, spinning):
    spin = np.linspace(-3, 3, 200)
    quats = np.stack([0 * spin, 0 * spin, np.sin(spin / 2), np.cos(spin / 2)], axis=1)
    quats[:, :2] += np.random.default_rng(0).normal(0, 1e-9, (200, 2))
    steady = el.snap_to_lock(el.quat_to_euler(quats, "ZXZ"), "ZXZ", 1e-6, zero=zero)
    np.testing.assert_allclose(steady, np.outer(spin, np.eye(3)[spinning]), atol=3e-15)


def test_scipy_22271_an_empty_batch_is_fine():
    assert el.quat_to_euler(np.empty((0, 4)), "ZYX").shape == (0, 3)


def test_evo_295_a_trajectory_is_continuous_on_request():
    truth = np.linspace([0, 0.1, -1], [20, 0.4, -9], 300)
    wrapped = el.quat_to_euler(el.euler_to_quat(truth, "xyz"), "xyz")
    assert abs(np.diff(wrapped, axis=0)).max() > 6
    np.testing.assert_allclose(el.unwrap_euler(wrapped, "xyz"), truth, atol=1e-14)
