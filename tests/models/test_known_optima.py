"""Optima on eleven monthly S&P 500 sectors, each found by a plain program and by other libraries."""

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from tests.helpers import ROOT
from tests.models.solving import solve

OPTIMA = pd.read_csv(ROOT / "tests/models/sector_optima.csv", index_col=0)
BARRED = dict.fromkeys(OPTIMA.columns[1:4], (0, 0))
PROBLEMS = {
    "max_sharpe": (rs.MaxSharpe(), {}),
    "max_return_vol_cap": (rs.MaxReturn(), {"max_volatility": 0.04 * np.sqrt(12)}),
    "equal_risk_contribution": (rs.RiskParity(), {}),
    "cvar_risk_parity": (rs.RiskParity(risk="cvar"), {}),
    "inverse_volatility": (rs.InverseVolatility(), {}),
    "max_diversification": (rs.MaxDiversification(), {}),
    "hrp_single": (rs.HierarchicalRiskParity(), {}),
    "hrp_single_optimal_leaf_order": (rs.HierarchicalRiskParity(ordering="optimal"), {}),
    "min_semivariance": (rs.MeanRisk(), {}),
    "min_semivariance_below_zero": (rs.MeanRisk(threshold="zero"), {}),
    "min_mad": (rs.MeanRisk(risk="mad"), {}),
    "min_evar": (rs.MeanRisk(risk="evar"), {}),
    "min_cdar": (rs.MeanRisk(risk="cdar"), {}),
    "min_max_drawdown": (rs.MeanRisk(risk="max_drawdown"), {}),
    "wasserstein_cvar_0.002": (rs.ExpectedShortfall(tau=1), {"uncertainty": rs.Wasserstein(radius=0.002)}),
    "wasserstein_cvar_0.02": (rs.ExpectedShortfall(tau=1), {"uncertainty": rs.Wasserstein(radius=0.02)}),
    "kelly": (rs.Kelly(), {}),
    "min_tracking_error": (rs.MinTrackingError(), {"bounds": BARRED}),
    "min_variance_3_holdings": (rs.MeanVariance(tau=0), {"max_assets": 3}),
}


@pytest.mark.parametrize("conic", [False, True], ids=["auto", "conic"])
@pytest.mark.parametrize("name", OPTIMA.index)
def test_the_optimum_is_met(real_data, name, conic):
    returns = pd.read_csv(real_data / "returns/sp500_sectors_monthly.csv", index_col=0, parse_dates=True)
    model, keys = PROBLEMS[name]
    weights, outcome = solve(returns, model, conic=conic, **keys)
    assert weights == pytest.approx(OPTIMA.loc[name, returns.columns].to_numpy(), abs=2e-4)
    of_a_rule = outcome.metrics["cvar" if name == "cvar_risk_parity" else "volatility"]
    assert outcome.metrics.get("objective", of_a_rule) == pytest.approx(OPTIMA.loc[name, "objective"], abs=1e-6)
    assert outcome.metrics["solves"] == 1
    assert conic or outcome.metrics["solves_general"] == (name == "cvar_risk_parity")
