"""The form that converts pasted numbers."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from IPython.display import HTML

from .. import conventions
from ._page import bundle, card, static


def for_script(convention: conventions.Convention) -> dict[str, Any]:
    """A convention as lib/conventions.js wants it."""
    return {**asdict(convention), "spans": [*map(asdict, convention._spans)], "words": str(convention)}


def choices() -> dict[str, Any]:
    """The presets and the sequences."""
    known = {
        name: value for name, value in vars(conventions).items() if isinstance(value, conventions.Convention)
    }
    known |= {sequence: conventions.Convention(sequence) for sequence in conventions.SEQUENCES}
    return {name: for_script(value) for name, value in known.items()}


def converter() -> HTML:
    """A form that converts pasted numbers. It runs in the browser, with no kernel."""
    script = bundle("converter/form.js") + '\nmodules["converter/form.js"].startConverter(root, data);'
    return HTML(card("converter", "Converter", static("converter/form.html"), choices(), script))
