"""`unwrap_euler` with a pose at rest."""

import numpy as np
import pytest
from reference import SOME_CONVENTIONS, as_convention, lettered, moved, stored

import eulerlib as el

KNEE = [(26, 86.5, -27), (134, 87.7, -136), (162, 84.3, -163), (92, 88.4, -94), (15, 84.2, -16), (0, 10, 0)]


def test_a_captured_knee_bends_past_90_degrees_and_comes_back():
    np.testing.assert_allclose(el.unwrap_euler(KNEE, "ZXY", degrees=True)[-1], [-180, 170, 180])
    joint = el.unwrap_euler(KNEE, "ZXY", degrees=True, rest=(0, 0, 0))
    np.testing.assert_allclose(joint[[2, -1]], [[-18, 95.7, 17], [0, 10, 0]], atol=1e-12)
    assert moved(KNEE, joint, "ZXY", degrees=True) < 1e-15


@pytest.mark.parametrize(
    "convention", [*SOME_CONVENTIONS[::3], el.conventions.W3C, el.conventions.UNREAL], ids=repr
)
@pytest.mark.parametrize("count", [60, 3000])
def test_a_wobbling_hinge_keeps_its_side_at_any_frame_rate(convention, count):
    time, start = np.linspace(0, 6 * np.pi, count), -np.pi / 2 * as_convention(convention).proper
    rest = stored([2.9, start, -1], convention)
    bend = stored([0, 1, 0], convention) * (1.1 + 1.1 * np.cos(time))[:, None]  # it starts past lock
    wobble = el.rotvec_to_quat(0.03 * np.sin(np.outer(time, [0.7, 0.4, 1.3])))
    matrices = el.euler_to_matrix(rest + bend, convention) @ el.quat_to_matrix(wobble)
    angles = el.matrix_to_euler(matrices, convention)
    angles[[0, 20, 21]] = np.nan
    joint = el.unwrap_euler(angles, convention, rest=rest)
    present = ~np.isnan(angles[:, 0])
    assert np.isnan(joint[~present]).all()
    assert moved(angles[present], joint[present], convention) < 1e-14
    clear = el.lock_distance(angles, convention) > 0.3
    assert abs(joint - (rest + bend))[clear].max() < 0.2


def test_far_from_lock_it_changes_nothing_but_a_whole_stretch():
    truth = np.linspace([-100, 50, 0], [260, 55, 200], 300)  # wanders far from rest, and stays clear of lock
    angles = el.convert_euler(truth, "ZYX", "ZYX", degrees=True)
    joint = el.unwrap_euler(angles, "ZYX", degrees=True, rest=(30, 0, 60))
    np.testing.assert_allclose(joint, truth, atol=1e-11)


def test_samples_exactly_at_lock_are_filled_in():
    truth = stored([[10, middle, -5] for middle in range(120, 50, -10)], "ZYX")
    angles = el.convert_euler(truth, "ZYX", "ZYX", degrees=True)
    joint = el.unwrap_euler(angles, "ZYX", degrees=True, rest=(0, 0, 0))
    np.testing.assert_allclose(lettered(joint, "ZYX"), truth, atol=1e-11)


def test_each_joint_of_a_skeleton_has_its_own_rest():
    skeleton, rests = (
        np.stack([KNEE, KNEE, np.full((6, 3), np.nan)], axis=1),
        [[0, 0, 0], [180, 180, -180], [0, 0, 0]],
    )
    joints = el.unwrap_euler(skeleton, "ZXY", degrees=True, axis=0, rest=rests)
    np.testing.assert_allclose(joints[-1], [[0, 10, 0], [180, 170, -180], [np.nan] * 3])
    for count in (0, 1):
        assert el.unwrap_euler(np.zeros((count, 3), np.float32), "ZXY", rest=(0, 0, 0)).shape == (count, 3)


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ((0, 0), r"rest must have shape \(\.\.\., 3\)"),
        ((0, np.nan, 0), "finite"),
        (np.zeros((6, 3)), r"got \(6, 3\)"),
    ],
)
def test_a_bad_rest_is_refused(rest, message):
    with pytest.raises(ValueError, match=message):
        el.unwrap_euler(KNEE, "ZXY", rest=rest)
