"""Audit each route of routes.toml on the same inputs."""

from __future__ import annotations

import sys
from typing import Any

import numpy as np

import eulerlib as el
from eulerlib.accuracy import distance_from_lock, error, sample

from .adapters import adapter, declaration
from .install import version

EPS, SAMPLES = 2.0**-52, 20_000
#: Correctly rounded rotations, which meet every library's preconditions.
CLEAN = ("uniform", "near lock", "right angles", "wrap", "tiny")
#: The curves have two points to a decade of distance from lock. The first includes lock itself.
POWERS = np.arange(-16.5, 0.5, 0.5)


def short(value: float) -> float | None:
    """In eps, to three digits. None stands for a NaN or a refusal."""
    return float(f"{value / EPS:.3g}") if np.isfinite(value) else None


def inputs(convention: el.Convention, source: Any) -> dict[str, Any]:
    families = [*CLEAN, *["used"] * (source == "matrix")]
    groups = {
        name: sample(name, SAMPLES, convention, source=source, seed=n) for n, name in enumerate(families)
    }
    rough = groups["uniform"][:1000]
    return groups | {"rough": rough.round(6) if source == "matrix" else rough * 1.000001}


def measure(name: str, library: dict[str, Any], route: dict[str, Any]) -> dict[str, Any]:
    source, language = route["source"], library["language"]
    degrees, best = route.get("degrees", False), getattr(el, f"{source}_to_euler")
    convention = getattr(el.conventions, route["convention"], None) or el.Convention(route["convention"])
    convert, groups = (
        adapter(library, route["code"], 4 if source == "quat" else 9),
        inputs(convention, source),
    )
    given = np.concatenate([*groups.values()])
    family = np.repeat([*groups], [len(rows) for rows in groups.values()])
    found = convert(given)
    errors = error(given, found, convention, source=source, degrees=degrees)
    if not np.median(errors[family == "uniform"]) < 1e-10:
        fits = el.identify_convention(found[:20], given[:20])
        sys.exit(f"{name}'s {route['call']} does not follow {convention!r}. It fits: {fits}")

    ordinary = np.flatnonzero(family != "rough")
    worst = ordinary[errors[ordinary].argmax()]
    distances = distance_from_lock(given[ordinary], convention, source=source)
    peaks = np.zeros(len(POWERS))
    np.maximum.at(peaks, np.searchsorted(10 ** POWERS[1:], distances), errors[ordinary])
    imports = "import numpy as np\n" * (language == "python" and source == "matrix") + library["uses"]
    witness = declaration(language, [*map(repr, given[worst].ravel().tolist())])
    return {
        "name": route.get("name", name),
        "library": name,
        "version": el.__version__ if "ours" in library else version(language, library["from"]),
        "ours": "ours" in library,
        "call": route["call"],
        "source": source,
        "advice": route.get("advice", library["advice"]),
        "worst": short(errors[worst]),
        "families": {group: short(errors[family == group].max()) for group in groups},
        "curve": [*map(short, peaks)],
        "paste": f"{imports}\n\n{witness}\n{route['code']}",
        "input": given[worst].tolist(),
        "returned": found[worst].tolist(),
        "right": best(given[worst], convention, precise=True, degrees=degrees).tolist(),
        "convention": route["convention"],
        "degrees": degrees,
    }
