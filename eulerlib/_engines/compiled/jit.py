"""From LLVM's text to a function that Python can call. This is all that eulerlib asks of llvmlite."""

from __future__ import annotations

import ctypes
import os
import re
from functools import cache
from typing import Any

import numpy as np

from ..._extras import require

llvm = require("llvmlite.binding", "fast", 'engine="compiled"')

#: Where an array's object keeps the address of its data, as NumPy's C interface fixes it. Asking through
#: `array.ctypes` would take longer than converting a hundred rows.
DATA = object.__basicsize__

_SIGNATURE = ctypes.CFUNCTYPE(
    ctypes.c_int, ctypes.py_object, ctypes.py_object, ctypes.c_int64, ctypes.c_char_p
)


@cache
def processor() -> tuple[str, str]:
    """Its name and features, once it is known that LLVM will not abort the process."""
    array = np.empty(1)
    if ctypes.c_void_p.from_address(id(array) + DATA).value != array.ctypes.data:
        raise RuntimeError("this Python lays its arrays out in an unknown way")
    llvm.check_jit_execution()
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot list the features on every system
        return "generic", ""
    # NumPy's switch for AVX-512 serves for us too.
    turned_off = re.search("X86_V4|AVX512F", os.environ.get("NPY_DISABLE_CPU_FEATURES", ""))
    if turned_off and "+avx512f" in features:
        return "x86-64-v3", ""
    return llvm.get_host_cpu_name(), features


def machine() -> Any:
    name, features = processor()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    return target.create_target_machine(name, features, opt=2, jit=True)


def parse(source: str) -> Any:
    module = llvm.parse_assembly(source.replace("$DATA", str(DATA)))
    module.triple = llvm.get_process_triple()
    module.verify()
    return module


def load(source: str) -> Any:
    """The function @convert of a module. ctypes releases the GIL while it runs."""
    engine = llvm.create_mcjit_compiler(parse(source), machine())
    engine.finalize_object()
    function: Any = _SIGNATURE(engine.get_function_address("convert"))
    function.engine = engine  # which owns the machine code
    return function
