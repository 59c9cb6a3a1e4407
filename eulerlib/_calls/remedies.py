"""What to tell a caller who passes a rotation in a form that eulerlib does not read."""

from __future__ import annotations

from typing import Any


def for_type(values: Any) -> str | None:
    """Objects are known by their names, so that their libraries need not be imported."""
    kind, dtype = type(values), getattr(values, "dtype", None)
    if kind.__name__ == "Rotation" and kind.__module__.startswith("scipy"):
        return "a SciPy Rotation: pass its .as_quat() to a function that takes quaternions"
    if kind.__name__ == "RigidTransform" and kind.__module__.startswith("scipy"):
        return "a SciPy RigidTransform: pass its .as_matrix() to a function that takes matrices"
    if kind.__name__ == "quaternion" or getattr(dtype, "name", None) == "quaternion":
        return "numpy-quaternion's type: pass quaternion.as_float_array(...) of it, with scalar_first=True"
    if fields := getattr(dtype, "names", None):
        return (
            f"a structured array with the fields {', '.join(fields)}: stack those you need in the order "
            "that this function expects, as in np.stack([array[name] for name in names], axis=-1)"
        )
    return None


def for_tensor(name: str, values: Any, error: Exception) -> str:
    copy = (
        ".detach().cpu().double()"
        if hasattr(values, "detach")
        else " with its values at hand, outside jit or grad"
    )
    return (
        f"{name} must become a NumPy array here, and this {type(values).__name__} could not ({error}). Pass "
        f"{name}{copy}. Only the conversions, convert_euler and angle_between keep a device or a gradient."
    )


def for_shape(shape: tuple[int, ...], row: tuple[int, ...]) -> str:
    """A sentence to add, if the shape shows what the caller has."""
    flat = {9: (3, 3), 12: (3, 4), 16: (4, 4)}
    if row == (3, 3) and shape and shape[-1] in flat:
        rows, columns = flat[shape[-1]]
        return f". If those are matrices written row by row, reshape them to (..., {rows}, {columns})"
    if len(shape) == 2 and shape[:1] == row:
        return ". If each rotation is a column, transpose it"
    if shape[-1:] == (3,) and row == (4,):
        return ". For rotation vectors, use rotvec_to_quat or rotvec_to_euler"
    return ""
