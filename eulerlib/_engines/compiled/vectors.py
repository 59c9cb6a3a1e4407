"""A tape as LLVM vector instructions, for a few rows at a time.

Writing the vectors out, instead of hoping that the compiler finds them, means that every loop is
vectorised, and that every row goes through the same instructions wherever it lies.
"""

from __future__ import annotations

import itertools
import struct

from ..tape import Step, Tape

#: Rows in a vector. More are no faster, even with AVX-512, and take longer to compile.
WIDTH = 8
REALS = f"<{WIDTH} x double>"
MASKS = f"<{WIDTH} x i1>"

ON_REALS = {
    "add": "fadd",
    "subtract": "fsub",
    "multiply": "fmul",
    "divide": "fdiv",
    "fmod": "frem",
    "negative": "fneg",
    "less": "fcmp olt",
    "less_equal": "fcmp ole",
    "greater": "fcmp ogt",
    "greater_equal": "fcmp oge",
    "equal": "fcmp oeq",
    "not_equal": "fcmp une",
}
ON_MASKS = {"logical_and": "and", "logical_or": "or", "logical_xor": "xor"}
#: The other steps are LLVM's intrinsic functions, and all but these have the same names there.
RENAMED = {"absolute": "fabs", "fma": "fmuladd"}


def _in_every_lane(number: float) -> str:
    lane = "double 0x" + struct.pack(">d", number).hex()
    return f"<{', '.join([lane] * WIDTH)}>"


def _interleaved(tape: Tape) -> list[Step]:
    """The steps, with those from the square root on sorted by depth, so that the three atan2 overlap.

    Sorting the earlier ones too would keep more values alive than there are registers.
    """
    depth = {step.number: 0 for step in tape.inputs}
    for step in tape.steps:
        depth[step.number] = 1 + max(depth[need.number] for need in step.needs)
    names = [step.name for step in tape.steps]
    root = names.index("sqrt") if "sqrt" in names else len(names)
    return tape.steps[:root] + sorted(tape.steps[root:], key=lambda step: depth[step.number])


class Code:
    """Collects lines of LLVM's text."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.declarations: dict[str, None] = {}  # a set that keeps its order
        self.names = (f"%v{n}" for n in itertools.count())

    def value(self, instruction: str) -> str:
        """Write an instruction, and give the name of its result."""
        name = next(self.names)
        self.lines.append(f"{name} = {instruction}")
        return name

    def begin(self, label: str, branch: str) -> None:
        """End the present block of instructions with a branch, and begin another."""
        self.lines += [branch, f"{label}:"]

    def step(self, name: str, *arguments: str) -> str:
        if name in ON_REALS:
            return self.value(f"{ON_REALS[name]} {REALS} {', '.join(arguments)}")
        if name in ON_MASKS:
            return self.value(f"{ON_MASKS[name]} {MASKS} {', '.join(arguments)}")
        if name == "constant":
            return arguments[0]
        if name == "where":
            mask, a, b = arguments
            return self.value(f"select {MASKS} {mask}, {REALS} {a}, {REALS} {b}")
        return self._intrinsic(RENAMED.get(name, name), arguments)

    def _intrinsic(self, name: str, arguments: tuple[str, ...]) -> str:
        function = f"{REALS} @llvm.{name}.v{WIDTH}f64"
        types = ", ".join([REALS] * len(arguments))
        self.declarations[f"declare {function}({types})"] = None
        typed_arguments = ", ".join(f"{REALS} {argument}" for argument in arguments)
        return self.value(f"call {function}({typed_arguments})")

    def play(self, tape: Tape, inputs: list[str]) -> tuple[list[str], str]:
        """The results, and the mask of rows for which a guard held."""
        values = dict(enumerate(inputs))
        guarded = "zeroinitializer"

        def operand(argument: Step | float) -> str:
            return values[argument.number] if isinstance(argument, Step) else _in_every_lane(argument)

        for step in _interleaved(tape):
            arguments = map(operand, step.arguments)
            if step.name == "guard":
                guarded = self.step("logical_or", guarded, *arguments)
            else:
                values[step.number] = self.step(step.name, *arguments)
        return [values[result.number] for result in tape.results], guarded

    def report(self, mask: str, flag: int) -> None:
        """Add a flag to %status, if the mask holds for any row."""
        bits = self.value(f"bitcast {MASKS} {mask} to i{WIDTH}")
        holds = self.value(f"icmp ne i{WIDTH} {bits}, 0")
        found = self.value(f"select i1 {holds}, i32 {flag}, i32 0")
        before = self.value("load i32, i32* %status")
        after = self.value(f"or i32 {before}, {found}")
        self.lines.append(f"store i32 {after}, i32* %status")
