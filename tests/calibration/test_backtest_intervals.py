"""How often a backtest's intervals hold the truth, which is taken from all the histories end to end."""

import numpy as np
import pandas as pd
import pytest
from scipy.signal import lfilter
from scipy.stats import norm

from robustsim.metrics.track_record import TrackRecord
from tests.calibration.synthetic_rows import Rows

MEANS = ["sharpe", "annual_return", "information_ratio", "sharpe_difference", "annual_return_difference"]
MEANS += ["mean_annual_return"]
RISKS = ["annual_volatility", "cvar", "annual_volatility_difference", "cvar_difference"]


def long(*values):
    return pytest.param(*values, marks=pytest.mark.long)


def plain_metrics(returns, benchmark, alpha):
    def of(series):
        return {
            "sharpe": series.mean() / series.std() * 252**0.5,
            "annual_return": np.exp(252 * np.log1p(series).mean()) - 1,
            "mean_annual_return": series.mean() * 252,
            "annual_volatility": series.std() * 252**0.5,
            "cvar": -series[series <= np.quantile(series, alpha)].mean(),
        }

    own, other, active = of(returns), of(benchmark), of(returns - benchmark)
    return (
        own | {f"{name}_difference": own[name] - other[name] for name in own} | {"information_ratio": active["sharpe"]}
    )


def coverage(rows, histories, alpha=0.05, shared_volatility=True):
    """By history: whether each interval covered, and whether the run warned. Drawdowns are set against another's."""
    common, own = rows.draw(np.random.default_rng(rows.count), histories, 2).transpose(2, 0, 1)
    if not shared_volatility:
        own = 2 * rows.draw(np.random.default_rng(0), histories, 1)[..., 0]
    returns, benchmarks = 0.0004 + 0.008 * common, 0.0003 + 0.009 * common + 0.004 * own
    records = [TrackRecord(*pair, np.zeros(rows.count), 252, alpha) for pair in zip(returns, benchmarks, strict=True)]
    found = pd.DataFrame([record.metrics() for record in records])
    truth = plain_metrics(returns, benchmarks, alpha)
    truth |= {name: np.roll(found[name], 1) for name in ("max_drawdown", "max_drawdown_difference")}
    covered = pd.DataFrame(
        {name: found[f"{name}_low"].le(it) & found[f"{name}_high"].ge(it) for name, it in truth.items()}
    )
    warned = np.array([bool(record.warnings(sharpe=1.0)) for record in records])
    rates = ", ".join(f"{name} {rate:.1%}" for name, rate in covered.mean().items())
    print(f"\n{rows}, tail {alpha}: {rates}; warned {warned.mean():.1%}")
    return covered, warned


@pytest.mark.parametrize("rows", [Rows(60), Rows(600), long(Rows(600, memory=0.3))], ids=str)
def test_on_normal_rows_intervals_cover_at_about_their_rate(rows, trials):
    covered, warned = coverage(rows, trials(500, 2000))
    assert covered[MEANS + RISKS].mean().between(0.91, 0.995).all()
    assert 0.925 <= covered[MEANS].mean().mean() <= 0.97 and 0.935 <= covered[RISKS].mean().mean() <= 0.98
    assert warned.mean() <= 0.03


@pytest.mark.long
@pytest.mark.parametrize("autocorrelation", [0.0, 0.3])
def test_intervals_cover_the_closed_form_values_of_normal_rows(autocorrelation):
    random, tail = np.random.default_rng(1), norm.pdf(norm.ppf(0.05)) / 0.05
    truth = {
        "sharpe": 0.008 / 0.04 * 12**0.5,
        "annual_volatility": 0.04 * 12**0.5,
        "annual_return": np.expm1(12 * np.mean(np.log1p(norm.ppf(np.arange(0.5, 1e5) / 1e5, 0.008, 0.04)))),
        "cvar": 0.04 * tail - 0.008,
        "sharpe_difference": (0.008 / 0.04 - 0.006 / 0.05) * 12**0.5,
        "cvar_difference": -0.01 * tail - 0.002,
        "information_ratio": 0.002 / 0.03 * 12**0.5,
    }
    covered = []
    for _ in range(1000):
        shocks = random.standard_normal((2, 600))
        common, residual = lfilter([(1 - autocorrelation**2) ** 0.5], [1, -autocorrelation], shocks)
        returns, benchmark = 0.008 + 0.04 * common, 0.006 + 0.04 * common + 0.03 * residual
        metrics = TrackRecord(returns, benchmark, np.zeros(600), 12, 0.05).metrics()
        covered.append([metrics[f"{name}_low"] <= value <= metrics[f"{name}_high"] for name, value in truth.items()])
    rates = dict(zip(truth, np.mean(covered, axis=0), strict=True))
    assert all(0.89 <= rate <= 0.97 for rate in rates.values()), rates


@pytest.mark.parametrize(
    ("rows", "alpha", "shared_volatility"),
    [
        (Rows(250, 8, (0.08, 0.9)), 0.05, True),
        (Rows(1000, 3), 0.05, True),
        long(Rows(240, 5), 0.05, True),
        long(Rows(500, 5), 0.01, True),
        long(Rows(600, 8, (0.1, 0.8)), 0.05, True),
        long(Rows(750, 6, (0.12, 0.85)), 0.05, True),
        long(Rows(250, 8, (0.08, 0.9)), 0.05, False),
        long(Rows(2520, 8, (0.08, 0.9)), 0.05, True),
        long(Rows(2520, 8, (0.08, 0.915)), 0.05, True),
    ],
    ids=str,
)
def test_they_hold_under_heavy_tails_and_clustering(rows, alpha, shared_volatility, trials):
    covered, warned = coverage(rows, trials(400, 2000), alpha, shared_volatility)
    assert covered[MEANS].mean().min() >= 0.91 and covered[RISKS].mean().min() >= 0.89
    assert covered[RISKS].mean().mean() >= 0.92 and warned.mean() <= 0.02
    if rows.garch != (0.08, 0.915):  # as the manual says, the range of drawdowns is no bound
        assert covered["max_drawdown"].mean() >= 0.7


@pytest.mark.parametrize(("rows", "alpha"), [(Rows(250, 5), 0.01), (Rows(24), 0.05)], ids=str)
def test_cvar_has_no_interval_with_fewer_than_three_tail_rows(rows, alpha, trials):
    covered, warned = coverage(rows, trials(100, 2000), alpha)
    assert warned.all() and covered["annual_volatility"].mean() >= 0.91
    returns = rows.draw(np.random.default_rng(0), 1, 1).ravel() / 100
    record = TrackRecord(returns, returns / 2, np.zeros(rows.count), 252, alpha)
    metrics = record.metrics()
    assert np.isnan([metrics[f"{name}_{end}"] for name in ("cvar", "cvar_difference") for end in ("low", "high")]).all()
    assert "Raise study.alpha" in record.warnings(metrics["sharpe"])[0]
