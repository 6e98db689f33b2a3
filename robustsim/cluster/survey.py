"""What each node of the connected cluster has."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

_SECONDS = 180


@dataclass(frozen=True)
class Node:
    address: str
    cpus: int
    memory: float
    versions: dict[str, str] = field(default_factory=dict)
    processor: str = ""
    fault: str = ""
    """Why it could not run a sweep, whatever its versions."""


def survey(code: Sequence[str]) -> list[Node]:
    """Each node with CPUs imports robustsim and the user's `code`. No CPU is asked for, so no node is added."""
    import ray
    from ray.exceptions import RayError

    def look(code: Sequence[str]) -> dict[str, Any]:  # nested, so that it is sent by value
        try:
            from llvmlite.binding import get_host_cpu_name  # type: ignore[import-untyped]

            from robustsim.usercode import import_module
            from robustsim.versions import numerical_versions

            for source in code:
                import_module(source, "code")
        except Exception as error:
            return {"fault": str(error)}
        return {"versions": numerical_versions(), "processor": get_host_cpu_name()}

    task: Any = ray.remote(look)
    working = [node for node in ray.nodes() if node["Alive"] and node["Resources"].get("CPU")]
    replies = [
        task.options(num_cpus=0, max_retries=0, label_selector={"ray.io/node-id": node["NodeID"]}).remote(code)
        for node in working
    ]
    answered, nodes = set(ray.wait(replies, num_returns=len(replies), timeout=_SECONDS)[0] if replies else ()), []
    for node, reply in zip(working, replies, strict=True):
        try:
            found = ray.get(reply) if reply in answered else {"fault": f"no answer in {_SECONDS} seconds"}
        except RayError as error:
            found = {"fault": str(error).strip().splitlines()[-1]}
        resources = node["Resources"]
        nodes.append(Node(node["NodeManagerAddress"], int(resources["CPU"]), resources.get("memory", 0), **found))
    return nodes
