"""A tape as LLVM vector instructions, for a few rows at a time.

Writing the vectors out, instead of hoping that the compiler finds them, means that every loop is
vectorised, and that every row goes through the same instructions wherever it lies.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from llvmlite import ir
from numba.core import cgutils

from ..tape import Step, Tape

WIDTH = 16  # rows in a vector. LLVM spreads it over as many registers as the machine needs.
AHEAD = 64  # rows between those in hand and those asked for from memory

REALS = ir.VectorType(ir.DoubleType(), WIDTH)
INDEX = ir.IntType(32)

INSTRUCTIONS = {
    **{"add": "fadd", "subtract": "fsub", "multiply": "fmul", "divide": "fdiv", "fmod": "frem"},
    **{
        "negative": "fneg",
        "where": "select",
        "logical_and": "and_",
        "logical_or": "or_",
        "logical_xor": "xor",
    },
}
COMPARISONS = {"less": "<", "less_equal": "<=", "greater": ">", "greater_equal": ">=", "equal": "=="}
INTRINSICS = {
    "absolute": "fabs",
    "fma": "fmuladd",
    **{name: name for name in ("sqrt", "copysign", "sin", "cos")},
}


@dataclass
class Rows:
    """`WIDTH` rows in memory, and the entries of a row that hold each component."""

    builder: Any
    start: Any
    real: Any
    places: list[Any]

    def _as_vector(self, pointer: Any) -> Any:
        return self.builder.bitcast(pointer, ir.VectorType(self.real, len(self.places) * WIDTH).as_pointer())

    def _shuffle(self, vector: Any, picks: list[int]) -> Any:
        return self.builder.shuffle_vector(
            vector, vector, ir.Constant(ir.VectorType(INDEX, len(picks)), picks)
        )

    def load(self) -> list[Any]:
        builder, count = self.builder, len(self.places)
        rows = builder.load(self._as_vector(self.start), align=1)
        # Going through the stack lets one kernel serve every permutation of the axes.
        columns = cgutils.alloca_once(builder, REALS, size=count)
        for n in range(count):
            column = self._shuffle(rows, list(range(n, count * WIDTH, count)))
            builder.store(builder.fpext(column, REALS), cgutils.gep(builder, columns, n))
        return [builder.load(builder.gep(columns, [place])) for place in self.places]

    def store(self, values: list[Any]) -> None:
        builder, count, column = self.builder, len(self.places), ir.VectorType(self.real, WIDTH)
        columns = cgutils.alloca_once(builder, column, size=count)
        for place, value in zip(self.places, values, strict=True):
            no_minus_zero = builder.fadd(builder.fptrunc(value, column), ir.Constant(column, [0.0] * WIDTH))
            builder.store(no_minus_zero, builder.gep(columns, [place]))
        flat = builder.load(self._as_vector(columns), align=1)
        picks = [n * WIDTH + row for row in range(WIDTH) for n in range(count)]
        builder.store(self._shuffle(flat, picks), self._as_vector(self.start), align=1)

    def prefetch(self) -> None:
        """Ask for later rows now, so that memory works while the processor does. It cannot fault."""
        builder, byte = self.builder, ir.IntType(8).as_pointer()
        signature = ir.FunctionType(ir.VoidType(), [byte, INDEX, INDEX, INDEX])
        function = cgutils.get_or_insert_function(builder.module, signature, "llvm.prefetch.p0")
        row = len(self.places) * (8 if self.real == ir.DoubleType() else 4)
        for offset in range(AHEAD * row, (AHEAD + WIDTH) * row, 64):
            address = cgutils.pointer_add(builder, self.start, offset, byte)
            builder.call(function, [address, INDEX(0), INDEX(3), INDEX(1)])  # to read, into L1, as data


def _instruction(builder: Any, name: str, arguments: list[Any]) -> Any:
    if name in INSTRUCTIONS:
        return getattr(builder, INSTRUCTIONS[name])(*arguments)
    if name in COMPARISONS:
        return builder.fcmp_ordered(COMPARISONS[name], *arguments)
    if name == "not_equal":
        return builder.fcmp_unordered("!=", *arguments)
    signature = ir.FunctionType(REALS, [REALS] * len(arguments))
    function = cgutils.get_or_insert_function(
        builder.module, signature, f"llvm.{INTRINSICS[name]}.v{WIDTH}f64"
    )
    return builder.call(function, arguments)


def _interleaved(tape: Tape) -> list[Step]:
    """The steps by depth, so that independent chains, such as the three atan2, overlap in the processor."""
    depth = {step.number: 0 for step in tape.inputs}
    for step in tape.steps:
        depth[step.number] = 1 + max(depth[need.number] for need in step.needs)
    return sorted(tape.steps, key=lambda step: depth[step.number])


def emit(builder: Any, tape: Tape, source: Rows, target: Rows) -> list[Any]:
    """Convert `WIDTH` rows. Returns two flags: a guard held, and a row is NaN."""
    source.prefetch()
    target.prefetch()
    values = dict(enumerate(source.load()))
    guarded = ir.Constant(ir.VectorType(ir.IntType(1), WIDTH), None)
    for step in _interleaved(tape):
        arguments = [
            values[a.number] if isinstance(a, Step) else ir.Constant(REALS, [float(a)] * WIDTH)
            for a in step.arguments
        ]
        if step.name == "guard":
            guarded = builder.or_(guarded, *arguments)
        else:
            values[step.number] = _instruction(builder, step.name, arguments)
    results = [values[result.number] for result in tape.results]
    target.store(results)
    bits, missing = ir.IntType(WIDTH), builder.fcmp_unordered("uno", results[0], results[0])
    return [builder.icmp_unsigned("!=", builder.bitcast(mask, bits), bits(0)) for mask in (guarded, missing)]
