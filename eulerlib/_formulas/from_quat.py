"""From a quaternion to angles.

This is `to_euler` in the chapter "One algorithm for all 24 sequences", with its names and its equations.
The chapter's first step, renaming the axes and finding h by equation (1), is done before a formula runs.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from .arrows import AngleArrows, Arrow, Where, choose
from .options import Options
from .primitives import Mask, Primitives, Value, Values
from .ranges import directions
from .rescale import rescale

#: An outer arrow's length, over |u|^2 + |v|^2, is half the sine of the distance from lock. So if that
#: length, or just the arrow's x, is over this part of the sum, then lock is more than 44 degrees away.
FAR = 0.35


def quat_to_euler(op: Primitives, options: Options, quat: Values) -> Values:
    # The chapter needs neither of these: its rotations are active, and its quaternions of moderate length.
    if options.passive:
        quat = inverse(quat)
    quat = _of_moderate_length(op, options, quat)

    u, v = two_arrows(options, quat)
    arrows = angle_arrows(op, options, quat, u, v)
    return directions(op, options, arrows)  # the chapter's `phase` and `atan2`


def two_arrows(options: Options, quat: Values) -> tuple[Arrow, Arrow]:
    """Equation (2). u points along half the sum of the outer angles, and v along half their difference."""
    w, q1, q2, q3 = quat
    h = options.handedness
    if options.proper:
        u = Arrow(w, q1)
        v = Arrow(q2, h * q3)
    else:
        # Where one of these cancels it is exact, since its terms are then within a factor of two (Sterbenz).
        u = Arrow(w + h * q2, q1 + q3)
        v = Arrow(w - h * q2, q1 - q3)
    return u, v


def angle_arrows(op: Primitives, options: Options, quat: Values, u: Arrow, v: Arrow) -> AngleArrows:
    """From the two arrows of a quaternion to one arrow along each angle."""
    # The chapter's size_u and size_v. Their squares and their product are all that we need.
    u_squared = u.length_squared
    v_squared = v.length_squared
    both_squares = u_squared + v_squared
    size_product = op.sqrt(u_squared * v_squared)
    outer_length = size_product  # of u v, and of u conj(v)

    # Snap: the short arrow gets the long one's direction, and no length.
    locked = None
    # One cheap test, for 4 eps from either lock, lets nearly every batch skip the true ones, for 3 eps.
    nearly_locked = size_product <= 2.0 * options.eps * both_squares
    if op.maybe(nearly_locked):
        # The ratio is the chapter's 1.5 EPS.
        no_u = u_squared <= options.lock_ratio_squared * v_squared
        no_v = v_squared <= options.lock_ratio_squared * u_squared
        locked = no_u | no_v
        u, v = fill_in_lost_arrow(op.where, options, u, v, no_u, no_v)
        size_product = op.where(locked, 0.0, size_product)
        outer_length = op.where(locked, both_squares, outer_length)  # now the long arrow's, squared

    # The middle angle, as its cosine and its sine. For a proper sequence both are half of the chapter's.
    if options.proper:
        middle = Arrow(0.5 * (u_squared - v_squared), size_product)
    else:
        middle = Arrow(size_product, plain_products(options, quat).middle)

    # Equation (3): multiply, and do not add.
    first = u * v
    third = u.times_conjugate(v)

    # A refinement that `to_euler` lacks: away from lock, plain products keep a small angle's own digits.
    if not options.proper:
        plain = plain_products(options, quat)
        least_x = FAR * both_squares
        if locked is not None:
            least_x = op.where(locked, math.inf, least_x)
        first = _with_plain_height(op, options, first, plain.first, least_x)
        third = _with_plain_height(op, options, third, plain.third, least_x)

    return AngleArrows(
        first,
        middle,
        third,
        outer_length=outer_length,
        twice_middle_length=both_squares,
        outer_cosine=(u_squared - v_squared) * (1.0 / both_squares),  # for the other refinement, in ranges.py
        locked=locked,
    )


def fill_in_lost_arrow(
    where: Where, options: Options, u: Arrow, v: Arrow, no_u: Mask, no_v: Mask
) -> tuple[Arrow, Arrow]:
    """An arrow with no direction copies the other, which makes the third angle 0.

    If it is the first angle that should be 0, it copies the other's mirror image.
    """
    new_u = v.conjugate() if options.zero_first else v
    new_v = u.conjugate() if options.zero_first else u
    return choose(where, no_u, new_u, u), choose(where, no_v, new_v, v)


@dataclass(frozen=True)
class PlainProducts:
    """The y of each angle's arrow in a Tait-Bryan sequence, multiplied out as in the textbook."""

    first: Value
    middle: Value
    third: Value


def plain_products(options: Options, quat: Values) -> PlainProducts:
    w, q1, q2, q3 = quat
    h = options.handedness
    return PlainProducts(
        first=2.0 * (w * q1 - h * (q2 * q3)),
        middle=2.0 * (w * q2 + h * (q1 * q3)),
        third=2.0 * (w * q3 - h * (q1 * q2)),
    )


def _with_plain_height(op: Primitives, options: Options, arrow: Arrow, y: Value, least_x: Value) -> Arrow:
    """The arrow with this y, if its x is over `least_x`. Lock is then far off, so that is safe."""
    # In other ranges, an arrow that points backwards may give a small angle too.
    x = abs(arrow.x) if options.ranges else arrow.x
    return Arrow(arrow.x, op.where(x > least_x, y, arrow.y))


def inverse(quat: Values) -> Values:
    """A quaternion of the inverse rotation. Negating w is the same as negating the other three."""
    w, q1, q2, q3 = quat
    return -w, q1, q2, q3


def _of_moderate_length(op: Primitives, options: Options, quat: Values) -> Values:
    # These squares cost nothing: `angle_arrows` needs them too, and an engine never repeats a step.
    u, v = two_arrows(options, quat)
    return rescale(op, options, quat, u.length_squared + v.length_squared)
