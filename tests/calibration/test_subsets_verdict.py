"""How often the verdict on random subsets errs, where all samples come from one synthetic history."""

import numpy as np
import pandas as pd
import pytest

from robustsim.metrics.superiority import run_superiority_test
from robustsim.studies.measures.pooled import pooled_sharpe
from tests.calibration.known_returns import margin
from tests.calibration.synthetic_rows import Rows
from tests.helpers import run, saved, synthetic_returns

ASSETS, DRAWN = 10, 4


def judged(shocks, samples, tested, random, edge=0.0):
    """Five rules that each hold two of a sample's assets, at two leverages, against a benchmark that holds two.

    The assets are exchangeable, so all have the same Sharpe ratio, but for an `edge` in the first rule's return.
    """
    returns = 0.01 * (0.15 + 0.7 * shocks[:, :1] + 0.7 * shocks[:, 1:])
    rows = random.integers(len(shocks) - tested + 1, size=(samples, 1)) + np.arange(tested)
    columns = np.sort(random.permuted(np.tile(np.arange(ASSETS), (samples, 1)), axis=1)[:, :DRAWN])
    held = returns[rows[:, :, None], columns[:, None]]
    covered, dates = np.unique(rows, return_inverse=True)
    benchmark, found = held[..., 2:].mean(axis=2), []
    for number, pair in enumerate(([0, 1], [0, 2], [0, 3], [1, 2], [1, 3])):
        own = (1 + number % 2) * (held[..., pair].mean(axis=2) + 0.01 * edge * (number == 0))
        found.append(pooled_sharpe(own, benchmark, 0 * own, dates.reshape(rows.shape), pd.Index(covered), 1))
    test = run_superiority_test(np.column_stack([table["gain"] for _, table in found]))
    first = found[0][0]
    by_sample = np.subtract(*((each := held[..., pair].mean(2)).mean(1) / each.std(1) for pair in ([0, 1], [2, 3])))
    return {
        "named": test.statistics.argmax() if test.pvalues.min() < 0.05 else -1,
        "missed": not first["sharpe_difference_low"] < 0 < first["sharpe_difference_high"],
        "error": first["sharpe_difference_se"],
        "missed if independent": abs(by_sample.mean()) > 1.96 * by_sample.std(ddof=1) / samples**0.5,
    }


def sweeps(rows, count, samples, tested, edge=0.0):
    random = np.random.default_rng([rows.count, samples])
    return pd.DataFrame(judged(each, samples, tested, random, edge) for each in rows.draw(random, count, ASSETS + 1))


@pytest.mark.long
@pytest.mark.parametrize(
    ("rows", "samples", "tested"),
    [(Rows(240), 10, 60), (Rows(240), 300, 60), (Rows(120, 4), 100, 60), (Rows(500, 8, (0.08, 0.9)), 100, 20)],
    ids=str,
)
def test_luck_passes_for_skill_no_more_often_than_the_level(rows, samples, tested, trials):
    count = trials(60, 400)
    found = sweeps(rows, count, samples, tested)
    errors = {"named a winner": (found["named"] >= 0).mean(), "the interval missed": found["missed"].mean()}
    shown = errors | {"missed if independent": found["missed if independent"].mean()}
    print(f"\n{rows}, {samples} of {tested}:", ", ".join(f"{name} {rate:.1%}" for name, rate in shown.items()))
    assert max(errors.values()) <= 0.05 + margin(0.05, count)


def test_more_samples_do_not_make_it_sure(trials):
    few, many = (sweeps(Rows(120), trials(5, 20), samples, 60)["error"].mean() for samples in (30, 750))
    print(f"\nstandard error with 30 samples {few:.4f}, and with 750 {many:.4f}")
    assert many > 0.75 * few  # independent samples would make it a fifth


def test_the_run_that_is_named_is_the_one_with_an_edge(trials):
    count = trials(15, 200)
    named = sweeps(Rows(240, 8, (0.08, 0.9)), count, 100, 60, edge=0.12)["named"]
    print(f"\nnamed the right run {(named == 0).mean():.1%}, another {(named > 0).mean():.1%}")
    assert (named == 0).mean() >= 0.6 and (named > 0).mean() <= 0.05 + margin(0.05, count)


@pytest.mark.long
@pytest.mark.parametrize("spread", [1, 5])
def test_a_sweep_finds_the_edge_of_inverse_volatility_only_where_it_has_one(spread):
    """With equal means, it leads equal weights if the assets' volatilities differ."""
    returns = synthetic_returns(400, 8)
    returns[:] = 0.003 + np.random.default_rng(0).normal(0, 0.005, returns.shape) * np.geomspace(1, spread, 8)
    keys = "study=subsets", "study.samples=30", "study.window=60", "study.rebalance=10", "model=inverse_volatility"
    (verdict,) = run(*saved(returns), *keys).verdicts
    assert ("does not beat" in verdict) == (spread == 1) and ("beats equal weights" in verdict) == (spread > 1)
