"""Portfolios with their standard errors."""

from typing import Any

from robustsim.studies.reviews.base import Formats, Verdict
from robustsim.studies.reviews.optimize import OptimizeReview
from robustsim.studies.reviews.runs import Runs


class BootstrapReview(OptimizeReview):
    headline = ("mean_to_volatility", "mean_return", "volatility", "cvar", "cvar_se", "largest_weight_se")
    formats = Formats(
        percent=("cvar",),
        fine_percent=("mean_return", "volatility", "cvar_se", "largest_weight_se"),
        ratios=("mean_to_volatility",),
    )
    question = "How sure are the weights?"
    interval_name = "bootstrap intervals"
    interval_note = (
        "Small figures are bootstrap intervals at study.level. Those of weights are the range that holds that share "
        "of the replicates' weights."
    )

    @classmethod
    def meaning(cls, runs: Runs, run: str) -> list[Any]:
        study = runs.configs[run]["study"]
        method = [_error(runs, run), study["resample"] == "draws", study["block"], study["level"]]
        if runs.format_version(run) == 1:  # which did not record what auto came to
            method += [study["resample"], runs.configs[run]["scenarios"]["name"]]
        return [*super().meaning(runs, run), *method]

    @property
    def caption(self) -> str:
        return f"{super().caption} Standard errors measure {_error(self.runs, self.runs.names[0])}."

    def judge(self) -> Verdict:
        if self.runs.summary.reindex(columns=["cvar_se"])["cvar_se"].isna().iloc[0]:
            return Verdict(
                f"{self._standing()}. The CVaR of {self.runs.names[0]} is {self.leading('cvar')}. It has no standard "
                "errors or intervals, since too many of its replicates had no solution."
            )
        return Verdict(
            f"{self._standing()}. The CVaR of {self.runs.names[0]} is {self.leading('cvar')} with a standard error of "
            f"{self.leading('cvar_se')}, and its least certain weight has one of {self.leading('largest_weight_se')}; "
            f"these measure {_error(self.runs, self.runs.names[0])}."
        )


def _error(runs: Runs, run: str) -> str:
    if runs.format_version(run) == 1:
        return "an error that the earlier release did not record, and may leave out estimation error"
    metrics = runs.summary.loc[run].to_dict()
    if metrics["simulation_error_included"]:
        return "simulation error only, and leave out estimation error"
    return "estimation error" if metrics["estimation_error_included"] else "only part of the estimation error"
