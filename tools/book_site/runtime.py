"""The Python that the site serves to a reader's browser: Pyodide, NumPy, mpmath, eulerlib and in_browser/.

The first three are fetched from npm and PyPI when a page first needs them, and kept in `.runtime`.
"""

from __future__ import annotations

import hashlib
import json
import os
import shutil
import subprocess
import sys
import tarfile
import zipfile
from dataclasses import dataclass
from functools import cache
from io import BytesIO
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.errors import ExtensionError

import eulerlib
from eulerlib.figures._live import contests

HERE = Path(__file__).parent
CACHE = HERE.parents[1] / ".runtime"
#: Where it goes in the site.
FOLDER = "_static/python"

NPM = ("npm", "pack", "--silent", "--fetch-retries=1")
PIP = (
    *(sys.executable, "-m", "pip", "download", "--quiet", "--retries=1", "--no-deps", "--only-binary=:all:"),
    *("--python-version=3.14", "--platform=pyemscripten_2026_0_wasm32"),
)


@dataclass(frozen=True)
class Pin:
    command: tuple[str, ...]  # which fetches the file into the present folder
    file: str
    sha256: str


# To move on, change all three together: a wheel is built for one version of Pyodide's Python and platform.
PYODIDE = Pin(
    (*NPM, "pyodide@314.0.8"),
    "pyodide-314.0.8.tgz",
    "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb",
)
WHEELS = (
    Pin(
        (*PIP, "numpy==2.6.0rc1"),  # no final release has a wheel for the browser yet
        "numpy-2.6.0rc1-cp314-cp314-pyemscripten_2026_0_wasm32.whl",
        "e716de8a724cf127b8a0accf200d13cc1f985021dfa99894085ea60c16755da8",
    ),
    Pin(
        (*PIP, "mpmath==1.3.0"),
        "mpmath-1.3.0-py3-none-any.whl",
        "a0b2b9fe80bbcd81a6647ff13108738cfb482d481d826cc0e02f5b35e5c88d2c",
    ),
)
PYODIDE_FILES = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "python_stdlib.zip",
    "pyodide-lock.json",
)


class UnavailableError(Exception):
    """Why a file of the runtime could not be had."""


def _is_cached(pin: Pin) -> bool:
    file = CACHE / pin.file
    return file.exists() and hashlib.sha256(file.read_bytes()).hexdigest() == pin.sha256


def _fetch(pin: Pin) -> None:
    if _is_cached(pin):
        return
    program = shutil.which(pin.command[0])
    if not program:
        raise UnavailableError(f"{pin.command[0]} is not installed")
    try:
        CACHE.mkdir(exist_ok=True)
        (CACHE / pin.file).unlink(missing_ok=True)
        subprocess.run([program, *pin.command[1:]], cwd=CACHE, capture_output=True, check=True, timeout=300)
    except (OSError, subprocess.SubprocessError) as error:
        raise UnavailableError(f"{pin.command[-1]} could not be fetched") from error
    if not _is_cached(pin):
        raise UnavailableError(f"{pin.file} does not have its pinned checksum")


def _our_code() -> bytes:
    """eulerlib and in_browser/, as a zip file."""
    package = Path(eulerlib.__file__).parent
    sources = {file.relative_to(package.parent): file.read_bytes() for file in package.rglob("*.py")}
    sources |= {file.relative_to(HERE): file.read_bytes() for file in (HERE / "in_browser").glob("*.py")}
    # The public face of eulerlib.figures needs Matplotlib and IPython. The live figures behind it do not.
    sources[Path("eulerlib", "figures", "__init__.py")] = b""
    record = json.dumps(contests.with_scipys_answers())
    sources[contests.SCIPY_RECORD.relative_to(package.parent)] = record.encode()

    packed = BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path in sorted(sources):  # with no dates, so that the same code gives the same file
            archive.writestr(zipfile.ZipInfo(path.as_posix()), sources[path], zipfile.ZIP_DEFLATED)
    return packed.getvalue()


@dataclass(frozen=True)
class Runtime:
    files: dict[str, bytes]  # by name
    ours: str  # the name of the zip file

    @property
    def manifest(self) -> dict[str, object]:
        """What the worker is to load."""
        sizes = {name: len(contents) for name, contents in self.files.items()}
        return {"sizes": sizes, "wheels": [pin.file for pin in WHEELS], "ours": self.ours}


@cache
def runtime() -> Runtime | str:
    """The runtime, or why there is none."""
    try:
        for pin in (PYODIDE, *WHEELS):
            _fetch(pin)
    except UnavailableError as error:
        if os.environ.get("BOOK_REQUIRE_PYTHON"):
            raise ExtensionError(f"BOOK_REQUIRE_PYTHON is set, and {error}") from error
        return str(error)

    files = {pin.file: (CACHE / pin.file).read_bytes() for pin in WHEELS}
    with tarfile.open(CACHE / PYODIDE.file) as archive:
        for name in PYODIDE_FILES:
            member = archive.extractfile(f"package/{name}")
            assert member, "the checksum has vouched for it"
            files[name] = member.read()
    files["worker.js"] = (HERE / "editor" / "worker.js").read_bytes()
    code = _our_code()
    # Named for its contents, so that a browser never pairs a new page with old code from its cache.
    ours = f"eulerlib-{hashlib.sha256(code).hexdigest()[:12]}.zip"
    return Runtime(files | {ours: code}, ours)


def write(app: Sphinx, failure: Exception | None) -> None:
    was_asked_for = runtime.cache_info().currsize > 0
    if failure or not was_asked_for:
        return
    found = runtime()
    if isinstance(found, str):
        print(f"The site has no Edit buttons, and no Python for them, since {found}.")
        return
    folder = Path(app.outdir, FOLDER)
    folder.mkdir(parents=True, exist_ok=True)
    for name, contents in found.files.items():
        (folder / name).write_bytes(contents)
