# The signatures of conversions.py, by the kind of array. See array_types.py.
# mypy: disable-error-code="overload-overlap"

from collections.abc import Sequence
from typing import Any, overload

import numpy as np

from ..conventions import Convention
from .array_types import Foreign, Kind, NumPyInput
from .inputs import Array, OnInvalid
from .preparing import Engine

@overload
def quat_to_euler(
    quat: NumPyInput,
    convention: str | Convention,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
    precise: bool = False,
) -> Array: ...
@overload
def quat_to_euler(
    quat: Foreign[Kind],
    convention: str | Convention,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
    precise: bool = False,
) -> Kind: ...
@overload
def quat_to_euler(
    quat: object,
    convention: str | Convention,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
    precise: bool = False,
) -> Array: ...
@overload
def matrix_to_euler(
    matrix: NumPyInput,
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
    precise: bool = False,
) -> Array: ...
@overload
def matrix_to_euler(
    matrix: Foreign[Kind],
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
    precise: bool = False,
) -> Kind: ...
@overload
def matrix_to_euler(
    matrix: object,
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
    precise: bool = False,
) -> Array: ...
@overload
def euler_to_quat(
    angles: NumPyInput,
    convention: str | Convention,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def euler_to_quat(
    angles: Foreign[Kind],
    convention: str | Convention,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Kind: ...
@overload
def euler_to_quat(
    angles: object,
    convention: str | Convention,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def euler_to_matrix(
    angles: NumPyInput,
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def euler_to_matrix(
    angles: Foreign[Kind],
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Kind: ...
@overload
def euler_to_matrix(
    angles: object,
    convention: str | Convention,
    *,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def quat_to_matrix(
    quat: NumPyInput,
    *,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def quat_to_matrix(
    quat: Foreign[Kind],
    *,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Kind: ...
@overload
def quat_to_matrix(
    quat: object,
    *,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def matrix_to_quat(
    matrix: NumPyInput,
    *,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...
@overload
def matrix_to_quat(
    matrix: Foreign[Kind],
    *,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Kind: ...
@overload
def matrix_to_quat(
    matrix: object,
    *,
    scalar_first: bool = False,
    on_invalid: OnInvalid = "raise",
    engine: Engine = "auto",
    workers: int = 1,
) -> Array: ...

# For one pair the result is a scalar, and the type of NumPy's array seldom says how many it holds.
@overload
def angle_between(
    p: Sequence[float],
    q: Sequence[float],
    *,
    scalar_first: bool = False,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
) -> np.float64: ...
@overload
def angle_between(
    p: Sequence[Sequence[Any]],
    q: NumPyInput,
    *,
    scalar_first: bool = False,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
) -> Array: ...
@overload
def angle_between(
    p: NumPyInput,
    q: Sequence[Sequence[Any]],
    *,
    scalar_first: bool = False,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
) -> Array: ...
@overload
def angle_between(
    p: NumPyInput,
    q: NumPyInput,
    *,
    scalar_first: bool = False,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
) -> Any: ...
@overload
def angle_between(
    p: NumPyInput,
    q: Foreign[Kind],
    *,
    scalar_first: bool = False,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
) -> Kind: ...
@overload
def angle_between(
    p: Foreign[Kind],
    q: object,
    *,
    scalar_first: bool = False,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
) -> Kind: ...
@overload
def angle_between(
    p: object,
    q: object,
    *,
    scalar_first: bool = False,
    degrees: bool = False,
    on_invalid: OnInvalid = "raise",
) -> Any: ...
