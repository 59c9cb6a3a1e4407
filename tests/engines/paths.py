"""Every way that a conversion can run, each behind the same door: NumPy's arrays in, and NumPy's out."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
import pytest
from reference import FAST, general_path, need, optional


@dataclass(frozen=True)
class Path:
    run: Callable  # run(conversion, rows), where conversion(rows, **options) is one of eulerlib's
    has_float64: bool = True
    compiles_slowly: bool = False
    only_in_a_sweep: bool = False


def on_floats(conversion, rows):
    return np.array([conversion(row) for row in rows])


def on_engine(engine, conversion, rows):
    need(FAST or engine == "numpy", 'the "fast" extra is not installed')
    return conversion(rows, engine=engine)


def in_library(wrap, conversion, rows):
    result = conversion(wrap(rows))
    assert type(result) is type(wrap(rows))
    return np.from_dlpack(result)


def on_the_array_api(conversion, rows):
    return in_library(optional("array_api_strict").asarray, conversion, rows)


def on_a_lent_tensor(conversion, rows):
    need(FAST, 'the "fast" extra is not installed')
    result = conversion(optional("torch").tensor(rows, requires_grad=True))
    assert type(result.grad_fn).__name__ == "LentBackward"
    return result.detach().numpy()


def on_a_general_tensor(conversion, rows):
    with pytest.MonkeyPatch.context() as monkeypatch:
        general_path(monkeypatch)
        return in_library(optional("torch").tensor, conversion, rows)


def under_torch_compile(backend, conversion, rows):
    torch = optional("torch")
    torch.compiler.reset()
    compiled = torch.compile(lambda tensor: conversion(tensor), fullgraph=True, backend=backend)
    return in_library(torch.tensor, compiled, rows)


def in_jax(conversion, rows, jit, float64):
    jax = optional("jax")
    before = jax.config.jax_enable_x64
    jax.config.update("jax_enable_x64", float64)
    try:
        return in_library(jax.numpy.asarray, jax.jit(conversion) if jit else conversion, rows)
    finally:
        jax.config.update("jax_enable_x64", before)


def jax_path(jit, float64):
    run = partial(in_jax, jit=jit, float64=float64)
    return Path(run, has_float64=float64, compiles_slowly=jit, only_in_a_sweep=True)


def compiled_by(backend):
    return Path(partial(under_torch_compile, backend), compiles_slowly=True, only_in_a_sweep=True)


PATHS = {
    "floats": Path(on_floats),
    "numpy": Path(partial(on_engine, "numpy")),
    "compiled": Path(partial(on_engine, "compiled")),
    "array API": Path(on_the_array_api),
    "lent tensor": Path(on_a_lent_tensor),
    "general tensor": Path(on_a_general_tensor),
    "torch.compile": compiled_by("aot_eager"),
    "inductor": compiled_by("inductor"),
    "jax": jax_path(jit=False, float64=True),
    "jax, no float64": jax_path(jit=False, float64=False),
    "jax.jit": jax_path(jit=True, float64=True),
    "jax.jit, no float64": jax_path(jit=True, float64=False),
}
