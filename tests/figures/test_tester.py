"""The answers of "Test your own program", in Node, against identify_convention and audit."""

import warnings

import numpy as np
import pytest
from reference import SOME_CONVENTIONS, as_convention, thinned
from scipy.spatial.transform import Rotation
from scripts import in_node

import eulerlib as el
from eulerlib import conventions
from eulerlib.accuracy import audit, distance_from_lock, error
from eulerlib.figures._probes import probes

PROBES, EPS = np.array(probes()), 2.0**-52
DIAGNOSE = """(text) => {
  const { angles, steps } = printedAngles(text, PROBES.length, new Asker());
  const found = diagnose(PROBES, angles, steps);
  return found && { ...found, spelt: spelt(found.fit.convention),
    shared: sharing(found.fit.convention, programs).map(({ program, order }) => program.id + order) };
}""".replace("PROBES", str(probes()))
MODULES = ["tester/diagnose.js", "tester/printed.js", "tester/fit.js", "tester/report.js", "paste/asking.js"]


def printed(angles, style="{!r}"):
    return "\n".join(" ".join(map(style.format, row)) for row in np.asarray(angles, float).tolist())


def diagnosed(*texts):
    return in_node(MODULES, DIAGNOSE, texts)


def convention_of(fit):
    return el.Convention(**fit["convention"])


def right(q):
    return el.quat_to_euler(q, "ZYX")


def textbook(q, clamp=True):
    x, y, z, w = q
    sine = 2 * (w * y - x * z)
    return [
        np.arctan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z)),
        np.arcsin(np.clip(sine, -1, 1) if clamp else sine),
        np.arctan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y)),
    ]


def threshold(q, sign=1):
    x, y, z, w = q
    sine = 2 * (w * y - x * z)
    if abs(sine) < 0.9999999:
        return textbook(q)
    return [-sign * np.sign(sine) * 2 * np.arctan2(x, w), np.sign(sine) * np.pi / 2, 0]


def wrong_sign(q):
    return threshold(q, -1)


def arcsine(q):
    return [right(q)[0], textbook(q)[1], right(q)[2]]


def one_quadrant(q):
    return [np.arctan(np.tan(right(q)[0])), *right(q)[1:]]


@pytest.mark.sweep(every=3)
@pytest.mark.parametrize(
    ("function", "cause", "verdict"),
    [
        (right, None, "is accurate"),
        (textbook, "noise", "wrong rotation"),
        (threshold, "threshold", "loses up to"),
        (wrong_sign, "sign", "wrong rotation"),
        (arcsine, "flat", "loses up to"),
    ],
)
def test_it_agrees_with_the_audit_and_names_the_cause(function, cause, verdict):
    angles = np.array([function(q) for q in PROBES])
    (found,), (reading,) = diagnosed(printed(angles)), el.identify_convention(angles[:4], PROBES[:4])
    assert (convention_of(found["fit"]), found["fit"]["degrees"]) == (reading.convention, reading.degrees)
    assert [one["cause"] for one in found["causes"]][:1] == [cause] * bool(cause)
    errors, distances = ([row[key] for row in found["rows"]] for key in ("error", "distance"))
    np.testing.assert_allclose(errors, error(PROBES, angles, "ZYX"), rtol=1e-12, atol=6 * EPS)
    np.testing.assert_allclose(distances, distance_from_lock(PROBES, "ZYX"), rtol=1e-12, atol=6 * EPS)
    report = audit(function, "ZYX", families=["uniform", "near lock"], samples=400, batched=False)
    assert f"{verdict}" in repr(report).splitlines()[1]
    assert report.max_error / 10 < max(errors) < report.max_error * 10


def test_it_finds_every_convention_and_no_fault_in_a_right_converter():
    cases = [
        (as_convention(convention), bool(n % 2), n % 3 == 0)
        for n, convention in enumerate(
            [*thinned(SOME_CONVENTIONS, 9), conventions.UNREAL, conventions.ANDROID, conventions.W3C]
        )
    ]
    answers = [el.quat_to_euler(PROBES, c, degrees=d, scalar_first=first) for c, d, first in cases]
    for (_, degrees, first), angles, found in zip(
        cases, answers, diagnosed(*map(printed, answers)), strict=True
    ):
        assert (found["fit"]["degrees"], found["fit"]["order"] == "wxyz") == (degrees, first)
        typed = eval(found["spelt"], {"Convention": el.Convention})
        assert error(PROBES, angles, typed, degrees=degrees, scalar_first=first).max() < 10 * EPS
        assert (found["causes"], found["noise"]) == ([], 0)


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize("passive", [False, True])
def test_scipys_threshold_shows_in_every_sequence(passive):
    rotations = Rotation.from_quat(PROBES).inv() if passive else Rotation.from_quat(PROBES)
    texts = [printed(rotations.as_euler(name, suppress_warnings=True)) for name in conventions.SEQUENCES]
    for found in diagnosed(*texts):
        assert [one["cause"] for one in found["causes"]] == ["threshold"]
        assert found["causes"][0]["reach"] < 1e-7


@pytest.mark.sweep(every=5)
@pytest.mark.parametrize("style", ["{:.0f}", "{:.2f}", "{:f}", "{:g}", "{:.3e}", "{:.12g}"])
def test_few_digits_are_no_fault_and_hide_no_gross_one(style):
    answers = [np.degrees([function(q) for q in PROBES]) for function in (right, textbook, wrong_sign)]
    fine, noisy, wrong = diagnosed(*(printed(angles, style) for angles in answers))
    assert (fine["causes"], fine["noise"]) == ([], 0)
    assert (noisy["causes"][0]["cause"], wrong["causes"][0]["cause"]) == ("noise", "sign")


def test_float32_a_nan_and_a_lost_quadrant_are_told_apart():
    with warnings.catch_warnings(action="ignore"):
        unclamped = [textbook(q * (1 + 1e-15), clamp=False) for q in PROBES]
    single, nan, quadrant, shuffled = diagnosed(
        *map(
            printed, [right(np.float32(PROBES)), unclamped, [*map(one_quadrant, PROBES)], right(PROBES)[::-1]]
        )
    )
    assert single["causes"] == []
    assert 1e-8 < single["noise"] < 1e-6
    assert "nan" in [one["cause"] for one in nan["causes"]]
    assert [one["cause"] for one in quadrant["causes"]] == ["quadrant"]
    assert shuffled is None


def test_the_angles_may_be_printed_in_any_style():
    angles = right(PROBES)
    texts = [
        repr(angles),
        str(angles.ravel().tolist()),
        printed(angles.T),
        printed(np.column_stack([np.arange(48), PROBES, angles])),
        "\n".join(f"[{n}] yaw={a} pitch={b} roll={c}" for n, (a, b, c) in enumerate(angles)),
        "yaw;pitch;roll\n" + printed(angles).replace(" ", ";").replace(".", ","),
    ]
    for found in diagnosed(*texts):
        assert (found["spelt"], found["causes"]) == ('"ZYX"', [])
        assert {"kuka", "matlab", "scipy", "transforms3drzyx"} <= {*found["shared"]}
        assert "ros" not in found["shared"]


def test_one_pair_gives_the_readings_that_identify_convention_gives():
    rng = np.random.default_rng(0)
    pairs = [([30, 0, 0], "ZYX"), ([90, 90, 0], "ZXZ"), ([20, 30, 10], conventions.UNREAL)]
    pairs += [
        (rng.uniform(-80, 80, 3).round(1).tolist(), convention)
        for convention in thinned(SOME_CONVENTIONS[::3], 9)
    ]
    jobs = [(angles, el.euler_to_quat(angles, c, degrees=True).round(4).tolist()) for angles, c in pairs]
    function = "([angles, [a, b, c, d]]) => fits([angles], { xyzw: [[a, b, c, d]], wxyz: [[b, c, d, a]] })"
    for job, found in zip(jobs, in_node(["tester/fit.js"], function, jobs), strict=True):
        with warnings.catch_warnings(action="ignore"):
            expected = {(r.convention, r.degrees, r.scalar_first) for r in el.identify_convention(*job)}
        assert {(convention_of(fit), fit["degrees"], fit["order"] == "wxyz") for fit in found} == expected
