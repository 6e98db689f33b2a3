"""True, estimated and actual frontiers."""

import json
import math
from collections.abc import Iterator
from typing import Any

import pandas as pd

from robustsim.plots import COLOURS, Figure, band, figure, line, percent
from robustsim.studies.reviews.base import Formats, Question, Verdict
from robustsim.studies.reviews.leaders import LeaderReview, has_rate, law_of_rows
from robustsim.studies.reviews.optimize import describe_deducted_rate
from robustsim.studies.reviews.rates import RATE_REQUEST, is_leader_rate_dependent
from robustsim.studies.reviews.runs import Runs

_RISKS = {"volatility": "volatility", "cvar": "CVaR", "var": "VaR"}
_MOST_PAIRS = 60


class FrontierReview(LeaderReview):
    headline = ("actual_mean_to_volatility", "actual_mean", "actual_volatility", "optimism", "optimism_se")
    formats = Formats(
        fine_percent=("actual_mean", "actual_volatility", "optimism", "optimism_se"),
        ratios=("actual_mean_to_volatility",),
    )
    question = "How far do estimated frontiers flatter?"
    interval_name = "95% intervals of simulation error"
    interval_note = "Small figures are 95% intervals of the simulation error; the data's own moments are taken as true."

    @classmethod
    def meaning(cls, runs: Runs, run: str) -> list[Any]:
        study, rows = runs.configs[run]["study"], runs.summary["sample_rows"].astype(float)[run]
        return [rows, study["alpha"], study["tradeoffs"], law_of_rows(runs, run), _is_gross(runs, run)]

    @property
    def caption(self) -> str:
        first = self.runs.names[0]
        data = f"Data: {self.runs.data[first]['summary']}. An earlier release deducted no riskless rate."
        return (
            f"{data if _is_gross(self.runs, first) else super().caption} Figures are per row, averaged over samples of "
            f"{self.best('sample_rows'):g} rows and over each run's own trade-offs."
        )

    def judge(self) -> Verdict:
        first, score = self.runs.names[0], self.leading("actual_mean_to_volatility")
        deduction, subject = describe_deducted_rate(self.runs, first), "its mean"
        if math.isnan(self.best("actual_mean_to_volatility")):
            standing = "none has a defined mean over volatility"
        elif _is_gross(self.runs, first):
            standing = f"{first} has an actual mean over volatility of {score} before the riskless rate"
        elif self.best("actual_mean_to_volatility") <= 0:
            standing = f"none earns more than cash along its actual frontier: {first} scores {score} {deduction}"
        elif is_leader_rate_dependent(self.runs, "actual_mean_to_volatility"):
            standing = f"which has the highest mean over volatility along its actual frontier {RATE_REQUEST}"
            subject = f"the mean of {first}"
        else:
            standing = (
                f"{first} has the highest mean over volatility along its actual frontier, {score} {deduction} "
                f"(standard error {self.best('actual_mean_to_volatility_se'):.3f}){self.close_rivals()}"
            )
        return Verdict(
            f"{self.among}, with the data's own moments taken as true, {standing}. On "
            f"the sample that chose it, {subject} less the actual one averages {self.leading('optimism')} (standard "
            f"error {self.leading('optimism_se')})."
        )

    def questions(self) -> Iterator[Question]:
        """Each robust run beside the nominal one with its other settings (Arabacı 2020, figures 5.31 to 5.38)."""
        configs = self.runs.configs
        others = {
            run: json.dumps({**configs[run], "label": None, "uncertainty": None}, sort_keys=True)
            for run in self.runs.names
        }
        nominal = {key: run for run, key in others.items() if configs[run]["uncertainty"]["name"] == "none"}
        pairs = [(run, nominal[key]) for run, key in others.items() if nominal.get(key, run) != run]
        figures = [
            chart | {"frame": "pairs", "choice": {"run": run, "risk": risk}, "wide": True}
            for run, twin in pairs[:_MOST_PAIRS]
            for risk, chart in _beside(*(self.runs.table(each, "frontier") for each in (run, twin)))
        ]
        if figures:
            answer = (
                "An estimated frontier is what a sample promises, and an actual one what those weights then give. Each "
                "point is a mean over the samples."
            )
            answer += f" The best {_MOST_PAIRS} robust runs are drawn." * (len(pairs) > _MOST_PAIRS)
            yield Question("Does robustness bring the estimated and the actual frontier together?", answer, figures)

    def details(self, run: str) -> Iterator[Figure]:
        return _frontiers(self.runs.table(run, "frontier"))


def _is_gross(runs: Runs, run: str) -> bool:
    return has_rate(runs, run) and runs.format_version(run) == 1


def _beside(robust: pd.DataFrame, nominal: pd.DataFrame) -> Iterator[tuple[str, Figure]]:
    curves = [("true", nominal, "true", {"color": "black"})]
    for colour, name in zip(COLOURS[1:], ("estimated", "actual"), strict=False):
        curves.append((f"{name}, nominal", nominal, name, {"color": colour, "dash": "dot"}))
        curves.append((f"{name}, robust", robust, name, {"color": colour}))
    for risk, words in _RISKS.items():
        traces = [
            line(
                label,
                table[risk][table.index == name],
                table["mean"][table.index == name],
                line=style,
                mode="lines+markers",
            )
            for label, table, name, style in curves
        ]
        axes = percent(f"{words} per row"), percent("mean return per row")
        yield words, figure(f"Robust and nominal frontiers, by {words}", *axes, traces)


def _frontiers(table: pd.DataFrame) -> Iterator[Figure]:
    traces = []
    for colour, (name, points) in zip(COLOURS, table.groupby(level=0, sort=False), strict=False):
        risk = list(points["volatility"])
        traces.append(line(name, risk, points["mean"], mode="lines+markers", line={"color": colour}))
        if str(name) != "true":
            traces.append(
                band(f"{name}, means of 5% to 95% of samples", risk, points["mean_low"], points["mean_high"], colour)
            )
    yield figure("Frontiers", percent("volatility per row"), percent("mean return per row"), traces)
