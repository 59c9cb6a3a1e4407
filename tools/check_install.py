"""Install eulerlib as a stranger would, into new environments outside the checkout, and use it.

    python tools/check_install.py [PYTHON ...]

The first Python gets the oldest NumPy that pyproject.toml allows, and also runs a downloaded notebook
if the book is built. What is installed is the last commit.
"""

from __future__ import annotations

import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
NOTEBOOK = ROOT / "_build" / "html" / "_sources" / "chapters" / "04-zyx.ipynb"
TESTS = ("formulas", "calls", "tools", "classics", "ports", "test_conventions.py")

WITH_NUMPY_ALONE = """
import sys, numpy as np, eulerlib as el, eulerlib.classics
from importlib.resources import files
assert "site-packages" in el.__file__ and files("eulerlib").joinpath("py.typed").is_file()
assert all((files("eulerlib") / "ports" / f"euler.{end}").is_file() for end in ("h", "mjs", "glsl"))
angles = np.tile([0.3, 0.4, 0.5], (200_000, 1))
assert np.allclose(el.quat_to_euler(el.euler_to_quat(angles, "ZYX"), "ZYX"), angles)
for extra, code in [
    ("fast", "el.quat_to_matrix([0, 0, 0, 1], engine='compiled')"),
    ("accuracy", "import eulerlib.accuracy"),
    ("book", "import eulerlib.figures"),
]:
    try:
        exec(code)
    except ImportError as error:
        assert f'"{extra}" extra' in str(error), error
    else:
        sys.exit(f"{code} should have needed an extra")
print("NumPy", np.__version__, "alone works on Python", sys.version.split()[0])
"""


def main(pythons: list[str], folder: Path) -> None:
    def run(*command: str | Path) -> None:
        subprocess.run(command, cwd=folder, check=True)

    def environment(python: str, name: str, *packages: str | Path) -> Path:
        run(python, "-m", "venv", name)
        run(folder / name / "bin" / "pip", "install", "--quiet", *packages)
        return folder / name / "bin" / "python"

    url = ROOT.as_uri().replace("file://", "git+file://localhost")  # an older pip insists on a host
    run(sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", url)
    (wheel,) = folder.glob("*.whl")
    (oldest,) = re.findall(r'"numpy>=([\d.]+)"', (ROOT / "pyproject.toml").read_text())
    for number, python in enumerate(pythons):
        numpy = "numpy" if number else f"numpy=={oldest}"
        installed = environment(python, f"wheel{number}", wheel, numpy)
        run(installed, "-c", WITH_NUMPY_ALONE)
        run(
            installed,
            "-m",
            "pip",
            "install",
            "--quiet",
            f"{wheel}[fast,accuracy]",
            numpy,
            "pytest-xdist",
            "scipy",
            "pandas",
            "hypothesis",
            "array-api-strict",
            "array-api-compat",
            "dask[array]",
        )
        run(
            installed,
            "-m",
            "pytest",
            "-q",
            "-n",
            "auto",
            "--rootdir=.",
            *(ROOT / "tests" / name for name in TESTS),
        )

    installed = environment(pythons[0], "git", f"eulerlib-rotations[book] @ {url}", "nbclient")
    if not NOTEBOOK.exists():
        sys.exit("all is well so far, but there is no notebook to run: make book first")
    (folder / NOTEBOOK.name).write_bytes(NOTEBOOK.read_bytes())
    run(installed.with_name("jupyter"), "execute", NOTEBOOK.name)
    print("a downloaded notebook runs, with the book extra installed from git")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1:] or [sys.executable], Path(temporary))
