"""Search for the worst case of every conversion, and write what it finds to tests/worst_cases.json.

Each combination of conversion, convention, type, unit and engine gets an audit: a sweep of all the
sample families, and then a climb from its worst samples. A witness already in the file stays there,
measured again, unless a worse one turns up.
"""

from __future__ import annotations

import argparse
import json
import sys
from concurrent.futures import ProcessPoolExecutor
from typing import Any

import numpy as np
from cases import FILE, Case, bound, cases, converter

import eulerlib as el
from eulerlib.accuracy import audit, error, exact_error, sample


def reading(case: Case) -> Case:
    return {"convention": el.Convention(**case["convention"])} | {
        k: case[k] for k in ("source", "target", "degrees")
    }


def remeasured(case: Case) -> Case:
    given = np.array([case["input"]], case["dtype"])
    found = exact_error(given, converter(case)(given), **reading(case))[0]
    return {**case, "eps": round(float(found / np.finfo(case["dtype"]).eps), 3)}


def noisiest(case: Case, count: int, seed: int) -> list[Any]:
    """The worst of some matrices with as much noise as is accepted, which no family has."""
    convention = el.Convention(**case["convention"])
    given = np.concatenate(
        [sample(f, count, convention, source="matrix", seed=seed) for f in ("uniform", "near lock")]
    )
    stretch = np.random.default_rng(seed).normal(size=given.shape)
    stretch += stretch.swapaxes(1, 2)
    given += given @ stretch * (0.0307 / np.linalg.norm(stretch, axis=(1, 2), keepdims=True))
    given = given.astype(case["dtype"])
    return given[error(given, converter(case)(given), **reading(case)).argmax()].tolist()


def search(case: Case, scale: float, seed: int) -> tuple[Case, int]:
    scale *= 0.1 if case["engine"] == "single" else 2 if case["precise"] else 1
    if "euler" not in (case["source"], case["target"]):  # these have one case where the others have many
        scale *= 5
    sizes: Case = {"samples": int(9000 * scale), "climb": int(13 * scale), "seed": seed}
    report = audit(
        converter(case), **reading(case), **sizes, dtype=case["dtype"], batched=True, progress=False
    )
    found, count = [report.worst_input], report.samples
    if case["precise"] and case["source"] == "matrix":
        found.append(noisiest(case, sizes["samples"] // 2, seed))
        count += sizes["samples"]
    return max((remeasured({**case, "input": row}) for row in found), key=lambda case: case["eps"]), count


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1, help="effort, relative to the published search")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--processes", type=int)
    options = parser.parse_args()
    worst: dict[tuple[Any, ...], Case] = {}
    inputs = [0, 0]  # without precise=True, and with it

    def keep(case: Case) -> None:
        key = tuple(
            case[name] for name in ("source", "target", "dtype", "engine", "precise", "degrees", "ranges")
        )
        if key not in worst or case["eps"] > worst[key]["eps"]:
            worst[key] = case

    def run(todo: list[Case], scale: float, stage: str) -> None:
        seeds = range(options.seed * 10_000, options.seed * 10_000 + len(todo))
        for done, (case, count) in enumerate(pool.map(search, todo, [scale] * len(todo), seeds), 1):
            keep(case)
            inputs[case["precise"]] += count
            print(f"\r{stage}: {done} of {len(todo)} audits, {sum(inputs):,} inputs", end="", file=sys.stderr)
        print(file=sys.stderr)

    for case in json.loads(FILE.read_text())["cases"] if FILE.exists() else []:
        keep(remeasured(case))
    with ProcessPoolExecutor(options.processes) as pool:
        run([*cases()], options.scale, "everywhere")
        nearest = sorted(worst.values(), key=lambda case: bound(case) - case["eps"])
        nearest = [case for case in nearest if case["dtype"] == "float64"]
        again = [
            [case for case in nearest if case["precise"] == mode][:most] for mode, most in ((0, 16), (1, 4))
        ]
        run(again[0] + again[1], 20 * options.scale, "nearest the bound")
    lines = ",\n".join(json.dumps(case) for case in worst.values())
    FILE.write_text(f'{{"inputs": {inputs}, "cases": [\n{lines}\n]}}\n')
    for case in worst.values():
        print(*(value for key, value in case.items() if key != "input"))
    if any(case["eps"] > bound(case) for case in worst.values()):
        sys.exit("a bound is broken")


if __name__ == "__main__":
    main()
