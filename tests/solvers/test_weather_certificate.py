"""Each method for robust weather futures, and the certificate that judges them, against the paper's own programs."""

import functools
from dataclasses import replace

import numpy as np
import pytest

from robustsim import Ellipsoid
from robustsim.data.reader.options import Limits
from robustsim.errors import NumericalError
from robustsim.problems import terms
from robustsim.problems.problem import Limit, Problem
from robustsim.solvers.solver import MAX_GAP
from robustsim.trading.market import whole_sample
from robustsim.trading.strategy import Strategy
from robustsim.weather.fast import search as weather
from robustsim.weather.models import Weather, weather_loss
from robustsim.weather.risk import WeatherLoss
from robustsim.weather.sources import SyntheticClimate
from tests.oracles import gulpinar_canakoglu as paper


@functools.cache
def posed(month, radius, min_price=25):
    """The loss, and its best weights and profit by theorem 1."""
    data = SyntheticClimate(cities=4, years=3, end=f"2019-{month:02}", min_price=min_price).load(Limits())
    evidence = whole_sample(data).evidence(Strategy(Weather()), 0)
    outlook, kinds = evidence.outlook, [name[-3:].lower() for name in evidence.assets]
    contracts = list(zip(outlook.contracts.station, kinds, outlook.prices, strict=True))
    return weather_loss(evidence, Ellipsoid(radius=radius)), *paper.robust_optimum(
        outlook.forecast, 65, contracts, radius
    )


def search_for(risk, cap=1.0):
    return weather._Search(risk, np.zeros(len(risk.prices)), np.full(len(risk.prices), cap))


def problem_of(risk, **more):
    count = len(risk.prices)
    return Problem(1, ("",) * count, terms.Expression((risk,)), np.zeros(count), np.full(count, np.inf), **more)


@pytest.mark.parametrize("case", [(12, 0.14), (3, 0.05), (2, 0.83, 200), (10, 1.29, 200), (6, 0.5, 200)])
def test_day_patterns_and_both_cone_methods_each_reach_the_optimum_alone(case):
    risk, _, best = posed(*case)
    methods = (
        lambda search: search.on_day_patterns(100),
        lambda search: search.on_working_set(banded=True),
        lambda search: search.on_working_set(),
    )
    for method in methods:
        method(search := search_for(risk))
        assert search.gap <= MAX_GAP
        assert -risk.unscaled(0, search.weights) == pytest.approx(best, abs=1e-4)


def test_a_contract_with_nothing_left_to_lose_is_proved_best():
    risk, _, best = posed(9, 0.28)
    for method in weather._Search.out_of_the_money, functools.partial(weather._Search.on_working_set, banded=True):
        method(search := search_for(risk))
        assert search.gap <= MAX_GAP and search._floor == pytest.approx(best, abs=1e-4)
    (search := search_for(risk)).on_day_patterns()
    assert search._floor == -risk.prices.min()


def test_the_banded_method_keeps_floors_and_caps():
    risk = posed(2, 0.83, 200)[0]
    bounds = np.full(len(risk.prices), 0.1), np.full(len(risk.prices), 0.3)
    banded, plain = weather._Search(risk, *bounds), weather._Search(risk, *bounds)
    banded.on_working_set(banded=True)
    plain.on_working_set()
    assert banded.gap <= MAX_GAP and banded.weights.max() == pytest.approx(0.3)
    np.testing.assert_allclose(banded.weights, plain.weights, atol=1e-4)


@pytest.mark.parametrize("deviations", [(1.0, 1.0), (1.4, 0.7)])
@pytest.mark.parametrize("cap", [1.0, 0.4])
def test_no_offer_however_wild_moves_a_bound_past_the_optimum(deviations, cap):
    risk = replace(posed(3, 0.14)[0], forward=np.full(4, deviations[0]), backward=np.full(4, deviations[1]))
    count, random = len(risk.prices), np.random.default_rng(0)
    x, exposure, noise = risk.optimise(np.arange(count), np.zeros(count), np.full(count, cap))
    best = risk.outcome(noise)[0] @ x
    for stretch in 0, 0.5, 1, 1.01, 3, 100:
        for scatter in 0, 0.02, 1:
            search = search_for(risk, cap)
            wild = [stretch * each + scatter * random.normal(size=each.shape) for each in (exposure, noise)]
            search._offer(x, *wild)
            assert search._floor <= best + 1e-6 and search._ceiling >= best - 1e-6
            assert (search.gap < 1e-7) <= (scatter == 0 and stretch >= 1)


def test_noise_is_brought_within_each_sides_own_deviation():
    risk = replace(posed(12, 0.14)[0], forward=np.full(4, 1.4), backward=np.full(4, 0.7))
    noise = np.zeros_like(risk.degrees)
    noise[0, :3] = 9, -9, 0.01
    np.testing.assert_allclose(risk.within_set(noise)[0, :3], [0.14 * 1.4, -0.14 * 0.7, 0.01])


def test_the_gap_covers_the_error_of_weights_that_are_not_the_best(monkeypatch):
    risk, best_weights, best = posed(12, 0.14)
    x, count = 0.99 * best_weights.clip(0) + 0.01 * np.eye(len(best_weights))[risk.prices.argmax()], len(best_weights)
    exposure, noise = (
        risk.optimise(np.arange(count), x, x)[1],
        risk.optimise(np.arange(count), 0 * x, 0 * x + 1)[2],
    )
    monkeypatch.setattr(weather._Search, "methods", lambda search: [lambda: search._offer(x, exposure, noise)])
    weights, gaps = weather.WeatherSolver().solve(problem_of(risk))
    error = best + risk.unscaled(0, weights[0])
    assert error > 1e-4 and gaps[0] * (risk.prices.mean() + 1) == pytest.approx(error, abs=2e-5)


def test_bounds_that_cross_or_are_not_numbers_certify_nothing(monkeypatch):
    problem, honest = problem_of(posed(12, 0.14)[0]), WeatherLoss.guaranteed
    for fault in 1.0, np.nan:
        monkeypatch.setattr(WeatherLoss, "guaranteed", lambda *given, fault=fault: honest(*given) + fault)
        assert not weather.WeatherSolver().solve(problem)[1][0] <= MAX_GAP


def test_an_optimum_that_breaks_a_limit_or_a_target_is_handed_over():
    risk, weights, _ = posed(12, 0.14)
    largest = terms.linear(np.eye(len(weights))[[weights.argmax()]])
    for share, certified in (1.01, True), (0.99, False):
        limit = Limit(largest, share * weights.max())
        for problem in problem_of(risk, limits=(limit,)), problem_of(risk, target=limit):
            assert (weather.WeatherSolver().solve(problem)[1][0] <= MAX_GAP) == certified


def test_a_worst_case_that_was_not_found_is_not_reported(monkeypatch):
    (risk, weights, _), honest = posed(12, 0.14), WeatherLoss.optimise
    monkeypatch.setattr(WeatherLoss, "optimise", lambda *given: (*honest(*given)[:2], 0.9 * honest(*given)[2]))
    with pytest.raises(NumericalError, match="worst weather"):
        risk.unscaled(0, weights)
