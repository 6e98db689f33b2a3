"""A local Ray with only what actors need: its control service, one raylet, and the workers.

By default Ray also starts five Python services, for its dashboard, autoscaler, logs, metrics and runtime
environments. They take more processor time than a small sweep, and the raylet waits for two of them. No public
setting leaves them out, which is one reason for the cap on Ray's version.
"""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import psutil
from ray import _raylet
from ray._private import node, services

_MOST_PRESTARTED = 4  # each loads the package, before it is known whether the sweep has work for it
_HAS_STAND_INS = os.name == "posix"
_STAND_IN = subprocess.list2cmdline([sys.executable, "-I", "-S", "-c", "input()"])
"""A raylet insists on two agents, and ends if one does. This one sleeps until the raylet closes its input."""
_AGENTS = ("--dashboard_agent_command", "--runtime_env_agent_command")
_AGENTS_PORTS = ("METRICS_AGENT", "METRICS_EXPORT", "DASHBOARD_AGENT_LISTEN", "RUNTIME_ENV_AGENT")
_NOT_IN_USE = -1
SYSTEM_CONFIG = {
    "enable_metrics_collection": False,
    "task_events_report_interval_ms": 0,
    "enable_pipe_based_agent_to_parent_health_check": _HAS_STAND_INS,
}


class _LeanNode(node.Node):
    def start_monitor(self, *_: Any, **__: Any) -> None:
        pass

    start_api_server = start_log_monitor = start_monitor

    def start_raylet(self, *arguments: Any, **keywords: Any) -> None:
        reporting = vars(_raylet)
        for port in _AGENTS_PORTS if _HAS_STAND_INS else ():  # which the raylet waits to be told
            reporting["persist_port"](self._session_dir, self._node_id, reporting[f"{port}_PORT_NAME"], _NOT_IN_USE)
        super().start_raylet(*arguments, **keywords)

    def kill_all_processes(self, *_: Any, **__: Any) -> None:
        """At once: nothing in them needs saving."""
        family = []
        for raylet in self.all_processes.get("raylet", ()):
            with suppress(psutil.Error):
                family += psutil.Process(raylet.process.pid).children(recursive=True)
        super().kill_all_processes(check_alive=False, allow_graceful=False, wait=True)
        for process in family:
            with suppress(psutil.Error):
                process.kill()


@contextmanager
def lean() -> Iterator[None]:
    """For `ray.init`."""
    usual, start = node.Node, services.start_ray_process

    def start_lean(command: list[str], *rest: Any, **keywords: Any) -> Any:
        return start([_trimmed(argument) for argument in command], *rest, **keywords)

    vars(node)["Node"], vars(services)["start_ray_process"] = _LeanNode, start_lean
    try:
        yield
    finally:
        vars(node)["Node"], vars(services)["start_ray_process"] = usual, start


def _trimmed(argument: str) -> str:
    flag, _, value = argument.partition("=")
    if flag == "--num_prestart_python_workers":
        return f"{flag}={min(int(value), _MOST_PRESTARTED)}"
    return f"{flag}={_STAND_IN}" if flag in _AGENTS and _HAS_STAND_INS else argument
