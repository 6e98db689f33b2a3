"""Portfolios under noise that is not as estimated."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from robustsim.errors import counted
from robustsim.studies.reviews import shifts
from robustsim.studies.reviews.base import Formats, Question, Verdict
from robustsim.studies.reviews.optimize import OptimizeReview, over
from robustsim.studies.reviews.runs import Runs

_NO_CASE = ("paths", "holdings", "alpha")
_FACTOR_SHIFTS = "An earlier release shifted independent factors, which moves the assets otherwise than the keys say."


def compute_worst_case_metrics(cases: pd.DataFrame) -> dict[str, float]:
    """The extremes over the rows of a `stress` table. `lowest_mean_se` is that of the row with the lowest mean."""
    lowest_mean_case = cases.iloc[int(cases["mean"].to_numpy().argmin())]
    return {
        "lowest_mean": float(lowest_mean_case["mean"]),
        "lowest_mean_se": float(lowest_mean_case["mean_se"]),
        "highest_volatility": float(cases["volatility"].max()),
        "highest_cvar": float(cases["cvar"].max()),
    }


class StressReview(OptimizeReview):
    headline = ("lowest_mean", "lowest_mean_se", "highest_volatility", "highest_cvar")
    formats = Formats(fine_percent=(*headline, "stressed_mean"))
    question = "What if the noise is not as estimated?"
    reward, risks = "lowest_mean", ("highest_cvar", "highest_volatility")
    interval_name = "95% intervals of simulation error"

    @classmethod
    def meaning(cls, runs: Runs, run: str) -> list[Any]:
        cases = {key: value for key, value in runs.configs[run]["study"].items() if key not in _NO_CASE}
        return [runs.summary["tail"].astype(float)[run], cases, runs.format_version(run)]

    @classmethod
    def alike(cls, runs: Runs) -> list[Runs]:
        """Formats 1 and 2 stored only some of the `headline` metrics; the others come from the `stress` table."""
        summary = runs.summary.reindex(columns=runs.summary.columns.union(list(cls.headline), sort=False))
        for run in summary.index[summary["lowest_mean_se"].isna()]:
            metrics = compute_worst_case_metrics(runs.table(run, "stress"))
            summary.loc[run, list(metrics)] = list(metrics.values())
        return super().alike(replace(runs, summary=summary))

    @property
    def caption(self) -> str:
        truth = _FACTOR_SHIFTS if self.is_format_1 else "The data's own moments are taken as true, and then shifted."
        return (
            f"Data: {self.runs.data[self.runs.names[0]]['summary']}. Figures are over "
            f"{counted(self.settings['horizon'], 'row')}, at a tail of {self.best('tail'):g}. {truth} Each figure is "
            "the worst over the base case and every shift. Standard errors measure simulation error only."
        )

    @property
    def period(self) -> str:
        return over(self.settings["horizon"])

    def judge(self) -> Verdict:
        leader, case_count = self.runs.names[0], len(self.runs.table(self.runs.names[0], "stress"))
        case = f"in its worst of {case_count} cases" if case_count > 1 else "in the base case"
        mean = f"{self.leading('lowest_mean')} (simulation error {self.leading('lowest_mean_se')})"
        cash_return = np.nan_to_num(self.best("stressed_riskless_return"))
        if self.runs.summary["stressed_mean"].max() <= cash_return:
            standing = f"none earns more than cash in the base case: {leader} has a mean return of {mean}"
            standing += f" {case}" * (case_count > 1)
        else:
            standing = f"{leader} has the highest mean return {case}, {mean}"
            standing += ", which is no more than cash earns" * bool(self.best("lowest_mean") <= cash_return)
            standing += self.close_rivals()
        sentences = [f"{self.among}, with the data's own estimates taken as true, {standing}."]
        if case_count > 1:
            sentences.append(
                f"Its mean return in the base case is {self.leading('stressed_mean')}, and its highest CVaR in any "
                f"case is {self.leading('highest_cvar')}."
            )
        return Verdict(" ".join(sentences + [_FACTOR_SHIFTS] * self.is_format_1))

    def questions(self) -> Iterator[Question]:
        return shifts.questions(self.runs)
