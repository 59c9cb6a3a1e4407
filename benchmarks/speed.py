"""Time eulerlib beside its peers, in one run on one core, and print the tables as Markdown."""

from __future__ import annotations

import argparse
import os
import platform
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
import quaternion
from scipy.spatial.transform import Rotation
from transforms3d.euler import quat2euler

import eulerlib as el
from eulerlib.accuracy import sample

PAGE = Path(__file__).resolve().parents[1] / "chapters" / "reference" / "_generated" / "speed.md"
ROWS = 1_000_000
Work = Callable[[], Any]

RANDOM = Rotation.random(ROWS, rng=0)
INPUTS = {"quat": RANDOM.as_quat(), "matrix": RANDOM.as_matrix(), "euler": RANDOM.as_euler("ZYX")}
SCIPY: dict[str, Callable[..., Any]] = {
    "quat_to_euler": lambda q: Rotation.from_quat(q).as_euler("ZYX"),
    "matrix_to_euler": lambda m, **options: Rotation.from_matrix(m, **options).as_euler("ZYX"),
    "euler_to_quat": lambda e: Rotation.from_euler("ZYX", e).as_quat(),
    "euler_to_matrix": lambda e: Rotation.from_euler("ZYX", e).as_matrix(),
    "quat_to_matrix": lambda q: Rotation.from_quat(q).as_matrix(),
    "matrix_to_quat": lambda m, **options: Rotation.from_matrix(m, **options).as_quat(),
}


def ours(name: str, values: Any = None, sequence: str = "ZYX", **options: Any) -> Work:
    values = INPUTS[name.split("_")[0]] if values is None else values
    return partial(getattr(el, name), values, *[sequence] * ("euler" in name), **options)


def scipy(name: str, **options: Any) -> Work:
    return partial(SCIPY[name], INPUTS[name.split("_")[0]], **options)


def race(*works: Work, rows: int = ROWS, turns: int = 5) -> list[float]:
    """Nanoseconds a row. Taking turns, of a tenth of a second, exposes all to the same disturbances."""
    best = [np.inf] * len(works)
    for _ in range(turns):
        for n, work in enumerate(works):
            end, now, runs = time.perf_counter() + 0.1, 0.0, 0
            # Twice at least: after a slow rival, a virtual machine may have to fetch its memory back.
            while now < end or runs < 2:
                runs += 1
                start = time.perf_counter()
                work()
                now = time.perf_counter()
                best[n] = min(best[n], now - start)
    return [seconds / rows * 1e9 for seconds in best]


def table(title: str, header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    def text(value: object) -> str:
        return f"{value:,.{0 if value >= 100 else 1}f}" if isinstance(value, float) else str(value)

    lines = [f"| {' | '.join(map(text, row))} |" for row in (header, ["---"] * len(header), *rows)]
    return "\n".join([f"### {title}", "", *lines, ""])


def machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    cpu = next((line.split(": ")[1] for line in lines if line.startswith("model name")), platform.machine())
    cpu += ", with AVX-512" * any("avx512f" in line for line in lines)
    cpu += ", in a virtual machine" * any("hypervisor" in line for line in lines)
    names = ("numpy", "numba", "scipy", "numpy-quaternion", "transforms3d")
    return (
        f"{cpu}. Python {platform.python_version()}, " + ", ".join(f"{n} {version(n)}" for n in names) + ".\n"
    )


def peers() -> str:
    quats, one = quaternion.from_float_array(INPUTS["quat"]), INPUTS["quat"][0]
    forward, from_matrix = "quat_to_euler", "matrix_to_euler"
    contests: list[tuple[str, Work, str, Work]] = [
        ("quaternion to Euler", ours(forward), "SciPy", scipy(forward)),
        ("the same, on NumPy", ours(forward, engine="numpy"), "SciPy", scipy(forward)),
        (
            "quaternion to ZYZ",
            ours(forward, None, "ZYZ"),
            "numpy-quaternion",
            partial(quaternion.as_euler_angles, quats),
        ),
        (
            "matrix to Euler",
            ours(from_matrix),
            "SciPy, `assume_valid`",
            scipy(from_matrix, assume_valid=True),
        ),
        (
            "ZYZ to quaternion",
            ours("euler_to_quat", None, "ZYZ"),
            "numpy-quaternion",
            partial(quaternion.from_euler_angles, INPUTS["euler"]),
        ),
        ("one quaternion to Euler", ours(forward, one), "transforms3d", partial(quat2euler, one, "rzyx")),
    ]
    rows = []
    for work, mine, peer, theirs in contests:
        fast, slow = race(mine, theirs, rows=1 if work.startswith("one") else ROWS, turns=9)
        rows.append((work, fast, peer, slow, slow / fast))
    return table(
        "Beside the peers",
        ["1e6 rows, float64", "ns each", "Peer", "ns each", "Times faster"],
        rows,
    )


def move_bytes(source: Any, size: int) -> None:
    """Read all of `source`, and fill a new array of `size` floats."""
    result, shared = np.empty(size), min(size, len(source))
    result[:shared], result[shared:] = source[:shared], 0
    source[shared:].max(initial=0)


def all_six() -> str:
    rows = []
    for name in SCIPY:
        given = INPUTS[name.split("_")[0]]
        copy = partial(move_bytes, given.ravel(), ours(name)().size)
        works: list[Work] = [
            copy,
            ours(name),
            ours(name, given.astype(np.float32)),
            ours(name, engine="numpy"),
            scipy(name),
        ]
        times = race(*works, *[scipy(name, assume_valid=True)] * name.startswith("matrix"), turns=3)
        rows.append([f"`{name}`", *times, ""][:7])
    header = [
        "ns each, 1e6 rows",
        "Copy",
        "numba",
        "numba, float32",
        "NumPy",
        "SciPy",
        "SciPy, `assume_valid`",
    ]
    return table("All six conversions", header, rows)


def peak_beyond_result(work: Work) -> float:
    tracemalloc.start()
    size = work().nbytes
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return (peak - size) / 2**20


def sizes() -> str:
    rows, quats = [], np.tile(INPUTS["quat"], (10, 1))
    for count in (10**power for power in range(8)):
        double = quats[:count]
        works = [ours("quat_to_euler", double, engine=engine) for engine in ("auto", "numba", "numpy")]
        works += [
            ours("quat_to_euler", double.astype(np.float32), engine="numba"),
            partial(SCIPY["quat_to_euler"], double),
        ]
        rows.append(
            [f"{count:,}", *race(*works, rows=count, turns=2), max(map(peak_beyond_result, works[:4]))]
        )
    header = ["Rows", "auto", "numba", "NumPy", "numba, float32", "SciPy", "Our extra memory (MiB)"]
    return table("Quaternion to Euler by size, in ns each", header, rows)


def awkward() -> str:
    near, gaps = np.tile(sample("near lock", ROWS // 20, "ZYX"), (20, 1)), INPUTS["quat"].copy()
    gaps[::30] = np.nan
    cases = {
        "all near lock or at it": partial(ours, "quat_to_euler", near),
        "one row in 30 missing": partial(ours, "quat_to_euler", gaps),
        "in degrees": partial(ours, "quat_to_euler", degrees=True),
    }
    rows = [(name, *race(make(), make(engine="numpy"), turns=3)) for name, make in cases.items()]
    return table("Quaternion to Euler on other input, in ns each", ["1e6 rows", "numba", "NumPy"], rows)


def unwrapping() -> str:
    rows = []
    for count in (ROWS // 100, ROWS // 10, ROWS, 4 * ROWS):
        quats = el.euler_to_quat(np.arange(count)[:, None] * [0.011, 0.007, -0.013], "ZYX")
        works = (
            partial(el.unwrap_euler, el.quat_to_euler(quats, "ZYX"), "ZYX"),
            partial(SCIPY["quat_to_euler"], quats),
        )
        rows.append((f"{count:,}", *race(*works, rows=count, turns=3)))
    return table(
        "Unwrapping a tumble, in ns each", ["Samples", "`unwrap_euler`", "SciPy converting them"], rows
    )


def start_up() -> str:
    def seconds(before: str, timed: str, cache: str) -> float:
        code = f"import numpy\nfrom time import time\n{before}\nt = time()\n{timed}\nprint(time() - t)"
        environment = {**os.environ, "NUMBA_CACHE_DIR": cache, "PYTHONDONTWRITEBYTECODE": ""}
        return float(subprocess.check_output([sys.executable, "-c", code], env=environment))

    load, call = "import eulerlib", "eulerlib.quat_to_euler(numpy.ones(({}, 4)), 'ZYX')"
    steps = [
        ("`import eulerlib`, after NumPy", "", load, 3),
        ("first call, 1,000 rows (NumPy)", load, call.format(1000), 3),
        ("first call, 100,000 rows (numba), compiling", load, call.format(100_000), 1),
        ("the same, from the cache", load, call.format(100_000), 3),
    ]
    with tempfile.TemporaryDirectory() as cache:
        rows = [
            (name, 1e3 * min(seconds(before, timed, cache) for _ in range(tries)))
            for name, before, timed, tries in steps
        ]
    return table("Starting up", ["In a new process", "ms"], rows)


def threads() -> str:
    rows = [
        (e, *race(*(ours("quat_to_euler", engine=e, workers=n) for n in (1, 2)))) for e in ("numba", "numpy")
    ]
    return table(
        "With a second core allowed, in ns each", ["Quaternion to Euler", "`workers=1`", "`workers=2`"], rows
    )


def sections() -> Iterator[str]:
    yield machine()
    if sys.platform == "linux":
        cores = os.sched_getaffinity(0)
        os.sched_setaffinity(0, {max(cores)})
    for section in (peers, all_six, sizes, awkward, unwrapping, start_up):
        yield section()
    if sys.platform == "linux":
        os.sched_setaffinity(0, cores)
    yield threads()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--publish", action="store_true", help="also write the tables into the book")
    publish, parts = parser.parse_args().publish, []
    for part in sections():
        print(part, flush=True)
        parts.append(part)
    if publish:
        PAGE.write_text("\n".join(parts))
