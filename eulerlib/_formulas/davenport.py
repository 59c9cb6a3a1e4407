"""Turns about any three axes. Their numbers follow the row's own, as the plan's constants."""

from __future__ import annotations

from . import trig
from .arrows import Arrow
from .from_quat import arrows, rescale, three_arrows
from .options import Options
from .primitives import Primitives, Values, dot
from .ranges import directions


def quat_to_davenport(op: Primitives, options: Options, row: Values) -> Values:
    """The constants are a 4x4 matrix that makes the sequence proper, and what undoes that in the middle."""
    given, (cos, sin, sign) = rescale(op, options, row[:4]), row[20:]
    quat = [dot(row[start : start + 4], given) for start in (4, 8, 12, 16)]
    found = three_arrows(op, options, quat, *arrows(options, quat))
    middle = found.middle.over(Arrow(cos, sin))
    return directions(op, options, found._replace(middle=Arrow(middle.x, sign * middle.y)))


def davenport_to_quat(op: Primitives, options: Options, row: Values) -> Values:
    """The constants are the three unit axes, in the order in which their turns are multiplied."""
    turns = []
    for n in range(3):
        sin, cos = trig.sincos(op, 0.5 * row[n], options.degrees)
        turns.append([cos, *(sin * part for part in row[3 + 3 * n : 6 + 3 * n])])
    return _product(_product(turns[0], turns[1]), turns[2])


def _product(p: Values, q: Values) -> Values:
    a, b, c, d = p
    return [dot(row, q) for row in ((a, -b, -c, -d), (b, a, -d, c), (c, d, a, -b), (d, -c, b, a))]
