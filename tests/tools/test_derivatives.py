"""Jacobians, rates and covariances, against differences taken in mpmath."""

import numpy as np
import pytest
from reference import SOME_CONVENTIONS, as_convention, locks, stored
from scipy.spatial.transform import Rotation

import eulerlib as el
from eulerlib.accuracy._exact import matrix, mp
from eulerlib.accuracy._format import Format

conventions = pytest.mark.parametrize("convention", SOME_CONVENTIONS, ids=repr)
units = pytest.mark.parametrize("degrees", [False, True])
frames = pytest.mark.parametrize("frame", ["body", "world"])
ANGLES, RATES = np.array([0.7, 1.2, -2.4]), np.array([0.3, -1.1, 0.8])


def rotation_and_derivative(angles, direction, convention, degrees):
    form, step = Format("euler", as_convention(convention), degrees), mp.mpf(10) ** -25
    here, there = (matrix(angles.astype(object) + n * step * direction.astype(object), form) for n in (0, 1))
    return np.array(here.tolist(), float), np.array(((there - here) / step).tolist(), float)


@conventions
@units
def test_the_transform_and_its_jacobian_match_mpmath(convention, degrees):
    pose, point = np.array([*ANGLES, 4, 5, 6]), np.array([0.5, -2, 1.5])
    rotations, slopes = zip(
        *(rotation_and_derivative(ANGLES, d, convention, degrees) for d in np.eye(3)), strict=True
    )
    expected = np.block([[rotations[0], pose[3:, None]], [np.eye(4)[3]]])
    np.testing.assert_allclose(
        el.euler_to_transform(pose, convention, degrees=degrees), expected, rtol=0, atol=5e-16
    )
    jacobian = el.transform_jacobian(pose, point, convention, degrees=degrees)
    np.testing.assert_allclose(jacobian, np.hstack([(slopes @ point).T, np.eye(3)]), rtol=0, atol=2e-15)


def test_poses_and_points_broadcast():
    rng = np.random.default_rng(0)
    poses, points = rng.normal(size=(2, 1, 6)), rng.normal(size=(5, 3))
    expected = [[el.transform_jacobian(pose, point, "zxz") for point in points] for pose in poses[:, 0]]
    np.testing.assert_allclose(el.transform_jacobian(poses, points, "zxz"), expected, atol=1e-15)
    with pytest.raises(ValueError, match=r"\(2,\) for pose and \(5,\) for points"):
        el.transform_jacobian(poses[:, 0], points, "zxz")


@conventions
def test_the_jacobian_loses_rank_at_lock(convention):
    points = np.random.default_rng(0).normal(size=(9, 3))
    for middle, rank in [(1.0, 6), *((lock, 5) for lock in locks(convention))]:
        pose = [*stored([0.3, middle, 0.9], convention), 0, 0, 0]
        assert np.linalg.matrix_rank(el.transform_jacobian(pose, points, convention).reshape(-1, 6)) == rank


@conventions
@units
@frames
def test_rates_and_angular_velocity_match_mpmath(convention, degrees, frame):
    angles, options = np.degrees(ANGLES) if degrees else ANGLES, {"frame": frame, "degrees": degrees}
    rotation, slope = rotation_and_derivative(angles, RATES, convention, degrees)
    skew = rotation.T @ slope if frame == "body" else slope @ rotation.T
    velocity = skew[[2, 0, 1], [1, 2, 0]] * (180 / np.pi if degrees else 1)
    np.testing.assert_allclose(
        el.rates_to_angular_velocity(angles, RATES, convention, **options), velocity, atol=1e-14
    )
    np.testing.assert_allclose(
        el.angular_velocity_to_rates(angles, velocity, convention, **options), RATES, atol=1e-14
    )


@conventions
@frames
def test_at_lock_only_the_middle_rate_exists(convention, frame):
    for lock in locks(convention):
        angles, rates = stored([0.3, lock, 0.9], convention), stored([1.0, 2, 3], convention)
        velocity = el.rates_to_angular_velocity(angles, rates, convention, frame=frame)
        back = el.angular_velocity_to_rates(angles, velocity, convention, frame=frame)
        np.testing.assert_allclose(back, stored([np.nan, 2, np.nan], convention), atol=1e-14)
        covariance = el.rotvec_to_euler_covariance(angles, np.eye(3), convention, frame=frame)
        np.testing.assert_allclose(covariance, np.outer(back, back) / 4, atol=1e-14)


def test_rates_keep_their_digits_next_to_lock():
    pitch = np.pi / 2 - 1e-13
    rates = el.angular_velocity_to_rates([0.3, pitch, 0.9], [0, 1, 0], "ZYX")
    np.testing.assert_allclose(
        rates, np.array([np.sin(0.9), np.cos(0.9) * np.cos(pitch), np.sin(0.9)]) / np.cos(pitch), rtol=1e-14
    )


@frames
def test_covariance_matches_a_cloud_of_rotations(frame):
    noise = np.random.default_rng(0).normal(size=(500, 3)) @ [[1, 0.5, 0], [0, 2, 0], [0.3, 0, 1]] * 1e-7
    centre, cloud = Rotation.from_euler("zxy", ANGLES), Rotation.from_euler("zxy", ANGLES + noise)
    vectors = (centre.inv() * cloud if frame == "body" else cloud * centre.inv()).as_rotvec()
    of_angles, of_vectors = np.cov(noise.T), np.cov(vectors.T)
    np.testing.assert_allclose(
        el.euler_to_rotvec_covariance(ANGLES, of_angles, "zxy", frame=frame), of_vectors, rtol=0, atol=1e-19
    )
    np.testing.assert_allclose(
        el.rotvec_to_euler_covariance(ANGLES, of_vectors, "zxy", frame=frame), of_angles, rtol=0, atol=1e-19
    )


def test_an_unknown_frame_is_an_error():
    with pytest.raises(ValueError, match="'body', 'world'; got 'local'"):
        el.rates_to_angular_velocity(ANGLES, RATES, "ZYX", frame="local")
