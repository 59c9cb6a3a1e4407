"""Which rows are rotations, as a mask, for the engine that must set the others aside before it starts."""

from __future__ import annotations

import math
from functools import reduce
from operator import and_, or_

from .from_matrix import is_accepted
from .options import Options
from .primitives import Primitives, Values

#: A row that can stand in for an invalid one, by its length: angles, a quaternion, two, or a matrix.
STAND_INS = {3: (0, 0, 0), 4: (1, 0, 0, 0), 8: (1, 0, 0, 0) * 2, 9: (1, 0, 0, 0, 1, 0, 0, 0, 1)}


def is_rotation(op: Primitives, options: Options, row: Values) -> Values:
    if len(row) == 9:
        return [is_accepted(row)]
    finite = reduce(and_, (abs(part) < math.inf for part in row))
    return [finite if len(row) == 3 else finite & reduce(or_, (part != 0.0 for part in row))]
