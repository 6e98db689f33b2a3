"""Reordering the assets or rescaling the returns changes no decision, for every registered option.

A new option must be exactly invariant unless a table here states why it cannot be; it then gets the test of the
strongest statement that is true. A setting that has the unit of returns belongs in `SCALE_DEGREES`.
"""

import functools
from contextlib import chdir
from dataclasses import replace
from itertools import permutations
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy.stats import ks_2samp

from robustsim.data.reader.options import Limits
from robustsim.solvers.solver import Auto, Conic
from robustsim.trading.market import whole_sample
from tests.conformance.examples import examples, write_files
from tests.conformance.test_options import PARTS, sweep_of
from tests.models.test_rules import halved

EXAMPLES = [" ".join(overrides) for group in PARTS for overrides in examples(group)]
HOLDINGS = {"A": 0.4, "B": 0.35, "C": 0.25}
TEST_ROW_COUNT = 3
WEIGHT_TOLERANCE = 2e-5
"""The general path's tolerance is on the objective, so weights are accurate to about its square root."""
SCALES = (1.0, 1e-4)
COMPOUNDING_SCALES = (3e-3, 1e-3)
"""Both small, for `COMPOUNDING_OPTIONS`: the nonlinear terms, and so the tolerance, are of this order."""
FILES_IN_RETURN_UNITS = ("returns", "forecasts", "factors", "costs")

SCALE_DEGREES = {
    "model.min_return": 1,
    "model=mean_variance.tau": 1,
    "uncertainty=tree.radius": 1,
    "uncertainty=wasserstein.radius": 1,
    "estimator=black_litterman.risk_aversion": -1,
    "constraints.max_volatility": 1,
    "constraints.max_tracking_error": 1,
    "constraints.trade_cost": 2,  # added to a variance, as is the next
    "constraints.l2_penalty": 2,
    "study.cost": 1,
    "data.capital": -1,  # a weather contract's return is its profit divided by this
}
"""The power of the returns' scale that each setting is multiplied by."""

COMPOUNDING_OPTIONS = {"model=kelly", "model=tree", "estimator=momentum", "scenarios=var"}
"""They compound returns or take logarithms, so only their limit for small returns is independent of the scale."""

COLUMN_SAMPLERS = {
    f"scenarios={name}"
    for name in ("normal", "student_t", "mixture", "normal_copula", "t_copula", "var", "worst_of", "custom")
} | {"scenarios=temperatures", "model=weather_cvar"}
"""They assign random numbers by column, so a reordering gives another sample of the same distribution."""


def list_options(example):
    (cell,) = sweep_of(example).cells.values()
    return {f"{group}={cell.groups[group].name}" for group in PARTS}


def write_transformed_files(directory, scale=1.0, reorder=False):
    write_files(directory)
    for path in Path(directory).glob("*.csv"):
        if path.stem == "mandate":
            continue
        table = pd.read_csv(path, index_col=0)
        if path.stem in FILES_IN_RETURN_UNITS:
            table *= scale
        table.iloc[:, np.roll(np.arange(table.shape[1]), int(reorder))].to_csv(path)
    # Simulated contract prices would draw their noise by column.
    stations = sorted(pd.read_csv(Path(directory, "temperatures.csv"), index_col=0, nrows=1))
    prices = {f"{station} HDD": 300.0 + 50 * index for index, station in enumerate(stations)}
    pd.DataFrame(prices, pd.date_range("2012-05-01", "2015-05-01", freq="MS", name="date")).to_csv(
        Path(directory, "contract_prices.csv")
    )


@pytest.fixture(scope="module")
def get_directory(tmp_path_factory):
    @functools.cache
    def create_directory(scale, reorder):
        directory = tmp_path_factory.mktemp("invariance")
        write_transformed_files(directory, scale, reorder)
        return directory

    return lambda scale=1.0, reorder=False: create_directory(scale, reorder)


@pytest.fixture(autouse=True)
def _enter_data_directory(_in_scratch_folder, get_directory, monkeypatch):
    monkeypatch.chdir(get_directory())


def rescale_settings(settings, scale):
    updates = {}
    for key, value in settings:
        degree = SCALE_DEGREES.get(f"{settings.subject}.{key}", SCALE_DEGREES.get(f"{settings.group}.{key}"))
        if degree is not None and isinstance(value, float):
            updates[key] = value * scale**degree
        elif (settings.subject, key) == ("model=tree", "target"):  # a level of wealth, which starts at 1
            updates[key] = 1 + (value - 1) * scale
        elif (settings.subject, key) == ("model=bagged", "base"):
            updates[key] = rescale_settings(value, scale)
        elif (settings.group, key) == ("data", "risk_free") and value:  # an annual rate, on monthly rows
            updates[key] = (1 + ((1 + value) ** (1 / 12) - 1) * scale) ** 12 - 1
    return settings.model_copy(update=updates)


def load_case(example, scale=1.0):
    """The study, data and strategy of an example, for the files in the working directory."""
    (cell,) = sweep_of(example).cells.values()
    cell = replace(cell, groups={group: rescale_settings(settings, scale) for group, settings in cell.groups.items()})
    if cell.data.name == "file":
        cell.groups["data"] = cell.data.model_copy(update={"kind": "returns", "unit": "fraction"})
    else:
        cell.groups["data"] = cell.data.model_copy(update={"prices": "contract_prices.csv"})
    data = cell.data.load(Limits())
    study_updates = {"window": data.rows - TEST_ROW_COUNT, "rebalance": "never"}
    if cell.data.name == "file":
        study_updates["holdings"] = HOLDINGS  # so that turnover constraints and costs apply to the only decision
    return cell.study.model_copy(update=study_updates), data, cell.strategy


@functools.cache
def run_backtest(example, directory, scale, solver):
    with chdir(directory):
        study, data, strategy = load_case(example, scale)
        return study.run(data, replace(strategy, solver=solver()))


def assert_equal_weights(actual, expected, tolerance=WEIGHT_TOLERANCE):
    expected_weights = expected.tables["weights"]
    np.testing.assert_allclose(
        actual.tables["weights"][expected_weights.columns], expected_weights, rtol=0, atol=tolerance
    )


def draw_scenarios(example, directory):
    """Large samples of each distribution, with the columns sorted by name."""
    with chdir(directory):
        _, data, strategy = load_case(example)
        evidence = whole_sample(data).evidence(strategy, 0)
        rng = np.random.default_rng(np.argsort(evidence.assets))
        return [law.draw(20_000, rng)[:, np.argsort(evidence.assets)] for law in evidence.laws or [evidence.true_law()]]


def assert_equal_distributions(example, directory, reordered_directory):
    sample_pairs = list(
        zip(draw_scenarios(example, directory), draw_scenarios(example, reordered_directory), strict=True)
    )
    assert sample_pairs
    for original, reordered in sample_pairs:
        identity = np.eye(original.shape[1])
        portfolios = np.vstack([identity, identity.sum(axis=0), identity - np.roll(identity, 1, axis=0)])
        assert ks_2samp(original @ portfolios.T, reordered @ portfolios.T, method="asymp").pvalue.min() > 1e-5


def is_order_dependent_hrp(example):
    """The published algorithm orients each branch of its dendrogram by column index."""
    (cell,) = sweep_of(example).cells.values()
    return cell.strategy.model.name == "hrp" and cell.strategy.model.ordering != "variance"


def assert_valid_hrp_weights(example, reordered_directory):
    """The weights bisect some orientation of the original dendrogram, in which the closest pair is adjacent."""
    returns = pd.read_csv("returns.csv", index_col=0).iloc[:-TEST_ROW_COUNT]
    first, second = divmod((returns.corr().to_numpy() - np.eye(3)).argmax(), 3)
    leaf_orders = [order for order in permutations(range(3)) if abs(order.index(first) - order.index(second)) == 1]
    candidates = [pd.Series(halved(returns.cov().to_numpy(), list(order))).sort_index() for order in leaf_orders]
    weights = run_backtest(example, reordered_directory, 1.0, Auto).tables["weights"][returns.columns].to_numpy()
    assert np.abs(np.array(candidates) - weights).max(axis=1).min() < 1e-12


@pytest.mark.parametrize("example", EXAMPLES)
def test_reordering_the_assets_changes_no_decision(example, get_directory):
    directory, reordered_directory = get_directory(), get_directory(reorder=True)
    if list_options(example) & COLUMN_SAMPLERS:
        assert_equal_distributions(example, directory, reordered_directory)
        return
    if is_order_dependent_hrp(example):
        assert_valid_hrp_weights(example, reordered_directory)
        return
    expected, actual = (
        run_backtest(example, directory, 1.0, Auto),
        run_backtest(example, reordered_directory, 1.0, Auto),
    )
    assert list(actual.tables["weights"]) != list(expected.tables["weights"])
    assert_equal_weights(actual, expected)
    np.testing.assert_allclose(actual.tables["returns"], expected.tables["returns"], rtol=0, atol=1e-5)
    assert actual.metrics["solves_failed"] == expected.metrics["solves_failed"] == 0


@pytest.mark.long
@pytest.mark.parametrize("solver", [Auto, Conic], ids=lambda solver: solver.name)
@pytest.mark.parametrize("example", EXAMPLES)
def test_rescaling_the_returns_changes_no_decision(example, solver, get_directory):
    is_compounding = bool(list_options(example) & COMPOUNDING_OPTIONS)
    reference_scale, scale = COMPOUNDING_SCALES if is_compounding else SCALES
    expected = run_backtest(example, get_directory(reference_scale), reference_scale, Auto)
    actual = run_backtest(example, get_directory(scale), scale, solver)
    assert_equal_weights(actual, expected, 1e-3 if is_compounding else WEIGHT_TOLERANCE)
