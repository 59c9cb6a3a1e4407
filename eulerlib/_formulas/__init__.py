"""What is computed: the arithmetic of every conversion, written once for all engines and all 24 sequences.

Start with `from_quat.py`, and then read `ranges.py`.

A formula takes three things: `op`, the engine's `Primitives`; the `Options` of the call; and the components
of a row. It returns the components of the result. Every formula keeps to these rules:

- It may branch on the options, which all rows share. It never branches on data, except to skip work that
  would change nothing (see `Primitives.maybe`). A choice that differs from row to row is an `op.where`.
- It never updates a value in place.
- A row that is not a rotation comes out as NaN in every component.
- A quaternion is (w, q1, q2, q3), with q1 along the sequence's first axis and q2 along its middle one.
  Where there is no sequence, that is plain (w, x, y, z).
"""
