"""How a formula runs.

`tape.py` writes a formula down as a list of steps, and each engine carries such a tape out in its own way:

| `floats.py`       | on Python's floats, one rotation at a time            |
| `numpy_blocks.py` | by NumPy's functions, a block of rows at a time       |
| `compiled/`       | as one loop of vector instructions, made by LLVM      |
| `array_api.py`    | in PyTorch, JAX or another library, on its own device |

`batches.py` chooses among the first three.
"""
