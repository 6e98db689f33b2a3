"""Backtests on random subsets of one history. The samples overlap, so the tests count dates, and never samples."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np
import pandas as pd

from robustsim import plots
from robustsim.arrays import Floats
from robustsim.errors import counted
from robustsim.metrics import selection
from robustsim.metrics.block_bootstrap import FEWEST_ROWS
from robustsim.metrics.copies import find_first_copies, project_columns
from robustsim.metrics.superiority import run_superiority_test
from robustsim.plots import COLOURS, Figure, figure, trace
from robustsim.stages import counting
from robustsim.studies.reviews import rates
from robustsim.studies.reviews.base import Formats, Question, Review, Table, Verdict
from robustsim.studies.reviews.comparison import describe_sharpe
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.significance import NO_EDGE_CAVEAT, assess_significance, describe_trials

_MOST_BOXES = 15
_MOST_POINTS = 1000
_SOLVER_NOISE = 1e-5
_COPY_TOLERANCE = 1e-4  # between the terms of two runs, which are in standard deviations
_LEAD = "Sharpe ratio less the benchmark's"
_BEST_IN, _IN_SET = "samples led", "confidence_set_pvalue"


class SubsetsReview(Review):
    headline = ("sharpe", "annual_return", "annual_volatility", "max_drawdown", "cvar", "turnover", "samples_ahead")
    formats = Formats(
        percent=(*headline[1:], "mean_annual_return"),
        ratios=("sharpe", "sharpe_difference"),
    )
    question = "Does an edge hold on other assets and in other periods?"
    edge = "sharpe_difference"
    seed_selects_data = counts_trials = True
    reward, risks = "annual_return", ("annual_volatility", "max_drawdown")
    interval_note = (
        "Small figures are 95% intervals for each run alone. They allow for the samples' overlap, and not for the "
        "number of runs."
    )

    @classmethod
    def alike(cls, runs: Runs) -> list[Runs]:
        """Samples of the same size, tested on the same rows. `seed_selects_data` separates other seeds."""
        sizes = runs.summary[["sample_assets", "periods", "window", "periods_per_year"]].to_dict("index")

        def draws(run: str) -> tuple[object, ...]:
            config = runs.configs[run]
            keys = (config["study"][key] for key in ("samples", "lag", "max_halt"))
            return runs.data[run]["fingerprint"], *keys, *sizes[run].values()

        return runs.split(draws)

    @property
    def caption(self) -> str:
        return (
            f"{super().caption} The Sharpe ratio and the annual return are over all rows of all samples, and the rest "
            f"are means over the samples.{self.runs.cost_note}"
        )

    @property
    def remarks(self) -> dict[str, str]:
        ruined = self.runs.summary["ruined_samples"]
        on_ruin = {str(run): f"ruined in {counted(int(count), 'sample')}" for run, count in ruined[ruined > 0].items()}
        return super().remarks | on_ruin

    def judge(self) -> Verdict:
        summary, tried, gains = self.runs.summary, self.runs.tried, self._drop_copies(self._by_date["gain"])
        if len(gains) < FEWEST_ROWS:
            return Verdict(
                f"No verdict: the samples test {counted(len(gains), 'date')}, and a test needs {FEWEST_ROWS}."
            )
        if gains.columns.empty:
            return Verdict("No verdict: no run can be set against its benchmark, for a ruin or for want of variation.")
        copy_count = self._by_date["gain"].shape[1] - gains.shape[1]
        trial_count = tried - copy_count + self.runs.earlier_trial_count
        names, terms, untested_count = list(gains.columns), gains.to_numpy(), trial_count - gains.shape[1]
        sharpe_shifts, gain_shifts = self._compute_rate_shifts(names)
        significance = assess_significance(
            run_superiority_test(terms, untested_count),
            (lambda: run_superiority_test(terms + gain_shifts, untested_count)) if self.runs.is_rate_unset else None,
        )
        has_leader = rates.is_leader(summary["sharpe"][names].to_numpy() + sharpe_shifts, 0)
        statistics = {"spa_pvalue": significance.pvalue}
        if len(self._set_pvalues) > 1:
            statistics["confidence_set_size"] = int((self._set_pvalues >= selection.SIGNIFICANCE).sum())

        details = [
            f"All samples come from one history, so the test counts its {len(gains):,} tested dates. More samples "
            "only average out which assets and periods were drawn, and say nothing of assets outside the data."
        ]
        winner = None if significance.winner is None else names[significance.winner]
        if winner is not None:
            benchmark, trials = self.runs.get_benchmark_name(winner), counted(trial_count, "strategy", "strategies")
            finding = f"{winner} beats {benchmark} by more than luck, allowing for {trials} tried and for the overlap"
            figures = f"{self._describe_sharpe(winner)}; "
            sentences = [self._describe_share_ahead(winner, "It"), self._describe_break_even(winner)]
        else:
            finding = significance.describe_no_winner(names[0], tried, self.runs.benchmark)
            figures, sentences = "before costs; " * bool(self.runs.cost_note), []
            details.append(NO_EDGE_CAVEAT)
        if significance.pvalue_at_zero_rate is None:
            finding += ", allowing for the overlap" * (winner is None)
            if not has_leader:
                sentences.append(f"Which run has the highest Sharpe ratio {rates.RATE_REQUEST}.")
            elif winner is None:
                figures = f"best {self._describe_sharpe(names[0])}; "
                sentences.append(self._describe_share_ahead(names[0], f"The best, {names[0]}," if tried > 1 else "It"))
        if untested := len(summary) - copy_count - gains.shape[1]:
            sentences.append(f"Not tested, for a ruin or for want of variation: {counted(untested, 'run')}.")
        sentences += describe_trials(copy_count, self.runs.earlier_trial_count)
        answer = f"Over {self._samples_in_words}, {finding} ({figures}{significance.describe_test()})."
        return Verdict(" ".join(filter(None, (answer, *sentences))), tuple(details), statistics, winner=winner)

    def _describe_sharpe(self, run: str) -> str:
        sharpe, benchmark_sharpe = (float(self.runs.summary[name][run]) for name in ("sharpe", "benchmark_sharpe"))
        return describe_sharpe(sharpe, benchmark_sharpe, self.runs.get_benchmark_name(run), run in self.runs.cost_free)

    def _describe_share_ahead(self, run: str, subject: str) -> str:
        if math.isnan(self.runs.summary["sharpe_difference"][run]):
            return ""
        share = self.runs.summary["samples_ahead"][run]
        return f"{subject} is ahead in {share:.0%} of the samples, which share their rows, so that share is no test."

    def _describe_break_even(self, run: str) -> str:
        """Samples do not record the benchmark's trades. Leaving its costs as they are gives a lower bound."""
        row = self.runs.summary.loc[run].to_dict()
        first_purchase = row["gross_exposure"] * row["periods_per_year"] / row["periods"]
        surplus = row["sharpe_difference"] * row["annual_volatility"] + row["spread_cost"]
        if not (cost := surplus / (2 * row["annual_turnover"] + first_purchase)) > 0:
            return ""
        return f"Its break-even cost in Sharpe ratio is about {1e4 * cost:,.0f} basis points per unit traded, or more."

    def _compute_rate_shifts(self, names: list[str]) -> tuple[Floats, Floats]:
        """Return what `rates.MAX_RATE` adds to each annual Sharpe ratio and each gain per row; 0 if a rate is set."""
        if not self.runs.is_rate_unset:
            return np.zeros(len(names)), np.zeros(len(names))
        periods_per_year = float(self.runs.summary["periods_per_year"].iloc[0])
        variances = []
        for run in names:
            samples = self.runs.table(run, "samples")
            volatilities = samples["annual_volatility"], rates.recover_benchmark_volatility(samples)
            variances.append([(volatility**2).mean() for volatility in volatilities])
        slopes, benchmark_slopes = rates.convert_max_rate(periods_per_year) * periods_per_year / np.sqrt(variances).T
        sharpe_shifts = -slopes * rates.get_net_exposures(self.runs.summary.loc[names])
        benchmark_slopes[[run in self.runs.cash_benchmarked for run in names]] = 0.0
        return sharpe_shifts, (sharpe_shifts + np.nan_to_num(benchmark_slopes)) / math.sqrt(periods_per_year)

    def overview(self) -> Iterator[Figure]:
        best = self.runs.summary.dropna(subset="sharpe_difference_q50").head(_MOST_BOXES)
        if best.empty or best["samples"].max() < 2:
            return
        quantiles = best[[f"sharpe_difference_q{level}" for level in ("05", "25", "50", "75", "95")]]
        title = plots.among_best("Spread over the samples: quartiles, 5% and 95%", len(self.runs), _MOST_BOXES)
        yield plots.boxes(title, _LEAD, quantiles)

    def questions(self) -> Iterator[Question]:
        if len(pvalues := self._set_pvalues) < 2:
            return
        sharpe = pd.DataFrame(
            {
                run: self.runs.table(run, "samples")["sharpe"].to_numpy()
                for run in counting(pvalues.index, "Reading the samples")
            }
        )
        leads = sharpe.ge(sharpe.max(axis=1) - _SOLVER_NOISE, axis=0)
        rows = pd.DataFrame({_BEST_IN: leads.div(leads.sum(axis=1), axis=0).mean(), _IN_SET: pvalues})
        note = (
            "The share of samples in which a run has the highest Sharpe ratio, with ties shared, and the level below "
            "which it is in the model confidence set. Only the second allows for the samples' overlap."
        )
        yield Question(
            "Can the runs be told from each other?",
            f"On the same samples, {(pvalues >= selection.SIGNIFICANCE).sum()} of {len(pvalues)} runs cannot be told "
            "from the best, at 95%.",
            tables=[Table("Run against run", note, rows.rename_axis("run"), Formats((_BEST_IN,), (), (_IN_SET,)))],
        )

    def details(self, run: str) -> Iterator[Figure]:
        samples = self.runs.table(run, "samples").head(_MOST_POINTS).dropna(subset="sharpe_difference")
        if (samples["sharpe_difference"].abs() > _SOLVER_NOISE).any():
            style = {"mode": "markers", "text": plots.plain(samples["assets"]), "marker": {"color": COLOURS[0]}}
            points = trace("", samples["first_tested"].astype(str), samples["sharpe_difference"], **style)
            yield figure("Each sample's lead", "first tested date", _LEAD, [points])

    @property
    def _samples_in_words(self) -> str:
        run, dates = self.runs.names[0], self._by_date["gain"].index
        assets, rows = (int(self.runs.summary[name][run]) for name in ("sample_assets", "periods"))
        sample_count = self.runs.configs[run]["study"]["samples"] * len(self.runs.get_replicates(run))
        return (
            f"{counted(sample_count, 'sample')} of {counted(assets, 'asset')} and "
            f"{counted(rows, 'tested row')}, drawn from {dates[0]} to {dates[-1]}"
        )

    @cached_property
    def _by_date(self) -> dict[str, pd.DataFrame]:
        """The terms of the Sharpe ratio and of its lead, with a column for each run that has them."""
        columns: dict[str, dict[str, Floats]] = {"sharpe": {}, "gain": {}}
        for run in counting(self.runs.names, "Reading the pooled returns"):
            pooled = _pool_terms(
                [self.runs.stored.table(seed_run, "pooled") for seed_run in self.runs.get_replicates(run)]
            )
            for name, found in columns.items():
                if np.isfinite(terms := pooled[name].to_numpy(float)).all():
                    found[run] = terms
        return {name: pd.DataFrame(found, pooled.index.astype(str)) for name, found in columns.items()}

    def _drop_copies(self, terms: pd.DataFrame) -> pd.DataFrame:
        """Return `terms` with only the first by name of the runs that are equal but for rounding."""
        names = sorted(terms.columns)
        if len(names) < 2:
            return terms
        tables = (table.reindex(columns=names).fillna(0.0).to_numpy() for table in self._by_date.values())
        first_copies = find_first_copies(np.vstack([project_columns(table) for table in tables]), _COPY_TOLERANCE)
        return terms.loc[:, terms.columns.isin([names[index] for index in first_copies])]

    @cached_property
    def _set_pvalues(self) -> "pd.Series[float]":
        terms = self._drop_copies(self._by_date["sharpe"])
        if terms.columns.empty or len(terms) < FEWEST_ROWS:
            return pd.Series(dtype=float)
        return pd.Series(selection.confidence_set_pvalues(terms.to_numpy()), terms.columns)


def _pool_terms(tables: list[pd.DataFrame]) -> pd.DataFrame:
    """Return the terms by date of several seeds' samples together. A date that a seed did not draw adds no error."""
    if len(tables) == 1:
        return tables[0]
    errors = pd.concat([(table - table.mean()) / len(table) for table in tables]).groupby(level=0).sum(skipna=False)
    if errors.index.astype(str).str.isdecimal().all():
        errors = errors.sort_index(key=lambda labels: labels.astype(int))
    return errors * len(errors) / len(tables) + pd.DataFrame([table.mean() for table in tables]).mean(skipna=False)
