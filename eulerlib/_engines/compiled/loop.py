"""The loops round a formula, in LLVM's text: a block of rows into columns, through the tape, and back.

Pointers are written with their types, which old and new versions of LLVM both read.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ..outcome import ANY_NAN, NEEDS_FULL_TAPE
from ..tape import Tape
from .columns import BLOCK, Columns
from .vectors import REALS, WIDTH, Code

# Its parts:
#   next    finds the next block, and how many whole vectors it has
#   last    is reached when less than a vector is left
#   fill    copies those rows to a spare buffer, and fills it up with copies of the first of them
#   work    converts the block, and gives up if it needs the full tape
#   drain   copies the last few results out of their spare buffer
FUNCTION = """
define i32 @convert(i8* %rows.object, i8* %out.object, i64 %count, i8* %layout) {{
entry:
  %status = alloca i32
  store i32 0, i32* %status
  {setup}
  br label %next
next:
  %start = phi i64 [0, %entry], [%end, %stored]
  %left = sub i64 %count, %start
  %many = icmp sgt i64 %left, {block}
  %some = select i1 %many, i64 {block}, i64 %left
  %whole = udiv i64 %some, {width}
  %taken = mul i64 %whole, {width}
  %end = add i64 %start, %taken
  {locate}
  %few = icmp eq i64 %whole, 0
  br i1 %few, label %last, label %work
last:
  %empty = icmp eq i64 %left, 0
  br i1 %empty, label %done, label %fill
fill:
  %i = phi i64 [0, %last], [%i.next, %fill]
  %i.next = add i64 %i, 1
  %i.real = icmp slt i64 %i, %rows.left
  %i.first = urem i64 %i, {inputs}
  %i.from = select i1 %i.real, i64 %i, i64 %i.first
  %i.source = getelementptr {real}, {real}* %rows.here, i64 %i.from
  %i.target = getelementptr {real}, {real}* %rows.spare, i64 %i
  %i.value = load {real}, {real}* %i.source, align 1
  store {real} %i.value, {real}* %i.target
  %filled = icmp eq i64 %i.next, {filled}
  br i1 %filled, label %work, label %fill
work:
  %rows.at = phi {real}* [%rows.here, %next], [%rows.spare, %fill]
  %out.at = phi {real}* [%out.here, %next], [%out.spare, %fill]
  %vectors = phi i64 [%whole, %next], [1, %fill]
  {work}
  %flags = load i32, i32* %status
  %void = trunc i32 %flags to i1
  br i1 %void, label %done, label %stored
stored:
  br i1 %few, label %drain, label %next
drain:
  %j = phi i64 [0, %stored], [%j.next, %drain]
  %j.next = add i64 %j, 1
  %j.source = getelementptr {real}, {real}* %out.spare, i64 %j
  %j.target = getelementptr {real}, {real}* %out.here, i64 %j
  %j.value = load {real}, {real}* %j.source
  store {real} %j.value, {real}* %j.target
  %drained = icmp eq i64 %j.next, %out.left
  br i1 %drained, label %done, label %drain
done:
  %result = load i32, i32* %status
  ret i32 %result
}}
declare void @llvm.prefetch.p0(i8*, i32, i32, i32)
"""


def source(tape: Tape, single: bool, constants: int = 0) -> str:
    """The module whose function @convert is a `Kernel`. The last inputs of the tape are the constants."""
    code = Code()
    real = "float" if single else "double"
    inputs = len(tape.inputs) - constants
    outputs = len(tape.results)

    # `Plan.layout` has a byte for each input, a byte for each output, and then the constants.
    rows = Columns(code, "%rows", real, count=inputs, layout_offset=0)
    out = Columns(code, "%out", real, count=outputs, layout_offset=inputs)
    shared = [_constant(code, inputs + outputs + 8 * n) for n in range(constants)]

    # Three loops and not one, so that the arithmetic never waits for a shuffle.
    with _each_vector(code) as index:
        rows.from_rows(index)
    with _each_vector(code) as index:
        rows.prefetch(index)
        out.prefetch(index)
        components = [rows.load(n, index) for n in range(inputs)]
        results, guarded = code.play(tape, components + shared)
        for n, result in enumerate(results):
            out.store(n, index, result)
        code.report(guarded, NEEDS_FULL_TAPE)
        code.report(code.step("not_equal", results[0], results[0]), ANY_NAN)
    with _each_vector(code) as index:
        out.to_rows(index)

    function = FUNCTION.format(
        real=real,
        width=WIDTH,
        block=BLOCK,
        inputs=inputs,
        filled=inputs * WIDTH,
        setup=rows.setup() + out.setup(),
        locate=rows.locate() + out.locate(),
        work="\n  ".join(code.lines),
    )
    return function + "\n".join(code.declarations)


@contextmanager
def _each_vector(code: Code) -> Iterator[str]:
    """Make a loop of what is written inside it. It gives the name of the vector's number in the block."""
    index = next(code.names)
    before, body, after = (f"{index.removeprefix('%')}.{part}" for part in ("before", "body", "after"))
    code.begin(before, f"br label %{before}")
    code.begin(body, f"br label %{body}")
    code.lines.append(f"{index} = phi i64 [0, %{before}], [{index}.next, %{body}]")
    yield index
    code.lines.append(f"{index}.next = add i64 {index}, 1")
    more = code.value(f"icmp ult i64 {index}.next, %vectors")
    code.begin(after, f"br i1 {more}, label %{body}, label %{after}")


def _constant(code: Code, offset: int) -> str:
    """A number from the layout, in every lane."""
    first_byte = code.value(f"getelementptr i8, i8* %layout, i64 {offset}")
    place = code.value(f"bitcast i8* {first_byte} to double*")
    number = code.value(f"load double, double* {place}, align 1")
    lane = code.value(f"insertelement {REALS} undef, double {number}, i32 0")
    return code.value(f"shufflevector {REALS} {lane}, {REALS} undef, <{WIDTH} x i32> zeroinitializer")
