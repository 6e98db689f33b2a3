"""The Ray actor. It is sent by value, so that it can say what is wrong even on a node that lacks robustsim."""

import os
from collections.abc import Mapping, Sequence
from typing import Any


class Worker:
    def introduce(self, variables: Mapping[str, str], versions: dict[str, str]) -> tuple[str, str]:
        """Its node, and why that node cannot be used, if so."""
        import ray

        os.environ.update(variables)
        node = ray.get_runtime_context().get_node_id()
        try:
            from robustsim.versions import differences, numerical_versions
        except ImportError as error:
            return node, f"cannot import robustsim ({error})"
        mismatch = differences(versions, numerical_versions())
        return node, mismatch and f"has other versions, which would change the numbers: {mismatch}"

    def begin(self, shared: Any, pulse_key: str, pulse_seconds: float) -> None:
        from robustsim.cluster.shift import Shift

        self._shift = Shift(shared, pulse_key, pulse_seconds)

    def run(self, tasks: Sequence[Any], seconds: float) -> list[Any]:
        return self._shift.run(tasks, seconds)
