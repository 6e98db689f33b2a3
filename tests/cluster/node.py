"""A worker node that joins a head on loopback. `ray start` joins only after looking for an outside route."""

import signal
import sys
import tempfile

from ray import _raylet
from ray._private.node import Node
from ray._private.parameter import RayParams

from jobs.try_locally import free_port


class WorkerNode(Node):
    def start_raylet(self, *arguments, **keywords):
        """Report the dashboard agent's ports as unused.

        A raylet aborts if the agent takes over 15 seconds to report them, as it can on a busy machine.
        """
        for port in ("METRICS_AGENT", "METRICS_EXPORT", "DASHBOARD_AGENT_LISTEN"):
            _raylet.persist_port(self._session_dir, self._node_id, getattr(_raylet, f"{port}_PORT_NAME"), -1)
        super().start_raylet(*arguments, **keywords)


if __name__ == "__main__":
    settings = RayParams(
        gcs_address=sys.argv[1],
        node_ip_address="127.0.0.1",
        num_cpus=1,
        temp_dir=tempfile.mkdtemp(dir=sys.argv[2]),  # nodes share no files
        object_store_memory=100_000_000,
        min_worker_port=0,
        max_worker_port=0,
        dashboard_agent_listen_port=0,
        runtime_env_agent_port=free_port(),  # so that the raylet does not wait for that agent either
    )
    node = WorkerNode(settings, head=False)
    signal.pause()
