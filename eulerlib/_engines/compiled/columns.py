"""Between the rows of an array and the columns that vector instructions want.

The columns lie on the stack, where the plan's layout can take them in any order. So one kernel serves
every order of the axes.
"""

from __future__ import annotations

from collections.abc import Iterable

from .vectors import REALS, WIDTH, Code

BLOCK = 64  # rows in hand, few enough for their columns to stay in the first cache
AHEAD = 128  # rows between those in hand and those asked for from memory


class Columns:
    """One of the two arrays. In each method, `index` numbers a vector within the block."""

    def __init__(self, code: Code, name: str, real: str, count: int, layout_offset: int) -> None:
        self.code = code
        self.name = name
        self.real = real  # LLVM's type for one entry
        self.count = count  # of the entries in a row
        self.layout_offset = layout_offset  # where the layout gives each component's entry
        self.column_type = f"<{WIDTH} x {real}>"  # one entry of a vector's rows
        self.rows_type = f"<{count * WIDTH} x {real}>"  # all of their entries

    def setup(self) -> str:
        """Once for a call: find the array's data, make room for the columns, and find each component's."""
        name, real = self.name, self.real
        text = f"""
  {name}.field = getelementptr i8, i8* {name}.object, i64 $DATA
  {name}.typed = bitcast i8* {name}.field to {real}**
  {name}.data = load {real}*, {real}** {name}.typed
  {name}.spare = alloca {real}, i64 {self.count * WIDTH}, align 64
  {name}.columns = alloca {real}, i64 {self.count * BLOCK}, align 64"""
        for n in range(self.count):
            text += f"""
  {name}.at{n} = getelementptr i8, i8* %layout, i64 {self.layout_offset + n}
  {name}.place{n} = load i8, i8* {name}.at{n}
  {name}.offset{n} = mul i8 {name}.place{n}, {WIDTH}
  {name}.component{n} = getelementptr {real}, {real}* {name}.columns, i8 {name}.offset{n}"""
        return text

    def locate(self) -> str:
        """Once for a block: find its first entry, and count those that are left."""
        return f"""
  {self.name}.start = mul i64 %start, {self.count}
  {self.name}.left = mul i64 %left, {self.count}
  {self.name}.here = getelementptr {self.real}, {self.real}* {self.name}.data, i64 {self.name}.start"""

    def prefetch(self, index: str) -> None:
        """Ask for later rows, which cannot fault, so that memory works meanwhile."""
        entries_in_a_line = 8 if self.real == "double" else 16
        for entries in range(AHEAD * self.count, (AHEAD + WIDTH) * self.count, entries_in_a_line):
            address = self._pointer("at", index, "i8", entries)
            self.code.lines.append(f"call void @llvm.prefetch.p0({address}, i32 0, i32 3, i32 1)")

    def from_rows(self, index: str) -> None:
        """Copy from the array to the columns."""
        source = self._pointer("at", index, self.rows_type)
        rows = self.code.value(f"load {self.rows_type}, {source}, align 1")
        for entry in range(self.count):
            column = self._shuffled(rows, range(entry, self.count * WIDTH, self.count))
            target = self._pointer("columns", index, self.column_type, entry * WIDTH)
            self.code.lines.append(f"store {self.column_type} {column}, {target}, align 32")

    def to_rows(self, index: str) -> None:
        """Copy from the columns to the array."""
        source = self._pointer("columns", index, self.rows_type)
        columns = self.code.value(f"load {self.rows_type}, {source}, align 32")
        row_by_row = [entry * WIDTH + row for row in range(WIDTH) for entry in range(self.count)]
        rows = self._shuffled(columns, row_by_row)
        target = self._pointer("at", index, self.rows_type)
        self.code.lines.append(f"store {self.rows_type} {rows}, {target}, align 1")

    def load(self, component: int, index: str) -> str:
        """A component of the formula's input, in float64."""
        source = self._pointer(f"component{component}", index, self.column_type)
        value = self.code.value(f"load {self.column_type}, {source}, align 32")
        if self.column_type != REALS:
            value = self.code.value(f"fpext {self.column_type} {value} to {REALS}")
        return value

    def store(self, component: int, index: str, value: str) -> None:
        """A component of the formula's result."""
        if self.column_type != REALS:
            value = self.code.value(f"fptrunc {REALS} {value} to {self.column_type}")
        no_minus_zero = self.code.value(f"fadd {self.column_type} {value}, zeroinitializer")
        target = self._pointer(f"component{component}", index, self.column_type)
        self.code.lines.append(f"store {self.column_type} {no_minus_zero}, {target}, align 32")

    def _pointer(self, base: str, index: str, pointee: str, entries: int = 0) -> str:
        """A typed pointer to this vector's part of `base`, and so many entries on."""
        code, real = self.code, self.real
        start = code.value(f"mul i64 {index}, {self.count * WIDTH}")
        offset = code.value(f"add i64 {start}, {entries}")
        place = code.value(f"getelementptr {real}, {real}* {self.name}.{base}, i64 {offset}")
        pointer = code.value(f"bitcast {real}* {place} to {pointee}*")
        return f"{pointee}* {pointer}"

    def _shuffled(self, vector: str, picks: Iterable[int]) -> str:
        places = [f"i32 {pick}" for pick in picks]
        order = f"<{len(places)} x i32> <{', '.join(places)}>"
        return self.code.value(f"shufflevector {self.rows_type} {vector}, {self.rows_type} undef, {order}")
