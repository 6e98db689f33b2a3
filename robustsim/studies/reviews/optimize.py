"""Single portfolios, on the rows that they were fitted to."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

import pandas as pd

from robustsim import plots
from robustsim.errors import counted
from robustsim.plots import Figure, categories, figure, percent, trace
from robustsim.studies.reviews import garch
from robustsim.studies.reviews.base import Formats, Question, Verdict
from robustsim.studies.reviews.history import DUST
from robustsim.studies.reviews.leaders import LeaderReview, has_rate, law_of_rows
from robustsim.studies.reviews.rates import RATE_REQUEST, is_leader_rate_dependent
from robustsim.studies.reviews.runs import Runs

_MOST_BARS = 25
_ROUNDING = 1e-9


class OptimizeReview(LeaderReview):
    headline: ClassVar[tuple[str, ...]] = (
        "mean_to_volatility",
        "mean_return",
        "volatility",
        "sample_cvar",
        "cvar",
        "objective",
        "assets_held",
    )
    formats = Formats(
        percent=("cvar", "sample_cvar"), fine_percent=("mean_return", "volatility"), ratios=("mean_to_volatility",)
    )
    question: ClassVar[str] = "What should I hold?"
    interval_note: ClassVar[str] = ""
    reward: ClassVar[str | None] = "mean_return"
    risks: ClassVar[tuple[str, ...]] = ("cvar", "volatility")

    @classmethod
    def meaning(cls, runs: Runs, run: str) -> list[Any]:
        config, tail = runs.configs[run], runs.summary["tail"].astype(float)[run]
        own_yardstick = config["estimator"] if _has_own_yardstick(runs, run) else None
        return [tail, _horizon(config), law_of_rows(runs, run), own_yardstick]

    @property
    def caption(self) -> str:
        first = self.runs.names[0]
        if _has_own_yardstick(self.runs, first):
            return (
                f"Data: {self.runs.data[first]['summary']}. As an earlier release stored them, mean and volatility are "
                "the estimator's own, per row, and no riskless rate is deducted."
            )
        rows = counted(_horizon(self.runs.configs[first]), "row")
        return (
            f"{super().caption} Figures are over {rows}, at a tail of {self.best('tail'):g}. Mean and volatility are "
            "the sample's under any estimator; CVaR is on each run's own scenarios."
        )

    @property
    def period(self) -> str:
        return over(_horizon(self.runs.configs[self.runs.names[0]]))

    def judge(self) -> Verdict:
        return Verdict(f"{self._standing()}.")

    def _standing(self) -> str:
        among, first = self.among, self.runs.names[0]
        score, fitted = self.leading("mean_to_volatility"), "on the rows it was fitted to"
        if math.isnan(self.best("mean_to_volatility")):
            return f"{among}, none has a defined mean over volatility"
        if _has_own_yardstick(self.runs, first):
            return (
                f"{among}, {first} has a mean over volatility of {score} by its own estimates and before any riskless "
                "rate, as an earlier release stored it; run it again to see whether it earns more than cash"
            )
        rate_text = describe_deducted_rate(self.runs, first)
        if self.best("mean_to_volatility") <= 0:
            return f"{among}, none earns more than cash, even {fitted}: {first} scores {score} {rate_text}"
        if is_leader_rate_dependent(self.runs, "mean_to_volatility"):
            return f"{among}, which has the highest mean over volatility {RATE_REQUEST}"
        standing = "the highest mean over volatility," if len(self.runs) > 1 else "a mean over volatility of"
        return f"{among}, {first} has {standing} {score} {rate_text}, {fitted}, which says little about other rows"

    def questions(self) -> Iterator[Question]:
        return garch.questions(self.runs)

    def details(self, run: str) -> Iterator[Figure]:
        return portfolio_figures(self.runs.table(run, "portfolio"))

    def weights(self, run: str) -> "pd.Series[float]":
        return self.runs.table(run, "portfolio")["weight"]


def describe_deducted_rate(runs: Runs, run: str) -> str:
    """Name the risk-free rate that was subtracted from the mean of `run`."""
    rate = runs.configs[run]["data"].get("risk_free")
    if rate is None:
        return "with no risk-free rate deducted (data.risk_free is not set)"
    if isinstance(rate, str):
        return f"net of the risk-free series {rate}"
    return f"net of a risk-free rate of {100 * rate:g}% a year"


def over(rows: int) -> str:
    return "per row" if rows == 1 else f"over {rows:,} rows"


def _horizon(config: Mapping[str, Any]) -> int:
    scenarios = config["scenarios"]
    return int(scenarios.get("laws", [scenarios])[0].get("horizon", 1))


def _has_own_yardstick(runs: Runs, run: str) -> bool:
    config = runs.configs[run]
    differs = config["estimator"]["name"] != "sample" or has_rate(runs, run) or _horizon(config) > 1
    return differs and runs.format_version(run) == 1


def portfolio_figures(table: pd.DataFrame) -> Iterator[Figure]:
    sizes = table.filter(["weight", "weight_low", "weight_high"]).abs().max(axis=1)
    held = table[sizes > DUST] if (sizes > DUST).any() else table
    shown = held.loc[held["weight"].abs().nlargest(_MOST_BARS).index]
    some = f": the largest {len(shown)} of {len(held)}" if len(shown) < len(held) else ""
    note = f"It holds none of the other {len(table) - len(held)}." * (len(held) < len(table))
    bars, title = trace("weight", shown.index, shown["weight"], type="bar"), "Weights"
    if "weight_low" in shown:
        bars["error_y"] = plots.whiskers(shown["weight"], shown["weight_low"], shown["weight_high"])
        title = "Weights, with bootstrap intervals"
    yield figure(title + some, categories("asset"), percent("weight"), [bars]) | {"note": note}
    if "cvar_contribution" in shown and (shown["cvar_contribution"].abs() > _ROUNDING).sum() > 1:
        bars = trace("contribution", shown.index, shown["cvar_contribution"], type="bar")
        yield figure(f"Risk contributions{some}", categories("asset"), percent("contribution to CVaR"), [bars])
