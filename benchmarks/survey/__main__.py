"""Install the libraries, audit them, and write what the book and the tests read."""

from __future__ import annotations

import json
import tomllib
from typing import Any

from . import presets, speed
from .install import HERE, ROOT, install
from .measure import POWERS, SAMPLES, measure


def lines(entries: list[dict[str, Any]]) -> str:
    """A JSON list with an entry to a line, so that a change is easy to read."""
    return "[\n" + ",\n".join(json.dumps(entry, allow_nan=False) for entry in entries) + "\n]"


libraries = tomllib.loads((HERE / "routes.toml").read_text(encoding="utf-8"))
debian = [library for library in libraries.values() if library["language"] == "c++" and "from" in library]
install([package for library in debian for package in (library["from"], *library.get("also", []))])
(ROOT / "tests" / "presets.json").write_text(lines(presets.answers(libraries)) + "\n")
routes = []
for name, library in libraries.items():
    for route in library["routes"]:
        routes.append(found := measure(name, library, route))
        print(f"{found['name']} from a {found['source']}, in eps: {found['families']}", flush=True)
text = f'{{"samples": {SAMPLES}, "powers": {POWERS.tolist()}, "routes": {lines(routes)}}}\n'
(ROOT / "eulerlib" / "data" / "survey.json").write_text(text)
(ROOT / "chapters" / "reference" / "_generated" / "port-speed.md").write_text(speed.page(libraries))
