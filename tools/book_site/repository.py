"""Where the book is published: its source at BOOK_REPOSITORY, and its site at BOOK_SITE."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote, urlsplit

from sphinx.application import Sphinx
from sphinx.errors import ConfigError

#: Colab and Binder open notebooks from a repository, and main has only Markdown. The workflow
#: fills this branch.
BRANCH = "notebooks"

INSTALL = re.compile(r"<!-- install -->\n.*?\n```sh\n(.*?)```\n<!-- /install -->", re.S)


@dataclass(frozen=True)
class Repository:
    url: str

    def requirement(self, extra: str = "") -> str:
        # An older pip insists on a host.
        return f"eulerlib-rotations{extra} @ git+{self.url.replace('file:///', 'file://localhost/')}"

    def launchers(self, notebook: str) -> dict[str, str]:
        """Where to run a notebook. Colab can read GitHub alone."""
        parts, path = urlsplit(self.url), quote(notebook)
        if parts.hostname != "github.com":
            whole = quote(self.url, safe="")
            return {"Binder": f"https://mybinder.org/v2/git/{whole}/{BRANCH}?labpath={path}"}
        name = parts.path.strip("/").removesuffix(".git")
        return {
            "Colab": f"https://colab.research.google.com/github/{name}/blob/{BRANCH}/{path}",
            "Binder": f"https://mybinder.org/v2/gh/{name}/{BRANCH}?labpath={path}",
        }


def _setting(name: str, example: str) -> str:
    url = os.environ.get(name, "").strip().rstrip("/")
    # It goes into shell commands and pages as it is, so it may hold no special character or password.
    if url and not re.fullmatch(r"(https?|file)://[\w.:-]*(/[\w.~%+-]+)*", url, re.A):
        raise ConfigError(
            f"{name} must be an https:// or file:// URL, with no user name and with %20 for a space, "
            f"such as {example}"
        )
    return url


def configured() -> Repository | None:
    url = _setting("BOOK_REPOSITORY", "https://github.com/OWNER/NAME")
    return Repository(url) if url else None


def site() -> str:
    """The site's address with its last slash, if that is known. On GitHub it is taken to be that of Pages."""
    if url := _setting("BOOK_SITE", "https://example.org/book"):
        return f"{url}/"
    repository = configured()
    found = re.fullmatch(
        r"https://github\.com/([^/]+)/([^/]+?)(\.git)?", repository.url if repository else ""
    )
    if not found:
        return ""
    host = f"{found[1].lower()}.github.io"
    return f"https://{host}/" if found[2].lower() == host else f"https://{host}/{found[2]}/"


def fill_in_install(app: Sphinx, page: str, source: list[str]) -> None:
    """Rewrite the commands between the install markers, for a reader who has no checkout."""
    if (repository := configured()) is None:
        return

    def remote(block: re.Match[str]) -> str:
        commands = re.sub(
            r'pip install "?\.(\[\w+\])?"?',
            lambda pip: f'pip install "{repository.requirement(pip[1] or "")}"',
            block[1],
        )
        commands = re.sub(
            r"^make ", f"git clone {repository.url} euler-book\ncd euler-book\nmake ", commands, flags=re.M
        )
        commands = re.sub(r" +# ", "  # ", commands)
        return f"The book's source is at <{repository.url}>.\n\n```sh\n{commands}```"

    source[0] = INSTALL.sub(remote, source[0])


def add_buttons(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    if (repository := configured()) is None:
        return

    def link(text: str, url: str, icon: str, tooltip: str) -> dict[str, Any]:
        return {
            "type": "link",
            "url": url,
            "text": text,
            "icon": icon,
            "tooltip": tooltip,
            "label": "repository",
        }

    buttons = [link("", repository.url, "fas fa-code-branch", "The book's source")]
    if notebook := context.get("ipynb_source"):
        places = repository.launchers(notebook.removeprefix("chapters/"))
        launchers = [link(name, url, "fas fa-play", f"Run on {name}") for name, url in places.items()]
        group = {
            "type": "group",
            "icon": "fas fa-rocket",
            "tooltip": "Run this page",
            "label": "launch-buttons",
        }
        buttons.insert(0, group | {"buttons": launchers})
    context["header_buttons"][:0] = buttons
