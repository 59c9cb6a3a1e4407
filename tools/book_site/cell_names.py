"""Which of a notebook's variables a piece of its code assigns, and which it reads."""

from __future__ import annotations

import ast
import symtable


def _symbols(node: ast.AST) -> symtable.SymbolTable:
    return symtable.symtable(ast.unparse(node), "cell", "exec")


def bound_names(node: ast.AST) -> list[str]:
    """Those that it assigns or defines. An import does not count."""
    return [symbol.get_name() for symbol in _symbols(node).get_symbols() if symbol.is_assigned()]


def free_names(node: ast.AST) -> set[str]:
    """Those that it reads, inside its functions too."""
    names, tables = set(), [_symbols(node)]
    for table in tables:
        symbols = table.get_symbols()
        names |= {symbol.get_name() for symbol in symbols if symbol.is_global() and symbol.is_referenced()}
        tables += table.get_children()
    return names
