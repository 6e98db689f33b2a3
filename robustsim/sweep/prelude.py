"""Each local worker imports this as it starts, so that it loads the package while the driver does."""

import gc
import json
import os
from importlib import import_module

from robustsim.cluster.local import REAL_HOME


def _load(home: dict[str, str]) -> None:
    os.environ.update(home)  # the cache of kernels is looked for on import
    gc.disable()  # imports make much, and no garbage
    try:
        import_module("robustsim.sweep.tasks")
        import_module("robustsim.cluster.shift")
        import_module("numba.core.registry").cpu_target.target_context.refresh()  # as the first kernel would
    finally:
        gc.freeze()
        gc.enable()


if REAL_HOME in os.environ:
    _load(json.loads(os.environ.pop(REAL_HOME)))
