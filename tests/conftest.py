import gc
from collections import Counter

import matplotlib
from reference import SWEEP

matplotlib.use("Agg")


def pytest_collection_modifyitems(config, items):
    """Outside a full sweep, a test marked `sweep(every=n)` runs one case in n, and a bare `sweep` none."""
    seen, kept, left = Counter(), [], []
    for item in items:
        name = item.nodeid.partition("[")[0]
        steps = [mark.kwargs.get("every") for mark in item.iter_markers("sweep")]
        (kept if SWEEP or all(step and seen[name] % step == 0 for step in steps) else left).append(item)
        seen[name] += 1
    config.hook.pytest_deselected(items=left)
    items[:] = kept
    gc.freeze()  # or the collector keeps walking through all that has been imported
