"""Backtests on their common dates: the verdict, wealth, drawdown and weights."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar

import numpy as np
import pandas as pd

from robustsim.metrics.block_bootstrap import FEWEST_ROWS
from robustsim.plots import Figure
from robustsim.studies.reviews import choosing, costs, rates, stability, twins
from robustsim.studies.reviews.base import Formats, Question, Review, Verdict
from robustsim.studies.reviews.comparison import Entrants, compare
from robustsim.studies.reviews.finding import Finding
from robustsim.studies.reviews.history import History
from robustsim.studies.reviews.remeasured import remeasured
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.series import Backtests, span

_RETURNS = ("annual_return", "mean_annual_return")
_BESIDE_COSTS = ("annual_return", "sharpe", "tracking_error")


class BacktestReview(Review):
    headline: ClassVar[tuple[str, ...]] = (
        "sharpe",
        "annual_return",
        "annual_volatility",
        "max_drawdown",
        "cvar",
        "information_ratio",
        "turnover",
    )
    formats = Formats(
        percent=(*_RETURNS, "annual_volatility", "max_drawdown", "cvar", "var", "turnover", "risk_free_rate"),
        ratios=("sharpe", "sharpe_difference", "information_ratio", "deflated_sharpe", "confidence_set_pvalue"),
    )
    question = "Does any strategy beat its benchmark?"
    selects = True
    counts_trials = True
    edge = "sharpe_difference"
    reward, risks = "annual_return", ("annual_volatility", "cvar", "var", "max_drawdown")
    weights_name = "mean weight over the decisions"
    interval_note = (
        "Small figures are 95% intervals for each run alone: they do not allow for the number of runs. Under the "
        "drawdown they are its range over reshuffled histories, which is no bound on the next one."
    )

    @classmethod
    def alike(cls, runs: Runs) -> list[Runs]:
        """The same data, frequency and riskless rate, measured on the same dates."""
        sources: dict[str, str] = {}  # settings that differ may yet give the very same data
        groups = runs.split(lambda run: sources.setdefault(runs.data[run]["fingerprint"], runs.source(run)))
        paces = runs.summary["periods_per_year"]
        return [each for group in groups for same in group.split(paces.__getitem__) for each in _on_shared_dates(same)]

    @classmethod
    def rank_runs(cls, runs: Runs) -> Runs:
        """The ruined come last, after even those with no Sharpe ratio."""
        summary = super().rank_runs(runs).summary
        return replace(runs, summary=summary.sort_values("ruined", kind="stable") if "ruined" in summary else summary)

    @property
    def caption(self) -> str:
        notes = [super().caption + self.runs.cost_note]
        if "own_dates" in self.runs.summary:
            dates = self.tested.dates
            notes.append(
                f"All but turnover is measured on the {len(dates):,} dates that the runs share, {span(dates)}."
            )
        if self.runs.summary["tail"].nunique() > 1:
            notes.append("CVaR is at each run's own tail.")
        return " ".join(notes)

    @property
    def remarks(self) -> dict[str, str]:
        rows = self.runs.summary.filter(["own_dates", "ruined", "sharpe"]).to_dict("index")
        on_seeds = super().remarks
        return {str(run): remark for run, row in rows.items() if (remark := _remark(row, on_seeds.get(str(run))))}

    def judge(self) -> Verdict:
        runs, summary = self.runs, self.runs.summary
        entrants = Entrants(
            runs.tried,
            frozenset(summary.index[summary["ruined"] > 0]),
            runs.earlier_trial_count,
            runs.cost_free,
            rates.apply_max_rate(runs, self.tested) if runs.is_rate_unset else None,
            runs.get_benchmark_name,
        )
        verdict = compare(self.tested, float(summary["periods_per_year"].iloc[0]), runs.benchmark, entrants)
        break_even = costs.describe_break_even(runs, verdict.winner) if verdict.winner else ""
        findings = () if verdict.table is None else self._findings
        rate = "" if verdict.table is None else f"Riskless rate: {self.runs.riskless_rate}."
        statistics = verdict.statistics | {name: value for each in findings for name, value in each.statistics.items()}
        caveats = costs.capacity(self.runs), costs.misaccounted(self.runs, halts=True)
        added = break_even, rate, *(each.sentence for each in findings if each.leads or self._is_alone), *caveats
        sentence = " ".join(filter(None, (verdict.sentence, *added)))
        details = (*verdict.details, *costs.break_even(runs))
        return replace(verdict, sentence=sentence, details=details, statistics=statistics)

    def questions(self) -> Iterator[Question]:
        yield from self._history.questions()
        yield from (question for each in self._findings for question in each.questions)
        yield from costs.questions(self.runs, self._own_figures)

    def files(self) -> dict[str, pd.DataFrame]:
        return {name: table for each in self._findings for name, table in each.files.items()}

    def details(self, run: str) -> Iterator[Figure]:
        return self._history.details(run)

    def sketch(self, run: str) -> Iterator[Figure]:
        return self._history.sketch(run)

    def weights(self, run: str) -> "pd.Series[float]":
        return self._history.mean_weights(run)

    @cached_property
    def _is_alone(self) -> bool:
        """Whether the sweep has no other group of backtests, with a verdict of its own to print."""
        own = {*self.runs.names, *self.runs.run_names}
        return all(run in own or config["study"]["name"] != self.study for run, config in self.runs.configs.items())

    @cached_property
    def _findings(self) -> tuple[Finding, ...]:
        parts = twins.find, choosing.find, stability.by_period
        return *(find(self.runs, self.tested) for find in parts), stability.by_day(self.runs)

    @cached_property
    def _history(self) -> History:
        return History(self.runs, self.tested)

    @property
    def _own_figures(self) -> pd.DataFrame:
        """The summary, with what stands beside a run's costs measured on the same rows as they are."""
        summary = self.runs.summary
        return summary.assign(**{name: summary[f"own_{name}"] for name in _BESIDE_COSTS if f"own_{name}" in summary})

    @cached_property
    def tested(self) -> Backtests:
        runs = self.runs
        if runs.unpooled is None:
            return runs.tested or Backtests.read(runs.stored.folder, runs.names)
        replicates = [runs.get_replicates(name) for name in runs.names]
        names, stored = [run for group in replicates for run in group], runs.unpooled.tested
        by_seed = stored.in_order(names) if stored else Backtests.read(runs.stored.folder, names)
        return by_seed.pool(runs.names, [len(group) for group in replicates])


def _on_shared_dates(runs: Runs) -> list[Runs]:
    """Ranked on the dates that they share, or apart if those are too few. Format 1 is measured anew in any case."""
    summary = runs.summary
    by_dates = runs.split(lambda run: (runs.data[run]["fingerprint"], summary["periods"][run]))
    if len(by_dates) == 1 and "ruined" in summary and summary["ruined"].notna().all():
        return [_ranked(runs, summary)]
    tested = Backtests.read(runs.stored.folder, runs.names)
    if tested.cut and len(tested.dates) < FEWEST_ROWS:
        own_dates = dict(zip(tested.runs, tested.spans, strict=True))
        if len(apart := runs.split(own_dates.__getitem__)) == 1:
            apart = by_dates
        return [each for group in apart for each in _on_shared_dates(group)]

    own: dict[str, Any] = {f"own_{name}": summary.get(name, np.nan) for name in _BESIDE_COSTS}
    own |= {"own_dates": list(tested.spans)} if tested.cut else {}
    ranked = _ranked(runs, remeasured(summary, tested).assign(**own))
    return [replace(ranked, tested=tested.in_order(ranked.names))]


def _ranked(runs: Runs, summary: pd.DataFrame) -> Runs:
    return BacktestReview.rank_runs(replace(runs, summary=summary))


def _remark(row: Mapping[Hashable, Any], seed_remark: str | None) -> str:
    remarks = [f"ran {row['own_dates']}"] if "own_dates" in row else []
    if seed_remark:
        remarks.append(seed_remark)
    if row["ruined"]:
        remarks.append("lost all its capital")
    elif pd.isna(row["sharpe"]):
        remarks.append("not ranked")
    return "; ".join(remarks)
