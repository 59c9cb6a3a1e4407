"""Quantities from astropy, pint and unyt, whose unit NumPy would drop without a word."""

from __future__ import annotations

import sys
from typing import Any

#: The powers of time and so on that may go with the unit of angle, by the name of the argument.
FORMS = {
    **dict.fromkeys(["rates", "velocity"], ("{}/s", "{}/ms", "{}/min", "{}/hour")),
    "covariance": ("{}**2",),
}


def _is_in(unit: Any, wanted: str) -> bool:
    try:
        one = (1.0 * unit).to(wanted)
    except Exception:  # each library has an error of its own for another dimension
        return False
    return bool(abs(getattr(one, "magnitude", getattr(one, "value", 0)) - 1) < 1e-12)


def bare(values: Any, name: str, degrees: bool) -> Any:
    """The numbers of a quantity, if they are in the unit of the call. Anything else is left alone."""
    if isinstance(values, list | tuple):
        loaded = "astropy.units" in sys.modules or "pint" in sys.modules or "unyt" in sys.modules
        return [v if type(v) is float else bare(v, name, degrees) for v in values] if loaded else values
    if not (hasattr(type(values), "to_value") or hasattr(type(values), "m_as")):
        return values
    unit = values.unit if hasattr(values, "unit") else values.units
    forms = FORMS.get(name, ("{}",))
    wanted, other = ("degree", "radian") if degrees else ("radian", "degree")
    if str(unit) in ("", "dimensionless") or any(_is_in(unit, form.format(wanted)) for form in forms):
        return values.magnitude if hasattr(values, "m_as") else values.value
    switch = f"pass degrees={not degrees}, or " * any(_is_in(unit, form.format(other)) for form in forms)
    raise ValueError(
        f"{name} is a quantity in {unit}, but this call reads {wanted}s: {switch}give it a quantity "
        f'that is an angle in that unit, as from .to("{forms[0].format(wanted)}")'
    )
