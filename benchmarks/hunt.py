"""Search for the worst case of every conversion, and write what it finds to tests/worst_cases.json.

Each combination of conversion, convention, type, unit and engine gets an audit: a sweep of all the sample
families, and then a climb from its worst samples. In float64, some also get inputs aimed at the seams and
staged for the worst roundings, and a climb from those. Where there is AVX-512, all of it runs again without.
A witness already in the file stays there, measured again, unless a worse one turns up.
"""

from __future__ import annotations

import argparse
import json
import multiprocessing
import os
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path
from typing import Any

import aims
import davenport_hunt
import numpy as np
from cases import FILE, Case, aimed_cases, bound, cases, converter
from timing import NO_AVX512, has_avx512

import eulerlib as el
from eulerlib.accuracy import _climb, audit, error, exact_error, sample
from eulerlib.accuracy._measure import formats
from eulerlib.accuracy._subject import Subject

#: A float64 bound that rests on measurement must stay this far, in eps, above all that is found.
MARGIN = 0.5
FIRST_CHILD = np.arange(_climb.PARENTS) * _climb.CHILDREN


def reading(case: Case) -> Case:
    return {"convention": el.Convention(**case["convention"])} | {
        k: case[k] for k in ("source", "target", "degrees")
    }


def remeasured(case: Case, function: Callable[[Any], Any] | None = None) -> Case:
    """The case with its error by mpmath, from this function of a batch, or else from eulerlib's."""
    given = np.array([case["input"]], case["dtype"])
    found = exact_error(given, (function or converter(case))(given), **reading(case))[0]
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


def aimed_search(case: Case, scale: float, seed: int) -> tuple[Case, int]:
    rounds = max(round(scale * (1 if case["engine"] == "single" else 4)), 1)
    worst, tried = aim_at(converter(case), case, rounds, seed)
    return remeasured({**case, "input": worst}), tried


def aim_at(function: Callable[[Any], Any], case: Case, rounds: int, seed: int) -> tuple[list[Any], int]:
    """The worst float64 input that is found for a function of batches, and how many it tried."""
    rng, convention, source = np.random.default_rng(seed), el.Convention(**case["convention"]), case["source"]
    subject = Subject(function, *formats(convention, source, case["target"], case["degrees"], False))
    subject.batched, count, tried = True, 16_384, 0

    def worst_of(rows: Any) -> Any:
        nonlocal tried
        tried += len(rows)
        return rows[np.argsort(-subject.errors(rows))[: _climb.PARENTS]]

    def drawn(aim: Any) -> Any:
        if source == "euler":
            return sample(aim, count, convention, source=source, degrees=case["degrees"], seed=seed + tried)
        return aim(convention, source, count, rng)

    def near(row: Any) -> Any:
        if source == "euler":
            return aims.staged_angles(row, subject.errors, count // 4, rng)
        return aims.staged_quats(row, convention, count // 4, rng)

    found = []
    for aim in ["uniform", "near lock"] if source == "euler" else [aims.seams, aims.powers_of_two]:
        parents = worst_of(np.concatenate([worst_of(drawn(aim)) for _ in range(rounds)]))
        for _ in range(rounds):
            steps = _climb.climb(subject, parents, subject.errors(parents), 6, rng)
            others = [
                rows[errors.reshape(-1, _climb.CHILDREN).argmax(1) + FIRST_CHILD] for rows, errors in steps
            ]
            tried += 6 * _climb.PARENTS * _climb.CHILDREN
            if source != "matrix":
                others += [worst_of(near(row))[:4] for row in (parents[0], *rng.choice(parents, 3))]
            parents = worst_of(np.unique(np.concatenate([parents, *others]), axis=0))
        found.append(parents[0])
    return worst_of(np.array(found))[0].tolist(), tried


def slack(case: Case) -> float:
    measured = case["dtype"] == "float64" and not case["precise"]
    return bound(case) - MARGIN * measured - case["eps"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1, help="effort, relative to the published search")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--processes", type=int)
    parser.add_argument("--file", type=Path, default=FILE, help="a new one starts with no witnesses")
    parser.add_argument("--aimed-only", action="store_true", help="leave out the sweep of every combination")
    options = parser.parse_args()
    known = json.loads(options.file.read_text())["cases"] if options.file.exists() else []
    worst: dict[tuple[Any, ...], Case] = {}
    davenport: dict[str, float] = {}
    inputs = [0, 0]  # without precise=True, and with it

    def keep(case: Case) -> None:
        key = tuple(
            case[name] for name in ("source", "target", "dtype", "engine", "precise", "degrees", "ranges")
        )
        if key not in worst or case["eps"] > worst[key]["eps"]:
            worst[key] = case

    def run(work: Any, todo: list[Case], scale: float, stage: str) -> None:
        seeds = range(first := options.seed * 10**9 + sum(inputs), first + len(todo))
        for done, (case, count) in enumerate(pool.map(work, todo, [scale] * len(todo), seeds), 1):
            keep(case)
            inputs[case["precise"]] += count
            print(
                f"\r{stage}: {done} of {len(todo)} searches, {sum(inputs):,} inputs", end="", file=sys.stderr
            )
        print(file=sys.stderr)

    for setting in [{}, NO_AVX512] if has_avx512() else [{}]:
        os.environ.update(setting)  # NumPy reads it as it loads, so the workers must be new
        with ProcessPoolExecutor(options.processes, multiprocessing.get_context("spawn")) as pool:
            for case in pool.map(remeasured, known):
                keep(case)
            if not options.aimed_only:
                run(search, [*cases()], 0.25 * options.scale, "everywhere")
            run(aimed_search, [*aimed_cases()], 0.5 * options.scale, "aimed")
            nearest = sorted((case for case in worst.values() if case["dtype"] == "float64"), key=slack)
            again = [case for case in nearest if not case["precise"] and "rotvec" not in case.values()][:10]
            run(aimed_search, again, 5 * options.scale, "nearest the bound")
            jobs = product(("numpy", "compiled"), (False, True), [int(4e5 * options.scale)], [options.seed])
            for found in pool.map(davenport_hunt.search, *zip(*jobs, strict=True)):
                davenport |= {name: round(max(eps, davenport.get(name, 0)), 2) for name, eps in found.items()}

    lines = ",\n".join(json.dumps(case) for case in worst.values())
    options.file.write_text(
        f'{{"inputs": {inputs}, "davenport": {json.dumps(davenport)}, "cases": [\n{lines}\n]}}\n'
    )
    for case in sorted(worst.values(), key=slack, reverse=True):
        print(*(value for key, value in case.items() if key != "input"))
    print(davenport)
    if min(map(slack, worst.values())) < 0 or max(davenport.values()) > davenport_hunt.BOUND - MARGIN:
        sys.exit(f"a bound is broken, or one that rests on measurement has under {MARGIN} eps to spare")


if __name__ == "__main__":
    main()
