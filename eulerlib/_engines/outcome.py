"""What an engine says of the rows that it has converted."""

from typing import NamedTuple


class Outcome(NamedTuple):
    needs_full_tape: bool  # a guard held in some row, so the work is void
    any_nan: bool


#: Compiled code says the same by a sum of these. The first must be the lowest bit: see `loop.FUNCTION`.
NEEDS_FULL_TAPE = 1
ANY_NAN = 2
