"""Which of a sweep's backtests are really better, allowing for how many were tried."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd

from robustsim.arrays import Flags, Floats, Ints, by_columns
from robustsim.errors import counted
from robustsim.metrics import selection
from robustsim.metrics.block_bootstrap import FEWEST_ROWS
from robustsim.metrics.performance import annual_return, sharpe_ratio
from robustsim.metrics.power import POWER, compute_detectable_means, estimate_required_rows
from robustsim.metrics.superiority import SuperiorityTest, run_superiority_test
from robustsim.stages import reached
from robustsim.studies.reviews.base import Verdict
from robustsim.studies.reviews.rates import RATE_REQUEST, is_leader
from robustsim.studies.reviews.series import Backtests, span
from robustsim.studies.reviews.significance import NO_EDGE_CAVEAT, assess_significance, describe_trials

_TESTING = "Testing the runs"
_AGES = 10_000


@dataclass(frozen=True)
class Entrants:
    """What the series on the common dates do not show."""

    tried: int
    """With the runs that failed."""
    ruined: frozenset[str] = frozenset()
    earlier_trial_count: int = 0
    cost_free: frozenset[str] = frozenset()
    """The runs whose returns are before costs."""
    at_max_rate: Backtests | None = None
    """If no risk-free rate is set: the series at the highest plausible one."""
    get_benchmark_name: Callable[[str], str] | None = None
    """Names a run's own benchmark, where the runs do not share one."""


def compare(tested: Backtests, periods_per_year: float, benchmark: str, entrants: Entrants) -> Verdict:
    """Only survivors with a Sharpe ratio are tested, and every run that was tried counts against them."""
    survived = np.array([run not in entrants.ruined for run in tested.runs])
    contending = survived & np.isfinite(tested.measure_strategies(_measure_sharpe, np.arange(len(survived))))
    if obstacle := _obstacle(tested, survived, contending, benchmark):
        verdict = Verdict(f"No verdict: {obstacle}.")
    else:
        verdict = _contest(tested, contending, periods_per_year, benchmark, entrants)

    sentences = [verdict.sentence]
    if survived.any() and (ruined := len(entrants.ruined)):
        sentences.append(f"{ruined} of the {entrants.tried} lost all {'its' if ruined == 1 else 'their'} capital.")
    if contending.any() and (still := int(np.sum(survived & ~contending))):
        sentences.append(f"Not ranked, for an excess return that varies by rounding at most: {counted(still, 'run')}.")
    return replace(verdict, sentence=" ".join(sentences))


def _obstacle(tested: Backtests, survived: Flags, contending: Flags, benchmark: str) -> str | None:
    if not survived.any():
        who = (
            f"all {len(survived)} strategies lost all their" if len(survived) > 1 else f"{tested.runs[0]} lost all its"
        )
        return f"{who} capital"
    if len(tested.dates) < FEWEST_ROWS:
        return f"the backtests have {counted(len(tested.dates), 'row')}, and a test needs {FEWEST_ROWS}"
    if not contending.any():
        return "no run that survived has a Sharpe ratio, since their excess returns vary by rounding at most"
    if np.any(tested.benchmarks.min(axis=0)[contending] <= -1):
        return f"{benchmark} lost all capital, which leaves no Sharpe ratio to beat"
    return None


def _contest(
    tested: Backtests, contending: Flags, periods_per_year: float, benchmark: str, entrants: Entrants
) -> Verdict:
    """Runs with equal returns are one trial, so each statistic is computed on the first of them by name."""
    first_copies = np.where(contending[tested.first_copies], tested.first_copies, np.arange(len(contending)))
    columns = np.unique(first_copies[contending])
    runs, annualization = [tested.runs[column] for column in columns], math.sqrt(periods_per_year)
    copy_count = len(tested.runs) - len(np.unique(np.where(contending, first_copies, tested.first_copies)))
    trial_count = entrants.tried - copy_count + entrants.earlier_trial_count

    reached(_TESTING, 0, 2)
    run_test = partial(_test_superiority, columns=columns, untested_count=trial_count - len(columns))
    test, at_max_rate = run_test(tested), entrants.at_max_rate
    significance = assess_significance(test, None if at_max_rate is None else partial(run_test, at_max_rate))
    reached(_TESTING, 1, 2)
    table, statistics = _compare_runs(tested, columns, trial_count, annualization)
    statistics = {"spa_pvalue": significance.pvalue} | statistics

    best = int(table["sharpe"].to_numpy().argmax())
    has_leader = at_max_rate is None or is_leader(at_max_rate.measure_strategies(_measure_sharpe, columns), best)
    is_rate_dependent = not has_leader or significance.pvalue_at_zero_rate is not None
    details = _details(runs[best] if has_leader else None, len(runs), trial_count, statistics)
    get_benchmark_name = entrants.get_benchmark_name or (lambda _: benchmark)

    def describe_figures(index: int) -> str:
        run, (sharpe, benchmark_sharpe) = runs[index], table[["sharpe", "benchmark_sharpe"]].iloc[index]
        return describe_sharpe(sharpe, benchmark_sharpe, get_benchmark_name(run), run in entrants.cost_free)

    winner, sentences = None, []
    if significance.winner is not None:
        winner, trials = runs[significance.winner], counted(trial_count, "strategy", "strategies")
        finding = f"{winner} beats {get_benchmark_name(winner)} by more than luck, allowing for {trials} tried"
        figures = f"{describe_figures(significance.winner)}; "
    else:
        finding = significance.describe_no_winner(runs[0], entrants.tried, benchmark)
        figures = (
            "before costs; " * entrants.cost_free.issuperset(runs)
            if is_rate_dependent
            else f"best {describe_figures(best)}; "
        )
        details.append(NO_EDGE_CAVEAT)
    if not has_leader and significance.pvalue_at_zero_rate is None:
        sentences.append(f"Which run has the highest Sharpe ratio {RATE_REQUEST}.")
    if winner is None and significance.pvalue_at_zero_rate is None and np.isfinite(test.standard_errors).any():
        sentence, power_statistics = _describe_power(test, runs, periods_per_year, names_run=has_leader)
        statistics |= power_statistics
        sentences.append(sentence)
        details.append(
            f"The edge that could have been shown is the one that the test would find {POWER:.0%} of the time. It is "
            "larger for a run that strays further from its benchmark. The best of many is flattered by luck, so its "
            "true edge probably needs longer than its observed one."
        )

    dates = span(tested.dates)
    dates = f"On the {len(tested.dates):,} dates that the runs share, {dates}" if tested.cut else f"From {dates}"
    answer = f"{dates}, {finding} ({figures}{significance.describe_test()})."
    sentences += describe_trials(copy_count, entrants.earlier_trial_count)
    table = table.set_axis(columns).reindex(np.where(contending, first_copies, -1))
    table = table.set_axis(pd.Index(tested.runs, name="run"))
    table["risk_free_rate"] = by_columns(lambda rates: annual_return(rates.T, periods_per_year), tested.risk_free)
    return Verdict(" ".join((answer, *sentences)), tuple(details), statistics, table, winner)


def _test_superiority(tested: Backtests, columns: Ints, untested_count: int) -> SuperiorityTest:
    def select_excess(table: Floats) -> Floats:
        if table.strides[1] or tested.risk_free.strides[1]:
            return by_columns(np.subtract, table, tested.risk_free, only=columns)
        return np.broadcast_to(table[:, :1] - tested.risk_free[:, :1], (len(table), len(columns)))

    excess_returns = select_excess(tested.returns), select_excess(tested.benchmarks)
    return run_superiority_test(tested.measure_strategies(sharpe_gains, columns), untested_count, excess_returns)


def _compare_runs(
    tested: Backtests, columns: Ints, trial_count: int, annualization: float
) -> tuple[pd.DataFrame, dict[str, float]]:
    """Return the statistics that set the runs against each other: a row per entry of `columns`, and those of all."""
    sharpe = tested.measure_strategies(_measure_sharpe, columns) * annualization
    benchmark_sharpe = tested.measure_strategies(lambda _, returns, rates: _sharpe(returns, rates), columns)
    excess, seed_counts = tested.measure_replicates(lambda returns, _, rates: returns - rates, columns)
    deflated = selection.average_groups(selection.deflated_sharpe(excess, trial_count), seed_counts)
    set_pvalues = selection.confidence_set_pvalues(
        selection.average_groups(by_columns(selection.sharpe_terms, excess), seed_counts)
    )
    statistics = {"best_deflated_sharpe": float(deflated[sharpe.argmax()])}
    if len(columns) > 1:
        if not math.isnan(probability := selection.overfitting_probability(excess, group_sizes=seed_counts)):
            statistics["overfitting_probability"] = probability
        statistics["confidence_set_size"] = int(np.sum(set_pvalues >= selection.SIGNIFICANCE))
    table = {
        "sharpe": sharpe,
        "benchmark_sharpe": benchmark_sharpe * annualization,
        "deflated_sharpe": deflated,
        "confidence_set_pvalue": set_pvalues,
    }
    return pd.DataFrame(table), statistics


def _describe_power(
    test: SuperiorityTest, runs: list[str], periods_per_year: float, names_run: bool
) -> tuple[str, dict[str, float]]:
    """Describe the edge that the test could have found, by run. The statistics are of the run furthest ahead."""
    annualization = math.sqrt(periods_per_year)
    edges = compute_detectable_means(test) * annualization
    index = int(np.where(np.isnan(edges), -np.inf, test.means).argmax())
    statistics = {"detectable_edge": float(edges[index])}
    edge_range = " to ".join(dict.fromkeys(_two_digits(end) for end in (np.nanmin(edges), np.nanmax(edges))))
    opening, edge = "This history could have shown an edge of", _two_digits(edges[index])
    if not names_run:
        return f"{opening} {edge_range} in Sharpe ratio{', depending on the run' * (edge_range != edge)}.", statistics
    opening += f" {edge} in Sharpe ratio for {runs[index]}" + f" ({edge_range} across the runs)" * (edge_range != edge)
    if test.means[index] <= 0:
        return f"{opening}, and no run is ahead at all.", statistics
    statistics["years_needed"] = years = estimate_required_rows(test, index) / periods_per_year
    needed = f"about {_two_digits(years)}" if years < _AGES else f"over {_AGES:,}"
    observed = _two_digits(test.means[index] * annualization)
    return f"{opening}; its {observed}, if real, would need {needed} years.", statistics


def _two_digits(value: float) -> str:
    return f"{float(f'{value:.2g}'):,g}"


def sharpe_gains(returns: Floats, rivals: Floats, risk_free: Floats) -> Floats:
    """Terms whose mean is each column's Sharpe ratio per row, less its rival's."""
    gains = selection.sharpe_terms(returns - risk_free) - selection.sharpe_terms(rivals - risk_free)
    if (cash := np.isnan(_sharpe(rivals, risk_free))).any():  # it has no Sharpe ratio, so to beat it is to earn more
        gains[:, cash] = np.nan_to_num(selection.sharpe_terms((returns - rivals)[:, cash]))
    return gains


def _sharpe(returns: Floats, risk_free: Floats) -> Floats:
    return sharpe_ratio(returns.T, risk_free.T)


def _measure_sharpe(returns: Floats, _benchmarks: Floats, risk_free: Floats) -> Floats:
    return _sharpe(returns, risk_free)


def describe_sharpe(sharpe: float, benchmark_sharpe: float, benchmark: str, is_cost_free: bool) -> str:
    """Return a run's Sharpe ratio beside its benchmark's, as a verdict quotes them."""
    basis = ", before costs" * is_cost_free
    if benchmark == "cash":
        return f"Sharpe {sharpe:.2f} against 0 for cash{basis}"
    if math.isnan(benchmark_sharpe):
        return f"Sharpe {sharpe:.2f}{basis}; the benchmark is riskless, so the test is of mean returns"
    return f"Sharpe {sharpe:.2f} against {benchmark_sharpe:.2f}{basis}"


def _details(best: str | None, contenders: int, tried: int, statistics: dict[str, float]) -> list[str]:
    subject = (
        f"The highest Sharpe ratio is that of {best}. Its deflated Sharpe ratio"
        if best
        else "At a risk-free rate of 0, the deflated Sharpe ratio of the first run"
    )
    details = [
        f"{subject} is {statistics['best_deflated_sharpe']:.1%}. Above 95% is evidence that it earns more than the "
        f"riskless rate, allowing for {tried:,} tried and taking rows as independent; it says nothing about the "
        "benchmark."
    ]
    if "overfitting_probability" in statistics:
        details.append(
            "The best on one half of the history falls below the median on the other in "
            f"{statistics['overfitting_probability']:.0%} of splits (probability of backtest overfitting). Equally "
            "good strategies give 50% on average, but one history can give almost any figure, so it is no test."
        )
    if contenders > 1:
        details.append(
            f"The 95% model confidence set, of the runs that cannot be told from the best, holds "
            f"{statistics['confidence_set_size']} of the {contenders} that were ranked."
        )
    return details
