"""What a type checker needs, to say which kind of array a conversion gives back.

Each conversion has three signatures, in the `.pyi` file beside it. They are tried in this order:

1. `NumPyInput` gives NumPy's array. It comes first since that array would pass for a `Foreign` one too.
2. `Foreign[Kind]` gives `Kind`: a tensor for a tensor, and so on.
3. Anything else, such as a data frame, gives NumPy's array. That overlaps the second on purpose.

The libraries are known by their methods, so none of them need be installed.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Protocol, TypeAlias, TypeVar

from numpy.typing import NDArray

Kind = TypeVar("Kind")
Kind_co = TypeVar("Kind_co", covariant=True)

NumPyInput: TypeAlias = NDArray[Any] | Sequence[Any]


class Tensor(Protocol[Kind_co]):
    """PyTorch's. A Parameter gives a plain tensor, as its `detach` does."""

    def detach(self) -> Kind_co: ...
    def requires_grad_(self) -> Any: ...


class Standard(Protocol[Kind_co]):
    """JAX's, or that of any other library that follows the Array API standard."""

    def __neg__(self) -> Kind_co: ...
    def __array_namespace__(self) -> Any: ...


class Lazy(Protocol[Kind_co]):
    """Dask's."""

    def rechunk(self) -> Kind_co: ...
    def __dask_graph__(self) -> Any: ...


Foreign: TypeAlias = Tensor[Kind] | Standard[Kind] | Lazy[Kind]
