"""A sweep's data, loaded and checked, and its work cut into chunks."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from robustsim.cluster.parcel import Parcel
from robustsim.config.auto_estimator import replace_estimator, update_sweep
from robustsim.config.cell import Cell
from robustsim.config.expansion import Sweep
from robustsim.data.datasets import Dataset, History
from robustsim.errors import InputError, listing
from robustsim.sizes import require_within_limits
from robustsim.studies.auto_estimator import select_shrinkage
from robustsim.studies.base import Plan
from robustsim.sweep.chunks import Chunk, Cohort
from robustsim.sweep.selecting import check_selection
from robustsim.trading.market import market_of

_ENOUGH_PARTS = 4
_SLOW_COHORT = 4
_SEQUENTIAL_COHORT = 12  # each keeps one core busy at most
_LARGEST_COHORT = 32  # enough to spread the cost of estimates, and few enough to hold their results


@dataclass(frozen=True, eq=False)
class Workload:
    datasets: dict[str, Dataset]
    """By fingerprint."""
    data_of: dict[str, str]
    """Each run's fingerprint."""
    plans: dict[str, Plan]
    cohorts: list[Cohort]

    @property
    def chunks(self) -> list[Chunk]:
        return [cohort.chunk(part) for cohort in self.cohorts for part in cohort.plan.parts]

    @cached_property
    def parcels(self) -> list[Parcel[Cohort]]:
        return [Parcel(cohort) for cohort in self.cohorts]

    @cached_property
    def solves(self) -> int:
        return sum(cohort.solves for cohort in self.cohorts)

    def require_portable(self) -> None:
        """Refuse a user's object that cannot be sent to a worker."""
        for cohort, parcel in zip(self.cohorts, self.parcels, strict=True):
            try:
                parcel.seal()
            except Exception as error:  # an object's own pickling may raise anything
                raise InputError(
                    f"The strategy of {listing(cohort.cells, 3)} cannot be sent to workers: {error}. Make that object "
                    "inside the strategy, or use cluster=serial."
                ) from None

    def data_for(self, run: str) -> Dataset:
        return self.datasets[self.data_of[run]]

    def describe_data(self) -> list[dict[str, Any]]:
        return [
            {
                "fingerprint": key,
                "summary": data.summary(),
                "assets": data.assets,
                "named_benchmark": isinstance(data, History) and data.benchmark is not None,
                "notes": data.notes,
                "warnings": data.warnings,
                **({"coarse_fingerprint": data.coarse_fingerprint()} if hasattr(data, "coarse_fingerprint") else {}),
            }
            for key, data in self.datasets.items()
        ]


def prepare(sweep: Sweep) -> Workload:
    """Load the data, check every run, and resolve `estimator=auto` in `sweep`, in place.

    Raises `InputError` for anything that can be known to fail.
    """
    datasets: dict[str, Dataset] = {}
    loaded: dict[str, Dataset] = {}
    fingerprints: dict[tuple[str, str], str] = {}
    run_fingerprints: list[str] = []
    cells: list[Cell] = []
    messages: list[str] = []
    for run, requested_cell in sweep.cells.items():
        cell = replace_estimator(requested_cell, requested_cell.groups["estimator"].resolve_auto(shrink=False))
        source = cell.identity("data")
        if source not in loaded:
            loaded[source] = cell.data.load(sweep.limits)
        if (inputs := (source, cell.study.own_data)) not in fingerprints:
            data = cell.study.with_own_data(loaded[source], sweep.limits)
            fingerprints[inputs] = data.fingerprint()
            datasets.setdefault(fingerprints[inputs], data)
        key = fingerprints[inputs]
        try:
            sizes = [*cell.strategy.sizes(datasets[key]), *cell.study.sizes(datasets[key], cell.strategy)]
            require_within_limits(sizes, len(datasets[key].assets), dict(sweep.limits))
            cell.study.check(datasets[key], cell.strategy)
        except InputError as error:
            raise type(error)(f"{error} (in run {run})" if len(sweep.cells) > 1 else str(error)) from None
        if shrinkage := select_shrinkage(cell.study, datasets[key], cell.strategy, requested_cell.groups["estimator"]):
            cell = replace_estimator(cell, shrinkage.estimator)
            messages.append(shrinkage.message)
        cells.append(cell)
        run_fingerprints.append(key)
    update_sweep(sweep, cells, messages)

    data_of = dict(zip(sweep.cells, run_fingerprints, strict=True))
    kin: dict[tuple[Plan, object], list[str]] = {}
    for run, cell in sweep.cells.items():
        key = data_of[run]
        plan, model = cell.study.plan(datasets[key], cell.strategy), cell.strategy.model
        shared = (
            key,
            cell.identity("study", "estimator", "scenarios", "seed"),
            market_of(datasets[key]).kin(cell.strategy),
        )
        kin.setdefault((plan, shared if plan.shared and not model.isolated else run), []).append(run)
    check_selection(sweep, datasets, data_of)

    cohorts = []
    for (plan, _), runs in kin.items():
        # With few parts, slow solves would leave cores idle, which costs more than estimating again.
        few = plan.sequential or len(plan.parts) < _ENOUGH_PARTS
        slow = few and any(sweep.cells[run].strategy.solves_slowly for run in runs)
        for members in _evenly(
            runs, _SLOW_COHORT if slow else _SEQUENTIAL_COHORT if plan.sequential else _LARGEST_COHORT
        ):
            cohorts.append(Cohort({run: sweep.cells[run] for run in members}, data_of[runs[0]], plan))
    return Workload(datasets, data_of, {run: plan for (plan, _), runs in kin.items() for run in runs}, cohorts)


def _evenly(runs: Sequence[str], most: int) -> list[Sequence[str]]:
    count = -(-len(runs) // most)
    return [runs[start::count] for start in range(count)]
