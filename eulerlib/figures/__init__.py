"""What the book's notebooks draw with: one plot style, tables, source listings and the live figures."""

from .._extras import require as _require

for _module in ("matplotlib", "mpmath", "IPython", "ipywidgets"):
    _require(_module, "book", "eulerlib.figures")

from ._checks import checks  # noqa: E402
from ._form_cards import converter  # noqa: E402
from ._named import approach_to_lock, fischler_perturbation, gimbal, live, threshold_against_noise  # noqa: E402
from ._plots import compare, look, show, use_style  # noqa: E402
from ._ports import port  # noqa: E402
from ._solution import solution  # noqa: E402
from ._text import source, table  # noqa: E402

__all__ = [
    "approach_to_lock",
    "checks",
    "compare",
    "converter",
    "fischler_perturbation",
    "gimbal",
    "live",
    "look",
    "port",
    "show",
    "solution",
    "source",
    "table",
    "threshold_against_noise",
    "use_style",
]
