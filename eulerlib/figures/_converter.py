"""The form that converts pasted numbers."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from IPython.display import HTML

from .. import conventions
from ._page import bundle, card, static


def choices() -> dict[str, Any]:
    """The presets and the sequences, as the form's script wants them."""
    known = {
        name: value for name, value in vars(conventions).items() if isinstance(value, conventions.Convention)
    }
    known |= {sequence: conventions.Convention(sequence) for sequence in conventions.SEQUENCES}
    return {
        name: {**asdict(value), "spans": [*map(asdict, value._spans)], "words": str(value)}
        for name, value in known.items()
    }


def converter() -> HTML:
    """A form that converts pasted numbers. It runs in the browser, with no kernel."""
    script = bundle("converter/form.js") + '\nmodules["converter/form.js"].startConverter(root, data);'
    return HTML(card("converter", "Converter", static("converter/form.html"), choices(), script))
