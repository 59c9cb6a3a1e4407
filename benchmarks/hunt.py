"""Search for the worst case of every conversion, and write what it finds to tests/worst_cases.json.

Each combination of conversion, convention, type, unit and engine gets an audit: a sweep of all the
sample families, and then a climb from its worst samples. A witness already in the file stays there,
measured again, unless a worse one turns up.
"""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from itertools import permutations, product
from pathlib import Path
from typing import Any

import numpy as np

import eulerlib as el
from eulerlib.accuracy import audit, exact_error

FILE = Path(__file__).resolve().parents[1] / "tests" / "worst_cases.json"
Case = dict[str, Any]


def cases() -> list[Case]:
    found = []
    kinds, dtypes, engines = (
        ("quat", "matrix", "euler"),
        ("float64", "float32"),
        ("numpy", "compiled", "single"),
    )
    for (source, target), dtype, engine in product(permutations(kinds, 2), dtypes, engines):
        angles = "euler" in (source, target)
        ranges = [(sequence, False) for sequence in el.conventions.SEQUENCES] if angles else [("ZYX", False)]
        ranges += [("ZXZ", True), ("XYZ", True)] if target == "euler" else []
        for (sequence, positive), degrees in product(ranges, {False, angles}):
            case = {"source": source, "target": target, "dtype": dtype, "engine": engine}
            found.append({**case, "degrees": degrees, "positive": positive, "sequence": sequence})
    return found


def converter(case: Case) -> tuple[Callable[[Any], Any], el.Convention]:
    """The engine "single" stands for one rotation at a time under "auto"."""
    convention = el.Convention(case["sequence"], positive=case["positive"])
    function = getattr(el, f"{case['source']}_to_{case['target']}")
    angles = "euler" in (case["source"], case["target"])
    options = {"convention": convention, "degrees": case["degrees"]} if angles else {}
    if case["engine"] == "single":
        return lambda rows: np.array([function(row, **options) for row in rows]), convention
    return lambda rows: function(rows, engine=case["engine"], **options), convention


def remeasured(case: Case) -> Case:
    (function, convention), given = converter(case), np.array([case["input"]], case["dtype"])
    options = {key: case[key] for key in ("source", "target", "degrees")}
    error = exact_error(given, function(given), convention, **options)[0]
    return {**case, "eps": round(float(error / np.finfo(case["dtype"]).eps), 3)}


def search(case: Case, scale: float, seed: int) -> tuple[Case, int]:
    function, convention = converter(case)
    if case["engine"] == "single":
        scale /= 10
    if "euler" not in (case["source"], case["target"]):  # these have one case where the others have 48
        scale *= 10
    options = {key: case[key] for key in ("source", "target", "dtype", "degrees")}
    sizes: Case = {"samples": int(12_000 * scale), "climb": int(15 * scale)}
    report = audit(function, convention, **options, **sizes, seed=seed, batched=True, progress=False)
    return remeasured({**case, "input": report.worst_input}), report.samples


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1, help="effort, relative to the published search")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--processes", type=int)
    options = parser.parse_args()
    worst: dict[tuple[Any, ...], Case] = {}
    inputs = 0

    def keep(case: Case) -> None:
        key = tuple(case[name] for name in ("source", "target", "dtype", "engine", "degrees", "positive"))
        if key not in worst or case["eps"] > worst[key]["eps"]:
            worst[key] = case

    def run(todo: list[Case], scale: float, stage: str) -> None:
        nonlocal inputs
        seeds = range(options.seed * 10_000, options.seed * 10_000 + len(todo))
        for done, (case, count) in enumerate(pool.map(search, todo, [scale] * len(todo), seeds), 1):
            keep(case)
            inputs += count
            print(f"\r{stage}: {done} of {len(todo)} audits, {inputs:,} inputs", end="", file=sys.stderr)
        print(file=sys.stderr)

    for case in json.loads(FILE.read_text())["cases"] if FILE.exists() else []:
        keep(remeasured(case))
    with ProcessPoolExecutor(options.processes) as pool:
        run(cases(), options.scale, "everywhere")
        nearest = sorted(worst.values(), key=lambda case: case["eps"] - case["positive"], reverse=True)
        run(
            [case for case in nearest if case["dtype"] == "float64"][:16],
            20 * options.scale,
            "nearest the bound",
        )
    lines = ",\n".join(json.dumps(case) for case in worst.values())
    FILE.write_text(f'{{"inputs": {inputs}, "cases": [\n{lines}\n]}}\n')
    for case in worst.values():
        print(*(value for key, value in case.items() if key != "input"))


if __name__ == "__main__":
    main()
