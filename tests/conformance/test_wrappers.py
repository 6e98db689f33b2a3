"""Every wrapper and fallback, around every registered model and at every lag, keeps every constraint and requirement.

Models and wrapping options come from the registry. Constraints are evaluated here, from the returns and the weights.
The default suite samples the combinations, `--long` meets every model in every scenario, and `--full` runs them all.
"""

import functools
import itertools
from contextlib import chdir
from dataclasses import replace
from typing import NamedTuple, get_args

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.config.expansion import configure
from robustsim.data.frames import history_from_frame
from robustsim.mandate.keys import LongOnly
from robustsim.settings import Settings
from robustsim.sizes import require_within_memory
from robustsim.solvers.solver import Conic
from tests.conformance.examples import built_in, examples, write_files

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")

ASSETS = list("ABCDE")
WINDOW, DECISION_COUNT, LAGS = 60, 7, (0, 1, 3)
TOLERANCE = 2e-6
BETAS = dict(zip(ASSETS, [1.3, 0.7, 1.1, 0.8, 1.0], strict=True))
REFERENCE = {"A": 0.5, "B": 0.3, "C": 0.2}
MANDATES = {
    "long_only": {
        "max_weight": 0.4,
        "bounds": {"A": (0.1, 0.3)},
        "groups": {"pair": {"assets": ["B", "C"], "min_weight": 0.3, "max_weight": 0.45}},
        "exposures": {"beta": {"loadings": BETAS, "min": 0.98, "max": 1.05}},
        "max_turnover": 0.05,
    },
    "long_short": {"min_weight": -0.2, "max_weight": 0.5, "max_leverage": 1.2, "max_turnover": 0.05},
    "cash": {"budget": (0.7, 0.9), "min_weight": -0.2, "max_weight": 0.35, "max_turnover": 0.05},
    "risk": {"reference": REFERENCE, "max_tracking_error": 0.03, "max_volatility": 0.12},
    "floors": {"min_relative_weight": 0.5, "file": "mandate.csv", "custom": {"spread": "mine.py:spread"}},
}
UNCONSTRAINING_KEYS = {"on_conflict", "search_nodes", "l2_penalty", "trade_cost", "cost_aversion"}
FILE_BOUNDS = {"A": (0.1, 0.3), "B": (0.1, 0.6), "C": (0.1, 0.6)}
"""The content of the mandate.csv that `write_files` writes."""


class Scenario(NamedTuple):
    """How a backtest differs from that of the plain model."""

    keys: dict = {}  # noqa: RUF012
    study: dict = {}  # noqa: RUF012
    wrap: object = lambda strategy: strategy
    halted_rows: tuple = ()
    shock_row: int | None = None
    allows_inherited_violations: bool = False
    """Whether a constraint may stay violated, by no more than it was before the trade."""


def find_wrapped_field(option, group):
    """Return the name of the field in which `option` holds options of `group`, or None."""

    def contains_group(annotation):
        is_match = isinstance(annotation, type) and issubclass(annotation, Settings) and annotation.group == group
        return is_match or any(map(contains_group, get_args(annotation)))

    return next((name for name, field in option.model_fields.items() if contains_group(field.annotation)), None)


def wrap_model(wrapper, strategy):
    keys = {find_wrapped_field(wrapper, "model"): strategy.model} | (
        {"samples": 3} if "samples" in wrapper.model_fields else {}
    )
    return replace(strategy, model=wrapper(**keys))


def wrap_estimator(wrapper, strategy):
    return replace(strategy, uncertainty=wrapper())


MODEL_WRAPPERS = {name: option for name, option in built_in("model").items() if find_wrapped_field(option, "model")}
SCENARIOS = {
    "plain": Scenario(),
    **{name: Scenario(wrap=functools.partial(wrap_model, option)) for name, option in MODEL_WRAPPERS.items()},
    **{
        name: Scenario(wrap=functools.partial(wrap_estimator, option))
        for name, option in built_in("uncertainty").items()
        if find_wrapped_field(option, "estimator")
    },
    "general_solver": Scenario(wrap=lambda strategy: replace(strategy, solver=Conic())),
    "max_assets": Scenario(keys={"max_assets": 4}),
    "relax": Scenario(
        keys={"on_conflict": "relax"}, study={"holdings": {"A": 0.55, "B": 0.45}}, allows_inherited_violations=True
    ),
    "hold_on_failure": Scenario(study={"on_failure": "hold"}, shock_row=WINDOW + 3, allows_inherited_violations=True),
    "halts": Scenario(halted_rows=(WINDOW + 4, WINDOW + 5), allows_inherited_violations=True),
    "band": Scenario(study={"band": 0.02}, allows_inherited_violations=True),
}


@pytest.fixture(scope="module")
def input_directory(tmp_path_factory):
    directory = tmp_path_factory.mktemp("inputs")
    write_files(directory)
    return directory


@pytest.fixture(autouse=True)
def _enter_input_directory(_in_scratch_folder, input_directory, monkeypatch):
    monkeypatch.chdir(input_directory)


@pytest.fixture(scope="module")
def strategies(input_directory):
    """By its overrides, an example of each model that trades assets and wraps no other."""
    result = {}
    with chdir(input_directory):
        for overrides in examples("model"):
            (cell,) = configure(["study=backtest", "data=file", "data.path=returns.csv", *overrides]).cells.values()
            if cell.data.name == "file" and cell.strategy.model.name not in MODEL_WRAPPERS:
                result[" ".join(overrides)] = cell.strategy
    return result


def generate_returns(lag, scenario=SCENARIOS["plain"]):
    rng = np.random.default_rng(0)
    values = rng.normal([0.016, 0.008, 0.014, 0.007, 0.01], [0.045, 0.02, 0.04, 0.025, 0.03], (WINDOW + 20, 5))
    values = values[: WINDOW + DECISION_COUNT + lag]
    values[list(scenario.halted_rows), 1] = np.nan
    if scenario.shock_row is not None:
        values[scenario.shock_row] = 0.3  # it moves no weight, and makes max_volatility infeasible
    return pd.DataFrame(values, pd.date_range("2000-01-31", periods=len(values), freq="ME"), ASSETS)


def compute_excesses(keys, weights):
    """Return by how much `weights` exceed each constraint on the weights alone. Negative values are within it."""
    ranges = {"budget": (weights.sum(), *keys.get("budget", (1, 1)))}
    bounds = (FILE_BOUNDS if "file" in keys else {}) | keys.get("bounds", {})
    default_floor = keys.get("min_weight", keys.get("min_relative_weight", 0) / len(ASSETS))
    for asset, weight in weights.items():
        ranges[asset] = weight, *bounds.get(asset, (default_floor, keys.get("max_weight", np.inf)))
    for label, group in keys.get("groups", {}).items():
        ranges[label] = weights[group["assets"]].sum(), group["min_weight"], group["max_weight"]
    for label, exposure in keys.get("exposures", {}).items():
        ranges[label] = weights @ pd.Series(exposure["loadings"]), exposure["min"], exposure["max"]
    ranges["max_leverage"] = weights.abs().sum(), 0, keys.get("max_leverage", np.inf)
    ranges["max_assets"] = (weights.abs() > TOLERANCE).sum(), 0, keys.get("max_assets", np.inf)
    if "custom" in keys:
        ranges["custom"] = weights @ weights, 0, 0.4
    return {name: max(low - value, value - high) for name, (value, low, high) in ranges.items()}


def compute_risk_excesses(keys, weights, window_returns):
    active_weights = weights - pd.Series(keys.get("reference", {}), ASSETS, float).fillna(0)
    exposures = {"max_volatility": weights, "max_tracking_error": active_weights}
    return {key: (window_returns @ x).std() * 12**0.5 - keys[key] for key, x in exposures.items() if key in keys}


def find_violations(keys, scenario, lag, returns, weights):
    """Yield a description of each constraint that the traded `weights` violate."""
    known_returns = returns.fillna(0)
    current = pd.Series(scenario.study.get("holdings", {}), ASSETS, float).fillna(0)
    for index, (_, traded) in enumerate(weights.iterrows()):
        trade_row = WINDOW - 1 + index + lag
        trades, is_halted = (traded - current).abs(), returns.iloc[trade_row].isna()
        excesses = compute_excesses(keys, traded)
        if scenario.allows_inherited_violations and current.any():
            inherited = compute_excesses(keys, current)
            excesses = {name: excess - max(inherited[name], 0) for name, excess in excesses.items()}
        if is_halted.any():
            excesses["halted asset"] = trades[is_halted].max()
        if trades.sum() > TOLERANCE and not (lag and is_halted.any()):
            excesses |= compute_risk_excesses(keys, traded, known_returns.iloc[index : index + WINDOW])
        if current.any() and "max_turnover" in keys:
            excesses["max_turnover"] = trades.sum() / 2 - keys["max_turnover"]
        yield from (
            f"decision {index}: {name} by {excess:.2g}" for name, excess in excesses.items() if excess > TOLERANCE
        )
        next_returns = known_returns.iloc[trade_row + 1]
        current = traded * (1 + next_returns) / (1 + traded @ next_returns)


def assert_constraints_hold(scenario_name, combinations):
    """`combinations` yields the name of an example, its strategy, the name of a mandate and a lag."""
    scenario, violations, run_count = SCENARIOS[scenario_name], [], 0
    for example, strategy, mandate, lag in combinations:
        keys, returns = MANDATES[mandate] | scenario.keys, generate_returns(lag, scenario)
        strategy = scenario.wrap(replace(strategy, constraints=LongOnly(**keys).build()))
        study = rs.Backtest(window=WINDOW, lag=lag, **scenario.study)
        data = history_from_frame(returns, {"kind": "returns", "unit": "fraction", "confirm": True})
        try:
            study.check(data, strategy)
        except rs.InputError:
            continue
        label, run_count = f"{example}, {mandate}, lag {lag}", run_count + 1
        try:
            weights = study.run(data, strategy).tables["weights"]
        except rs.StrategyError as error:
            assert "constraints.budget" in str(error)  # a user's weights are rejected, not scaled to the budget
        except rs.SolveError as error:
            violations.append(f"{label}: {error}")
        else:
            violations += (
                f"{label}, {violation}" for violation in find_violations(keys, scenario, lag, returns, weights)
            )
    assert not violations, "\n".join(violations)
    assert run_count


def sample_combinations(strategies, scenario_name, stride):
    """Return one in `stride` of the combinations of model, mandate and lag, from an offset that the scenario sets."""
    combinations = [(*example, *rest) for example, *rest in itertools.product(strategies.items(), MANDATES, LAGS)]
    return combinations[5 * list(SCENARIOS).index(scenario_name) % stride :: stride]


@pytest.mark.parametrize("scenario_name", SCENARIOS)
def test_constraints_hold(scenario_name, strategies):
    assert_constraints_hold(scenario_name, sample_combinations(strategies, scenario_name, 53))


@pytest.mark.long
@pytest.mark.parametrize("scenario_name", SCENARIOS)
def test_constraints_hold_for_every_model(scenario_name, strategies, request):
    stride = 1 if request.config.getoption("--full") else 7
    assert_constraints_hold(scenario_name, sample_combinations(strategies, scenario_name, stride))


def test_mandates_cover_every_constraint_key():
    evaluated_keys = {
        key for keys in (*MANDATES.values(), *(scenario.keys for scenario in SCENARIOS.values())) for key in keys
    }
    assert {key for option in built_in("constraints").values() for key in option.model_fields} == (
        evaluated_keys | UNCONSTRAINING_KEYS
    )


def get_rejection(study, data, strategy):
    """Return the message of the `InputError` that a run raises before any work, or None."""
    try:
        require_within_memory(strategy.sizes(data), len(data.assets))
        study.check(data, strategy)
    except rs.InputError as error:
        return str(error)
    return None


REQUIREMENTS = {
    "memory": ({}, {"scenarios": rs.Normal(count=10**9)}),
    "window": ({"window": 1}, {}),
    "ignored key": ({}, {"uncertainty": rs.Box(width="mean")}),
    "unsupported set": ({}, {"uncertainty": {"name": "breaks"}}),
    "unused estimator": ({}, {"estimator": rs.LedoitWolf()}),
    "budget range": ({}, {"constraints": (rs.NetExposure(budget=(0.5, 1)),)}),
    "penalty": ({}, {"constraints": (rs.TradingCost(rate=0.01),)}),
    "benchmark": ({}, {}),
}


@pytest.mark.parametrize("requirement", REQUIREMENTS)
@pytest.mark.parametrize("wrapper", MODEL_WRAPPERS.values(), ids=MODEL_WRAPPERS)
def test_wrapper_rejects_what_its_base_rejects(wrapper, requirement, strategies):
    study_keys, strategy_parts = REQUIREMENTS[requirement]
    study, returns = rs.Backtest(**{"window": WINDOW} | study_keys), generate_returns(0)
    data_keys = {"benchmark": "E"} if requirement == "benchmark" else {}
    data = history_from_frame(returns, {"kind": "returns", "unit": "fraction", **data_keys})
    variants = {example: replace(strategy, **strategy_parts) for example, strategy in strategies.items()}
    rejected = {example: strategy for example, strategy in variants.items() if get_rejection(study, data, strategy)}
    assert rejected
    assert not [name for name, base in rejected.items() if not get_rejection(study, data, wrap_model(wrapper, base))]


@pytest.mark.parametrize("wrapper", MODEL_WRAPPERS.values(), ids=MODEL_WRAPPERS)
def test_wrapper_reports_the_needs_of_its_base(wrapper, strategies):
    data = history_from_frame(generate_returns(0), {"kind": "returns", "unit": "fraction"})
    for example, base in strategies.items():
        wrapped = wrap_model(wrapper, base)
        for name in ("needs_holdings", "solves_slowly", "tracks_benchmark"):
            assert getattr(wrapped, name) == getattr(base, name), (example, name)
        assert set(base.sizes(data)) <= set(wrapped.sizes(data)), example
        assert list(wrapped.idle(data)) == list(base.idle(data)), example
