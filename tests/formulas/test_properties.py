"""Whatever the array, every public function gives a right answer or a clear error."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra import numpy as hnp
from reference import BATCH_ENGINES, EPS, PAIRS, ROW_DIMENSIONS, SOME_CONVENTIONS, SWEEP, converter

import eulerlib as el
from eulerlib.accuracy import distance_from_lock, error

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=120 if SWEEP else 25
)
settings.load_profile("seeded")

LAYOUTS = [
    np.asarray,
    np.asfortranarray,
    lambda a: a.astype(a.dtype.newbyteorder()),
    lambda a: np.repeat(a, 2, axis=-1)[..., ::2],
    lambda a: np.ascontiguousarray(a[::-1])[::-1],
]
conventions = st.sampled_from(SOME_CONVENTIONS)
leading_shapes = hnp.array_shapes(min_dims=0, max_dims=2, min_side=0, max_side=3)


@st.composite
def arrays(draw, row, leading=leading_shapes):
    """An array as a user might hold it, and its values as plain float64, with NaN for what is masked."""
    shape, dtype = draw(leading) + row, np.dtype(draw(st.sampled_from(["f8", "f8", "f4", "f2", "i2"])))
    if dtype.kind == "f":
        info = np.finfo(dtype)
        special = [
            0.0,
            -0.0,
            1,
            -1,
            90,
            -180,
            np.pi,
            -np.pi / 2,
            info.smallest_subnormal,
            info.max,
            np.nan,
            np.inf,
        ]
        usual = st.floats(-4, 4, width=info.bits)
        elements = st.one_of(
            usual, usual, st.sampled_from([*map(dtype.type, special)]), hnp.from_dtype(dtype)
        )
    else:
        elements = st.integers(-2, 2)
    values = draw(hnp.arrays(dtype, shape, elements=elements))
    if row == (3, 3) and draw(st.booleans()):  # a matrix drawn freely is hardly ever a rotation
        angles = draw(hnp.arrays("f8", shape[:-1], elements=st.integers(-24, 24))) * 15
        values = el.euler_to_matrix(angles, "ZYX", degrees=True).astype(dtype)
    with np.errstate(invalid="ignore"):
        plain = values.astype(np.float64)
    values = draw(st.sampled_from(LAYOUTS))(values)
    if draw(st.integers(0, 5)) == 0:
        values = np.ma.array(values, mask=draw(hnp.arrays(bool, shape)))
        plain[values.mask] = np.nan
    return values, plain


def precision(values):
    return np.float32 if values.dtype.type is np.float32 else np.float64


def check_missing_and_invalid(function, values, missing, invalid):
    """The lenient result, once it is known that the strict call raises exactly when it should."""
    before = np.ma.getdata(values).tobytes()
    result = function(on_invalid="nan")
    if invalid.any():
        first = ", ".join(map(str, np.argwhere(invalid)[0]))
        with pytest.raises(ValueError, match=rf"^\w+\[{first}\] " if first else r"^\w+ "):
            function(on_invalid="raise")
    else:
        np.testing.assert_array_equal(function(on_invalid="raise"), result)
    assert np.ma.getdata(values).tobytes() == before
    assert result.dtype == precision(values)
    assert np.isnan(result[missing | invalid]).all()
    assert not np.signbit(result[result == 0]).any()
    return result


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize(("source", "target"), PAIRS)
@given(
    data=st.data(),
    convention=conventions,
    degrees=st.booleans(),
    engine=st.sampled_from(["auto", *BATCH_ENGINES]),
)
def test_a_conversion_is_right_or_refuses(source, target, data, convention, degrees, engine):
    values, plain = data.draw(arrays({"quat": (4,), "matrix": (3, 3), "euler": (3,)}[source]))
    axes = tuple(range(-ROW_DIMENSIONS[source], 0))
    missing, valid, noise = np.isnan(plain).any(axis=axes), np.isfinite(plain).all(axis=axes), 0
    if source == "quat":
        valid &= plain.any(axis=-1)
    if source == "matrix":
        with np.errstate(all="ignore"):
            noise = np.linalg.norm(plain @ plain.swapaxes(-1, -2) - np.eye(3), axis=axes)
            valid &= (noise <= 1 / 16) & (np.linalg.det(plain) > 0)
        noise = np.where(valid, noise, 0)

    def function(**options):
        return converter(source, target, convention, engine, degrees=degrees, **options)(values)

    result = check_missing_and_invalid(function, values, missing, ~valid & ~missing)
    errors = error(plain, result, convention, source=source, target=target, degrees=degrees)
    assert (errors <= 6 * EPS[precision(values)] + noise**2)[valid].all()


def rows_of(plain):
    missing = np.isnan(plain).any(axis=-1)
    return missing, np.isinf(plain).any(axis=-1) & ~missing


TRIPLE_TOOLS = {
    "alternate": el.alternate_euler,
    "closest": lambda angles, *rest, **options: el.closest_euler(angles, [1, 2, 3], *rest, **options),
    "unwrap": el.unwrap_euler,
    "snap": lambda *arguments, **options: el.snap_to_lock(*arguments, 0, **options),
    "convert": lambda angles, convention, **options: el.convert_euler(
        angles, convention, convention, **options
    ),
}


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize("tool", TRIPLE_TOOLS)
@given(
    pair=arrays((3,), hnp.array_shapes(max_dims=2, min_side=0, max_side=5)),
    convention=conventions,
    degrees=st.booleans(),
)
def test_a_tool_on_triples_keeps_every_rotation(tool, pair, convention, degrees):
    values, plain = pair
    missing, invalid = rows_of(plain)
    result = check_missing_and_invalid(
        lambda **options: TRIPLE_TOOLS[tool](values, convention, degrees=degrees, **options),
        values,
        missing,
        invalid,
    )
    errors = error(plain, result, convention, source="euler", target="euler", degrees=degrees)
    rounding = (
        50
        + abs(result.astype(np.float64) * (np.pi / 180 if degrees else 1) / 4).sum(axis=-1).clip(max=1e300)
        * 8
    )
    assert (errors <= rounding * EPS[precision(values)])[~missing & ~invalid].all()


@given(pair=arrays((3,)), convention=conventions, degrees=st.booleans())
def test_lock_distance_is_right_or_refuses(pair, convention, degrees):
    values, plain = pair
    result = check_missing_and_invalid(
        lambda **options: np.asarray(el.lock_distance(values, convention, degrees=degrees, **options)),
        values,
        *rows_of(plain),
    )
    expected = distance_from_lock(plain, convention, source="euler", degrees=degrees)
    np.testing.assert_allclose(
        np.radians(result) if degrees else result, expected, rtol=0, atol=8 * EPS[precision(values)]
    )


@given(pair=arrays((4,)), other=st.sampled_from([(0, 0, 0, 1), (1, -2, 3, 0)]))
def test_angle_between_is_right_or_refuses(pair, other):
    values, plain = pair
    missing, invalid = rows_of(plain)
    others = np.broadcast_to(precision(values)(other), plain.shape)
    result = check_missing_and_invalid(
        lambda **options: np.asarray(el.angle_between(values, others, **options)),
        values,
        missing,
        invalid | ~plain.any(axis=-1),
    )
    np.testing.assert_allclose(
        result, error(plain, others, "ZYX", target="quat"), rtol=8 * EPS[precision(values)], atol=1e-30
    )


@given(pair=arrays((3, 3)))
def test_nearest_rotation_leaves_a_symmetric_stretch_or_refuses(pair):
    values, plain = pair
    missing = np.isnan(plain).any(axis=(-2, -1))
    refused = np.isnan(el.nearest_rotation(values, on_invalid="nan")[..., 0, 0])
    result = check_missing_and_invalid(
        lambda **o: el.nearest_rotation(values, **o), values, missing, refused & ~missing
    )
    for matrix, rotation in zip(plain[~refused], result[~refused], strict=True):
        stretch = rotation.T @ (matrix / abs(matrix).max())
        np.testing.assert_allclose(stretch, stretch.T, atol=50 * EPS[precision(values)])
        assert np.linalg.eigvalsh(stretch).min() > -50 * EPS[precision(values)]
        assert np.linalg.det(rotation) == pytest.approx(1, abs=1e-6)


DERIVATIVES = {
    "transform": (6, lambda x, unit, **o: el.euler_to_transform(x, **o)),
    "jacobian": (6, lambda x, unit, **o: el.transform_jacobian(x, unit[0], **o)),
    "velocity": (3, lambda x, unit, **o: el.rates_to_angular_velocity(x, unit[0], **o)),
    "rates": (3, lambda x, unit, **o: el.angular_velocity_to_rates(x, unit[0], **o)),
    "to rotvec": (3, el.euler_to_rotvec_covariance),
    "from rotvec": (3, el.rotvec_to_euler_covariance),
}


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize("tool", DERIVATIVES)
@given(data=st.data(), convention=conventions, degrees=st.booleans())
def test_a_derivative_treats_each_row_as_if_it_came_alone(tool, data, convention, degrees):
    width, function = DERIVATIVES[tool]
    values, plain = data.draw(arrays((width,)))
    unit, options = np.eye(3, dtype=precision(values)), {"convention": convention, "degrees": degrees}
    missing, invalid = rows_of(plain)
    result = check_missing_and_invalid(
        lambda **o: function(values, unit, **options, **o), values, missing, invalid
    )
    for row, got in zip(plain[~missing & ~invalid], result[~missing & ~invalid], strict=True):
        assert np.isfinite(got).any()
        np.testing.assert_allclose(
            got, function(row.astype(unit.dtype), unit, **options), rtol=1e-5, atol=1e-6
        )
