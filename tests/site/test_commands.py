"""The make targets set up their environment, or say plainly why they cannot."""

import os
import re
import shutil
import subprocess
import sys
from importlib.metadata import version

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from pages import ROOT


@pytest.fixture
def checkout(tmp_path):
    """The real Makefile, in a folder with a space in its name, and requirements that need no network."""
    folder = tmp_path / "my book"
    shutil.copytree(ROOT / "tools", folder / "tools")
    shutil.copy(ROOT / "Makefile", folder)
    (folder / "requirements").mkdir()
    for name in ("pyproject.toml", "requirements.txt", "requirements/lab.txt"):
        (folder / name).touch()
    (folder / "requirements" / "fast.txt").write_text("--no-index\nllvmlite\n")
    (folder / "tools" / "lab.py").write_text("import shutil; print('running', shutil.which('python'))")
    return folder


def make(folder, *arguments):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    return subprocess.run(["make", *arguments], cwd=folder, capture_output=True, text=True, env=environment)


def test_a_space_in_the_folder_a_broken_environment_and_a_missing_wheel_do_no_harm(checkout):
    (checkout / ".venv" / "bin").mkdir(parents=True)
    (checkout / ".venv" / "pyvenv.cfg").touch()
    (checkout / ".venv" / "bin" / "python").symlink_to("gone")
    done = make(checkout, "lab", f'PYTHON="{sys.executable}"')
    assert done.returncode == 0, done.stderr
    assert "we go on without it" in done.stdout
    assert f"running {checkout}/.venv/bin/python" in done.stdout

    again = make(checkout, "lab", "PYTHON=no-such-python")  # the environment has its own by now
    assert again.returncode == 0, again.stderr
    assert "Installing requirements/lab.txt" not in again.stdout


@pytest.mark.parametrize("target", ["book", "test"])
def test_an_old_python_gets_one_line_and_leaves_nothing(checkout, target):
    old = checkout / "old"
    pretend = "import sys; sys.version_info = (3, 9, 0); "
    old.write_text(f'#!/bin/sh\nexec "{sys.executable}" -c "{pretend}$2"\n')
    old.chmod(0o755)
    done = make(checkout, target, "PYTHON=./old")
    assert done.returncode != 0
    (line,) = (done.stdout + done.stderr).splitlines()
    assert "Python 3.11 or later is needed" in line
    assert not (checkout / ".venv").exists()


def test_a_folder_of_other_things_is_never_cleared_to_make_an_environment(checkout):
    done = make(checkout, "lab", "VENV=tools", f'PYTHON="{sys.executable}"')
    assert "is in the way" in done.stderr
    assert (checkout / "tools" / "lab.py").exists()


def test_every_requirement_is_held_to_the_version_in_use():
    def listed(file):
        lines = re.findall(r"^[A-Za-z].*", file.read_text(), re.M)
        found = [*map(Requirement, lines)]
        return {canonicalize_name(r.name): r.specifier for r in found if not r.marker or r.marker.evaluate()}

    held = listed(ROOT / "requirements" / "tested.txt")
    for file in [ROOT / "requirements.txt", *ROOT.glob("requirements/*.txt")]:
        for name in listed(file) if file.stem != "tested" else ():
            assert name in held, name
            assert file.stem == "autodiff" or version(name) in held[name]
