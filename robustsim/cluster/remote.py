"""Attaching to a Ray cluster that is already running."""

import logging
import os
import socket
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any
from urllib.parse import urlsplit

from robustsim.cluster.executor import Executor
from robustsim.cluster.local import forget_token, unobtrusive
from robustsim.cluster.threads import SINGLE_THREAD
from robustsim.errors import InputError
from robustsim.privacy import environment, is_loopback, ray_switches, redacted

TOKEN_HELP = "Set RAY_AUTH_TOKEN, or RAY_AUTH_TOKEN_PATH, to the cluster's token."
_SECONDS = 10


@contextmanager
def remote_ray(
    address: str,
    most_workers: int,
    timeout: float,
    runtime_env: Mapping[str, Any],
    warn: Callable[[str], None],
    memory: float | None = None,
) -> Iterator[Executor]:
    with connected(address, runtime_env) as for_each_actor:
        from robustsim.cluster.crew import Terms
        from robustsim.cluster.pool import ActorPool

        yield ActorPool(Terms(most_workers, timeout, memory, SINGLE_THREAD, warn, runtime_env=for_each_actor))


@contextmanager
def connected(address: str, runtime_env: Mapping[str, Any]) -> Iterator[dict[str, Any] | None]:
    """`address` is host:port of the head, ray://host:port, or auto on one of the cluster's own nodes.

    A connection that the caller has opened is used, and left open. It lacks `runtime_env`, so this then gives the
    one that each actor must be started with.
    """
    if address != "auto":
        require_listening(address)
    with environment(ray_switches(loopback=is_loopback(address))):
        import ray

        if ray.is_initialized():
            _require_connected_to(address)
            yield _uploaded(runtime_env)
            return
        try:
            _connect(address, runtime_env)
            yield None
        finally:
            ray.shutdown()
            forget_token()


def require_listening(address: str) -> None:
    try:
        parts = urlsplit(address if "://" in address else f"//{address}")
        port = parts.port or {"http": 80, "https": 443}.get(parts.scheme)
        if not parts.hostname or not port:
            raise ValueError("it needs a host and a port")
        socket.create_connection((parts.hostname, port), timeout=5).close()
    except (OSError, ValueError) as error:
        raise InputError(
            f"Nothing answers at {redacted(address)}: {error}. Check the address, and that the cluster is up."
        ) from None


def promptly[Result](call: Callable[[], Result], address: str) -> Result:
    """Ray retries a silent address for minutes, and has no setting for less."""
    outcome: list[Any] = []

    def attempt() -> None:
        try:
            outcome.append(call())
        except Exception as error:
            outcome.append(error)

    thread = threading.Thread(target=attempt, daemon=True)
    thread.start()
    thread.join(_SECONDS)
    if not outcome:
        raise InputError(
            f"{redacted(address)} does not answer as Ray. The head's port is usually 6379, and that of the "
            "Jobs API 8265."
        )
    if isinstance(outcome[0], Exception):
        raise explained(outcome[0], address)
    result: Result = outcome[0]
    return result


def explained(error: Exception, address: str) -> InputError:
    text = " ".join(str(error).split())
    if "Authentication" in type(error).__name__ or "token" in text.lower() or "UNAUTHENTICATED" in text:
        return InputError(f"The cluster at {redacted(address)} refused the token, or none was found. {TOKEN_HELP}")
    return InputError(f"The cluster at {redacted(address)} cannot be used: {redacted(text)[:400]}")


def _connect(address: str, runtime_env: Mapping[str, Any]) -> None:
    import ray
    from ray._private import ray_constants

    forget_token()
    # Ray reads this switch once, when it is imported, which may have been for a local cluster.
    switch = os.environ.get("RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER", "0" if sys.platform in ("win32", "darwin") else "1")
    ray_constants.ENABLE_RAY_CLUSTER = switch.lower() in ("1", "true")
    if address != "auto" and "://" not in address:
        from ray._raylet import GcsClient  # type: ignore[attr-defined]

        promptly(lambda: GcsClient(address=address).get_all_node_info(timeout=_SECONDS), address)
    try:
        with unobtrusive():
            ray.init(address, runtime_env=dict(runtime_env) or None, logging_level=logging.ERROR, log_to_driver=False)
    except Exception as error:  # Ray raises many types here, among them for versions that differ
        raise explained(error, address) from None


def _require_connected_to(address: str) -> None:
    """Ray Client does not say where it is present."""
    import ray

    if address == "auto" or "://" in address:
        return
    asked, present = (urlsplit(f"//{each}") for each in (address, ray.get_runtime_context().gcs_address))
    same_host = is_loopback(address) or socket.gethostbyname(str(asked.hostname)) == present.hostname
    if asked.port != present.port or not (same_host or asked.hostname == present.hostname):
        raise InputError(
            f"This process is already connected to the Ray cluster at {present.netloc}, not {address}. Leave out "
            "cluster.address, or call ray.shutdown() first."
        )


def _uploaded(runtime_env: Mapping[str, Any]) -> dict[str, Any] | None:
    """Only `ray.init` sends a folder by itself. An actor's own environment must name one that is already there."""
    from ray._private.runtime_env.working_dir import upload_working_dir_if_needed

    with tempfile.TemporaryDirectory() as scratch:
        return upload_working_dir_if_needed(dict(runtime_env), include_gitignore=False, scratch_dir=scratch) or None
