"""Euler angles, quaternions and rotation matrices, accurate at any distance from gimbal lock.

The public interface is what `__all__` lists, here and in `conventions`, `accuracy`, `classics` and
`figures`. Names that start with an underscore may change.
"""

import sys as _sys

from . import conventions
from ._calls.conversions import (
    angle_between,
    euler_to_matrix,
    euler_to_quat,
    matrix_to_euler,
    matrix_to_quat,
    quat_to_euler,
    quat_to_matrix,
)
from ._calls.davenport import davenport_to_quat, quat_to_davenport
from ._calls.rotvecs import euler_to_rotvec, quat_to_rotvec, rotvec_to_euler, rotvec_to_quat
from ._tools.axes import change_axes
from ._tools.identify import Reading, identify_convention
from ._tools.jacobians import euler_to_transform, transform_jacobian
from ._tools.lock import lock_distance, snap_to_lock
from ._tools.nearest import nearest_rotation
from ._tools.paths import alternate_euler, closest_euler, convert_euler
from ._tools.rates import (
    angular_velocity_to_rates,
    euler_to_rotvec_covariance,
    rates_to_angular_velocity,
    rotvec_to_euler_covariance,
)
from ._tools.unwrap import unwrap_euler
from .conventions import Convention

# A Reading pickled by version 0.1.0 names this module.
_sys.modules[f"{__name__}._identify"] = _sys.modules[Reading.__module__]

__version__ = "0.3.0"

__all__ = [
    "Convention",
    "Reading",
    "alternate_euler",
    "angle_between",
    "angular_velocity_to_rates",
    "change_axes",
    "closest_euler",
    "conventions",
    "convert_euler",
    "davenport_to_quat",
    "euler_to_matrix",
    "euler_to_quat",
    "euler_to_rotvec",
    "euler_to_rotvec_covariance",
    "euler_to_transform",
    "identify_convention",
    "lock_distance",
    "matrix_to_euler",
    "matrix_to_quat",
    "nearest_rotation",
    "quat_to_davenport",
    "quat_to_euler",
    "quat_to_matrix",
    "quat_to_rotvec",
    "rates_to_angular_velocity",
    "rotvec_to_euler",
    "rotvec_to_euler_covariance",
    "rotvec_to_quat",
    "snap_to_lock",
    "transform_jacobian",
    "unwrap_euler",
]
