"""How a convention becomes a plan: the axes are renamed, so that every sequence is XYX or XYZ."""

from __future__ import annotations

from .._engines.kinds import SHAPES, Kind
from .._engines.plan import Formula, Plan
from .._formulas import from_euler, from_matrix, from_quat, rotvec, to_matrix
from .._formulas import precise as precise_formulas
from .._formulas.options import Options
from ..conventions import Convention

#: By source and target.
FORMULAS: dict[tuple[Kind, Kind], Formula] = {
    ("quat", "euler"): from_quat.quat_to_euler,
    ("matrix", "euler"): from_matrix.matrix_to_euler,
    ("euler", "quat"): from_euler.euler_to_quat,
    ("euler", "matrix"): from_euler.euler_to_matrix,
    ("quat", "matrix"): to_matrix.quat_to_matrix,
    ("matrix", "quat"): from_matrix.matrix_to_quat,
    ("rotvec", "quat"): rotvec.rotvec_to_quat,
    ("quat", "rotvec"): rotvec.quat_to_rotvec,
    ("rotvec", "euler"): rotvec.rotvec_to_euler,
    ("euler", "rotvec"): rotvec.euler_to_rotvec,
}
PRECISE_FORMULAS: dict[tuple[Kind, Kind], Formula] = {
    ("quat", "euler"): precise_formulas.quat_to_euler,
    ("matrix", "euler"): precise_formulas.matrix_to_euler,
}


def make_plan(
    source: Kind,
    target: Kind,
    convention: Convention,
    degrees: bool = False,
    scalar_first: bool = False,
    precise: bool = False,
) -> Plan:
    # An option that makes no difference is left at its default, so that such plans share their code.
    gives_angles = target == "euler"
    has_own_ranges = convention.positive or convention.ranges is not None
    options = Options(
        proper=convention.proper,
        mirrored=is_mirrored(convention),
        passive=convention.passive and "matrix" not in (source, target),  # `_places` transposes a matrix
        signs=tuple(map(float, convention.signs)),
        ranges=convention._spans if gives_angles and has_own_ranges else None,
        zero_first=gives_angles and convention.zero == "first",
        degrees=degrees,
    )
    formulas = PRECISE_FORMULAS if precise else FORMULAS
    return Plan(
        formulas[source, target],
        options,
        take=_places(source, convention, scalar_first),
        put=_places(target, convention, scalar_first),
        shape=SHAPES[target],
    )


def is_mirrored(convention: Convention) -> bool:
    """Whether h is -1, by equation (1) of the chapter "One algorithm for all 24 sequences"."""
    first, middle, _ = convention.axes
    goes_forwards = middle == (first + 1) % 3
    return goes_forwards != convention.intrinsic


def _places(kind: Kind, convention: Convention, scalar_first: bool) -> tuple[int, ...]:
    """Where the components lie in a flat row, once the sequence's first two axes are called x and y."""
    first, middle, _ = convention.axes
    other = 3 - first - middle  # the three places are 0, 1 and 2
    axes = (first, middle, other)

    if kind == "euler":
        return tuple(convention.order.index(letter) for letter in range(3))
    if kind == "rotvec":
        return axes
    if kind == "quat":
        return (0, first + 1, middle + 1, other + 1) if scalar_first else (3, *axes)

    # Transposing reverses the order of the turns and the direction of each. The first is what an
    # extrinsic sequence needs, and `mirrored` undoes the second.
    transposed = convention.intrinsic == convention.passive
    if transposed:
        return tuple(3 * column + row for row in axes for column in axes)
    return tuple(3 * row + column for row in axes for column in axes)
