"""The rows of the contract that concern values. Each has its own inputs, and a check of their results.

Inputs are made by SciPy and the yardstick, and never by the conversions under test.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

import numpy as np
from reference import EPS, assert_in_range, lettered, locks, stored
from scipy.spatial.transform import Rotation

from eulerlib import Convention
from eulerlib.accuracy import distance_from_lock, error, sample

RIGHT_ANGLES = np.array([*product([-90, 0, 90, 180], repeat=3)], float)


@dataclass(frozen=True)
class Case:
    source: str
    target: str
    convention: Convention
    dtype: type
    degrees: bool
    has_float64: bool

    @property
    def eps(self):
        return EPS[self.dtype]

    @property
    def bound(self):
        """In eps."""
        if not self.has_float64:
            return 8
        if self.target == "euler" and self.convention.ranges:
            return 7
        return (5 if self.dtype is np.float64 else 4) + (self.target == "euler" and self.convention.positive)

    def sample(self, family, count):
        options = {"source": self.source, "dtype": self.dtype, "degrees": self.degrees}
        return sample(family, count, self.convention, **options)

    def rotations(self, letters):
        """From angles in degrees, in the order of the letters."""
        turns = Rotation.from_euler(self.convention.sequence, letters * self.convention.signs, degrees=True)
        return turns.inv() if self.convention.passive else turns

    def typed(self, letters):
        """The same, as input."""
        turns = self.rotations(np.array(letters, float))
        return (turns.as_quat() if self.source == "quat" else turns.as_matrix()).astype(self.dtype)

    def in_degrees(self, angles):
        """In the order of the letters."""
        return lettered(angles, self.convention).astype(float) * (1 if self.degrees else 180 / np.pi)

    def is_snapped(self, angles):
        letters = lettered(angles, self.convention)
        quarter_turn = 90 if self.degrees else np.pi / 2
        lock_values = np.arange(-4 if self.convention.proper else -3, 5, 2) * quarter_turn
        # A range of half a turn may need the angle that would be 0 to be a half turn.
        zeros = [0, -2, 2] if self.convention.ranges else [0]
        zero = letters[:, 0 if self.convention.zero == "first" else 2]
        at_lock = np.isin(letters[:, 1], self.dtype(lock_values))
        return at_lock & np.isin(zero, self.dtype(np.multiply(zeros, quarter_turn)))


@dataclass(frozen=True)
class Row:
    inputs: Callable  # inputs(case)
    check: Callable  # check(case, given, results)
    applies: Callable = lambda case: True


def gives_angles(case):
    return case.target == "euler"


def hard_inputs(case):
    families = ["uniform", "near lock", "wrap", "right angles", "tiny"]
    return np.concatenate([case.sample(family, 100) for family in families])


def check_bound_ranges_and_zeros(case, given, results):
    options = {"source": case.source, "target": case.target, "degrees": case.degrees}
    assert results.dtype == case.dtype
    assert error(given, results, case.convention, **options).max() <= case.bound * case.eps
    assert not np.signbit(results[results == 0]).any()
    if gives_angles(case):
        assert_in_range(results, case.convention, case.degrees)


def on_the_seams(case):
    """One outer angle at a multiple of 90 degrees, where every range ends, and the others on a grid."""
    middles = np.arange(15, 180, 30) - (0 if case.convention.proper else 90)
    grid = np.array([*product([-90, 0, 90, 180], middles, range(-170, 180, 30))])
    return case.typed(np.concatenate([grid, grid[:, ::-1]]))


def check_lock(case, given, results):
    distance = distance_from_lock(given, case.convention, source=case.source) / case.eps
    slack = 0.01 if case.has_float64 else 0.1
    assert (distance < 3 - slack).sum() > 10
    assert case.is_snapped(results)[distance < 3 - slack].all()
    assert not case.is_snapped(results)[distance > 3 + slack].any()


def at_and_near_lock(case):
    typed = [*product([25, -160], np.degrees(locks(case.convention)), [0, 70, -133])]
    return np.concatenate([case.typed(typed), case.sample("near lock", 300)])


def with_a_zero_angle(case):
    """Two turns whose parts are short, so that their product is exact, though its squares are not.

    The first half have no third angle, and the second half no first. All are over 45 degrees from lock.
    """
    rng, convention = np.random.default_rng(0), case.convention
    scale = 2 ** (22 if case.dtype is np.float64 else 9)
    p, q, r = np.round(scale * rng.uniform(0.7, 1, (3, 20)) * [[1], [0.4], [1]])
    s = np.round(r * rng.uniform(*((0.5, 2) if convention.proper else (-0.4, 0.4)), 20))
    halves = []
    for outer, goes_first in ((convention.axes[0], True), (convention.axes[2], False)):
        middle = convention.axes[1]
        forwards = (middle - outer) % 3 == 1
        hand = 1 if forwards == (convention.intrinsic == goes_first) else -1
        quats = np.zeros((20, 4))
        quats[:, 3] = -p * r if convention.passive else p * r
        quats[:, [outer, middle, 3 - outer - middle]] = np.transpose([q * r, p * s, hand * q * s])
        halves.append(quats)
    return np.concatenate(halves).astype(case.dtype)


def check_exact_zeros(case, given, results):
    no_third, no_first = np.split(lettered(results, case.convention), 2)
    assert not no_third[:, 2].any()
    assert not no_first[:, 0].any()


def right_angles(case):
    if case.source == "euler":
        return stored(RIGHT_ANGLES, case.convention).astype(case.dtype)
    rotations = case.rotations(RIGHT_ANGLES)
    exact = np.sign(rotations.as_quat().round(3)) if case.source == "quat" else rotations.as_matrix().round()
    return exact.astype(case.dtype)


def check_right_angles(case, given, results):
    expected = case.rotations(RIGHT_ANGLES).as_matrix().round()
    if gives_angles(case):
        assert (results % 90 == 0).all()
        results = case.rotations(case.in_degrees(results)).as_matrix().round()
    assert (results == expected).all()


LEVEL = np.array([[57, 1e-7, 3e-7], [120, 4e-7, 2e-7]])


def check_small_angles(case, given, results):
    assert abs(case.in_degrees(results) - LEVEL)[:, 1:].max() <= 16 * case.eps * 4e-7


def not_rotations(case):
    rows = case.sample("uniform", 3)
    rows[0].flat[-1] = np.nan
    rows[1].flat[0] = np.inf
    rows[2] = {"quat": 0, "matrix": -rows[2], "euler": -np.inf}[case.source]
    return rows


def check_nan(case, given, results):
    assert np.isnan(results).all()


def of_any_length(case):
    powers = np.linspace(-60, 126, 60) * (1 if case.dtype is np.float32 else 8)
    return np.ldexp(case.sample("near lock", 60), powers.astype(int)[:, None])


ROWS = {
    "the bound and the ranges": Row(hard_inputs, check_bound_ranges_and_zeros),
    "seams": Row(on_the_seams, check_bound_ranges_and_zeros, gives_angles),
    "lock": Row(at_and_near_lock, check_lock, gives_angles),
    "exact zeros": Row(
        with_a_zero_angle, check_exact_zeros, lambda case: gives_angles(case) and case.source == "quat"
    ),
    "right angles": Row(
        right_angles, check_right_angles, lambda case: case.degrees and case.target != "quat"
    ),
    "small angles": Row(
        lambda case: case.typed(LEVEL),
        check_small_angles,
        lambda case: gives_angles(case) and not case.convention.proper,
    ),
    "tiny and huge": Row(of_any_length, check_bound_ranges_and_zeros, lambda case: case.source == "quat"),
    "not a rotation": Row(not_rotations, check_nan),
}
