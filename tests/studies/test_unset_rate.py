"""With no risk-free rate, a study of single portfolios names a leader only if it leads at every plausible rate."""

import numpy as np
import pytest

from tests.helpers import run, saved, synthetic_returns


@pytest.mark.parametrize(
    ("study", "metric"),
    [
        ("study=optimize", "mean_to_volatility"),
        ("study=bootstrap study.replicates=20", "mean_to_volatility"),
        ("study=frontier study.samples=5", "actual_mean_to_volatility"),
    ],
)
def test_a_leader_that_depends_on_the_rate_is_not_named(study, metric):
    returns = synthetic_returns(200, 2)
    returns = (returns - returns.mean()) / returns.std() * np.array([0.01, 0.0002]) + np.array([0.001, 0.0001])
    arguments = (*saved(returns), *study.split(), "model=fixed", "model.weights={A:1},{B:1}")
    unset = run(*arguments, "data.risk_free=null", "output=unset")
    at_max_rate = run(*arguments, "data.risk_free=0.05", "output=at_max_rate")
    assert "depends on the risk-free rate" in unset.verdicts[0] and "has the highest" in at_max_rate.verdicts[0]
    assert sorted(unset.summary[f"{metric}_at_max_rate"]) == pytest.approx(sorted(at_max_rate.summary[metric]))
