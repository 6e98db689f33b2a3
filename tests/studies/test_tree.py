import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from statsmodels.tsa.api import VAR

from robustsim.data.reader.options import Limits
from robustsim.data.tree import ScenarioTree, Stage
from robustsim.data.var_source import GivenVar
from robustsim.estimate.var import fit_autoregression
from robustsim.mandate.base import allowed_region
from robustsim.mandate.constraints import Bounds
from robustsim.problems.terms import Expression
from robustsim.problems.tree import Disutility, StageSets, TreeProblem
from robustsim.simulate.laws import Autoregressive
from robustsim.simulate.trees import grow_tree, perturbed_probabilities, perturbed_returns
from robustsim.solvers.recourse import LastStages, solve_last_stages
from robustsim.solvers.tree_conic import solve_tree
from tests.helpers import only, run

PROCESS = GivenVar().load(Limits()).process


def test_var_recovers_its_parameters_and_equals_statsmodels():
    sample = Autoregressive(PROCESS).paths(1, 30_000, np.random.default_rng(0))[0]
    fit, reference = fit_autoregression(sample), VAR(np.log1p(sample)).fit(1)
    np.testing.assert_allclose(fit.coefficients, PROCESS.coefficients, atol=0.04)
    np.testing.assert_allclose(fit.covariance, PROCESS.covariance, atol=1e-4)
    for ours, theirs in zip(fit, (reference.intercept, reference.coefs[0], reference.sigma_u), strict=False):
        np.testing.assert_allclose(ours, theirs, atol=1e-12)


@given(st.lists(st.integers(1, 5), min_size=1, max_size=3), st.integers(1, 6), st.sampled_from([1, 9]))
def test_a_tree_grows_whole_even_from_few_or_equal_paths(branching, per_leaf, digits):
    random = np.random.default_rng(0)
    paths = random.normal(1, 0.05, (per_leaf * np.prod(branching), len(branching), 2)).round(digits)
    tree = grow_tree(paths, branching, random)
    assert [len(stage.parents) for stage in tree.stages] == list(np.cumprod(branching))
    for depth, stage in enumerate(tree.stages):
        np.testing.assert_allclose(np.bincount(stage.parents, stage.probabilities), 1)
        assert stage.probabilities.min() > 0 and all(
            (paths[:, depth] == row).all(axis=1).any() for row in stage.returns
        )


def test_perturbations_stay_in_their_sets_and_in_the_simplex():
    random = np.random.default_rng(0)
    stage = Stage(np.array([0, 0, 0, 1]), np.array([0.01, 0.04, 0.95, 1]), np.ones((4, 3)), tuple("abcd"))
    chances = perturbed_probabilities(stage, 0.2, 2000, random)
    assert chances.min() == 0 and np.allclose(chances[:, :3].sum(axis=1), 1) and np.allclose(chances[:, 3], 1)
    assert 0.19 < np.linalg.norm(chances - stage.probabilities, axis=1).max() <= 0.2
    moves = perturbed_returns(stage, np.diag([0, 0.1, 0.1]), 2000, random) - 1
    assert not moves[..., 0].any() and 0.099 < np.linalg.norm(moves, axis=2).max() <= 0.1


@settings(max_examples=60)
@given(
    st.integers(0, 10**6),
    st.sampled_from(["squared_shortfall", "exponential", "log", "power"]),
    st.sampled_from([0, 0.05]),
    st.sampled_from([0, 0.02, 0.2]),
    st.sampled_from([None, 0.4]),
)
def test_fast_recourse_equals_the_cone_program(seed, utility, radius, theta, cap):
    random = np.random.default_rng(seed)
    stage = Stage(
        np.zeros(12, dtype=int), random.dirichlet(np.ones(12)), random.normal(1.005, 0.05, (12, 4)), ("",) * 12
    )
    region = allowed_region([Bounds(max_weight=cap)], tuple("ABCD")).problem(Expression())
    sets, loss, wealth = StageSets(radius * np.eye(4), theta), Disutility(utility, 1.003, 3), random.uniform(0.9, 1.03)
    problems = LastStages(stage.returns[None], stage.probabilities[None], np.array([wealth]), sets, loss)
    weights, gaps = solve_last_stages(problems, region)
    general = solve_tree(TreeProblem(ScenarioTree((stage,)), (sets,), loss, region, region, wealth))
    assert gaps[0] <= 1e-9 and region.allows(0, weights[0], 1e-12)
    assert problems.value(weights) == pytest.approx(problems.value(general[None]), rel=1e-6, abs=1e-10)


def test_the_papers_finding_holds():
    summary = run("experiment=shen_zhang", "study.trees=8", "model.branching=[10,10]").summary
    small, large = summary.loc["size_0.01"], summary.loc["size_0.1"]
    assert large["spread_fall_low"] > 0.1 and large["spread_fall"] > large["mean_rise"]
    assert large["nominal_spread"] > 2 * small["nominal_spread"]
    assert summary["solves"].tolist() == [8 * 2 * (1 + 30 * 10)] * 2


def test_nominal_and_robust_face_the_same_draws_at_any_depth():
    keys = (
        "study=tree",
        "study.trees=2",
        "study.perturbations=3",
        "model=tree",
        "model.branching=[3,2,4]",
        "model.target=1.2",
        "uncertainty=tree",
    )
    table = only(run(*keys, "uncertainty.radius=0", "uncertainty.theta=0"), "perturbations")
    assert table["nominal_mean"].equals(table["robust_mean"]) and table["nominal_mean"].nunique() == 6
    fast, general = (only(run(*keys, f"solver={solver}"), "perturbations") for solver in ("auto", "conic"))
    np.testing.assert_allclose(fast["robust_mean"], general["robust_mean"], rtol=1e-2)
