import numpy as np
import pytest
from sklearn.base import BaseEstimator
from sklearn.compose import make_column_transformer
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import Pipeline

import robustsim as rs
from tests.helpers import run, saved, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore:Fewer than")
RETURNS = synthetic_returns(40, 3)
PLAIN_NAMES = {"verbose_feature_names_out": False}


def inverse_volatility(returns, power=1):
    inverse = returns.std() ** -power
    return (inverse / inverse.sum()).iloc[::-1]  # matched by name, not by position


class Fitted:
    def __init__(self, power=1):
        self.power = power

    def fit(self, returns):
        assert not hasattr(self, "weights_"), "state leaked between dates"
        self.weights_ = inverse_volatility(returns, self.power)[returns.columns].to_numpy()


@pytest.mark.parametrize(
    ("target", "params"),
    [
        (inverse_volatility, {"power": 2}),
        (Fitted, {"power": 2}),
        (Fitted(2), {}),
        ("tests.models.test_custom:Fitted", {"power": 2}),
    ],
)
def test_functions_classes_and_objects(target, params):
    weights = rs.backtest(RETURNS, rs.Custom(target=target, params=params), window=10).weights
    inverse = 1 / RETURNS.rolling(10).var().iloc[9:-1]
    np.testing.assert_allclose(weights, inverse.div(inverse.sum(axis=1), axis=0))


def test_a_strategy_cannot_alter_the_data():
    def vandal(returns):
        returns.iloc[:] = 9
        return {"B": 1}

    np.testing.assert_allclose(
        rs.backtest(RETURNS, rs.Custom(target=vandal), window=10).returns, RETURNS["B"].iloc[10:]
    )


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ([0.5, 0.5], "must return 3 weights"),
        (None, "returned None"),
        ([0.5, 0.2, 0.2], "sum to 0.9"),
        ({"Z": 1}, "weights to Z"),
        ([np.nan, 1, 0], "weight for A is not a finite"),
        ([1.5, -0.5, 0], "short B"),
    ],
)
def test_unusable_weights(answer, message):
    with pytest.raises(rs.StrategyError, match=f"2015-01-14: .*{message}"):
        rs.backtest(RETURNS, rs.Custom(target=lambda _: answer), window=10)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ([], "model.target is required"),
        (["model.target=nowhere:f"], "No module named 'nowhere'"),
        (["model.target=math:pi"], "must be a function"),
        (["model.target=broken.py:f"], r"ZeroDivisionError.*broken.py, line 2"),
        (["model.target=tests.models.test_custom:Fitted", "model.params.pwr=1"], "pwr"),
    ],
)
def test_bad_targets_are_refused(tmp_path, keys, message):
    (tmp_path / "broken.py").write_text("x = 1\ny = x / 0\n")
    with pytest.raises(rs.InputError, match=message):
        run(*saved(RETURNS), "model=custom", *keys)


def drifted(weights, returns, every):
    """What each decision but the last has become by the next."""
    growth = (1 + returns).rolling(every).apply(np.prod).loc[weights.index[1:]].to_numpy()
    grown = weights.iloc[:-1].to_numpy() * growth
    return grown / (grown.sum(axis=1) + 1 - weights.iloc[:-1].sum(axis=1).to_numpy())[:, None]


@pytest.mark.parametrize("invested", [1, 0.6])
def test_holdings_are_the_drifted_weights(invested):
    seen = []

    def rule(returns, holdings):
        seen.append(holdings)
        return invested * inverse_volatility(returns)

    budget = [] if invested == 1 else [rs.NetExposure(budget=(0, 1))]
    weights = rs.backtest(RETURNS, rs.Custom(target=rule), window=10, rebalance=3, constraints=budget).weights
    assert seen[0].to_dict() == {"A": 0, "B": 0, "C": 0}
    np.testing.assert_allclose(weights.sum(axis=1), invested)
    np.testing.assert_allclose(seen[1:], drifted(weights, RETURNS, 3))


def test_holdings_of_one_portfolio():
    halfway = rs.Custom(target=lambda returns, holdings: holdings / 2 + (1 - holdings.sum() / 2) / 3)
    np.testing.assert_allclose(rs.optimize(RETURNS, halfway).weights, 1 / 3)
    np.testing.assert_allclose(rs.optimize(RETURNS, halfway, holdings={"C": 1}).weights, [1 / 6, 1 / 6, 2 / 3])


def test_a_setting_may_be_named_like_an_input():
    def rule(returns, holdings, factors=2, forecasts=None):
        assert (holdings, factors, forecasts) == (1, 2, None)
        return {"A": 1}

    assert rs.optimize(RETURNS, rs.Custom(target=rule, params={"holdings": 1}), factors=RETURNS).weights["A"] == 1


class Stepping(BaseEstimator):
    """Moves a `step` of the way from its previous weights to inverse volatility. It has skfolio's attributes."""

    def __init__(self, step=1.0, previous_weights=None):
        self.step, self.previous_weights = step, previous_weights

    @property
    def needs_previous_weights(self):
        return self.step < 1

    def fit(self, returns, y=None):
        self.feature_names_in_ = returns.columns.to_numpy()
        self.weights_ = inverse_volatility(returns)[returns.columns].to_numpy()
        if (previous := self.previous_weights) is not None:
            previous = [previous[name] for name in returns] if isinstance(previous, dict) else previous
            self.weights_ = self.step * self.weights_ + (1 - self.step) * np.asarray(previous)
        return self

    def score(self, returns, y=None):
        return -abs(self.step - 0.25)


def piped(last):
    return Pipeline([("choose", make_column_transformer(("passthrough", ["C", "A"]), **PLAIN_NAMES)), ("last", last)])


@pytest.mark.parametrize(
    ("target", "params", "columns"),
    [
        (Stepping(0.25), {}, "ABC"),
        (Stepping, {"step": 0.25}, "ABC"),
        (piped(Stepping(0.25)), {}, "AC"),
        (GridSearchCV(Stepping(), {"step": [0.25, 1]}, cv=2), {}, "ABC"),
        (GridSearchCV(piped(Stepping()), {"last": [Stepping(1), Stepping(0.25)]}, cv=2), {}, "AC"),
    ],
)
def test_an_estimator_gets_its_previous_weights_however_it_is_wrapped(target, params, columns):
    weights = rs.backtest(RETURNS, rs.Custom(target=target, params=params), window=10, rebalance=10).weights
    inverse = 1 / RETURNS[list(columns)].rolling(10).std().loc[weights.index]
    goals = inverse.div(inverse.sum(axis=1), axis=0).reindex(columns=list("ABC"), fill_value=0)
    np.testing.assert_allclose(weights.iloc[0], goals.iloc[0])
    np.testing.assert_allclose(weights.iloc[1:], 0.25 * goals.iloc[1:] + 0.75 * drifted(weights, RETURNS, 10))


def test_an_estimator_starts_from_its_own_previous_weights_and_waits_for_none_that_it_does_not_need():
    started = rs.Custom(target=Stepping(0, previous_weights=[0.2, 0.3, 0.5]))
    np.testing.assert_allclose(rs.optimize(RETURNS, started).weights, [0.2, 0.3, 0.5])
    assert started.needs_holdings and not rs.Custom(target=Stepping()).needs_holdings
