"""Monte Carlo's claims, on synthetic returns whose true means are known."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import binom

import robustsim as rs
from robustsim.data.datasets import History
from robustsim.results.folder import OutputFolder
from robustsim.studies.monte_carlo import MonteCarlo
from robustsim.trading.strategy import Strategy
from tests.helpers import run, saved


def alike_assets(kind, rows, assets, seed):
    """Monthly returns of identically distributed assets, with a common factor."""
    random, shape = np.random.default_rng(seed), (rows, assets + 1)
    if kind == "normal":
        shocks = random.standard_normal(shape)
    elif kind == "skewed":
        shocks = random.exponential(size=shape) - 1
    else:
        shocks = random.standard_t(4, shape) / 2**0.5
    variance = np.ones(assets + 1)
    for row in range(1, rows):
        if kind == "clustered":
            variance = 0.05 + 0.1 * shocks[row - 1] ** 2 + 0.85 * variance
            shocks[row] *= np.sqrt(variance)
        elif kind == "autocorrelated":
            shocks[row] += 0.1 * shocks[row - 1]
    return np.maximum(0.008 + 0.03 * shocks[:, :1] + 0.04 * shocks[:, 1:], -0.95)


def as_history(returns, pace=12):
    rows, assets = returns.shape
    names = tuple(f"S{j}" for j in range(assets))
    return History(names, ("",) * rows, None, returns, np.ones(returns.shape, bool), pace, np.zeros(rows))


def means_differ(returns):
    return MonteCarlo()._worlds(as_history(returns)).metrics()["equal_means_pvalue"] <= 0.05


@pytest.mark.parametrize(("rows", "assets"), [(120, 30), (40, 100)])
@pytest.mark.parametrize("kind", ["normal", "heavy", "skewed", "clustered", "autocorrelated"])
def test_equal_means_are_seldom_said_to_differ(kind, rows, assets, trials):
    count = trials(120, 2000)
    alarms = sum(means_differ(alike_assets(kind, rows, assets, seed)) for seed in range(count))
    print(f"\n{kind}, {rows} x {assets}: said to differ {alarms / count:.1%}")
    # Blocks take in most of an autocorrelation, not all, and many assets add up what is left.
    assert alarms <= binom.ppf(0.999, count, 0.15 if kind == "autocorrelated" else 0.05)


def test_planted_differences_are_found(trials):
    count, planted = trials(50, 1000), np.linspace(-0.008, 0.008, 30)
    found = np.mean([means_differ(alike_assets("clustered", 120, 30, seed) + planted) for seed in range(count)])
    print(f"\nmeans spread over 1.6% a month: found {found:.1%}")
    assert found > 0.85


@pytest.mark.parametrize("paths", [4, 200])
def test_the_verdict_on_the_real_world_follows_the_data_and_not_the_paths(paths):
    for planted, claim in ((0, "cannot tell the assets' means apart"), (0.03, "the assets' means differ")):
        returns = alike_assets("clustered", 120, 10, 1) + planted * np.eye(10)[0]
        frame = pd.DataFrame(returns, pd.date_range("2000-01", periods=120, freq="ME", name="date")).add_prefix("S")
        results = run(*saved(frame), "study=monte_carlo", f"study.paths={paths}", "study.horizon=12", "model.tau=1")
        (sentence,) = OutputFolder(results.folder).manifest["verdicts"]
        assert claim in sentence and sentence.startswith("If the fitted law") and "luck" not in sentence


@pytest.mark.long
def test_equal_means_take_away_the_edge_that_noise_gave(trials):
    count, strategy = trials(20, 40), Strategy(rs.MeanVariance(tau=1))
    edges = {}
    for means in ("fitted", "shrunk", "equal"):
        study = MonteCarlo(paths=20, window=60, horizon=120, rebalance=6, asset_means=means)
        samples = (as_history(alike_assets("heavy", 120, 30, seed)) for seed in range(count))
        edges[means] = np.mean([study.run(data, strategy).metrics["sharpe_difference"] for data in samples])
    long_sample = as_history(alike_assets("heavy", 50_000, 30, 0))
    true_edge = study.model_copy(update={"paths": 20 * count}).run(long_sample, strategy).metrics["sharpe_difference"]
    print("\nSharpe difference:", *(f"{means} {edge:+.3f};" for means, edge in edges.items()), f"true {true_edge:+.3f}")
    assert true_edge < 0 and edges["fitted"] > true_edge + 0.15
    assert all(true_edge - 0.2 < edges[means] < true_edge + 0.05 for means in ("shrunk", "equal"))


@pytest.mark.parametrize("kind", ["heavy", "clustered"])
def test_the_interval_of_annual_return_covers_the_growth_rate(kind, trials):
    returns = alike_assets(kind, 1000, 1, 0) / 3 - 0.002
    truth, count = np.expm1(252 * np.log1p(returns).mean()), trials(30, 400)
    study, data = MonteCarlo(paths=30, window=2, horizon=40, rebalance=40), as_history(returns, 252)
    runs = pd.DataFrame(study.run(data, Strategy(rs.EqualWeight()), seed).metrics for seed in range(count))
    covered = ((runs["annual_return_low"] < truth) & (truth < runs["annual_return_high"])).sum()
    print(f"\n{kind}: growth rate covered {covered / count:.1%}")
    assert covered >= binom.ppf(0.001, count, 0.95)
    assert np.log1p(runs["annual_return"]).mean() == pytest.approx(np.log1p(truth), abs=0.06)
    assert runs["annual_return_se"].mean() == pytest.approx(runs["annual_return"].std(), rel=0.3)
