import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from robustsim.solvers.kinked import solve as solving
from robustsim.solvers.kinked.batch import solve_batch
from robustsim.solvers.kinked.build import Form, Risk, Row, make_limits, make_objective, make_risks
from robustsim.solvers.kinked.certificate import duality_gap, row_penalties
from robustsim.solvers.kinked.scratch import make_scratch
from robustsim.solvers.kinked.start import begin
from tests.solvers.kinked_problems import FEATURES, Plain, random_problem

pytestmark = pytest.mark.filterwarnings("ignore:Solution may be inaccurate")
seeds = st.integers(0, 10**6)
feature_sets = st.sets(st.sampled_from(FEATURES), min_size=2, max_size=8)
MANDATE = ("root", "costs", "sectors", "leverage", "turnover")


def solved(problem, start=None, scratch=None):
    x, prices = np.array(problem[0].held if start is None else start), np.zeros(len(problem[2].kind))
    gap = solving.solve(*problem, x, prices, scratch or make_scratch(*problem[1:]))
    return x, gap, prices


def compare(problem):
    """Check a certified answer against cvxpy's. Returns whether the kernel certified, and whether cvxpy solved."""
    x, gap, _ = solved(problem)
    plain = Plain(problem)
    status, theirs = plain.solve()
    if gap < np.inf:
        value, size, broken = plain.judge(x)
        assert 0 <= gap <= solving.MAX_GAP
        assert broken <= 2e-9 * max(1.0, np.abs(x).max())  # unbounded weights can be in the thousands
        assert status not in ("infeasible", "unbounded")
        if status == "optimal":
            assert value == pytest.approx(plain.judge(theirs)[0], abs=1e-5 * size + 1e-11)
    return gap < np.inf, status == "optimal"


@pytest.mark.parametrize("feature", FEATURES)
def test_each_feature_is_certified_alone_and_in_a_mandate(feature):
    assert compare(random_problem(1, [feature])) == (True, True)
    certified, solvable = compare(random_problem(1, [feature, *MANDATE]))
    assert certified == solvable


@settings(max_examples=80)
@given(seeds, feature_sets, st.sampled_from([4, 9, 20]))
def test_random_problems_match_cvxpy(seed, features, n):
    compare(random_problem(seed, features, n))


@pytest.mark.long
def test_nearly_all_solvable_problems_are_certified():
    rng = np.random.default_rng(0)
    draws = (random_problem(seed, rng.choice(FEATURES, 6), rng.choice([6, 12, 30])) for seed in range(600))
    certified = [ours for ours, solvable in map(compare, draws) if solvable]
    print(f"certified {sum(certified)} of the {len(certified)} that cvxpy solved")
    assert len(certified) > 400
    assert np.mean(certified) >= 0.99


@settings(max_examples=150)
@given(seeds, feature_sets, st.sampled_from([1e-6, 1e-3, 0.1, 1.0]), st.sampled_from([0.0, 1e-3, 1.0]))
def test_the_gap_bounds_the_error_at_any_allowed_point_and_prices(seed, features, distance, noise):
    problem = objective, risks, limits = random_problem(seed, features, 6)
    rng = np.random.default_rng(seed)
    best, gap, prices = solved(problem)
    other, other_gap, _ = solved((objective._replace(linear=rng.permutation(objective.linear)), risks, limits))
    assume(max(gap, other_gap) < np.inf)
    x, scratch = best + distance * (other - best), make_scratch(risks, limits)
    prices *= 1 + noise * rng.normal(size=len(prices))
    with np.errstate(all="ignore"):  # the parts run as plain Python here
        begin(*problem, x, scratch)
        scratch.rows.prices[:] = prices
        bound = duality_gap(*problem, x, scratch) + row_penalties(limits, scratch.rows)
    plain = Plain(problem)
    value, size, _ = plain.judge(x)
    assert value - plain.judge(best)[0] <= bound + 1e-9 * size + 1e-16


@given(seeds, feature_sets)
def test_the_start_and_a_used_scratch_do_not_matter(seed, features):
    problem = random_problem(seed, features)
    x, gap, _ = solved(problem)
    scratch = make_scratch(*problem[1:])
    far, far_gap, _ = solved(problem, np.random.default_rng(seed).normal(size=len(x)), scratch)
    again, gap_again, _ = solved(problem, scratch=scratch)
    assert gap_again == gap
    assume(max(gap, far_gap) < np.inf)
    assert np.array_equal(again, x)
    plain = Plain(problem)
    value, size, _ = plain.judge(x)
    assert plain.judge(far)[0] == pytest.approx(value, abs=1e-8 * size + 1e-13)


@pytest.mark.parametrize("held", [0.0, 0.2])
@pytest.mark.parametrize("radius", [0.99, 1.01])
def test_all_cash_is_chosen_exactly_when_the_radius_passes_the_best_sharpe_ratio(radius, held):
    covariance, mean = 1e-4 * (0.3 + np.diag([1.0, 2.0, 3.0])), np.array([5e-4, -2e-4, 8e-4])
    tangent = np.linalg.solve(covariance, mean)
    risks = make_risks(covariance[None], [Risk()])
    objective = make_objective(risks, Form(-mean, square=1.0, root=radius * np.sqrt(mean @ tangent)), held=held)
    x, gap, _ = solved((objective, risks, make_limits(risks, -1.0, 1.0, [Row(Form(1.0), -1.0, 1.0)])))
    assert gap <= solving.MAX_GAP
    assert x == pytest.approx(max(1 - radius, 0) * tangent / 2, rel=1e-7, abs=0)


def test_a_wide_factor_model_from_cash_meets_the_closed_form():
    rng, n = np.random.default_rng(0), 3000
    loadings, specific = rng.normal(0.001, 0.002, (n, 50)), rng.uniform(0.01, 0.02, n) ** 2
    risks = make_risks(loadings[None], [Risk(0, specific)], factored=True)
    limits = make_limits(risks, -np.inf, np.inf, [Row(Form(1.0), 1.0, 1.0)])
    x, gap, _ = solved((make_objective(risks, Form(square=1.0)), risks, limits))
    scaled = loadings / specific[:, None]
    exact = 1 / specific - scaled @ np.linalg.solve(np.eye(50) + loadings.T @ scaled, scaled.sum(axis=0))
    assert gap <= solving.MAX_GAP
    assert x == pytest.approx(exact / exact.sum(), abs=1e-10)


@pytest.mark.parametrize(
    ("group", "name", "index", "value"),
    [
        (0, "linear", 3, np.nan),
        (0, "held", 3, np.nan),
        (0, "traded", 3, -1e-4),
        (0, "root", 0, -1e-3),
        (1, "matrices", (0, 2, 2), np.nan),
        (2, "lower", 3, 2.0),
        (2, "linear", (1, 3), np.nan),
        (2, "low", 1, np.nan),
        (2, "high", 4, 0.9),  # leverage below the budget
        (2, "low", 4, 1.0),  # a floor on leverage is not convex
    ],
)
def test_bad_or_impossible_problems_get_no_certificate(group, name, index, value):
    problem = random_problem(1, MANDATE)
    assert solved(problem)[1] < np.inf
    getattr(problem[group], name)[index] = value
    assert solved(problem)[1] == np.inf


@pytest.mark.parametrize("start", [None, np.zeros(12)])
def test_a_batch_equals_its_problems_and_goes_on_after_a_failure(start):
    objective, risks, limits = random_problem(1, [*MANDATE, "volatility_cap"])
    linear, high = objective.linear * np.linspace(0.5, 2, 4)[:, None], np.tile(limits.high, (4, 1))
    high[1, -1] *= 1e-3
    batch = solve_batch(objective._replace(linear=linear), risks, limits._replace(high=high), start)
    assert np.isinf(batch.gaps).tolist() == [False, True, False, False]
    assert np.isnan(batch.weights[1]).all()
    for i in (0, 2, 3):
        assert batch.weights[i] == pytest.approx(
            solved((objective._replace(linear=linear[i]), risks, limits))[0], abs=1e-7
        )


def test_a_batch_refuses_shapes_that_do_not_fit():
    objective, risks, limits = random_problem(1, MANDATE)
    with pytest.raises(ValueError, match=r"shape \(12,\)"):
        solve_batch(objective._replace(held=np.zeros(5)), risks, limits)
    with pytest.raises(ValueError, match="differ in length"):
        solve_batch(objective._replace(held=np.zeros((2, 12)), linear=np.zeros((3, 12))), risks, limits)
