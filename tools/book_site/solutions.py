"""One fold for a solution's prose and its code.

In a chapter the prose is in a <details> element, which any Jupyter can fold, and a cell tagged "solution"
follows it. On the site the cell moves inside.
"""

from __future__ import annotations

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.errors import ExtensionError


def fold(app: Sphinx, tree: Any) -> None:
    for cell in [node for node in tree.findall(nodes.container) if "tag_solution" in node["classes"]]:
        end = cell.previous_sibling()
        if not isinstance(end, nodes.raw) or end.astext().strip() != "</details>":
            raise ExtensionError(f"{app.env.docname}: a solution's cell must come straight after </details>")
        cell.parent.remove(end)
        cell.parent.insert(cell.parent.index(cell) + 1, end)
