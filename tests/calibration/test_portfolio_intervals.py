"""The intervals and error bars of the studies of one portfolio, where the truth is known."""

import numpy as np
import pytest
from scipy import stats

import robustsim as rs
from robustsim.data.datasets import GivenMoments
from robustsim.data.reader.options import Limits
from robustsim.data.var_source import GivenVar
from robustsim.metrics.description import summary_statistics, volatility_clusters
from robustsim.metrics.risk import tail_risk
from robustsim.studies.bootstrap import Bootstrap
from robustsim.studies.frontier import Frontier
from robustsim.studies.optimize import Optimize
from robustsim.studies.stress import Stress
from robustsim.studies.tree import TreeStudy
from robustsim.trading.strategy import Strategy
from tests.calibration.known_returns import LAWS, as_history, histories, margin, moments

MEASURES = ("mean_return", "volatility", "var", "cvar")


def given(assets):
    return GivenMoments(tuple(f"S{j}" for j in range(assets)), *moments(assets))


def covers(metrics, name, truth, kind=""):
    return metrics[f"{name}{kind}_low"] <= truth <= metrics[f"{name}{kind}_high"]


@pytest.mark.long
@pytest.mark.parametrize(
    ("model", "law", "rows", "block"),
    [
        (rs.MeanVariance(), "normal", 240, 1),
        (rs.MeanVariance(), "heavy tails", 240, 1),
        (rs.ExpectedShortfall(), "normal", 240, 1),
        (rs.MeanVariance(), "clustered", 250, 1),
        (rs.MeanVariance(), "clustered", 1000, 1),
        (rs.MeanVariance(), "clustered", 1000, 50),
    ],
)
def test_bootstrap_intervals_cover_the_truth_of_the_chosen_weights(model, law, rows, block, trials):
    count, strategy, (mean, covariance) = trials(16, 100), Strategy(model), moments(10)
    study = Bootstrap(replicates=trials(100, 200), block=block)
    # Every portfolio has the same law, but for its mean and volatility.
    unit = (histories(law, 200, 2000, 10, seed=1) - mean).mean(axis=2).ravel() / np.sqrt(covariance.mean())
    tails = np.array(tail_risk(unit, 0.05))
    twin = model if model.batched else rs.NormalCVaR()
    best = Optimize().run(given(10), Strategy(twin)).tables["portfolio"]["weight"]
    hits, ranges, held, warned = [], [], [], []
    for seed, returns in enumerate(histories(law, count, rows, 10)):
        outcome = study.run(as_history(returns), strategy, seed)
        table = outcome.tables["portfolio"]
        x = table["weight"].to_numpy()
        volatility = np.sqrt(x @ covariance @ x)
        truths = dict(zip(MEASURES, (mean @ x, volatility, *(tails * volatility - mean @ x)), strict=True))
        hits.append([covers(outcome.metrics, *pair) for pair in truths.items()])
        ranges.append([covers(outcome.metrics, *pair, "_replicate") for pair in truths.items()])
        held.append((table["weight_low"] - 1e-6 <= best) & (best <= table["weight_high"] + 1e-6))
        warned.append(bool(outcome.warnings))
    hits, ranges, held, warned = (np.mean(each, axis=0) for each in (hits, ranges, held, warned))
    print(f"\n{model.name}, {law}, block {block}: {hits.round(2)}; percentiles {ranges.round(2)}; ", end="")
    print(f"weights {held.min():.2f} to {held.max():.2f}, the least true one {best.min():.3f}; warned {warned:.2f}")
    assert hits.min() > 0.95 - margin(0.95, count) and held.mean() > 0.85
    assert warned < 0.05


@pytest.mark.parametrize("law", LAWS)
def test_clustering_is_found_where_it_is_and_heavy_tails_are_not_taken_for_it(law):
    found = np.mean([volatility_clusters(each[:, 0]) for each in histories(law, 300, 1000, 1)])
    assert found > 0.75 if law == "clustered" else found < 0.03


def test_frontier_optimism_is_covered_and_its_bands_hold_nine_samples_in_ten(trials):
    count, (mean, covariance) = trials(40, 400), moments(5)
    free = Strategy(rs.MeanVariance(), constraints=(rs.Bounds(min_weight=-100),))
    truth = 0.5 / 2 * (5 - 1) / 60 * (60 - 1) / (60 - 5 - 1)  # tau / 2 times the trace of an inverse Wishart's mean
    study = Frontier(samples=50, rows=60, tradeoffs=(0.5,))
    runs = [study.run(given(5), free, seed).metrics for seed in range(count)]
    covered = np.mean([covers(metrics, "optimism", truth) for metrics in runs])
    print(f"\noptimism covered {covered:.3f}")
    assert covered > 0.93 - margin(0.93, count)
    assert np.std([each["optimism"] for each in runs]) == pytest.approx(
        np.mean([each["optimism_se"] for each in runs]), rel=0.3
    )

    band = Frontier(samples=2000, rows=60).run(given(5), Strategy(rs.EqualWeight())).tables["frontier"].loc["estimated"]
    levels = stats.norm.cdf([band["mean_low"], band["mean_high"]], mean.mean(), np.sqrt(covariance.mean() / 60))
    np.testing.assert_allclose(levels, [0.05, 0.95], atol=0.015)


@pytest.mark.parametrize("freedom", [np.inf, 5])
def test_stress_error_bars_cover_the_closed_form(freedom, trials):
    count, (mean, covariance) = trials(80, 600), moments(3)
    keys = {} if np.isinf(freedom) else {"noise": "student_t", "kurtosis": 9}
    study = Stress(means=(), deviations=(), skews=(), kurtoses=(), **keys)
    law = stats.t(freedom, scale=np.sqrt(covariance.mean() * (1 - 2 / freedom)))
    truths = {"mean": mean.mean(), "cvar": -law.expect(ub=law.ppf(0.05)) / 0.05 - mean.mean()}
    runs = [study.run(given(3), Strategy(rs.EqualWeight()), seed).metrics for seed in range(count)]
    for name, truth in truths.items():
        scores = np.array([(each[f"stressed_{name}"] - truth) / each[f"stressed_{name}_se"] for each in runs])
        print(f"\nstress, {freedom} degrees: {name} covered {np.mean(np.abs(scores) < 1.96):.3f}")
        assert np.sqrt(np.mean(scores**2)) == pytest.approx(1, abs=0.25)


@pytest.mark.long
def test_tree_intervals_cover_the_mean_of_all_trees(trials):
    count, data = trials(12, 100), GivenVar().load(Limits())
    strategy = Strategy(rs.Tree(branching=(6,)), rs.TreeUncertainty(radius=0.1, theta=0.1), scenarios=rs.Var())
    runs = [TreeStudy().run(data, strategy, seed).metrics for seed in range(count)]
    for name in ("spread_fall", "mean_rise", "worst_fall"):
        covered = np.mean([covers(each, name, np.mean([other[name] for other in runs])) for each in runs])
        print(f"\ntree: {name} covered {covered:.2f}")
        assert covered > 0.9 - margin(0.9, count)


@pytest.mark.parametrize("rows", [25, 75, 554])
def test_jarque_bera_p_values_are_near_their_level(rows, trials):
    values = summary_statistics(np.random.default_rng(0).standard_normal((rows, trials(2000, 20_000))))["p_value"]
    print(f"\nJarque-Bera, {rows} rows: {np.mean(values < 0.05):.3f} under 5%, {np.mean(values < 0.01):.3f} under 1%")
    assert 0.015 < np.mean(values < 0.05) < 0.06 and np.mean(values < 0.01) < 0.03
