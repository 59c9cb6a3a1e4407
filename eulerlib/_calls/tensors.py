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
from .lending import can_lend, memory_of


def convert(job: Job, tensor: Any) -> Any:
    if not can_lend(tensor) or not compiled.is_available(_plan(job, tensor)):
        return foreign_arrays.convert(job, tensor)

    needs_gradient = tensor.requires_grad and torch.is_grad_enabled()
    if not needs_gradient:
        return torch.from_numpy(job.on_numpy(memory_of(tensor)))
    is_pose = tensor.shape[-len(job.row) :] != job.row  # whose gradient has more entries than the engine's
    return foreign_arrays.convert(job, tensor) if is_pose else Lent.apply(tensor, job)


class Lent(torch.autograd.Function):
    @staticmethod
    def forward(ctx: Any, tensor: Any, job: Job) -> Any:
        ctx.save_for_backward(tensor)
        ctx.job = job
        return torch.from_numpy(job.on_numpy(memory_of(tensor)))

    @staticmethod
    def backward(ctx: Any, result_gradient: Any) -> Any:
        """The gradient of the tensor, and None for the job."""
        (tensor,) = ctx.saved_tensors
        wants_second_derivatives = torch.is_grad_enabled()
        if wants_second_derivatives or not can_lend(result_gradient):
            return _general_gradient(ctx.job, tensor, result_gradient), None
        found = _compiled_gradient(_plan(ctx.job, tensor), memory_of(tensor), memory_of(result_gradient))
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
        # The hooks on the user's tensor will run on what we return. So stop short of it, at a view.
        view = tensor.view_as(tensor)
        result = foreign_arrays.convert(job, view)
        (gradient,) = torch.autograd.grad(
            result, view, result_gradient, create_graph=wants_second_derivatives
        )
    return gradient


def _plan(job: Job, tensor: Any) -> Plan:
    return job.plan_for(single=tensor.dtype == torch.float32)
