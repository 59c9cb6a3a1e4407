"""When a tensor's memory may be handed to the compiled engine, behind PyTorch's back."""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np
import torch
from torch.utils.dlpack import to_dlpack

from .inputs import Array

#: What PyTorch's dispatcher knows of an ordinary tensor on the CPU, and of a thread with no transform or
#: mode at work. Anything that wraps, fakes, traces or moves a tensor adds a key to one or the other.
PLAIN_TENSOR_KEYS = ("CPU", "ADInplaceOrView", "AutogradCPU", "AutocastCPU")
PLAIN_THREAD_KEYS = ("BackendSelect", "ADInplaceOrView")


def can_lend(tensor: Any) -> bool:
    """Whether its memory is known to hold its values, with nothing watching what is done to them."""
    if type(tensor) not in (torch.Tensor, torch.nn.Parameter):
        return False
    if tensor.dtype not in (torch.float32, torch.float64):
        return False
    if not _is_plain_to_the_dispatcher(tensor):
        return False
    watched = torch.overrides.has_torch_function_unary(tensor)
    has_tangent = torch.autograd.forward_ad.unpack_dual(tensor).tangent is not None
    return not watched and not has_tangent


def _is_plain_to_the_dispatcher(tensor: Any) -> bool:
    """PyTorch has no public way to ask. If a later version drops this one, nothing is lent."""
    try:
        plain_tensor = _are_among(torch._C._dispatch_keys(tensor), PLAIN_TENSOR_KEYS)
        plain_thread = _are_among(torch._C._dispatch_tls_local_include_set(), PLAIN_THREAD_KEYS)
    except AttributeError:
        return False
    return plain_tensor and plain_thread


def _are_among(keys: Any, names: tuple[str, ...]) -> bool:
    allowed = _key_set(names)
    return (keys | allowed) == allowed


@cache
def _key_set(names: tuple[str, ...]) -> Any:
    keys = torch._C.DispatchKeySet(torch._C.DispatchKey.Undefined)
    for name in names:
        keys = keys | torch._C.DispatchKeySet(getattr(torch._C.DispatchKey, name))
    return keys


def memory_of(tensor: Any) -> Array:
    """By DLPack, since after `Tensor.numpy` a tensor can never be resized."""
    return np.from_dlpack(_Unchecked(tensor))


class _Unchecked:
    """Offers a tensor to NumPy without PyTorch's own checks, which are slow, and which `can_lend` covers."""

    def __init__(self, tensor: Any) -> None:
        self.tensor = tensor

    def __dlpack__(self, **options: object) -> Any:
        return to_dlpack(self.tensor)
