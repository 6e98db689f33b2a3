import itertools

import cvxpy as cp
import numpy as np
import pytest
from scipy.stats import f, norm

import robustsim as rs
from robustsim.simulate.resampling import stationary_indices
from robustsim.simulate.streams import Purpose, stream
from robustsim.uncertainty.radii import Radii
from robustsim.uncertainty.volatility_level import compute_variance_levels
from tests.helpers import run, saved, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore:Fewer than")
RETURNS = synthetic_returns(90, 4, seed=2) + synthetic_returns(90, 1, seed=5).to_numpy() * [0.5, 1, 2, 3]
MEAN, COVARIANCE, DEVIATIONS = RETURNS.mean().to_numpy(), RETURNS.cov().to_numpy(), RETURNS.std().to_numpy()
MODELS = [rs.MeanVariance(tau=0.1), rs.WorstCaseVaR(alpha=0.5)]


def plain_optimum(model, means, covariances, floor):
    """Against each mean and each covariance in a list."""
    x = cp.Variable(4)
    deviation = cp.maximum(*(cp.norm(np.linalg.cholesky(each).T @ x) for each in covariances))
    mean = cp.min(np.array(means) @ x)
    objective = deviation**2 - model.tau * mean if isinstance(model, rs.MeanVariance) else deviation - mean
    problem = cp.Problem(cp.Minimize(1e3 * objective), [cp.sum(x) == 1, x >= floor])
    return problem.solve(cp.CLARABEL) / 1e3, x.value


@pytest.mark.parametrize("floor", [0, -1])
@pytest.mark.parametrize("model", MODELS)
def test_intervals_against_every_corner_of_the_set(model, floor):
    widths = 0.3 * np.sqrt(2 / 90) * np.outer(DEVIATIONS, DEVIATIONS)
    signs = [np.array(each) for each in itertools.product([-1, 1], repeat=4)]
    means = [MEAN + 0.5 * each * DEVIATIONS / np.sqrt(90) for each in signs]
    value, weights = plain_optimum(model, means, [COVARIANCE + widths * np.outer(v, v) for v in signs[:8]], floor)
    intervals = rs.Intervals(radius=0.5, covariance_radius=0.3)
    found = rs.optimize(RETURNS, model, uncertainty=intervals, constraints=[rs.Bounds(min_weight=floor)])
    assert found.metrics["objective"] == pytest.approx(value, rel=1e-5)
    np.testing.assert_allclose(found.weights, weights, atol=3e-4)
    assert weights.min() < -0.05 if floor else found.metrics["solves_fast"] == 1

    x, matrix = found.weights.to_numpy(), cp.Variable((4, 4), PSD=True)
    inner = cp.Problem(cp.Maximize(x @ matrix @ x), [cp.abs(matrix - 1e4 * COVARIANCE) <= 1e4 * widths])
    variance, mean = inner.solve(cp.CLARABEL) / 1e4, min(each @ x for each in means)
    plain = variance - 0.1 * mean if isinstance(model, rs.MeanVariance) else np.sqrt(variance) - mean
    assert found.metrics["objective"] == pytest.approx(plain, rel=1e-6)


@pytest.mark.parametrize("floor", [0, -1])
@pytest.mark.parametrize("model", MODELS)
def test_the_worst_of_estimators_and_periods(model, floor):
    samples = RETURNS, RETURNS.iloc[:45], RETURNS.iloc[45:]
    means = [each for rows in samples for each in (rows.mean(), rows.ewm(halflife=10).mean().iloc[-1])]
    covariances = [each for rows in samples for each in (rows.cov(), rows.ewm(halflife=10).cov().iloc[-4:])]
    value, weights = plain_optimum(model, means, covariances, floor)
    rivals = rs.WorstEstimate(estimators=[rs.Exponential(half_life=10)], periods=2)
    found = rs.optimize(RETURNS, model, uncertainty=rivals, constraints=[rs.Bounds(min_weight=floor)])
    assert found.metrics["objective"] == pytest.approx(value, rel=1e-5)
    assert found.metrics["worst_mean_return"] == pytest.approx(np.min(np.array(means) @ found.weights.to_numpy()))
    np.testing.assert_allclose(found.weights, weights, atol=3e-4)


def test_radii_against_a_bootstrap_done_row_by_row():
    sample, radii = RETURNS.to_numpy(), Radii(0.9, 99, 1, 7)
    flipped = [(sample - MEAN) * signs[:, None] for signs in stream(7, Purpose.RADIUS, 0).choice([-1, 1], (90, 99)).T]
    distances = [np.sqrt(each.mean(0) @ np.linalg.solve(np.cov(each.T), each.mean(0))) for each in flipped]
    assert radii.ellipsoid(sample) == pytest.approx(sorted(distances)[89])
    scores = [np.max(np.abs(each.mean(0)) / each.std(0, ddof=1)) * np.sqrt(90) for each in flipped]
    assert radii.box(sample) == pytest.approx(sorted(scores)[89])
    drawn = sample[stationary_indices(90, (99, 90), 4, stream(7, Purpose.RADIUS, 1))]
    drawn *= np.sqrt(compute_variance_levels((sample - MEAN) / sample.std(0), 0.9, 99))[:, None, None]
    errors = [np.abs(np.cov(each.T) - COVARIANCE) / np.outer(*[each.std(0, ddof=1)] * 2) for each in drawn]
    assert radii.covariances(sample) == pytest.approx(sorted(each.max() for each in errors)[89])


def test_radii_of_normal_rows_are_the_closed_forms():
    sample, radii = np.random.default_rng(0).normal(0, 0.01, (400, 4)), Radii(0.9, 4000, 1, 0)
    hotelling = np.sqrt(f.ppf(0.9, 4, 396) * 4 * 399 / 396 / 400)
    assert radii.ellipsoid(sample) == pytest.approx(hotelling, rel=0.03)
    assert radii.box(sample) == pytest.approx(norm.ppf((1 + 0.9**0.25) / 2), rel=0.03)
    padded = np.column_stack([sample, sample[:, 0], np.full(400, 0.001)])  # a twin and cash add no error
    assert radii.ellipsoid(padded) == pytest.approx(radii.ellipsoid(sample))


@pytest.mark.parametrize(("shape", "same"), [("ellipsoid", rs.Ellipsoid), ("box", rs.Box)])
def test_the_bootstrap_set_is_the_usual_one_at_its_radius(shape, same):
    radius = getattr(Radii(0.5, 500, 1, 0), shape)(RETURNS.to_numpy())
    found, expected = (
        rs.optimize(RETURNS, MODELS[0], uncertainty=each).metrics["objective"]
        for each in (rs.BootstrapSet(confidence=0.5, shape=shape), same(radius=radius))
    )
    assert found == pytest.approx(expected)


@pytest.mark.parametrize(
    "uncertainty",
    [rs.BootstrapSet(), rs.Intervals(confidence=0.5, replicates=40), rs.WorstEstimate(periods=2)],
    ids=lambda each: each.name,
)
def test_each_date_of_a_backtest_has_the_set_of_its_own_window(uncertainty):
    tested = rs.backtest(RETURNS, MODELS[0], uncertainty=uncertainty, window=50, rebalance=15).weights
    for date, weights in tested.iterrows():
        alone = rs.optimize(RETURNS.loc[:date].iloc[-50:], MODELS[0], uncertainty=uncertainty).weights
        np.testing.assert_allclose(weights, alone, atol=1e-6)


def test_rivals_from_the_command_line():
    rivals = "uncertainty.estimators=[ledoit_wolf,{name:exponential,half_life:10}]"
    summary = run(*saved(RETURNS), "study=optimize", "model.tau=0.1", "uncertainty=worst_of", rivals).summary
    same = rs.WorstEstimate(estimators=[rs.LedoitWolf(), rs.Exponential(half_life=10)])
    expected = rs.optimize(RETURNS, MODELS[0], uncertainty=same).metrics["objective"]
    assert summary["objective"].item() == pytest.approx(expected)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("uncertainty=bootstrap estimator=bayes_stein", "error of the sample means"),
        ("uncertainty=bootstrap uncertainty.confidence=0.999", "Use 5,000 or more"),
        ("uncertainty=bootstrap study.window=22", "needs 24 rows for an ellipsoid"),
        ("uncertainty=bootstrap uncertainty.block=10", "needs 20 blocks"),
        ("uncertainty=bootstrap model=mixture_cvar", "cannot use uncertainty=bootstrap"),
        ("uncertainty=bootstrap data=published study=optimize", "needs a history"),
        ("uncertainty=intervals uncertainty.confidence=0.9 uncertainty.radius=1", "Give only one"),
        ("uncertainty=intervals uncertainty.confidence=0.9 estimator=ledoit_wolf", "error of the sample's moments"),
        ("uncertainty=intervals uncertainty.block=2", "only with uncertainty.confidence"),
        ("uncertainty=intervals model=expected_shortfall", "cannot use uncertainty=intervals"),
        ("uncertainty=worst_of uncertainty.estimators=[]", "no rival"),
        ("uncertainty=worst_of uncertainty.estimators=[ledoit]", "no estimator 'ledoit'"),
        ("uncertainty=worst_of uncertainty.estimators=[worst_case_box]", "reads fixed dates"),
        ("uncertainty=worst_of uncertainty.periods=100", "under 2 rows"),
    ],
)
def test_refusals(keys, message):
    with pytest.raises(rs.InputError, match=message):
        run(*keys.split())
