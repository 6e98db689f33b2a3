"""Backtests across simulated paths.

Paths can show what follows from a law, and never that the law is true. So the verdict makes no test across them.
"""

import json
import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from robustsim import plots
from robustsim.errors import counted
from robustsim.metrics.intervals import growth_with_interval
from robustsim.metrics.selection import SIGNIFICANCE
from robustsim.plots import COLOURS, Figure, band, figure, line
from robustsim.registry import options
from robustsim.studies.reviews import costs, rates
from robustsim.studies.reviews.base import Formats, Question, Review, Verdict
from robustsim.studies.reviews.runs import Runs

_SOLVER_NOISE = 1e-5
_MOST_BOXES = 15
_LEVELS = [0.05, 0.25, 0.5, 0.75, 0.95]
_SHORT_PATH = 60
_CONDITIONS = {
    "fitted": "with the sample's means and covariances",
    "shrunk": "with shrunk means and the sample's covariances",
    "equal": "with equal means and the sample's covariances",
}


class MonteCarloReview(Review):
    headline = (
        "sharpe",
        "sharpe_se",
        "annual_return",
        "annual_volatility",
        "max_drawdown",
        "periods",
        "information_ratio",
        "beats_benchmark",
    )
    formats = Formats(
        percent=("annual_return", "mean_annual_return", "annual_volatility", "max_drawdown", "cvar", "beats_benchmark"),
        ratios=("sharpe", "sharpe_se", "sharpe_difference", "information_ratio"),
    )
    question = "If the simulated law were true, which strategy would lead?"
    edge = "sharpe_difference"
    reward, risks = "annual_return", ("annual_volatility", "cvar", "max_drawdown")
    seed_selects_data = seed_errors_are_independent = True
    interval_name = "95% intervals of simulation error"
    interval_note = (
        "Small figures are 95% intervals of simulation error alone. More paths narrow them, and bring the fitted "
        "law no nearer to the truth."
    )

    @classmethod
    def alike(cls, runs: Runs) -> list[Runs]:
        """Another law, other means, another horizon or other data is another world. Leads over cash rank apart."""

        def world(run: str) -> tuple[object, ...]:
            study = runs.configs[run]["study"]
            law = json.dumps(study.get("law"), sort_keys=True)
            length = runs.summary["periods"][run], study.get("periods_per_year")
            return runs.data[run]["fingerprint"], law, _asset_means(runs, run), length, run in runs.cash_benchmarked

        return replace(runs, summary=_with_growth_rates(runs).join(_edges_by_means(runs))).split(world)

    @property
    def caption(self) -> str:
        rows = int(self.runs.summary["periods"].iloc[0])
        short = " Paths so short inflate Sharpe ratios, and understate volatility and CVaR." * (rows < _SHORT_PATH)
        return (
            f"{super().caption} Annual return is the growth rate over all paths. The rest, drawdown included, are "
            f"means over paths of {rows:,} rows (periods); errors are simulation error alone.{short}"
            f"{self.runs.cost_note}"
        )

    def judge(self) -> Verdict:
        summary = self.runs.summary
        if "sharpe_difference" not in summary or summary["sharpe_difference"].isna().all():
            return Verdict("No verdict: no path gives both a strategy and its benchmark a Sharpe ratio.")
        gains = self.distinct_summary["sharpe_difference"]
        # The benchmark itself, run as a strategy, would hide how far the others trail it.
        rivals = gains[gains.abs() > _SOLVER_NOISE]
        best = str((rivals if len(rivals) else gains).idxmax())
        if self.runs.is_rate_unset and len(rivals) and (request := self._request_rate(best, rivals)):
            sentences = [request]
        else:
            break_even = costs.describe_break_even(self.runs, best) * bool(gains[best] > _SOLVER_NOISE)
            sentences = [self._finding(best), break_even, self._side_by_side(best)]
        sentences.append(self._evidence_on_means(best))
        details = (f"{each} It holds for that law only." for each in costs.break_even(self.runs))
        added = costs.capacity(self.runs), costs.misaccounted(self.runs, halts=False)
        return Verdict(" ".join(filter(None, (*sentences, *added))), tuple(details))

    def overview(self) -> Iterator[Figure]:
        """One history is one path, so their spread says more of it than the error of their mean."""
        best = self.runs.summary.head(_MOST_BOXES).reindex(columns=["sharpe_difference"]).dropna()
        leads = {run: self.runs.table(run, "paths")["sharpe_difference"] for run in best.index}
        if leads and max(map(len, leads.values())) > 1:
            quantiles = pd.DataFrame({run: each.quantile(_LEVELS) for run, each in leads.items()}).T
            title = plots.among_best("Spread over the paths: quartiles, 5% and 95%", len(self.runs), len(leads))
            yield plots.boxes(title, "Sharpe ratio less the benchmark's, on one path", quantiles)

    def questions(self) -> Iterator[Question]:
        return costs.questions(self.runs, self.runs.summary)

    def details(self, run: str) -> Iterator[Figure]:
        return _fan(self.runs.table(run, "wealth"))

    def _request_rate(self, best: str, gains: pd.Series[float]) -> str:
        """Return a request for `data.risk_free` if `best`, or who leads the benchmark, changes with the rate."""
        names, exposures = list(gains.index), rates.get_net_exposures(self.runs.summary.loc[gains.index])
        shifts = []
        for run, exposure in zip(names, exposures, strict=True):
            paths = self.runs.table(run, "paths")
            if "tracking_error" not in paths:
                return ""
            benchmark_slope = (
                0.0 if run in self.runs.cash_benchmarked else 1 / rates.recover_benchmark_volatility(paths)
            )
            shifts.append((benchmark_slope - exposure / paths["annual_volatility"]).mean())
        # Paths do not record their rows per year. The continuous rate is within 0.2% of a monthly or daily one.
        at_max_rate = gains.to_numpy() + math.log1p(rates.MAX_RATE) * np.array(shifts)
        opening, basis = f"If {self._law(best)} were the truth", ", before costs," * bool(self.runs.cost_note)
        if not rates.is_leader(at_max_rate, names.index(best)):
            return f"{opening}, which strategy has the highest mean Sharpe ratio{basis} {rates.RATE_REQUEST}."
        if (gains[best] > 0) != (at_max_rate[names.index(best)] > 0):
            return f"{opening}, whether any strategy leads {self.runs.benchmark}{basis} {rates.RATE_REQUEST}."
        return ""

    def _finding(self, best: str) -> str:
        summary, benchmark = self.distinct_summary, self.runs.benchmark
        row, by_path = summary.loc[best].to_dict(), self.runs.table(best, "paths")["sharpe_difference"].dropna()
        ahead = int((summary["sharpe_difference"] > _SOLVER_NOISE).sum())
        opening = (
            f"If {self._law(best)} were the truth, {ahead or 'none'} of "
            f"{counted(len(summary), 'strategy', 'strategies')} would lead {benchmark} on mean Sharpe ratio"
        )
        basis = ", before costs" * (best in self.runs.cost_free)
        if abs(row["sharpe_difference"]) <= _SOLVER_NOISE:
            return f"{opening}{basis}: there is no difference."
        return (
            f"{opening} over these paths{basis}. The {'largest difference' if ahead else 'nearest that differs'} is "
            f"{row['sharpe_difference']:+.3f} (simulation error {self.readable('sharpe', row['sharpe_difference_se'])})"
            f", for {best}, which has the higher Sharpe ratio on {(by_path > _SOLVER_NOISE).mean():.0%} of paths and "
            f"ends richer on {row['beats_benchmark']:.0%}. This holds for that law only, and more paths make it no "
            "surer of the real world."
        )

    def _law(self, run: str) -> str:
        data, means = self.runs.configs[run]["data"]["name"], _asset_means(self.runs, run)
        if own_law := getattr(options("data").get(data), "own_law", None):
            return str(own_law)
        if data == "var":
            return "the given law" if means == "fitted" else f"the given law, with {means} means,"
        return f"the fitted law, {_CONDITIONS[means]},"

    def _side_by_side(self, run: str) -> str:
        row = self.runs.summary.loc[run].to_dict()
        edges = {means: edge for means in _CONDITIONS if not math.isnan(edge := row.get(f"edge_if_{means}", math.nan))}
        if len(edges) < 2:
            return ""
        (first, most), *_, (last, least) = edges.items()
        listed = ", ".join(f"{edge:+.3f} with {means} means" for means, edge in edges.items())
        return (
            f"On the same paths its difference is {listed}: so {most - least:+.3f} comes from taking the {first} "
            f"means as true, rather than {last} ones."
        )

    def _evidence_on_means(self, run: str) -> str:
        row = self.runs.summary.loc[run].to_dict()
        if math.isnan(pvalue := row.get("equal_means_pvalue", math.nan)):
            return "Whether the assets' means really differ was not tested."
        if pvalue <= SIGNIFICANCE:
            finding = (
                f"The data shows that the assets' means differ (p = {pvalue:.2g}), though a sample overstates how far"
            )
        else:
            finding = (
                f"The data cannot tell the assets' means apart (p = {pvalue:.2g}), so an edge that rests on them may "
                "be the sample's noise"
            )
        compared = _asset_means(self.runs, run) != "fitted" or self._side_by_side(run)
        return f"{finding}." if compared else f"{finding}: compare study.asset_means=fitted,shrunk,equal."


def _asset_means(runs: Runs, run: str) -> str:
    return str(runs.configs[run]["study"].get("asset_means", "fitted"))


def _edges_by_means(runs: Runs) -> pd.DataFrame:
    """For each run, the Sharpe differences of the runs that match it in all but `study.asset_means`."""
    families: dict[str, dict[str, float]] = {}
    edges = {}
    for run, edge in runs.summary.reindex(columns=["sharpe_difference"])["sharpe_difference"].items():
        config = runs.configs[str(run)]
        family = json.dumps({**config, "study": {**config["study"], "asset_means": None}}, sort_keys=True)
        edges[run] = families.setdefault(family, {})
        edges[run][f"edge_if_{_asset_means(runs, str(run))}"] = edge
    return pd.DataFrame.from_dict(edges, orient="index")


def _with_growth_rates(runs: Runs) -> pd.DataFrame:
    """Format 1 stored the mean of the paths' annualised returns, which overstates growth."""
    summary = runs.summary.copy()
    for run in runs.names:
        if runs.format_version(run) == 1:
            with np.errstate(divide="ignore"):
                log_growth = np.log1p(runs.table(run, "paths")["annual_return"].to_numpy())
            for name, value in growth_with_interval("annual_return", log_growth).items():
                summary.loc[run, name] = value
    return summary


def _fan(wealth: pd.DataFrame) -> Iterator[Figure]:
    rows = [int(row) for row in wealth.index]
    traces = [
        band("5% to 95% of paths", rows, wealth["q05"], wealth["q95"], COLOURS[4]),
        band("25% to 75%", rows, wealth["q25"], wealth["q75"], COLOURS[0]),
        line("median", rows, wealth["q50"], line={"color": COLOURS[0]}),
    ]
    yield figure("Wealth across simulated paths", "rows since the start", "wealth per unit invested", traces)
