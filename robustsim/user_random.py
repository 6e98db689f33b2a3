"""Reproducible random numbers for user code: its `rng` argument, and NumPy's and Python's global generators."""

import hashlib
import random
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

import numpy as np

from robustsim.arrays import Floats


@dataclass
class _RunScope:
    seed: int
    caller_states: tuple[Any, Any] | None = None
    """NumPy's and Python's global states. Copying them takes 0.1 ms, so it is done once per scope, on demand."""


_scope: ContextVar[_RunScope | None] = ContextVar("run_scope", default=None)


@contextmanager
def use_run_seed(seed: int) -> Iterator[None]:
    """Provide the run's `seed` to estimators and metrics, and restore the caller's global generators on exit."""
    token = _scope.set(scope := _RunScope(seed))
    try:
        yield
    finally:
        _scope.reset(token)
        if scope.caller_states is not None:
            np.random.set_state(scope.caller_states[0])
            random.setstate(scope.caller_states[1])


def get_run_seed() -> int:
    scope = _scope.get()
    return 0 if scope is None else scope.seed


def derive_entropy(seed: int, group: str, call_key: bytes) -> bytes:
    """48 bytes that depend on the arguments alone: 16 each for NumPy's global state, `random` and `rng`.

    The config `group` keeps a strategy's draws independent of its estimator's at the same decision.
    """
    return hashlib.blake2b(f"{seed}/{group}/".encode() + call_key, digest_size=48).digest()


def hash_returns(returns: Floats) -> bytes:
    """A checksum in single precision, so that rounding differences between processors do not change it."""
    return zlib.crc32(returns.astype(np.float32, order="C").data).to_bytes(4)


def create_rng(entropy: bytes) -> np.random.Generator:
    return np.random.default_rng(int.from_bytes(entropy[32:]))


@contextmanager
def seed_global_generators(entropy: bytes) -> Iterator[None]:
    """Seed `numpy.random` and `random`. The enclosing `use_run_seed` block, or else this one, restores them."""
    if (scope := _scope.get()) is None:
        with use_run_seed(0), seed_global_generators(entropy):
            yield
        return
    if scope.caller_states is None:
        scope.caller_states = np.random.get_state(legacy=False), random.getstate()
    np.random.seed(np.frombuffer(entropy[:16], dtype="<u4"))
    random.seed(int.from_bytes(entropy[16:32]))
    yield
