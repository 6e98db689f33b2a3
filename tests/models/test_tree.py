from pathlib import Path

import cvxpy as cp
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import robustsim as rs
from robustsim.problems.tree import worst_probabilities
from tests.helpers import only, run, synthetic_returns
from tests.oracles import shen_zhang

TARGET = 1.03
KEYS = "data=tree", "data.path=tree.csv", "model=tree", f"model.target={TARGET}", "study=optimize"


def random_tree(seed, depth):
    """Uneven branching; the first asset is riskless. Saved as tree.csv, in shuffled order."""
    random, rows = np.random.default_rng(seed), []

    def branch(parent, remaining):
        children = []
        for index, chance in enumerate(random.dirichlet(np.ones(random.integers(2, 6))) if remaining else ()):
            name, returns = f"{parent}n{index}", np.append(1.002, random.normal(1.02, 0.06, 2))
            rows.append([name, parent, chance, *returns])
            children.append((chance, returns, branch(name, remaining - 1)))
        return children

    children = branch("", depth)
    table = pd.DataFrame(rows, columns=["node", "parent", "probability", "cash", "A", "B"])
    table.sample(frac=1, random_state=0).to_csv("tree.csv", index=False)
    return children


def walk(children, decisions, step, combine, name="", wealth=1.0, depth=0):
    """The expected squared shortfall of a policy, with `step` giving returns and `combine` expectations."""
    if not children:
        return max(TARGET - wealth, 0) ** 2
    weights = decisions.loc[name or "root"].to_numpy()
    values = [
        walk(below, decisions, step, combine, f"{name}n{index}", wealth * step(returns, weights, depth), depth + 1)
        for index, (_, returns, below) in enumerate(children)
    ]
    return combine(np.array([chance for chance, _, _ in children]), np.array(values), depth)


@pytest.mark.parametrize(
    ("utility", "loss"),
    [
        ("squared_shortfall", lambda w: cp.square(cp.pos(TARGET - w))),
        ("linear_shortfall", lambda w: cp.pos(TARGET - w)),
        ("exponential", lambda w: cp.exp(3 * (TARGET - w))),
        ("log", lambda w: -cp.log(w)),
        ("power", lambda w: cp.power(w, -2) / 2),
    ],
)
def test_zero_sizes_give_the_nominal_program(utility, loss):
    children = random_tree(0, 2)
    sizes = "uncertainty=none,tree", "uncertainty.radius=0", "uncertainty.theta=0"
    summary = run(*KEYS, f"model.utility={utility}", "constraints.max_weight=0.6", *sizes).summary
    assert summary["objective"].tolist() == pytest.approx([shen_zhang.nominal_value(children, loss, 0.6)] * 2, rel=1e-5)


@pytest.mark.parametrize(
    ("seed", "depth", "theta", "riskless"), [(1, 1, 0.02, ""), (2, 2, 0.3, "cash"), (3, 3, 0.1, "cash"), (4, 2, 2, "")]
)
def test_value_is_the_programs_and_the_policys_own_worst_case(seed, depth, theta, riskless):
    children, random = random_tree(seed, depth), np.random.default_rng(0)
    radii = [0.01, 0.03, 0.02][:depth]
    shapes = [radius * np.diag([0 if riskless else 1, 1, 1]) for radius in radii]
    results = run(
        *KEYS,
        "uncertainty=tree",
        f"uncertainty.radius={radii}",
        f"uncertainty.theta={theta}",
        f"uncertainty.riskless=[{riskless}]",
    )
    value, decisions = results.summary["objective"].item(), only(results, "decisions")
    assert value == pytest.approx(shen_zhang.robust_value(children, TARGET, shapes, [theta] * depth), rel=1e-5)
    np.testing.assert_allclose(decisions.sum(axis=1), 1)
    np.testing.assert_allclose(decisions.loc["root"], only(results, "portfolio")["weight"])

    def worst_step(returns, weights, depth):
        return returns @ weights - np.linalg.norm(shapes[depth] @ weights)

    assert walk(
        children, decisions, worst_step, lambda p, v, _: shen_zhang.worst_expectation(p, v, theta)
    ) == pytest.approx(value, rel=1e-6)

    def any_step(returns, weights, depth):
        direction = random.normal(size=3)
        return (returns + shapes[depth] @ direction / np.linalg.norm(direction)) @ weights

    def any_expectation(chances, values, depth):
        move = random.dirichlet(np.full(len(chances), 0.3)) - chances
        return (chances + move * min(1, theta / np.linalg.norm(move))) @ values

    assert max(walk(children, decisions, any_step, any_expectation) for _ in range(40)) <= value


@given(st.integers(0, 10**6), st.integers(1, 12), st.floats(0, 1.5), st.booleans())
def test_worst_probabilities_stay_in_the_simplex(seed, count, theta, ties):
    random = np.random.default_rng(seed)
    chances, losses = random.dirichlet(np.full(count, 0.5)), random.normal(size=count).round(0 if ties else 9)
    worst = worst_probabilities(chances[None], losses[None], theta).chances[0]
    assert worst.sum() == pytest.approx(1) and np.linalg.norm(worst - chances) <= theta + 1e-9
    assert worst @ losses == pytest.approx(shen_zhang.worst_expectation(chances, losses, theta), abs=1e-6)


def test_value_grows_with_each_size():
    random_tree(5, 2)
    summary = run(*KEYS, "uncertainty=tree", "uncertainty.radius=0,0.01,0.05", "uncertainty.theta=0,0.05,0.2").summary
    grid = summary["objective"].to_numpy().reshape(3, 3)
    assert np.all(np.diff(grid, axis=0) > 0) and np.all(np.diff(grid, axis=1) > 0)


def test_a_shape_of_ones_own():
    children = random_tree(6, 2)
    keys = "uncertainty=tree", "uncertainty.matrix={B:[0.5,-1],cash:[0,0],A:[1,0]}"
    expected = shen_zhang.robust_value(children, TARGET, [0.01 * np.array([[0, 0], [1, 0], [0.5, -1]])] * 2, [0.01] * 2)
    assert run(*KEYS, *keys).summary["objective"].item() == pytest.approx(expected, rel=1e-5)


def test_groups_bind_at_every_node_and_turnover_at_the_root():
    random_tree(7, 2)
    keys = (
        "constraints.groups={risky:{assets:[A,B],max_weight:0.3}}",
        "constraints.max_turnover=0.05",
        "study.holdings={cash:1}",
    )
    decisions = only(run(*KEYS, *keys), "decisions")
    assert decisions["cash"].min() == pytest.approx(0.7) and decisions.loc["root", "cash"] >= 0.95 - 1e-8


def test_backtest_regrows_from_the_past_and_trades_the_first_stage():
    returns = synthetic_returns(70, 3)
    settings = {"uncertainty": rs.TreeUncertainty(radius=0.002), "scenarios": rs.Var()}
    model = rs.Tree(branching=[4, 3], stage_rows=5)
    weights = rs.backtest(returns, model, window=50, rebalance=5, **settings).weights
    for date in weights.index:
        np.testing.assert_allclose(
            weights.loc[date], rs.optimize(returns[:date].tail(50), model, **settings).weights, atol=1e-9
        )


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("a,,0.5,1\nb,,0.4,1", "children of the root add up to 0.9"),
        ("a,,1,1\nb,a,0.5,1\nc,a,0.6,1", "children of node 'a' add up to 1.1"),
        ("a,,1,1\nb,z,1,1", "row 3: node 'b' is an orphan"),
        ("a,,1,1\nb,c,1,1\nc,b,1,1", "node 'b' .* cycle"),
        ("a,,0.5,1\nb,,0.5,1\nc,a,1,1", "node 'b' ends at depth 1"),
        ("a,,0.5,1\na,,0.5,1", "node 'a' needs a name of its own"),
        ("a,,1,-0.02", "node 'a' .* not gross"),
        ("a,,1,1\nb,a,1,1\nc,b,1,1\nd,c,1,1", r"4 nodes, above limits\.nodes=3"),
    ],
)
def test_bad_files_name_the_node(rows, message):
    Path("tree.csv").write_text(f"node,parent,probability,A\n{rows}")
    with pytest.raises(rs.DataError, match=message):
        run(*KEYS, "limits.nodes=3")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("model=tree model.branching=[100,100,100]", r"limits\.nodes"),
        ("model=tree uncertainty=box", "takes uncertainty=none, tree"),
        ("uncertainty=tree", "cannot use uncertainty=tree"),
        ("model=tree uncertainty=tree uncertainty.theta=[0.1]", "1 sizes, and the tree has 2 stages"),
        ("model=tree scenarios=var scenarios.count=5", "does not read it"),
        ("study=tree", "Add model=tree"),
    ],
)
def test_senseless_combinations(keys, message):
    with pytest.raises(rs.InputError, match=message):
        run(*keys.split())
