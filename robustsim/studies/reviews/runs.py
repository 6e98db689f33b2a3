"""Finished runs, as a review reads them."""

import json
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol

import pandas as pd

from robustsim.studies.reviews.selection_keys import Selection
from robustsim.studies.reviews.series import Backtests

_COST_KEYS = ("cost", "impact", "short_fee", "loan_spread")
_SAMPLE_INDICES = ("path", "sample", "tree")


class Stored(Protocol):
    @property
    def folder(self) -> Path: ...

    def table(self, run: str, name: str) -> pd.DataFrame: ...


@dataclass(frozen=True, eq=False)
class Runs:
    """Some runs of one study."""

    summary: pd.DataFrame
    """Their rows of summary.csv, best first."""
    stored: Stored
    configs: Mapping[str, Mapping[str, Any]]
    """By run: its settings, by group."""
    data: Mapping[str, Mapping[str, Any]]
    """By run: what the manifest says of its data."""
    failed: Mapping[str, str] = field(default_factory=dict)
    """The status of each run that was tried beside them, and has no result."""
    selection: Selection = field(default_factory=Selection)
    tested: Backtests | None = None
    """Their series, if it took those to rank them."""
    pooled_names: Mapping[str, str] = field(default_factory=dict)
    """For each run that has a replicate under another seed, finished or failed: the name of their pooled strategy."""
    replicates: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """For each pooled strategy in `summary`: its finished runs, by seed. It has no directory of its own."""
    unpooled: Runs | None = None
    """The same runs with a row per seed, if any were pooled."""
    earlier_trial_count: int = 0
    """The other strategies that reused sweeps tried on the same data."""

    def __len__(self) -> int:
        return len(self.summary)

    @property
    def names(self) -> list[str]:
        return list(self.summary.index)

    @property
    def run_names(self) -> list[str]:
        """The stored runs, with every seed and every failed run."""
        return [*(run for name in self.names for run in self.get_replicates(name)), *self.failed]

    @property
    def tried(self) -> int:
        """The number of strategies, with those that gave no result under any seed."""
        return len({*self.names, *(self.pooled_names.get(run, run) for run in self.failed)})

    @property
    def benchmark(self) -> str:
        """What they are measured against, in words."""
        names = sorted(set(map(self.get_benchmark_name, self.names)))
        return names[0] if len(names) == 1 else f"the benchmark ({' or '.join(names)})"

    @cached_property
    def cash_benchmarked(self) -> frozenset[str]:
        """The runs whose benchmark is cash, as that of a neutral portfolio is."""
        flags = self.summary.reindex(columns=["cash_benchmark"])["cash_benchmark"]
        return frozenset(flags.index[flags > 0])

    @property
    def is_rate_unset(self) -> bool:
        """Whether `data.risk_free` was not given, so that their metrics assume a rate of 0."""
        return any(self.configs[run]["data"].get("risk_free", 0.0) is None for run in self.names)

    @property
    def riskless_rate(self) -> str:
        """What their Sharpe ratios are net of, in words."""
        rates = (self.configs[run]["data"].get("risk_free", 0.0) for run in self.names)
        return " or ".join(dict.fromkeys(map(_describe_rate, rates)))

    def get_benchmark_name(self, run: str) -> str:
        if run in self.cash_benchmarked:
            return "cash"
        return "the benchmark" if self.data[run]["named_benchmark"] else "equal weights"

    def get_replicates(self, run: str) -> tuple[str, ...]:
        """Return the stored runs behind a name in `summary`."""
        return self.replicates.get(run, (run,))

    def get_directory(self, run: str) -> Path:
        """Return the directory of `run`, or that of its lowest seed if it is pooled."""
        return self.stored.folder / "runs" / self.get_replicates(run)[0]

    @cached_property
    def cost_free(self) -> frozenset[str]:
        """The runs for which no cost was set, so that their returns are before costs."""
        return frozenset(run for run in self.names if not any(map(self.configs[run]["study"].get, _COST_KEYS)))

    @property
    def cost_note(self) -> str:
        """A sentence for a caption, with a space before it, if no run has costs."""
        return " Returns are before costs." * (len(self.cost_free) == len(self))

    def source(self, run: str) -> str:
        """Equal for runs whose data differs in its first and last dates at most."""
        if "lineage" in self.data[run]:  # of several sweeps, where the same settings need not be the same file
            return str(self.data[run]["lineage"])
        settings = {key: value for key, value in self.configs[run]["data"].items() if key not in ("start", "end")}
        return json.dumps(settings, sort_keys=True)

    def table(self, run: str, name: str) -> pd.DataFrame:
        """Of a pooled strategy: the paths or samples of all its seeds, or else the mean of their tables."""
        first, *others = (self.stored.table(replicate, name) for replicate in self.get_replicates(run))
        if not others:
            return first
        if first.index.name in _SAMPLE_INDICES:
            return pd.concat([first, *others])
        if not all(other.index.equals(first.index) and other.columns.equals(first.columns) for other in others):
            return first
        columns = first.select_dtypes("number").columns
        first[columns] = sum(table[columns].to_numpy() for table in (first, *others)) / (len(others) + 1)
        return first

    def format_version(self, run: str) -> int:
        """The format that the run was stored in."""
        ended = json.loads((self.get_directory(run) / "result.json").read_text(encoding="utf-8"))
        return int(ended["format_version"])

    def split(self, key: Callable[[str], Hashable]) -> list[Runs]:
        """A group per value of `key(run)`, each in the same order."""
        groups: dict[Hashable, list[str]] = {}
        for run in self.names:
            groups.setdefault(key(run), []).append(run)
        return [replace(self, summary=self.summary.loc[names], tested=None) for names in groups.values()]


def _describe_rate(rate: float | str | None) -> str:
    if rate is None:
        return "0% a year (not set)"
    return f"the series {rate}" if isinstance(rate, str) else f"{100 * rate:g}% a year"
