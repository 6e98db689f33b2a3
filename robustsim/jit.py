"""Numba compilation, with the options that all kernels share."""

import hashlib
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, cast

import numba
import numpy as np
from numba.extending import is_jitted

from robustsim.kernel_cache import kernels_cached
from robustsim.linking import ForLinking

_SHARED = {"error_model": "numpy", "no_cfunc_wrapper": True}

ZERO, NOWHERE = cast("int", np.int64(0)), cast("int", np.int64(-1))
"""First values for counts and indices. Numba would compile a function once more for a literal that reaches it."""


def compiled[**Arguments, Result](function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Compile on first use and cache on disk. No fast-math: a NaN must fail a certificate, not pass it."""
    return _cached(_named_after_sources(function), nogil=True)


def compiled_inner[**Arguments, Result](function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """For a function that allocates nothing. Counting references to its arrays would cost as much as its work."""
    return _cached(_named_after_sources(function), _nrt=False)


def compiled_sum[**Arguments, Result](function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Like `compiled_inner`, but free to reorder a sum so that it runs in vector registers. NaN still spreads."""
    return _cached(function, _nrt=False, fastmath={"reassoc", "contract"})


def part[**Arguments, Result](function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Like `compiled_inner`, but compiled only into its callers, which is quicker. From Python it runs as Python."""
    return _linked(function, _nrt=False, forceinline=False)


def small_part[**Arguments, Result](function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """A part whose body replaces each call, since passing its arrays would cost as much as its work."""
    return _linked(function, _nrt=False, forceinline=True)


def allocating_part[**Arguments, Result](function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """A part that makes arrays."""
    return _linked(function, _nrt=True, forceinline=False)


def _cached[**Arguments, Result](function: Callable[Arguments, Result], **options: Any) -> Callable[Arguments, Result]:
    with kernels_cached() as cache:
        return cast("Callable[Arguments, Result]", numba.njit(cache=cache, **_SHARED, **options)(function))


def _linked[**Arguments, Result](function: Callable[Arguments, Result], **options: Any) -> Callable[Arguments, Result]:
    """Compiled code that names the function gets its twin. An option that is not given is taken from the caller."""
    twin = numba.njit(no_cpython_wrapper=True, pipeline_class=ForLinking, **_SHARED, **options)(function)
    if is_jitted(twin):  # not under NUMBA_DISABLE_JIT
        vars(function).update(twin=twin, _numba_type_=numba.typeof(twin))
    return function


def _named_after_sources[**Arguments, Result](function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Numba's cache watches a function's own file alone. A digest in its name makes it watch its callees' too."""
    if others := sorted(_sources(function.__module__, set()) - {function.__module__}):
        text = b"".join(Path(sys.modules[name].__file__ or "").read_bytes() for name in others)
        function.__qualname__ += f"_{hashlib.sha256(text).hexdigest()[:10]}"
    return function


def _sources(module: str, found: set[str]) -> set[str]:
    """That module, and those from which it imports compiled functions or their named tuples, however indirectly."""
    found.add(module)
    for value in filter(_shapes_code, list(vars(sys.modules[module]).values())):
        if value.__module__ not in found and value.__module__.startswith(f"{__package__}."):
            _sources(value.__module__, found)
    return found


def _shapes_code(value: Any) -> bool:
    is_record = isinstance(value, type) and issubclass(value, tuple)
    return is_record or is_jitted(value) or (callable(value) and hasattr(value, "twin"))
