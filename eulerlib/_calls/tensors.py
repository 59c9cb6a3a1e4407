"""PyTorch's tensors on the CPU, whose memory is lent to the compiled engine, forwards and backwards."""

from __future__ import annotations

from typing import Any

import numpy as np
import torch

from .._engines import batches, compiled
from .._engines.derivatives import backward_plan
from .._engines.plan import Plan
from . import foreign_arrays
from .inputs import Array
from .jobs import Job


def convert(job: Job, tensor: Any) -> Any:
    values = _memory(tensor) if tensor.dtype in (torch.float32, torch.float64) else None
    if values is None or not compiled.is_available(_plan(job, tensor)):
        return foreign_arrays.convert(job, tensor)

    needs_gradient = tensor.requires_grad and torch.is_grad_enabled()
    if not needs_gradient:
        return torch.from_numpy(job.on_numpy(values))
    is_pose = values.shape[-len(job.row) :] != job.row
    if not is_pose:
        try:
            return Lent.apply(tensor, job)
        except RuntimeError:  # a transform refuses `Lent`
            pass
    return foreign_arrays.convert(job, tensor)


class Lent(torch.autograd.Function):
    @staticmethod
    def forward(ctx: Any, tensor: Any, job: Job) -> Any:
        ctx.save_for_backward(tensor)
        ctx.job = job
        return torch.from_numpy(job.on_numpy(tensor.detach().numpy()))

    @staticmethod
    def backward(ctx: Any, result_gradient: Any) -> Any:
        """The gradient of the tensor, and None for the job."""
        (tensor,) = ctx.saved_tensors
        wants_second_derivatives = torch.is_grad_enabled()
        lent_gradient = None if wants_second_derivatives else _memory(result_gradient)
        if lent_gradient is None:
            return _general_gradient(ctx.job, tensor, result_gradient), None
        found = _compiled_gradient(_plan(ctx.job, tensor), tensor.detach().numpy(), lent_gradient)
        return torch.from_numpy(found), None


def _compiled_gradient(plan: Plan, values: Array, result_gradient: Array) -> Array:
    side_by_side = np.concatenate(
        [values.reshape(-1, len(plan.take)), result_gradient.reshape(-1, len(plan.put))], axis=1
    )
    gradient = batches.run(backward_plan(plan), side_by_side, "compiled", workers=1).rows
    return gradient.reshape(values.shape)


def _general_gradient(job: Job, tensor: Any, result_gradient: Any) -> Any:
    """By converting again, in PyTorch's own functions."""
    wants_second_derivatives = torch.is_grad_enabled()
    with torch.enable_grad():
        result = foreign_arrays.convert(job, tensor)
        (gradient,) = torch.autograd.grad(
            result, tensor, result_gradient, create_graph=wants_second_derivatives
        )
    return gradient


def _plan(job: Job, tensor: Any) -> Plan:
    return job.plan_for(single=tensor.dtype == torch.float32)


def _memory(tensor: Any) -> Array | None:
    """Its values as a NumPy array, unless that would hide something from PyTorch."""
    watched = torch.overrides.has_torch_function_unary(tensor) or torch.jit.is_tracing()
    if watched or torch.autograd.forward_ad.unpack_dual(tensor).tangent is not None:
        return None
    try:
        return tensor.detach().numpy()
    except (RuntimeError, TypeError):  # it is on another device, or inside vmap or another transform
        return None
