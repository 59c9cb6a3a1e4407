"""The live figures by name. The modules here supply their numbers, and those in static/live draw them.

They run in a reader's browser too, so they import only what it has: NumPy, mpmath and eulerlib.
"""

from __future__ import annotations

from collections.abc import Callable

from .._explorable import Explorable
from . import arithmetic, contests, geometry, matrices, noise, numbers, practice, rounding

FIGURES: dict[str, Callable[..., Explorable]] = {
    "pan": contests.pan,
    "climb": contests.pan,
    "turns": geometry.turns,
    "gimbal": geometry.gimbal,
    "globe": geometry.globe,
    "floats": numbers.floats,
    "cancellation": numbers.cancellation,
    "short arrow": noise.short_arrow,
    "ruler": numbers.ruler,
    "valley": noise.valley,
    "clouds": rounding.clouds,
    "textbook arrows": rounding.textbook_arrows,
    "halves": geometry.halves,
    "noisy halves": noise.noisy_halves,
    "quarter turn": geometry.quarter_turn,
    "approach": contests.approach,
    "ZYX entries": matrices.zyx_entries,
    "threshold": matrices.threshold,
    "undo the roll": matrices.undo_the_roll,
    "ZXZ entries": matrices.zxz_entries,
    "perturbation": contests.perturbation,
    "sign rules": matrices.sign_rules,
    "nearest": matrices.nearest,
    "sequences": geometry.sequences,
    "rate axes": geometry.rate_axes,
    "fit": geometry.fit,
    "log": practice.log,
    "frames": practice.frames,
    "survey": practice.survey,
    "blend": arithmetic.blend,
    "average": arithmetic.average,
    "difference": arithmetic.difference,
}
