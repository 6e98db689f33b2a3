"""The memory that a worker is expected to need, from a sweep's sizes alone."""

import pickle
from collections.abc import Iterable

import cloudpickle

from robustsim.data.datasets import Dataset
from robustsim.sweep.chunks import Cohort
from robustsim.sweep.workload import Workload

BASE_BYTES = 400_000_000
"""Python, the libraries, Ray and compiled kernels."""
_COPIES = 2  # an array, and what is worked out from it
_BYTES_PER_NODE_AND_ASSET = 2000


def worker_memory(workload: Workload, cohorts: Iterable[Cohort]) -> int:
    """In bytes. A user's own code may need any amount more."""
    held = {key: bytes_of(data) for key, data in workload.datasets.items()}
    needs = (_COPIES * held[each.data_key] + _working(each, workload.datasets[each.data_key]) for each in cohorts)
    return BASE_BYTES + int(max(needs, default=0))


def _working(cohort: Cohort, data: Dataset) -> float:
    """A cohort's runs share their scenarios, and each keeps its results and about a portfolio per item."""
    cell, assets = cohort.leader, len(data.assets)
    bytes_each = {
        "scenarios": _COPIES * 8 * assets,
        "nodes": _BYTES_PER_NODE_AND_ASSET * assets,
        "results": _COPIES * 8 * len(cohort.cells),
    }
    sizes = [*cell.strategy.sizes(data), *cell.study.sizes(data, cell.strategy)]
    weights = cohort.plan.parts[-1].stop * assets * bytes_each["results"]
    return weights + sum(size.amount * bytes_each[size.limit] for size in sizes)


def bytes_of(data: Dataset) -> int:
    """Its arrays, counted without being copied."""
    buffers: list[pickle.PickleBuffer] = []
    rest = cloudpickle.dumps(data, protocol=5, buffer_callback=buffers.append)
    return len(rest) + sum(memoryview(buffer).nbytes for buffer in buffers)
