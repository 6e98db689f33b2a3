"""Robust trees against their nominal twins."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from robustsim import plots
from robustsim.metrics.selection import SIGNIFICANCE
from robustsim.plots import Figure, figure, trace
from robustsim.studies.reviews.base import Formats, Verdict
from robustsim.studies.reviews.leaders import LeaderReview
from robustsim.studies.reviews.runs import Runs

_MOST_TREES = 1500
_SOLVER_NOISE = 1e-5


class TreeReview(LeaderReview):
    headline = ("spread_fall", "spread_fall_se", "mean_rise", "mean_rise_se", "worst_fall", "nominal_mean")
    formats = Formats(percent=("spread_fall", "spread_fall_se", "mean_rise", "mean_rise_se", "worst_fall"))
    question = "Does a robust tree survive a wrong tree?"
    interval_name = "95% intervals of simulation error"
    interval_note = "Small figures are 95% intervals of the simulation error; the law of the trees is taken as true."

    @classmethod
    def meaning(cls, runs: Runs, run: str) -> list[Any]:
        model, study = runs.configs[run]["model"], runs.configs[run]["study"]
        horizon = len(model["branching"]) * model["stage_rows"]
        return [model["utility"], model["target"], model["aversion"], horizon, study["perturbations"], study["paths"]]

    @property
    def caption(self) -> str:
        return (
            f"Data: {self.runs.data[self.runs.names[0]]['summary']}. Each run is set against its nominal twin, on "
            "perturbations drawn from its own uncertainty set. The result is a disutility, so lower is better."
        )

    def judge(self) -> Verdict:
        """Trees are independent, so each run gets a t test, with Bonferroni's allowance for their number."""
        summary, among = self.runs.summary, self.among
        if "spread_fall_se" not in summary or summary["spread_fall_se"].isna().all():
            return Verdict(f"{among}, none can be judged: that needs two or more trees, each with a spread to lower.")
        hurdles = stdtrit(np.maximum(summary["trees"].to_numpy(float) - 1, 1), 1 - SIGNIFICANCE / len(summary))
        lowered = int((summary["spread_fall"] > hurdles * summary["spread_fall_se"] + _SOLVER_NOISE).sum())
        return Verdict(
            f"{among}, robustness lowers the spread of the disutility by more than simulation error in "
            f"{lowered or 'none'}. At best, for {self.runs.names[0]}, the spread changes by "
            f"{-self.best('spread_fall'):+.2%} (standard error {self.leading('spread_fall_se')}), while the mean "
            f"disutility changes by {self.best('mean_rise'):+.2%} ({self.leading('mean_rise_se')})."
        )

    def details(self, run: str) -> Iterator[Figure]:
        return _trees(self.runs.table(run, "trees"))


def _trees(trees: pd.DataFrame) -> Iterator[Figure]:
    for statistic, label in (("mean", "mean disutility"), ("spread", "spread of the disutility")):
        nominal, robust = (trees[f"{policy}_{statistic}"].head(_MOST_TREES) for policy in ("nominal", "robust"))
        ends = [nominal.min(), nominal.max()]
        traces = [trace("tree", nominal, robust, mode="markers"), plots.reference("no change", ends, ends)]
        yield figure(f"Each tree's {label} under perturbation", f"nominal {label}", f"robust {label}", traces)
