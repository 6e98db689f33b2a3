"""`data.risk_free` for the sources that give moments instead of a history."""

from pathlib import Path

import numpy as np
import pytest

import robustsim as rs
from robustsim.config.expansion import configure
from robustsim.data.reader.options import Limits
from tests.helpers import only, run

MEANS = np.array([0.08, 0.05, 0.031])
COVARIANCE = np.array([[0.04, 0.004, 0.0], [0.004, 0.01, 0.0], [0.0, 0.0, 1e-4]])
MOMENTS_KEYS = "data=moments", "data.path=moments.csv"
YEARLY_KEYS = *MOMENTS_KEYS, "data.periods_per_year=1"
EXCESS_DIRECTION = np.linalg.solve(COVARIANCE, MEANS - 0.03)


@pytest.fixture(autouse=True)
def _write_moments(_in_scratch_folder):
    rows = (",".join(map(str, (name, mean, *row))) for name, mean, row in zip("ABC", MEANS, COVARIANCE, strict=True))
    Path("moments.csv").write_text("\n".join(("asset,mean,A,B,C", *rows)))
    Path("tree.csv").write_text("node,parent,probability,A,B\nup,,0.5,1.2,1.01\ndown,,0.5,0.9,1.02\n")


def test_max_sharpe_is_the_tangency_portfolio_and_the_verdict_names_the_rate():
    from_keys = run(*YEARLY_KEYS, "data.risk_free=0.03", "study=optimize", "model=max_sharpe")
    source = {"name": "moments", "path": "moments.csv"}
    from_python = rs.compare(source, {"best": rs.MaxSharpe()}, study=rs.Optimize(), risk_free=0.03, periods_per_year=1)
    for results in (from_keys, from_python):
        np.testing.assert_allclose(
            only(results, "portfolio")["weight"], EXCESS_DIRECTION / EXCESS_DIRECTION.sum(), atol=1e-5
        )
        assert results.summary["mean_to_volatility"].iloc[0] == pytest.approx(
            ((MEANS - 0.03) @ EXCESS_DIRECTION) ** 0.5
        )
        assert "3% a year" in results.verdicts[0]


@pytest.mark.long
def test_verdict_says_that_no_rate_was_given():
    assert "data.risk_free is not set" in run(*MOMENTS_KEYS, "study=optimize", "model=max_sharpe").verdicts[0]


@pytest.mark.long
def test_cash_earns_the_rate_in_a_single_portfolio():
    results = run(*YEARLY_KEYS, "data.risk_free=0.03", "study=optimize", "model.tau=0.1", "constraints.budget=[0,5]")
    expected_weights = 0.1 / 2 * EXCESS_DIRECTION
    np.testing.assert_allclose(only(results, "portfolio")["weight"], expected_weights, atol=1e-5)
    assert results.summary["mean_return"].iloc[0] == pytest.approx(0.03 + (MEANS - 0.03) @ expected_weights, abs=1e-6)


@pytest.mark.long
def test_cash_earns_the_rate_in_monte_carlo():
    study_keys = "study=monte_carlo", "study.paths=2", "study.window=5", "study.horizon=4", "model=equal_weight"
    growth = (
        run(*YEARLY_KEYS, f"data.risk_free={rate}", *study_keys, "constraints.budget=0.5").summary["annual_return"]
        for rate in (0.04, 0)
    )
    assert next(growth).iloc[0] - next(growth).iloc[0] == pytest.approx(0.02, abs=1e-4)


@pytest.mark.parametrize(
    "source_keys", [MOMENTS_KEYS, ("data=published",), ("data=var",), ("data=tree", "data.path=tree.csv")]
)
def test_source_converts_a_yearly_rate_or_requires_periods_per_year(source_keys):
    def load_data(*overrides):
        (cell,) = configure([*source_keys, "study=optimize", *overrides]).cells.values()
        return cell.data.load(Limits())

    with_rate, without_rate = (
        load_data("data.periods_per_year=12", f"data.risk_free={rate}") for rate in (0.05, "null")
    )
    assert (1 + with_rate.risk_free) ** 12 == pytest.approx(1.05)
    assert with_rate.fingerprint() != without_rate.fingerprint()
    with pytest.raises(rs.InputError, match=r"Set data\.periods_per_year"):
        load_data("data.risk_free=0.05")


def test_black_litterman_uses_the_given_means_as_its_prior_unless_market_is_given():
    keys = *YEARLY_KEYS, "data.risk_free=0.03", "study=optimize", "estimator=black_litterman"
    with_view = only(run(*keys, "estimator.views=[{weights:{A:1},value:0.06}]"), "portfolio")["mean"]
    np.testing.assert_allclose(with_view, MEANS + 0.5 * (0.06 - 0.08) * COVARIANCE[0] / COVARIANCE[0, 0])
    with_market = only(run(*keys, "estimator.market={A:2,B:1,C:1}"), "portfolio")["mean"]
    np.testing.assert_allclose(with_market, 0.03 + 2.5 * COVARIANCE @ [0.5, 0.25, 0.25])
