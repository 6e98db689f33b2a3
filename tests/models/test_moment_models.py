import cvxpy as cp
import numpy as np
import pandas as pd
import pytest
from scipy.stats import f, norm

import robustsim as rs
from robustsim.estimate.mixture import fit_mixture
from robustsim.simulate.laws import Mixed
from tests.helpers import only, run, synthetic_returns
from tests.oracles import arabaci

RETURNS = synthetic_returns(150, 4, seed=3) * 5 + 0.06  # large and with positive means, as the oracles need
RETURNS.iloc[::5] = RETURNS.iloc[::5] * 2 - 0.05
MODELS = [rs.MeanVariance(tau=0.3), rs.WorstCaseVaR(alpha=0.3), rs.NormalCVaR(alpha=0.1, tau=1), rs.MixtureCVaR(tau=2)]
FACES = [
    *(rs.Face(weights={asset: 1}, min=0.02 + 0.01 * j, max=0.2) for j, asset in enumerate("ABCD")),
    rs.Face(weights={"A": 1, "B": 2}, min=0.2),
]
SETS = [
    None,
    rs.Box(radius=0.02, width="one"),
    rs.Box(radius=0.4, width="mean"),
    rs.Box(radius=1.5),
    rs.Polytope(faces=FACES),
    rs.Polytope(radius=2),
    rs.Budget(radius=0.8),
    rs.Ellipsoid(radius=0.3),
    rs.Ellipsoid(radius=0.3, shape="diagonal"),
    rs.Ellipsoid(radius=0.03, shape="identity"),
    rs.Ellipsoid(confidence=0.9),
    rs.CovarianceInterval(beta=0.4),
    rs.Joint(radius=0.3, beta=0.4),
]


def components(model):
    """Mean, covariance, rows, the factor on the deviation (None for the variance) and the weight on the mean."""
    z = lambda alpha: norm.pdf(norm.ppf(alpha)) / alpha  # noqa: E731
    if isinstance(model, rs.MixtureCVaR):
        fit = fit_mixture(RETURNS.to_numpy())
        return [
            (*part, z(model.alpha / share), 1 + model.tau * share)
            for share, part in zip(fit.shares, fit.components, strict=True)
        ]
    sample = RETURNS.mean().to_numpy(), RETURNS.cov().to_numpy(), len(RETURNS)
    if isinstance(model, rs.MeanVariance):
        return [(*sample, None, model.tau)]
    if isinstance(model, rs.WorstCaseVaR):
        return [(*sample, np.sqrt((1 - model.alpha) / model.alpha), 1)]
    return [(*sample, z(model.alpha), 1 + model.tau)]


def worst_loss(x, uncertainty, mean, covariance, rows):
    errors, identity = np.sqrt(np.diag(covariance) / rows), np.eye(4)
    match uncertainty:
        case None:
            return -mean @ x, []
        case rs.Box():
            return arabaci.box_loss(
                x, mean, uncertainty.radius * {"one": 1, "mean": abs(mean), "standard_error": errors}[uncertainty.width]
            )
        case rs.Budget():
            assert mean.min() > 0
            return arabaci.budget_loss(x, mean, uncertainty.radius)
        case rs.Polytope(faces=()):
            normals = np.vstack([identity, -identity, np.ones(4), -np.ones(4)]) / errors
            return arabaci.polytope_loss(x, normals, normals @ mean + uncertainty.radius * np.array([1] * 8 + [2, 2]))
        case rs.Polytope():
            normals = np.vstack([identity, -identity, [-1, -2, 0, 0]])
            return arabaci.polytope_loss(x, normals, np.array([0.2] * 4 + [-0.02, -0.03, -0.04, -0.05, -0.2]))
    shape = {"covariance": covariance, "diagonal": np.diag(np.diag(covariance)), "identity": identity}[
        uncertainty.shape
    ]
    radius = uncertainty.radius or np.sqrt(
        4 * (rows - 1) / (rows - 4) * f.ppf(uncertainty.confidence, 4, rows - 4) / rows
    )
    return -mean @ x + radius * arabaci.deviation(x, shape), []


@pytest.mark.parametrize("uncertainty", SETS, ids=repr)
@pytest.mark.parametrize("model", MODELS, ids=lambda model: model.name)
def test_optimum_equals_the_thesis_program(model, uncertainty):
    x, pieces = cp.Variable(4), []
    for mean, covariance, rows, factor, weight in components(model):
        if isinstance(uncertainty, rs.CovarianceInterval):
            radius = getattr(uncertainty, "radius", None)
            pieces.append(arabaci.semidefinite(x, mean, covariance, uncertainty.beta, radius, weight, factor))
        else:
            loss, constraints = worst_loss(x, uncertainty, mean, covariance, rows)
            risk = cp.quad_form(x, covariance) if factor is None else factor * arabaci.deviation(x, covariance)
            pieces.append((risk + weight * loss, constraints))
    weights, value = arabaci.minimise(x, pieces)

    portfolio = rs.optimize(RETURNS, model, uncertainty=uncertainty, kind="returns")
    assert portfolio.metrics["objective"] == pytest.approx(value, abs=5e-7)
    np.testing.assert_allclose(portfolio.weights, weights, atol=2e-3)


def test_budget_set_takes_negative_and_zero_means():
    returns = RETURNS - RETURNS.mean() + [0.02, -0.03, 0, 0.01]
    portfolio = rs.optimize(returns, rs.MeanVariance(), uncertainty=rs.Budget(radius=0.7))
    x, mean = portfolio.weights.to_numpy(), returns.mean().to_numpy()
    corners = [mean + sign * 0.7 * abs(mean) * unit for unit in np.eye(4) for sign in (1, -1)]
    assert portfolio.metrics["worst_mean_return"] == pytest.approx(min(corner @ x for corner in corners))


def test_the_thesis_box_only_shifts_the_objective():
    nominal, boxed = (rs.optimize(RETURNS, MODELS[0], uncertainty=each) for each in SETS[:2])
    np.testing.assert_allclose(boxed.weights, nominal.weights, atol=1e-9)
    assert boxed.metrics["objective"] - nominal.metrics["objective"] == pytest.approx(0.3 * 0.02)


def test_a_set_can_apply_to_one_mixture_component():
    def penalty(which):
        values = (rs.optimize(RETURNS, rs.MixtureCVaR(tau=2, uncertain=which), uncertainty=each) for each in SETS[:2])
        return np.diff([each.metrics["objective"] for each in values])[0]

    shares = fit_mixture(RETURNS.to_numpy()).shares
    assert [penalty("common"), penalty("rare")] == pytest.approx(0.02 * (1 + 2 * shares))


def test_exact_mixture_cvar_agrees_with_simulation_and_lies_under_its_bound():
    returns = RETURNS - RETURNS.mean()  # the bound needs each component's tail to be a loss
    portfolio = rs.optimize(returns, rs.MixtureCVaR(alpha=0.05))
    draws = (
        Mixed(fit_mixture(returns.to_numpy())).draw(400_000, np.random.default_rng(0)) @ portfolio.weights.to_numpy()
    )
    assert portfolio.metrics["mixture_cvar"] == pytest.approx(-np.sort(draws)[:20_000].mean(), rel=0.015)
    assert portfolio.metrics["mixture_cvar"] < portfolio.metrics["objective"]


def test_mixture_tail_must_be_rarer_than_each_component():
    with pytest.raises(rs.SolveError, match="rarer component"):
        rs.optimize(RETURNS, rs.MixtureCVaR(alpha=0.499))


@pytest.mark.parametrize("number", [1, 2, 5])
def test_or_library_frontiers(real_data, number):
    values = (real_data / f"orlib/port{number}.txt").read_text().split()
    count = int(values[0])
    mean, deviation = np.array(values[1 : 1 + 2 * count], dtype=float).reshape(-1, 2).T
    correlation = np.zeros((count, count))
    for i, j, value in np.array(values[1 + 2 * count :], dtype=float).reshape(-1, 3):
        correlation[int(i) - 1, int(j) - 1] = correlation[int(j) - 1, int(i) - 1] = value
    names = pd.Index([f"S{j}" for j in range(count)], name="asset")
    moments = pd.DataFrame(correlation * np.outer(deviation, deviation), index=names, columns=names)
    moments.insert(0, "mean", mean)
    moments.to_csv("moments.csv")
    points = np.loadtxt(real_data / f"orlib/portef{number}.txt")[::83]

    targets = ",".join(map(str, points[:, 0]))
    results = run(
        "data=moments", "data.path=moments.csv", "study=optimize", "model.tau=0", f"model.min_return={targets}"
    )
    np.testing.assert_allclose(results.summary["objective"], points[:, 1], rtol=1e-6)


def test_moments_are_matched_by_name(tmp_path):
    (tmp_path / "m.csv").write_text("asset,mean,A,B\nB,0.02,0,0.09\nA,0.01,0.01,0\n")
    portfolio = only(run("data=moments", "data.path=m.csv", "study=optimize", "model.tau=0"), "portfolio")
    assert portfolio["weight"].to_dict() == pytest.approx({"A": 0.9, "B": 0.1})
    assert portfolio["mean"].to_dict() == {"A": 0.01, "B": 0.02}
