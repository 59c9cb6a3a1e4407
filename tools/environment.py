"""Make a virtual environment, and install into it whichever requirement files it still lacks.

python tools/environment.py FOLDER FILE ... [--if-possible FILE]
"""

from __future__ import annotations

import argparse
import hashlib
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
USABLE = "import sys, pip; sys.exit(sys.version_info < (3, 11))"


def create(folder: Path) -> Path:
    """The environment's Python. One that is broken or too old is made again."""
    python = folder / "bin" / "python"
    if python.exists() and subprocess.run([python, "-c", USABLE], capture_output=True).returncode == 0:
        return python
    if folder.exists() and any(folder.iterdir()) and not (folder / "pyvenv.cfg").exists():
        sys.exit(f"{folder} is in the way, and is not a virtual environment. Move it, or set VENV.")
    if subprocess.call([sys.executable, "-m", "venv", "--clear", folder]):
        shutil.rmtree(folder, ignore_errors=True)
        sys.exit(f"{sys.executable} could not make a virtual environment. On Debian, install python3-venv.")
    return python


def install(python: Path, requirements: Path, optional: bool = False) -> None:
    # The paths count too, since a checkout that has moved must be installed again.
    sources = [ROOT / "pyproject.toml", ROOT / "requirements.txt", *sorted(ROOT.glob("requirements/*.txt"))]
    digest = hashlib.sha256(b"".join(bytes(file) + file.read_bytes() for file in sources)).hexdigest()
    stamp = python.parents[1] / f"installed-{requirements.stem}"
    if stamp.exists() and stamp.read_text() == digest:
        return
    print(f"Installing {requirements}", flush=True)
    command = [
        str(python),
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "-r",
        str(requirements),
    ]
    if subprocess.run(command, capture_output=optional).returncode == 0:
        stamp.write_text(digest)
    elif optional:
        print(f"pip could not install {requirements} here. It is optional, so we go on without it.")
    else:
        sys.exit(f"pip could not install {requirements}. Its own message is above.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--if-possible", type=Path, help="a file to go on without, if it will not install")
    arguments = parser.parse_args()
    interpreter = create(arguments.folder)
    for file in arguments.files:
        install(interpreter, file)
    if arguments.if_possible:
        install(interpreter, arguments.if_possible, optional=True)
