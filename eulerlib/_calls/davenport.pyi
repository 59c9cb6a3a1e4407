# The signatures of davenport.py, by the kind of array. See array_types.py.
# mypy: disable-error-code="overload-overlap"

from typing import overload

from numpy.typing import ArrayLike

from .array_types import Foreign, Kind, NumPyInput
from .inputs import Array, OnInvalid
from .preparing import Engine

@overload
def quat_to_davenport(
    quat: NumPyInput,
    axes: ArrayLike,
    *,
    intrinsic: bool = True,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def quat_to_davenport(
    quat: Foreign[Kind],
    axes: ArrayLike,
    *,
    intrinsic: bool = True,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Kind: ...
@overload
def quat_to_davenport(
    quat: object,
    axes: ArrayLike,
    *,
    intrinsic: bool = True,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def davenport_to_quat(
    angles: NumPyInput,
    axes: ArrayLike,
    *,
    intrinsic: bool = True,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def davenport_to_quat(
    angles: Foreign[Kind],
    axes: ArrayLike,
    *,
    intrinsic: bool = True,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Kind: ...
@overload
def davenport_to_quat(
    angles: object,
    axes: ArrayLike,
    *,
    intrinsic: bool = True,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
