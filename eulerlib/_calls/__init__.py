"""The public conversions, and the way from one of them to an engine.

| `conversions.py`, `rotvecs.py`, `davenport.py` | the public functions                               |
| `dispatch.py`                                  | the one door that they go through                  |
| `preparing.py`, `permutations.py`              | from a call's options to a `Job`, and its `Plan`   |
| `shortcuts.py`                                 | the commonest arrays, straight to an engine        |
| `routes.py`                                    | every other array, to one of the next four         |
| `jobs.py`                                      | NumPy's arrays, and whatever NumPy can read        |
| `dask_arrays.py`                               | Dask's, which stay lazy                            |
| `tensors.py`, `lending.py`                     | PyTorch's, if the compiled engine can borrow them  |
| `foreign_arrays.py`                            | all others, in their own library                   |

The rest check the input, and explain what is wrong with it.
"""
