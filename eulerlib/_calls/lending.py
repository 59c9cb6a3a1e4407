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
PLAIN_TENSOR_KEYS = {"CPU", "ADInplaceOrView", "AutogradCPU", "AutocastCPU"}
PLAIN_THREAD_KEYS = {"BackendSelect", "ADInplaceOrView"}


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
        tensor_keys = torch._C._dispatch_keys(tensor)
        thread_keys = torch._C._dispatch_tls_local_include_set()
    except AttributeError:
        return False
    return _names(repr(tensor_keys)) <= PLAIN_TENSOR_KEYS and _names(repr(thread_keys)) <= PLAIN_THREAD_KEYS


@cache
def _names(printed: str) -> set[str]:
    """A set of keys prints as "DispatchKeySet(CPU, AutogradCPU)"."""
    return set(printed.removeprefix("DispatchKeySet(").removesuffix(")").split(", "))


def memory_of(tensor: Any) -> Array:
    """By DLPack, since after `Tensor.numpy` a tensor can never be resized."""
    return np.from_dlpack(_Unchecked(tensor))


class _Unchecked:
    """Offers a tensor to NumPy without PyTorch's own checks, which are slow, and which `can_lend` covers."""

    def __init__(self, tensor: Any) -> None:
        self.tensor = tensor

    def __dlpack__(self, **options: object) -> Any:
        return to_dlpack(self.tensor)
