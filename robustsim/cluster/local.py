"""A Ray instance of our own on this machine: on loopback, contacting nothing, gone when the sweep ends."""

import json
import logging
import os
import signal
import tempfile
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from robustsim.cluster.executor import Executor
from robustsim.cluster.threads import SINGLE_THREAD
from robustsim.errors import InputError
from robustsim.privacy import environment, private_ray_home, ray_switches

REAL_HOME = "ROBUSTSIM_REAL_HOME"
"""An environment variable of the workers: JSON of the variables that give them the user's home back."""
_PRELUDE = "robustsim.sweep.prelude"

_early: dict[int | None, ExitStack] = {}


@contextmanager
def local_ray(
    workers: int | None, timeout: float, memory: float | None, warn: Callable[[str], None]
) -> Iterator[Executor]:
    with ExitStack() as stack:
        if workers in _early:
            stack.enter_context(_early.pop(workers))
        else:
            stop_early()
            stack.enter_context(_instance(workers))
        import ray

        from robustsim.cluster.crew import Terms
        from robustsim.cluster.pool import ActorPool

        yield ActorPool(Terms(int(ray.cluster_resources()["CPU"]), timeout, memory, _home(), warn, is_own=True))


@contextmanager
def started_early(workers: int | None) -> Iterator[None]:
    """Start now the instance that `local_ray` will be asked for within the block."""
    try:
        _early.setdefault(workers, ExitStack()).enter_context(_instance(workers))
        yield
    finally:
        stop_early()


def stop_early() -> None:
    while _early:
        _early.popitem()[1].close()


@contextmanager
def _instance(workers: int | None) -> Iterator[None]:
    with (
        environment(ray_switches(loopback=True)),
        private_ray_home() as private,
        short_temporary_folder() as temporary,
        ExitStack() as last,
    ):
        import ray
        from ray._private import ray_constants

        from robustsim.cluster.lean import SYSTEM_CONFIG, lean

        if ray.is_initialized():
            raise InputError(
                "This process is already connected to Ray. Use cluster=remote to run there, or call ray.shutdown()."
            )
        # Ray reads the switch once, when it is imported, which may have been for another cluster.
        last.callback(setattr, ray_constants, "ENABLE_RAY_CLUSTER", ray_constants.ENABLE_RAY_CLUSTER)
        ray_constants.ENABLE_RAY_CLUSTER = False
        last.callback(forget_token)
        last.callback(ray.shutdown)
        with environment(private | SINGLE_THREAD | {REAL_HOME: json.dumps(_home())}), unobtrusive(), lean():
            forget_token()
            ray.init(
                address="local",
                num_cpus=workers,
                include_dashboard=False,
                logging_level=logging.ERROR,
                log_to_driver=False,
                _temp_dir=temporary,
                _skip_env_hook=True,
                _system_config=SYSTEM_CONFIG | {"preload_python_modules": [_PRELUDE]},
            )
        yield


def _home() -> dict[str, str]:
    """The cache of kernels and users' own code follow HOME, so the actors get the real one back."""
    return dict.fromkeys(("HOME", "USERPROFILE"), str(Path.home()))


def forget_token() -> None:
    """Ray keeps the first token that it sees, and would offer it to the next cluster."""
    from ray._raylet import AuthenticationTokenLoader  # type: ignore[attr-defined]

    AuthenticationTokenLoader.instance().reset_cache()


@contextmanager
def unobtrusive() -> Iterator[None]:
    """For `ray.init`, which takes over SIGTERM, and warns about accelerators that no actor asks for."""
    handler = signal.getsignal(signal.SIGTERM)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", FutureWarning)
            yield
    finally:
        if handler is not None and threading.current_thread() is threading.main_thread():
            signal.signal(signal.SIGTERM, handler)


def short_temporary_folder() -> tempfile.TemporaryDirectory[str]:
    """Ray's sockets live there, and socket paths are limited to about 100 bytes."""
    too_long = os.name == "posix" and len(tempfile.gettempdir()) > 20
    return tempfile.TemporaryDirectory(prefix="ray-", dir="/tmp" if too_long else None, ignore_cleanup_errors=True)
