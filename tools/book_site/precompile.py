"""Compile ahead the modules that a page's Python loads as it starts, which would be most of a reader's wait.

Bytecode suits only one version of Python, so runtime.py runs this in Pyodide itself, under Node.
It rewrites two zip files in /build. A module that is not loaded here stays as source, and still works.
"""

from __future__ import annotations

import marshal
import site
import sys
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

#: Its flags, and the date and size of a source, of which there will be none.
BYTECODE_HEADER = MAGIC_NUMBER + bytes(12)


def compile_loaded_modules(archive: Path, home: str) -> None:
    """`home` is where Python finds the archive's files."""
    loaded = {getattr(module, "__file__", None) for module in [*sys.modules.values()]}
    with ZipFile(archive) as before:
        files = {name: before.read(name) for name in before.namelist()}

    with ZipFile(archive, "w") as after:
        for name, contents in files.items():
            path = f"{home}/{name}"
            if name.endswith(".py") and path in loaded:
                code = compile(contents, path, "exec", dont_inherit=True)
                after.writestr(ZipInfo(f"{name}c"), BYTECODE_HEADER + marshal.dumps(code), ZIP_DEFLATED)
            else:
                after.writestr(ZipInfo(name), contents, ZIP_DEFLATED)


def main() -> None:
    packages = Path("/build/packages.zip")
    site_packages = site.getsitepackages()[0]
    with ZipFile(packages) as archive:
        archive.extractall(site_packages)
    import_module("in_browser.requests")
    import_module("numpy.random")  # which NumPy leaves until the first sample is drawn

    standard_library = next(entry for entry in sys.path if entry.endswith(".zip"))
    compile_loaded_modules(Path("/build/python_stdlib.zip"), home=standard_library)
    compile_loaded_modules(packages, home=site_packages)


if __name__ == "__main__":
    main()
