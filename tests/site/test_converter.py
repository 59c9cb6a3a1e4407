"""The converter on the static site, against eulerlib."""

import numpy as np
import pytest
from cards import Card
from playwright.sync_api import expect

import eulerlib as el
from eulerlib.accuracy import error, sample

CONVENTIONS = {
    name: value for name, value in vars(el.conventions).items() if isinstance(value, el.Convention)
}
CONVENTIONS |= {sequence: el.Convention(sequence) for sequence in el.conventions.SEQUENCES}

PASTE = """(texts) => texts.map((text) => {
  const box = document.querySelector("[name=numbers]");
  box.value = text;
  box.dispatchEvent(new Event("input", { bubbles: true }));
  return ["angles", "quat", "matrix", "rotvec"]
    .map((n) => document.querySelector(`[data-show=${n}]`).textContent);
})"""


def numbers(text):
    return np.array(text.replace(",", " ").split(), float)


@pytest.mark.parametrize("source", ["quat", "matrix", "euler"])
@pytest.mark.parametrize("degrees", [False, True])
def test_it_agrees_with_eulerlib_in_every_convention_and_at_lock(visit, source, degrees):
    page = visit("converter")
    page.check("[name=digits]")
    page.select_option("[name=unit]", "degrees" if degrees else "radians")
    page.select_option("[name=order]", "wxyz" if degrees else "xyzw")
    options = {"degrees": degrees, "scalar_first": degrees}
    for name, convention in CONVENTIONS.items():
        page.select_option("[name=convention]", name)
        given = np.concatenate(
            [sample(f, 6, convention, source=source, **options) for f in ("uniform", "near lock")]
        )
        locked = np.array([[25.0, lock, 70] for lock in ((0, 180) if convention.proper else (-90, 90))])[
            :, convention.order
        ]
        quats = el.euler_to_quat(locked, convention, degrees=True, scalar_first=degrees)
        at_lock = {
            "euler": locked if degrees else np.radians(locked),
            "quat": quats,
            "matrix": el.euler_to_matrix(locked, convention, degrees=True),
        }
        given = np.concatenate([given, at_lock[source]])

        shown = page.evaluate(PASTE, [str(row.tolist()) for row in given])
        angles, quat, matrix, rotvec = (
            np.array([*map(numbers, column)]) for column in zip(*shown, strict=True)
        )
        for target, result in [("euler", angles), ("quat", quat), ("matrix", matrix.reshape(-1, 3, 3))]:
            assert (
                error(given, result, convention, source=source, target=target, **options).max()
                < 10 * 2.0**-52
            )
        assert (
            error(matrix.reshape(-1, 3, 3), rotvec, "ZYX", source="matrix", target="rotvec").max()
            < 10 * 2.0**-52
        )
        plain = [*range(6), -2, -1]  # nearer lock than these, the single angles are ill-conditioned
        np.testing.assert_allclose(
            angles[plain], el.quat_to_euler(quat[plain], convention, **options), atol=1e-11
        )
        assert not angles[-2:, convention.order.index(2)].any()
        expect(page.get_by_role("status")).to_contain_text("at gimbal lock")


def test_it_reads_numbers_as_people_paste_them(visit):
    page, matrix = visit("converter"), el.euler_to_matrix([-90, 0, 0], "ZYX", degrees=True)
    pose = el.euler_to_transform([-90, 0, 0, 7, 8, 9], "ZYX", degrees=True)
    for text in [
        "-90,0,0",
        " -90\t0\t0\n",
        "(\u221290°, 0°, 0°)",
        "-9e1;\u00a0+0.;.0",
        "{0.0f, 0.0f, -0.7071f, 0.7071f}",
        "w: 1\nx: 0\ny: 0\nz: \u22121",
        '{"x": 0, "y": 0, "z": -1, "w": 1}',
        "[0,1,0; -1,0,0; 0,0,1]",
        repr(matrix),
        repr(matrix.astype(np.float32)),
        repr(list(np.float64([0, 0, -1, 1]))),
        "tensor([0., 0., -1., 1.], dtype=torch.float64)",
        str(pose),
        str(pose[:3].tolist()),
    ]:
        page.fill("[name=numbers]", text)
        expect(page.locator("[data-show=angles]"), text).to_be_visible()
        expect(page.locator("[data-show=angles]"), text).to_have_text("-90, 0, 0")
    expect(page.locator(".el-card tbody tr").first.locator("td")).to_have_text(["ROS", "0", "0", "-90"])


def test_it_names_what_it_cannot_read_or_finds_ambiguous(visit):
    page = visit("converter")
    for text, message in [
        ("", "Found 0 numbers"),
        ("1 2 3 4 5", "Found 5 numbers"),
        ("1 2 pi", "“pi”"),
        ("1 nan 3", "“nan”"),
        ("1.2.3 4 5", "“1.2.3”"),
        ("1e999 0 0", "“1e999” is too large"),
        ("0,5 0,5 0,5 0,5", "“0,5” is ambiguous"),
        ("1,234.5 10 20", "“1,234.5” is ambiguous"),
        ("1,,2,3", "missing"),
        ("a: 1 y: 2 z: 3", "“a, y, z” are ambiguous"),
        ("0 0 0 0", "zeros"),
        ("1 0 0 0 1 0 0 0 -1", "determinant is -1"),
        ("2 0 0 0 2 0 0 0 2", "scaled"),
        ("1 0 0 0 0 1 0 0 0 0 1 0 5 6 7 1", "transpose"),
        ("<b>bold</b> 1 2", "b>bold</b>”"),
    ]:
        page.fill("[name=numbers]", text)
        expect(page.get_by_role("status")).to_contain_text(message)
        expect(page.locator("[data-show=results]")).to_be_hidden()
    page.select_option("[name=unit]", "radians")
    page.fill("[name=numbers]", "10° 20° 30°")
    expect(page.get_by_role("status")).to_contain_text("degree sign")


def test_the_picture_follows_the_rotation(visit):
    page = visit("converter")
    card, pictures = Card(page, "converter"), []
    for text in ("0 0 0", "90 0 0", "0 0 1 1"):  # the last two are one rotation
        page.fill("[name=numbers]", text)
        pictures.append(card.pictures())
    assert pictures[0] != pictures[1] == pictures[2]


def test_right_angles_in_degrees_are_exact_and_in_each_presets_range(visit):
    page = visit("converter")
    page.check("[name=digits]")
    right = np.array(np.meshgrid(*[[-90, 0, 90, 180]] * 3)).reshape(3, -1).T
    for name in ("W3C", "UNREAL", "BUNGE"):
        page.select_option("[name=convention]", name)
        for given, shown in zip(right, page.evaluate(PASTE, [*map(str, right.tolist())]), strict=True):
            matrix = el.euler_to_matrix(given, CONVENTIONS[name], degrees=True)
            assert numbers(shown[2]).tolist() == matrix.ravel().tolist()
            assert (
                numbers(shown[0]).tolist()
                == el.matrix_to_euler(matrix, CONVENTIONS[name], degrees=True).tolist()
            )


def test_the_buttons_copy_and_the_link_restores_the_state(visit):
    def copied(name):
        button = page.get_by_role("button", name=f"Copy the {name}")
        button.click()
        expect(button).to_have_text("Copied")
        return page.evaluate("navigator.clipboard.readText()")

    page = visit("converter", permissions=["clipboard-read", "clipboard-write"])
    page.fill("[name=numbers]", "rx=+0.1,\nry=0.2, rz=0.3")
    for name, value in {"convention": "UNITY", "unit": "radians", "order": "wxyz", "three": "rotvec"}.items():
        page.select_option(f"[name={name}]", value)
    page.check("[name=digits]")
    np.testing.assert_allclose(
        numbers(copied("quaternion")), el.rotvec_to_quat([0.1, 0.2, 0.3], scalar_first=True)
    )
    np.testing.assert_allclose(
        numbers(copied("angles")), el.rotvec_to_euler([0.1, 0.2, 0.3], el.conventions.UNITY)
    )
    link, before = copied("link"), page.locator(".el-numbers, .el-message").all_inner_texts()
    page.goto("about:blank")
    page.goto(link)
    assert page.locator(".el-numbers, .el-message").all_inner_texts() == before
    page.goto(link.replace("UNITY", "NOWHERE"))
    expect(page.get_by_role("status")).to_contain_text("“convention” is not in its menu")


def test_text_from_a_link_stays_text_and_a_megabyte_is_refused(visit):
    page = visit("converter")
    page.goto(page.url + "#numbers=<i>slanted</i>")
    expect(page.get_by_role("status")).to_contain_text("i>slanted</i>")
    assert page.locator(".el-card i").count() == 0
    page.evaluate(PASTE, ["0.123456, " * 100_000])
    expect(page.get_by_role("status")).to_contain_text("1,000,000 characters")
