"""Engines agree with each other, and behave under threads, forks and odd installations."""

import os
import platform
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from reference import EPS, PAIRS, converter, locks

import eulerlib as el
from eulerlib._calls.permutations import make_plan
from eulerlib._engines import compiled
from eulerlib.accuracy import sample

pairs = pytest.mark.parametrize(("source", "target"), PAIRS)


def python(code, **options):
    """What a fresh interpreter prints."""
    done = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, timeout=300, **options
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


@pytest.mark.parametrize("source", ["quat", "matrix"])
@pytest.mark.parametrize("dtype", [np.float64, np.float32])
@pytest.mark.parametrize("degrees", [False, True])
@pytest.mark.parametrize("sequence", ["ZYX", "zxz"])
def test_engines_make_the_same_lock_and_wrap_decisions(sequence, degrees, dtype, source):
    families = ("near lock", "wrap", "right angles")
    given = np.concatenate([sample(family, 700, sequence, source=source, dtype=dtype) for family in families])
    first, *others = (
        converter(source, "euler", sequence, e, degrees=degrees)(given) for e in ("numpy", "numba", "single")
    )
    unit = 180 / np.pi if degrees else 1
    for other in others:
        assert abs(other - first).max() <= 4.5 * EPS[dtype] * unit
        locked = [np.isin(a[:, 1], dtype(np.multiply(locks(sequence), unit))) for a in (first, other)]
        np.testing.assert_array_equal(*locked)


@pairs
@pytest.mark.parametrize("engine", ["numpy", "numba"])
@pytest.mark.parametrize("degrees", [False, True])
def test_a_row_does_not_depend_on_its_neighbours(source, target, engine, degrees):
    plain = sample("uniform", 9000, "ZYX", source=source)
    awkward = np.concatenate([sample(family, 100, "ZYX", source=source) for family in ("near lock", "wrap")])
    awkward[:3] *= 1e100
    awkward[3] = np.nan
    convert = converter(source, target, engine=engine, degrees=degrees, on_invalid="nan")
    together = convert(np.concatenate([awkward, plain]))
    np.testing.assert_array_equal(together[200:], convert(plain))
    np.testing.assert_array_equal(together[:50], [convert(row) for row in awkward[:50]])


@pytest.mark.parametrize("engine", ["numpy", "numba"])
@pytest.mark.parametrize("workers", [2, 3, -1])
def test_workers_give_identical_results_and_the_same_error(engine, workers):
    quats = np.random.default_rng(0).normal(size=(300_001, 4))
    quats[200_000] = [0, 1, 0, 1]
    expected = el.quat_to_euler(quats, "ZYX", engine=engine)
    np.testing.assert_array_equal(el.quat_to_euler(quats, "ZYX", engine=engine, workers=workers), expected)
    quats[[250_000, 299_999]] = 0
    with pytest.raises(ValueError, match=r"quat\[250000\]"):
        el.quat_to_euler(quats, "ZYX", engine=engine, workers=workers)


@pytest.mark.parametrize("engine", ["numpy", "numba"])
def test_calls_from_several_threads_do_not_disturb_each_other(engine):
    batches = np.random.default_rng(0).normal(size=(16, 20_000, 4))
    convert = converter("quat", "euler", el.Convention("YXZ", passive=True), engine)
    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(convert, batches))
    np.testing.assert_array_equal(results, convert(batches))


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system has no fork")
def test_a_child_forked_during_a_compilation_can_convert(tmp_path):
    code = """
import os, threading, time, numpy as np, eulerlib as el
q = np.random.default_rng(0).normal(size=(200_000, 4))
expected = el.quat_to_euler(q, "ZYX", workers=2)
threading.Thread(target=lambda: el.quat_to_matrix(q)).start()
time.sleep(0.05)
if (child := os.fork()) == 0:
    same = (el.quat_to_euler(q, "ZYX", workers=2) == expected).all()
    os._exit(0 if same and np.isfinite(el.quat_to_euler(q, "ZXZ")).all() else 1)
print(os.waitpid(child, 0)[1])
"""
    assert python(code, env={**os.environ, "NUMBA_CACHE_DIR": str(tmp_path)}) == "0"


def test_a_small_script_loads_nothing_heavy():
    code = """
import sys, numpy as np, eulerlib as el
el.quat_to_euler(np.ones((5000, 4)), "ZYX")
heavy = {"numba", "llvmlite", "scipy", "mpmath", "matplotlib", "array_api_compat", "dask"}
print(sorted(heavy & set(sys.modules)))
el.quat_to_euler(np.ones((100_000, 4)), "ZYX")
print("numba" in sys.modules)
"""
    assert python(code).splitlines() == ["[]", "True"]


@pytest.mark.parametrize("failure", ["ModuleNotFoundError('no numba')", "OSError('no libllvm')"])
def test_a_broken_numba_falls_back_unless_asked_for_by_name(failure, tmp_path):
    (tmp_path / "numba.py").write_text(f"raise {failure}")
    code = """
import numpy as np, eulerlib as el
q = np.ones((100_000, 4))
print((el.quat_to_euler(q, "ZYX") == el.quat_to_euler(q, "ZYX", engine="numpy")).all())
try:
    el.quat_to_euler(q[0], "ZYX", engine="numba")
except ImportError as error:
    print(error)
"""
    fell_back, message = python(code, cwd=tmp_path).splitlines()
    assert fell_back == "True"
    assert re.search(r'needs numba.*no (numba|libllvm).*"fast" extra', message)


def test_an_install_with_nowhere_to_cache_works(tmp_path):
    # A file in the place of each cache directory stops even root from writing there.
    shutil.copytree(
        Path(el.__file__).parent, tmp_path / "eulerlib", ignore=shutil.ignore_patterns("__pycache__")
    )
    blocked = tmp_path / "eulerlib" / "_engines" / "compiled" / "__pycache__"
    blocked.touch()
    places = dict.fromkeys(["HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"], str(blocked / "cache"))
    code = (
        "import eulerlib as el; print(el.__file__, el.quat_to_matrix([0, 0, 0, 2], engine='numba').trace())"
    )
    assert (
        python(code, cwd=tmp_path, env={**os.environ, **places})
        == f"{tmp_path / 'eulerlib' / '__init__.py'} 3.0"
    )
    assert not list(tmp_path.rglob("*.nbi"))


def test_a_second_process_loads_the_kernel_from_the_cache(tmp_path):
    code = """
import eulerlib as el
from eulerlib._engines import compiled
el.quat_to_matrix([0, 0, 0, 1], engine="numba")
print(sum(len(kernel.stats.cache_hits) for kernel in compiled._KERNELS.values()))
"""
    environment = {**os.environ, "NUMBA_CACHE_DIR": str(tmp_path)}
    assert [python(code, env=environment) for _ in range(2)] == ["0", "1"]


@pairs
@pytest.mark.skipif(platform.machine() not in ("x86_64", "AMD64"), reason="reads x86 assembly")
def test_the_compiled_loops_are_vectorised_and_call_no_library(source, target):
    kernel = compiled._compile(
        make_plan(source, target, el.Convention("ZYX"), False, False), True, use_cache=False
    )
    assembly = kernel.inspect_asm(kernel.signatures[0])
    assert len(re.findall(r"\bv?(mul|add|sub|div|fmadd\d+)pd\b", assembly)) > 50
    assert not re.findall(r"\bv?(mul|add|sub|div|sqrt|fmadd\d+)sd\b", assembly)
    assert not re.findall(r"\b(sin|cos|sincos|atan2?|fma|fmod)\b", assembly)
