"""A neutral portfolio's default benchmark is cash, and a result says whether it paid costs."""

import numpy as np
import pytest

import robustsim as rs
from tests.helpers import only, run, saved, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
RETURNS = 3 * synthetic_returns(120, 4, freq="ME")
NEUTRAL_KEYS = "constraints=long_short", "model.tau=0.1", "study.window=40", "data.risk_free=0.03"
STUDY_KEYS = {
    "backtest": ["study=backtest"],
    "subsets": ["study=subsets", "study.samples=3", "study.assets=3"],
    "monte_carlo": ["study=monte_carlo", "study.paths=6", "study.horizon=30"],
}
STUDIES = ["backtest", *(pytest.param(study, marks=pytest.mark.long) for study in ("subsets", "monte_carlo"))]


def run_backtest(budget, min_weight=-1, **keywords):
    constraints = [rs.Bounds(min_weight=min_weight), rs.NetExposure(budget=budget)]
    return rs.backtest(RETURNS, rs.MeanVariance(tau=0.1), constraints=constraints, window=40, **keywords)


@pytest.mark.parametrize("rate", [None, 0.03])
def test_neutral_backtest_is_measured_against_cash(rate):
    result, monthly_rate = run_backtest(0, risk_free=rate), (1 + (rate or 0)) ** (1 / 12) - 1
    np.testing.assert_allclose(result.benchmark, monthly_rate)
    expected_sharpe = (result.returns.mean() - monthly_rate) / result.returns.std() * 12**0.5
    for metric in ("sharpe", "information_ratio", "sharpe_difference"):
        assert result.metrics[metric] == pytest.approx(expected_sharpe)
    assert "The benchmark is cash" in result._repr_html_()


@pytest.mark.parametrize(
    ("budget", "min_weight", "is_cash"), [((-0.05, 0.1), -1, True), ((0, 0.1), 0, False), ((0, 1), -1, False)]
)
def test_benchmark_is_cash_only_for_a_budget_near_0_with_shorts(budget, min_weight, is_cash):
    expected = 0.0 if is_cash else RETURNS.mean(axis=1)[40:]
    np.testing.assert_allclose(run_backtest(budget, min_weight).benchmark, expected)


def test_named_benchmark_replaces_cash():
    index_returns = RETURNS["A"] + RETURNS["B"]
    result = run_backtest(0, benchmark=index_returns, benchmark_kind="returns")
    np.testing.assert_allclose(result.benchmark, index_returns[40:])


@pytest.mark.parametrize("study", STUDIES)
def test_verdict_names_cash_in_each_study(study):
    results = run(*saved(RETURNS), *STUDY_KEYS[study], *NEUTRAL_KEYS, "constraints.budget=0")
    summary = results.summary.iloc[0]
    assert summary["sharpe_difference"] == pytest.approx(summary["sharpe"])
    by_replicate = {"subsets": "samples", "monte_carlo": "paths"}
    table = only(results, by_replicate[study]) if study in by_replicate else results.summary
    np.testing.assert_allclose(table["information_ratio"], table["sharpe"])
    assert "cash" in str(results.verdicts) and "equal weights" not in str(results.verdicts)


@pytest.mark.parametrize("study", STUDIES)
def test_mixed_sweep_keeps_the_benchmark_of_each_run(study):
    results = run(*saved(RETURNS), *STUDY_KEYS[study], *NEUTRAL_KEYS, "constraints.budget=0,1")
    neutral, invested = (results.summary.filter(like=f"budget={budget}", axis=0).iloc[0] for budget in (0, 1))
    assert neutral["sharpe_difference"] == pytest.approx(neutral["sharpe"])
    assert abs(invested["sharpe_difference"] - invested["sharpe"]) > 0.05
    assert "cash" in str(results.verdicts) and "equal weights" in str(results.verdicts)


@pytest.mark.parametrize(
    ("keywords", "expected_text"),
    [({}, "before costs."), ({"cost": 0.001}, "net of costs."), ({"short_fee": 0.01}, "net of costs.")],
)
def test_backtest_result_says_whether_costs_were_paid(keywords, expected_text):
    assert expected_text in run_backtest(0, **keywords)._repr_html_().split("</p>")[0]


@pytest.mark.parametrize("study", STUDIES)
def test_terminal_says_before_costs_if_none_are_set(study, command):
    result = command("run", *saved(RETURNS), *STUDY_KEYS[study], "study.window=40", "cluster=serial", "tracking=none")
    assert "before costs" in " ".join(result.out.lower().split())
