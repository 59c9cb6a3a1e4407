"""The book's Markdown for plain Jupyter, which knows neither Sphinx's directives nor where its links lead."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable
from pathlib import Path

RUN_AGAIN = "After you edit a cell, run it and the cells below it again, so that their figures follow."
LINK = re.compile(r"\[([^][]+)\]\(([\w./-]+)\.md(#[\w-]+)?\)")
SITE_ONLY = re.compile(r"<!-- site only -->.*?<!-- /site only -->", re.S)


def site_only(text: str) -> str:
    """Mark some Markdown, so that the notebooks which the site offers leave it out."""
    return f"<!-- site only -->\n\n{text}\n<!-- /site only -->"


def relink(text: str, page: str, address: Callable[[str, str], str | None]) -> str:
    """`address` takes a page's name and a fragment. A link that it has no address for becomes italics."""

    def link(found: re.Match[str]) -> str:
        target = posixpath.normpath(posixpath.join(posixpath.dirname(page), found[2]))
        url = address(target, found[3] or "")
        return f"[{found[1]}]({url})" if url else f"*{found[1]}*"

    return LINK.sub(link, text)


def without_directives(file: Path) -> str:
    """A page with its included files in place, and a list of names wherever the site shows docstrings."""

    def names(block: re.Match[str]) -> str:
        listed = ", ".join(f"`{name}`" for name in re.findall(r"auto\w+:: ([\w.]+)", block[1]))
        return f"{listed}. For the details, use Python's `help`, or this page of the built site."

    text = re.sub(r"```\{eval-rst\}\n(.*?)```", names, file.read_text(encoding="utf-8"), flags=re.S)
    return re.sub(
        r"```\{include\} (\S+)\n```", lambda block: (file.parent / block[1]).read_text(encoding="utf-8"), text
    )
