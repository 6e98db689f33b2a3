"""What every registered option must do. A new one is picked up without a test of its own: see `examples`."""

import functools
import json
import pickle
from contextlib import chdir
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import yaml

from robustsim.config.expansion import configure
from robustsim.config.groups import build
from robustsim.config.stored import from_plain, to_plain
from robustsim.data.reader.options import Limits
from robustsim.solvers.solver import Conic
from tests.conformance.examples import LAST_SEEN, built_in, examples, write_files

PARTS = ("model", "uncertainty", "estimator", "scenarios", "constraints")
DECISIONS = 4
REQUIRED_OF_DATA = {"path": "any.csv", "unit": "F"}
each_example = pytest.mark.parametrize(
    "example", [" ".join(overrides) for group in PARTS for overrides in examples(group)]
)


@pytest.fixture(scope="module")
def folders(tmp_path_factory):
    """The same past, with two futures."""
    made = tmp_path_factory.mktemp("files"), tmp_path_factory.mktemp("other_future")
    write_files(made[0])
    write_files(made[1], other_future=True)
    return made


@pytest.fixture(autouse=True)
def _among_the_files(_in_scratch_folder, folders, monkeypatch):
    monkeypatch.chdir(folders[0])


@functools.cache
def sweep_of(example):
    return configure(["study=backtest", "data=file", "data.path=returns.csv", *example.split()])


def backtest_of(example):
    """The study, the data and the strategy, with a window that leaves a few decisions."""
    (cell,) = sweep_of(example).cells.values()
    data = cell.data.load(Limits())
    return cell.study.model_copy(update={"window": data.rows - DECISIONS}), data, cell.strategy


@functools.cache
def outcome_of(example):
    study, data, strategy = backtest_of(example)
    return study.run(data, strategy)


@each_example
def test_no_decision_sees_the_future(example, folders):
    known = outcome_of(example).tables
    with chdir(folders[1]):
        study, data, strategy = backtest_of(example)
        other = study.run(data, strategy).tables
    assert len(known["weights"].loc[:LAST_SEEN]) == DECISIONS - 1
    assert other["weights"].loc[:LAST_SEEN].equals(known["weights"].loc[:LAST_SEEN])
    assert not other["returns"].equals(known["returns"])


@each_example
def test_both_solver_paths_agree(example):
    study, data, strategy = backtest_of(example)
    general = study.run(data, replace(strategy, solver=Conic()))
    assert general.metrics["solves_fast"] == 0
    np.testing.assert_allclose(general.tables["weights"], outcome_of(example).tables["weights"], rtol=0, atol=2e-4)


@each_example
def test_a_chunk_has_the_same_bits_wherever_and_whenever_it_runs(example):
    study, data, strategy = backtest_of(example)
    early, late = range(2), range(2, DECISIONS)
    (first,) = study.compute(data, [strategy], early, 0)
    (second,) = study.carry_on(data, [strategy], late, 0, [first.state])
    alone = np.vstack([first.values, second.values])
    # As on a worker: from a pickle, in another order, and after another strategy that shares its estimates.
    study, data, strategy, state = pickle.loads(pickle.dumps((study, data, strategy, first.state)))
    cohort = [strategy, strategy] if study.plan(data, strategy).shared else [strategy]
    second = study.carry_on(data, cohort, late, 0, [state] * len(cohort))[-1]
    first = study.compute(data, cohort, early, 0)[-1]
    assert np.vstack([first.values, second.values]).tobytes() == alone.tobytes()
    (whole,) = study.compute(data, [strategy], range(DECISIONS), 0)
    np.testing.assert_allclose(alone, whole.values, rtol=0, atol=1e-5, equal_nan=False)


def assert_repeats_from_its_file(sweep, folder):
    (cell,) = sweep.cells.values()
    Path(folder, "config.yaml").write_text(cell.as_yaml())
    (again,) = configure([], config_path=str(folder)).cells.values()
    assert again.groups == cell.groups and again.identity() == cell.identity()


def assert_round_trips(sweep):
    (cell,) = sweep.cells.values()
    (from_json,) = from_plain(json.loads(json.dumps(to_plain(sweep))), None).cells.values()
    written = yaml.safe_load(cell.as_yaml())
    from_yaml = {group: build(group, written[group]) for group in ("study", *PARTS)}
    assert cell.groups | from_yaml == from_json.groups == pickle.loads(pickle.dumps(cell.groups)) == cell.groups
    assert from_json.identity() == cell.identity()


@each_example
def test_the_config_round_trips(example):
    assert_round_trips(sweep_of(example))


@pytest.mark.long
@each_example
def test_hydra_reads_the_stored_config_back(example, tmp_path):
    assert_repeats_from_its_file(sweep_of(example), tmp_path)


@pytest.mark.long
@pytest.mark.parametrize(
    "option",
    [option for group in ("data", "study", "solver") for option in built_in(group).values()],
    ids=lambda option: f"{option.group}={option.name}",
)
def test_the_other_groups_round_trip(option, tmp_path):
    required = [
        f"data.{key}={REQUIRED_OF_DATA[key]}" for key, each in option.model_fields.items() if each.is_required()
    ]
    sweep = configure(["model=mean_variance", f"{option.group}={option.name}", *required])
    assert_round_trips(sweep)
    assert_repeats_from_its_file(sweep, tmp_path)


def test_every_key_of_a_mandate_has_an_example():
    given = {
        each.split("=")[0].split(".")[1]
        for line in examples("constraints")
        for each in line
        if each.startswith("constraints.")
    }
    assert {key for option in built_in("constraints").values() for key in option.model_fields} - given == set()
