"""Resolve the requirements for other machines, and check that every package is pinned and has a wheel.

Nothing is installed or run. It asks the package index, through uv.
"""

from __future__ import annotations

import re
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
#: What make book, make test and make lab install.
FILES = ["requirements/test.txt", "requirements/lab.txt"]
MACHINES = {
    "Linux": "x86_64-manylinux_2_28",
    "Linux on ARM": "aarch64-manylinux_2_28",
    "macOS": "aarch64-apple-darwin",
    "macOS on Intel": "x86_64-apple-darwin",
    "Windows": "x86_64-pc-windows-msvc",
    "Windows on ARM": "aarch64-pc-windows-msvc",
}
#: No release of PyYAML, which Jupyter Book needs, has a wheel for Python 3.11 there.
OLDEST = {"Windows on ARM": "3.12"}


def pythons(machine: str) -> tuple[str, str]:
    """The oldest and the newest version that the package's classifiers name."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    versions = re.findall(r"Python :: (3\.\d+)", " ".join(project["classifiers"]))
    return OLDEST.get(machine, versions[0]), versions[-1]


def names(requirements: str) -> set[str]:
    return {name.lower().replace("_", "-") for name in re.findall(r"^([\w.-]+)==", requirements, re.M)}


def fault(platform: str, python: str) -> str:
    """Why the requirements will not do, or nothing. The Python is that version's first release."""
    command = [sys.executable, "-m", "uv", "pip", "compile", "--quiet", "--system-certs", *FILES]
    command += ["--python-platform", platform, "--python-version", f"{python}.0", "--only-binary", ":all:"]
    command += ["--no-binary", "eulerlib-rotations"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    if done.returncode:
        return done.stderr
    loose = names(done.stdout) - names((ROOT / "requirements" / "tested.txt").read_text(encoding="utf-8"))
    return f"tested.txt does not pin {', '.join(sorted(loose))}" if loose else ""


if __name__ == "__main__":
    cases = [(name, python) for name in MACHINES for python in pythons(name)]
    faults = {(name, python): fault(MACHINES[name], python) for name, python in cases}
    for (name, python), text in faults.items():
        if text:
            print(f"{name}, Python {python}: {text}")
    print(f"The pins resolve to wheels in {[*faults.values()].count('')} of {len(cases)} cases.")
    sys.exit(any(faults.values()))
