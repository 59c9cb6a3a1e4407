"""What to tell a caller who passes a rotation in a form that eulerlib does not read."""

from __future__ import annotations

from typing import Any

#: The matrix that a flat list of so many numbers may be.
FLAT = {9: (3, 3), 12: (3, 4), 16: (4, 4)}
ANDROID = 'Android\'s "rotation vector" is a quaternion (x, y, z, w)'
#: What so many numbers may be.
LOOKALIKES = {
    3: "Three numbers may be angles, for euler_to_quat, or an axis times an angle, for rotvec_to_euler. But "
    f"{ANDROID}, so keep its fourth number, or restore it as sqrt(1 - x*x - y*y - z*z)",
    4: f"Four numbers may be a quaternion, for quat_to_euler: {ANDROID}, and all four count. Or they may be "
    "a unit axis and an angle, whose product is for rotvec_to_euler, or a time and three angles",
    5: "Five numbers are most likely a time and a quaternion: leave out the time's column, and look up "
    f"whether w is first. But {ANDROID}, and then an accuracy: give its first four numbers to quat_to_euler",
    6: "DICOM's six cosines are two columns a and b: np.stack([a, b, np.cross(a, b)], axis=-1) is the "
    "matrix. But PyTorch3D's six are two rows, and a robot's are a position and three numbers for its turn",
    7: "Seven numbers may be a position and a quaternion: take the four whose squares add up to 1, and "
    "look up whether w is first. Or they may be a time, a position and three angles or a rotation vector",
    8: "Eight numbers may be a time, a position and a quaternion: take the four whose squares add up to 1, "
    "and look up whether w is first",
    10: "Ten numbers may be a time and a flat matrix: leave out the time's column",
}


def for_type(values: Any) -> str | None:
    """Objects are known by their names, so that their libraries need not be imported."""
    kind = type(values)
    dtype = getattr(values, "dtype", None)
    if kind.__name__ == "Rotation" and kind.__module__.startswith("scipy"):
        return "a SciPy Rotation: pass its .as_quat() to a function that takes quaternions"
    if kind.__name__ == "RigidTransform" and kind.__module__.startswith("scipy"):
        return "a SciPy RigidTransform: pass its .as_matrix() to a function that takes matrices"
    if kind.__name__ == "quaternion" or getattr(dtype, "name", None) == "quaternion":
        return "numpy-quaternion's type: pass quaternion.as_float_array(...) of it, with scalar_first=True"
    if fields := getattr(dtype, "names", None):
        return (
            f"a structured array with the fields {', '.join(fields)}: stack those you need, as in "
            "np.stack([array[name] for name in names], axis=-1). A quaternion goes x, y, z, w by default"
        )
    return None


def for_tensor(name: str, values: Any, error: Exception) -> str:
    tensor = hasattr(values, "detach")
    copy = ".detach().cpu().double()" if tensor else " with its values at hand, outside jit or grad"
    return (
        f"{name} must become a NumPy array here, and this {type(values).__name__} could not ({error}). Pass "
        f"{name}{copy}. Only the conversions, convert_euler and angle_between keep a device or a gradient."
    )


def for_shape(shape: tuple[int, ...], row: tuple[int, ...]) -> str:
    """Sentences to add, if the shape hints at what the caller has. They name every likely cause."""
    hints = []
    if len(shape) == 2 and shape[:1] == row:
        hints.append("If each rotation is a column, transpose it")

    wants_matrix = row == (3, 3)
    count = shape[-1] if shape else 0  # of the numbers that seem to make one rotation
    if wants_matrix and shape in ((2, 3), (3, 2)):
        count = 6
    if wants_matrix and count in FLAT:
        rows, columns = FLAT[count]
        hints.append(
            "A flat list does not show which way it runs. If it goes row by row, as in NumPy and ROS, "
            f"reshape it to (..., {rows}, {columns}). If each axis is listed whole, as in "
            "Maya, Houdini, USD, glTF, three.js and OpenGL, you need the transpose: reshape it to "
            f"(..., {columns}, {rows}), and then .swapaxes(-1, -2)"
        )
    elif count in LOOKALIKES and row in ((3,), (4,), (3, 3)):
        hints.append(LOOKALIKES[count])
    return "".join(f". {hint}" for hint in hints)
