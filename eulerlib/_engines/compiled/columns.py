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

    def __init__(self, code: Code, name: str, real: str, count: int, first: int) -> None:
        self.code, self.name, self.real, self.count, self.first = code, name, real, count, first
        self.column, self.rows = (f"<{n * WIDTH} x {real}>" for n in (1, count))

    def setup(self) -> str:
        name, real = self.name, self.real
        text = f"""
  {name}.field = getelementptr i8, i8* {name}.object, i64 $DATA
  {name}.typed = bitcast i8* {name}.field to {real}**
  {name}.data = load {real}*, {real}** {name}.typed
  {name}.spare = alloca {real}, i64 {self.count * WIDTH}, align 64
  {name}.columns = alloca {real}, i64 {self.count * BLOCK}, align 64"""
        for n in range(self.count):
            text += f"""
  {name}.at{n} = getelementptr i8, i8* %layout, i64 {self.first + n}
  {name}.place{n} = load i8, i8* {name}.at{n}
  {name}.offset{n} = mul i8 {name}.place{n}, {WIDTH}
  {name}.component{n} = getelementptr {real}, {real}* {name}.columns, i8 {name}.offset{n}"""
        return text

    def locate(self) -> str:
        return f"""
  {self.name}.start = mul i64 %start, {self.count}
  {self.name}.left = mul i64 %left, {self.count}
  {self.name}.here = getelementptr {self.real}, {self.real}* {self.name}.data, i64 {self.name}.start"""

    def _pointer(self, base: str, index: str, kind: str, entries: int = 0) -> str:
        code, real = self.code, self.real
        offset = code.value(f"add i64 {code.value(f'mul i64 {index}, {self.count * WIDTH}')}, {entries}")
        place = code.value(f"getelementptr {real}, {real}* {self.name}.{base}, i64 {offset}")
        return f"{kind}* {code.value(f'bitcast {real}* {place} to {kind}*')}"

    def _shuffled(self, vector: str, picks: Iterable[int]) -> str:
        places = [f"i32 {pick}" for pick in picks]
        order = f"<{len(places)} x i32> <{', '.join(places)}>"
        return self.code.value(f"shufflevector {self.rows} {vector}, {self.rows} undef, {order}")

    def prefetch(self, index: str) -> None:
        """Ask for later rows, which cannot fault, so that memory works meanwhile."""
        line = 8 if self.real == "double" else 16
        for entries in range(AHEAD * self.count, (AHEAD + WIDTH) * self.count, line):
            address = self._pointer("at", index, "i8", entries)
            self.code.lines.append(f"call void @llvm.prefetch.p0({address}, i32 0, i32 3, i32 1)")

    def from_rows(self, index: str) -> None:
        rows = self.code.value(f"load {self.rows}, {self._pointer('at', index, self.rows)}, align 1")
        for n in range(self.count):
            entries = self._shuffled(rows, range(n, self.count * WIDTH, self.count))
            slot = self._pointer("columns", index, self.column, n * WIDTH)
            self.code.lines.append(f"store {self.column} {entries}, {slot}, align 32")

    def to_rows(self, index: str) -> None:
        columns = self.code.value(f"load {self.rows}, {self._pointer('columns', index, self.rows)}, align 32")
        rows = self._shuffled(columns, (n * WIDTH + row for row in range(WIDTH) for n in range(self.count)))
        self.code.lines.append(f"store {self.rows} {rows}, {self._pointer('at', index, self.rows)}, align 1")

    def load(self, n: int, index: str) -> str:
        code, column = self.code, self.column
        value = code.value(f"load {column}, {self._pointer(f'component{n}', index, column)}, align 32")
        return value if column == REALS else code.value(f"fpext {column} {value} to {REALS}")

    def store(self, n: int, index: str, value: str) -> None:
        code, column = self.code, self.column
        rounded = value if column == REALS else code.value(f"fptrunc {REALS} {value} to {column}")
        no_minus_zero = code.value(f"fadd {column} {rounded}, zeroinitializer")
        slot = self._pointer(f"component{n}", index, column)
        code.lines.append(f"store {column} {no_minus_zero}, {slot}, align 32")
