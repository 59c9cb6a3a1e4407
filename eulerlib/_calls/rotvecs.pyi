# The signatures of rotvecs.py, by the kind of array. See array_types.py.
# mypy: disable-error-code="overload-overlap"

from typing import overload

from ..conventions import Convention
from .array_types import Foreign, Kind, NumPyInput
from .inputs import Array, OnInvalid
from .preparing import Engine

@overload
def rotvec_to_quat(
    rotvec: NumPyInput,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def rotvec_to_quat(
    rotvec: Foreign[Kind],
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Kind: ...
@overload
def rotvec_to_quat(
    rotvec: object,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def quat_to_rotvec(
    quat: NumPyInput,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def quat_to_rotvec(
    quat: Foreign[Kind],
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Kind: ...
@overload
def quat_to_rotvec(
    quat: object,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def rotvec_to_euler(
    rotvec: NumPyInput,
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def rotvec_to_euler(
    rotvec: Foreign[Kind],
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Kind: ...
@overload
def rotvec_to_euler(
    rotvec: object,
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def euler_to_rotvec(
    angles: NumPyInput,
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def euler_to_rotvec(
    angles: Foreign[Kind],
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Kind: ...
@overload
def euler_to_rotvec(
    angles: object,
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
