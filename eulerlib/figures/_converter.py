"""The form that converts pasted numbers."""

from __future__ import annotations

from dataclasses import asdict

from IPython.display import HTML

from .. import conventions
from ._page import bundle, card, static


def converter() -> HTML:
    """A form that converts pasted numbers. It runs in the browser, with no kernel."""
    known = {
        name: value for name, value in vars(conventions).items() if isinstance(value, conventions.Convention)
    }
    known |= {sequence: conventions.Convention(sequence) for sequence in conventions.SEQUENCES}
    data = {name: {**asdict(value), "words": str(value)} for name, value in known.items()}
    script = bundle("converter/form.js") + '\nmodules["converter/form.js"].startConverter(root, data);'
    return HTML(card("converter", "Converter", static("converter/form.html"), data, script))
