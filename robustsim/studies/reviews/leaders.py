"""Reviews that describe a leading run, and say how little its lead may mean."""

import json
import math
from abc import abstractmethod
from typing import Any

from scipy.special import ndtri

from robustsim.errors import counted
from robustsim.metrics.selection import SIGNIFICANCE
from robustsim.registry import options
from robustsim.studies.reviews.base import Review
from robustsim.studies.reviews.runs import Runs


class LeaderReview(Review):
    @classmethod
    @abstractmethod
    def meaning(cls, runs: Runs, run: str) -> list[Any]:
        """The settings that decide what a run's measures mean."""

    @classmethod
    def alike(cls, runs: Runs) -> list[Runs]:
        groups = super().alike(runs)
        return [part for group in groups for part in group.split(lambda run: json.dumps(cls.meaning(runs, run)))]

    @property
    def is_format_1(self) -> bool:
        return any(self.runs.format_version(run) == 1 for run in self.runs.names)

    @property
    def settings(self) -> dict[str, Any]:
        """The leading run's `study` keys."""
        return dict(self.runs.configs[self.runs.names[0]]["study"])

    @property
    def among(self) -> str:
        """How a verdict opens. One with a scope has just named its runs."""
        if not self.scope:
            return f"Of {counted(len(self.runs), f'{self.study} run')}"
        return "Of these" if len(self.runs) > 1 else "Judged alone"

    def best(self, metric: str) -> float:
        """That metric of the leading run."""
        return float(self.runs.summary.iloc[0].get(metric, math.nan))

    def close_rivals(self) -> str:
        """A clause, if simulation error alone could have put another run first.

        Runs share their random numbers, so the error of a difference is unknown, but at most the sum of the two.
        Bonferroni's allowance is for every ordered pair, since the leader was picked from the results.
        """
        summary = self.distinct_summary
        if len(summary) < 2:
            return ""
        metric, count = self.headline[0], len(summary)
        values, errors = (summary[name].to_numpy(float) for name in (metric, f"{metric}_se"))
        hurdles = -ndtri(SIGNIFICANCE / (count * (count - 1))) * (errors[0] + errors[1:])
        close = sum(not values[0] - value > hurdle for value, hurdle in zip(values[1:], hurdles, strict=True))
        return f"; these standard errors do not set it apart from {close} of the others" if close else ""


def has_rate(runs: Runs, run: str) -> bool:
    return bool(runs.configs[run]["data"].get("risk_free"))


def law_of_rows(runs: Runs, run: str) -> Any:
    """Where simulated rows stand in for the past, their law is part of the yardstick."""
    scenarios = runs.configs[run]["scenarios"]
    return scenarios if getattr(options("scenarios").get(scenarios["name"]), "replaces_rows", False) else None
