"""Each executed chapter as an .ipynb, made fit for plain Jupyter: to download, and for Colab and Binder."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from .repository import Repository, configured

TITLE = 'From the book "Euler Angles, Accurately".'
WIDGET = "application/vnd.jupyter.widget-view+json"


def _installer(repository: Repository) -> dict[str, Any]:
    source = (
        "from importlib.util import find_spec\n\n"
        'if not (find_spec("eulerlib") and find_spec("anywidget")):\n'
        f'    %pip install --quiet "{repository.requirement("[book]")}"'
    )
    return {
        "cell_type": "code",
        "id": "install",
        "metadata": {},
        "source": source,
        "outputs": [],
        "execution_count": None,
    }


def standalone(notebook: dict[str, Any], repository: Repository | None) -> dict[str, Any]:
    """The notebook without what only the site, or the kernel that built it, could make sense of."""
    for key in ("jupytext", "widgets", "source_map"):
        notebook["metadata"].pop(key, None)
    for cell in notebook["cells"]:
        if cell["cell_type"] == "markdown":
            cell["source"] = re.sub(
                r"\[([^][]+)\]\([\w./-]+\.md(#[\w-]+)?\)", r"*\1*", "".join(cell["source"])
            )
            continue
        cell["metadata"] = {key: value for key, value in cell["metadata"].items() if key == "jupyter"}
        for data in (output.get("data", {}) for output in cell["outputs"]):
            # Jupyter strips drawings from the HTML of a notebook that it has not run, but shows a PNG.
            data.pop("text/html" if "image/png" in data else WIDGET, None)
    if repository:
        notebook["cells"][0]["source"] += f"\n\n*{TITLE} The next cell installs what it needs.*"
        notebook["cells"].insert(1, _installer(repository))
    else:
        advice = 'To run it, first `pip install ".[book]"` in the folder that holds the book\'s source.'
        notebook["cells"][0]["source"] += f"\n\n*{TITLE} {advice}*"
    return notebook


def _write(file: Path, text: str) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, encoding="utf-8")


def offer(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    build, name = Path(app.outdir).parent, f"{page}.ipynb"
    if (executed := build / "jupyter_execute" / name).exists():
        text = json.dumps(standalone(json.loads(executed.read_bytes()), configured()), indent=1)
        _write(Path(app.outdir, "_sources", name), text)
        context["ipynb_source"] = name
        if configured():
            _write(build / "notebooks" / name.removeprefix("chapters/"), text)


def prepare_for_binder(app: Sphinx, failure: Exception | None) -> None:
    """Binder must install the widgets before JupyterLab starts, which is too early for a notebook's cell."""
    if repository := configured():
        folder = Path(app.outdir).parent / "notebooks"
        _write(folder / "requirements.txt", repository.requirement("[book]") + "\n")
        _write(folder / "runtime.txt", "python-3.11\n")
