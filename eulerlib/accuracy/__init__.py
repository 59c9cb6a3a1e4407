"""The yardstick: measure how far a converter moves a rotation.

Nothing here shares arithmetic with the conversions that it measures. mpmath is the truth
(`exact_error`), and bulk work runs in double-double arithmetic (`error`) that is tested against it.
"""

from .._extras import require as _require

_require("mpmath", "accuracy", "eulerlib.accuracy")

from ._audit import audit  # noqa: E402
from ._family import FamilyResult  # noqa: E402
from ._measure import distance_from_lock, error, exact_error  # noqa: E402
from ._report import Report  # noqa: E402
from ._samples import FAMILIES, sample  # noqa: E402

__all__ = [
    "FAMILIES",
    "FamilyResult",
    "Report",
    "audit",
    "distance_from_lock",
    "error",
    "exact_error",
    "sample",
]
