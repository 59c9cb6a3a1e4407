"""Run every notebook that the site offers on Colab's package versions, with a stand-in for its module.

    python tools/check_colab.py [PYTHON]

Colab itself has no part. The notebooks install the last commit, by their own cell. Build the book first.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from book_site.notebooks import installer
from book_site.repository import Repository

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = """numpy==2.1.* scipy==1.16.* llvmlite==0.44.* matplotlib==3.10.* mpmath==1.3.*
ipywidgets==7.7.* ipython==7.34.* ipykernel==6.17.* nbclient""".split()  # noqa: SIM905


def faults(cells: list[dict[str, object]]) -> list[str]:
    source, whole = (json.dumps([cell.get(part) for cell in cells]) for part in ("source", "outputs"))
    found = {
        "a cell raises": '"output_type": "error"' in whole,
        "a figure is a widget": "widget-view" in whole,
        "a figure is missing": whole.count('data-card=\\"') < source.count("figures.live("),
        "a check fails": "figures.checks()" in source and "Every check holds" not in whole,
    }
    return [fault for fault, present in found.items() if present]


def main(python: str, folder: Path) -> bool:
    programs = folder / "env" / "bin"
    environment = {**os.environ, "IPYTHONDIR": str(folder), "PATH": f"{programs}:{os.environ['PATH']}"}
    environment["PYDEVD_DISABLE_FILE_VALIDATION"] = "1"  # or each old kernel warns as it starts

    def run(*command: str | Path) -> str:
        return subprocess.check_output(command, cwd=folder, env=environment, text=True)

    run(python, "-m", "venv", "env")
    run(programs / "pip", "install", "--quiet", *PACKAGES)
    before = {*run(programs / "pip", "freeze").splitlines()}
    (start := folder / "profile_default" / "startup").mkdir(parents=True)
    (start / "colab.py").write_text("import sys; sys.modules['google.colab'] = type(sys)('google.colab')")

    found: dict[str, list[str]] = {}
    for file in sorted((ROOT / "_build" / "html" / "_sources").rglob("*.ipynb")):
        notebook = json.loads(file.read_bytes())
        cells = [cell for cell in notebook["cells"] if cell.get("id") != "install"]
        notebook["cells"] = [installer(Repository(ROOT.as_uri()))] * (not found) + cells  # once is enough
        (copy := folder / file.name).write_text(json.dumps(notebook))
        run(programs / "jupyter", "execute", "--inplace", "--allow-errors", copy)
        found[file.stem] = faults(json.loads(copy.read_bytes())["cells"])
        print(f"{file.stem}: {', '.join(found[file.stem]) or 'runs'}", flush=True)
    if not found:
        sys.exit("there is no notebook to run: make book first")
    if replaced := before - {*run(programs / "pip", "freeze").splitlines()}:
        sys.exit(f"installing replaced {', '.join(replaced)}, so Colab would need a restart")
    return not any(found.values())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(not main(sys.argv[1] if sys.argv[1:] else sys.executable, Path(temporary)))
