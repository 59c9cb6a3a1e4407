"""Running a reader's code, keeping what it prints, and finding their own line when it fails."""

from __future__ import annotations

import ast
import linecache
import re
import traceback
from io import StringIO
from typing import Any

Mistake = dict[str, Any]

#: The most characters that are shown. A print inside a function runs thousands of times.
MOST_PRINTED = 3000
FILE_NAME = re.compile(r"cell (\d+)")
WHAT_THERE_IS = "In the browser there is only Python's own library, NumPy, mpmath and eulerlib."


class Printed(StringIO):
    """Keeps only the start of what is written, so that an endless loop cannot fill the memory."""

    def write(self, text: str) -> int:
        room = MOST_PRINTED - self.tell()
        if room >= 0:
            super().write(text if len(text) <= room else f"{text[:room]}\n… and more")
        return len(text)


def no_input(prompt: str = "") -> str:
    raise RuntimeError("input() has no keyboard here, so write the value into the code")


def execute(source: str, cell: int, names: dict[str, Any]) -> None:
    """As a notebook does: if the cell ends with a value, that is printed."""
    names["input"] = no_input
    file = f"cell {cell}"
    linecache.cache[file] = (len(source), None, source.splitlines(keepends=True), file)
    module = ast.parse(source, file)
    last = module.body[-1] if module.body else None
    if not isinstance(last, ast.Expr):
        exec(compile(module, file, "exec"), names)
        return
    module.body.pop()
    exec(compile(module, file, "exec"), names)
    value = eval(compile(ast.Expression(last.value), file, "eval"), names)
    if value is not None:
        print(repr(value))


def mistake(error: BaseException) -> Mistake:
    """What went wrong and, if it passed through the reader's code, the cell and the line that were last."""
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    message = str(error)
    if isinstance(error, SyntaxError):
        places.append((error.filename or "", error.lineno))
        message = error.msg
    if isinstance(error, NameError):  # Python suggests a spelling, or an import, only as it prints one
        printed, *_ = traceback.TracebackException.from_exception(error).format_exception_only()
        message = printed.partition(": ")[2].strip()
    if isinstance(error, ImportError):
        message = f"{message.splitlines()[0].rstrip('.')}. {WHAT_THERE_IS}"

    lines = [f"{type(error).__name__}: {message}"[:MOST_PRINTED], *getattr(error, "__notes__", ())]
    found: Mistake = {"text": "\n".join(lines)}
    for file, line in places:
        if name := FILE_NAME.fullmatch(file):
            found |= {"cell": int(name[1]), "line": line}
    return found
