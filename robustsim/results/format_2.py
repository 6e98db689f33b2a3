"""What format 3 corrects in the runs of formats 1 and 2. CHANGELOG.md describes each correction.

The rules read a run's stored config, so they need none of the user's code. Where the config cannot tell whether a run
was affected, they report it as corrected.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from robustsim.data.datasets import Dataset, History
from robustsim.mandate.base import MAX_NEUTRAL_BUDGET
from robustsim.metrics.proportions import compute_proportion_interval
from robustsim.metrics.track_record import TrackRecord
from robustsim.registry import options
from robustsim.studies.reviews.costs import NOTES_OF_SILENCE

type Config = Mapping[str, Any]

_SOURCES_WITHOUT_HISTORY = ("moments", "published", "var", "tree")
_TRADING_STUDIES = ("backtest", "monte_carlo", "subsets")
_PORTFOLIO_STUDIES = ("optimize", "bootstrap", "stress")
_COPULAS = ("normal_copula", "t_copula")
_HOLDINGS_KEYS = ("max_turnover", "trade_cost", "cost_aversion")
_LIMIT_KEYS = (
    *_HOLDINGS_KEYS,
    *("min_weight", "min_relative_weight", "bounds", "groups", "exposures", "file", "max_leverage", "max_assets"),
    *("max_volatility", "max_tracking_error", "custom"),
)
_MIN_ROWS_FOR_DEFAULT_BLOCK = 100
_OBSOLETE_WARNING = "may be too narrow"


def is_corrected(config: Config, notes: Sequence[str], data: Dataset | None = None) -> bool:
    """Return whether this release computes other weights, paths or estimates for the run.

    `notes` are those of its data. Without `data`, corrections for short histories and tiny returns are missed.
    """
    run = _StoredRun(config, any(note.startswith(NOTES_OF_SILENCE) for note in notes))
    if _is_self_simulating(config):
        return False
    rules = (_has_wrong_constraints, _has_wrong_benchmark, _has_wrong_objective, _has_wrong_inputs, _has_wrong_draws)
    return any(rule(run) for rule in rules) or (isinstance(data, History) and _has_unusual_history(run, data))


def has_dated_inputs(config: Config) -> bool:
    """Return whether the run reads a table by date. Format 3 may align it differently."""
    sources = (config["data"].get(key) for key in ("forecasts", "membership", "factors", "volume", "risk_free"))
    is_built_in_rate = bool(config["data"]["name"] == "industries" and config["data"]["risk_free"] == "RF")
    return sum(isinstance(source, str) for source in (*sources, config["study"].get("cost"))) > is_built_in_rate


def has_current_outputs(config: Config) -> bool:
    """Return whether a format 2 run has all that a verdict and a report read, after `migrate_result`."""
    if config["study"]["name"] in ("optimize", "frontier"):
        has_rate = bool(config["data"].get("risk_free"))  # without one, the verdict needs the ratio at 5% too
        return has_rate and not _is_self_simulating(config)
    return config["study"]["name"] in ("backtest", "protection", "tree")


def migrate_result(result: Config, config: Config, run_directory: Path) -> dict[str, Any]:
    """Return a format 2 result.json in format 3, with the error bars that can be computed again from what it stored."""
    migrated, metrics = {**result, "format_version": 3}, result["metrics"]
    if config["study"]["name"] == "monte_carlo":
        low, high = compute_proportion_interval(round(metrics["beats_benchmark"] * metrics["paths"]), metrics["paths"])
        return migrated | {"metrics": metrics | {"beats_benchmark_low": low, "beats_benchmark_high": high}}
    if config["study"]["name"] != "backtest":
        return migrated
    returns = pd.read_csv(run_directory / "returns.csv")
    benchmark = pd.read_csv(run_directory / "benchmark.csv")
    record = TrackRecord(
        returns["return"].to_numpy(float),
        benchmark["return"].to_numpy(float),
        benchmark["risk_free"].to_numpy(float),
        metrics["periods_per_year"],
        metrics["tail"],
    )
    measured = record.metrics()
    warnings = [warning for warning in result["warnings"] if _OBSOLETE_WARNING not in warning]
    return migrated | {
        "metrics": measured | {name: value for name, value in metrics.items() if name not in measured},
        "warnings": list(dict.fromkeys((*warnings, *record.warnings(measured["sharpe"])))),
    }


def _is_self_simulating(config: Config) -> bool:
    """Whether the data is a market that simulates itself. Format 3 only adds diagnostics to those."""
    return bool(getattr(options("data").get(config["data"]["name"]), "own_law", ""))


@dataclass(frozen=True)
class _StoredRun:
    config: Config
    has_missing_quotes: bool

    @property
    def data(self) -> Config:
        return dict(self.config["data"])

    @property
    def study(self) -> Config:
        return dict(self.config["study"])

    @property
    def constraints(self) -> Config:
        return dict(self.config["constraints"])

    @property
    def model(self) -> Config:
        """The base model, if the run's model is `bagged`."""
        return dict(self.config["model"].get("base") or self.config["model"])

    @property
    def is_bagged(self) -> bool:
        return "base" in self.config["model"]

    @property
    def budget(self) -> tuple[float, float]:
        budget = self.constraints.get("budget", 1.0)
        return (budget[0], budget[1]) if isinstance(budget, list | tuple) else (budget, budget)

    @property
    def has_limits(self) -> bool:
        has_cap = self.constraints.get("max_weight") not in (None, 1)
        return has_cap or any(self.constraints.get(key) for key in _LIMIT_KEYS)


def _has_wrong_constraints(run: _StoredRun) -> bool:
    study, model, constraints = run.study, run.model, run.constraints
    is_wrapped = run.is_bagged or constraints.get("on_conflict") == "relax"
    if is_wrapped and model["name"] == "min_tracking_error" and constraints.get("reference"):
        return True
    if run.is_bagged and (model.get("min_return") is not None or study["name"] not in _TRADING_STUDIES):
        return True
    if model["name"] == "fixed" and run.has_limits and min((model.get("weights") or {}).values(), default=0) < 0:
        return True
    if model["name"] == "custom" and run.has_limits:
        return True
    if study["name"] in _TRADING_STUDIES:
        reads_holdings = model["name"] == "custom" or any(constraints.get(key) for key in _HOLDINGS_KEYS)
        has_partial_fills = run.has_missing_quotes and (run.has_limits or run.is_bagged)
        return has_partial_fills or bool(study.get("lag") and reads_holdings)
    return run.has_missing_quotes and bool(study.get("holdings") or study.get("capital"))


def _has_wrong_benchmark(run: _StoredRun) -> bool:
    low, high = run.budget
    is_neutral = low == -high or max(-low, high) <= MAX_NEUTRAL_BUDGET
    has_benchmark = run.data.get("benchmark") is not None
    if run.study["name"] in _TRADING_STUDIES and is_neutral and not has_benchmark:
        return True
    limits_tracking_error = run.model["name"] == "min_tracking_error" or run.constraints.get("max_tracking_error")
    uses_reference = limits_tracking_error or run.study["name"] in _PORTFOLIO_STUDIES
    return bool(uses_reference and not run.constraints.get("reference") and (has_benchmark or is_neutral))


def _has_wrong_objective(run: _StoredRun) -> bool:
    name, risk = run.model["name"], run.model.get("risk", "variance")
    is_nonlinear = name == "kelly" or risk not in ("variance", "volatility", "mad")
    if is_nonlinear and run.budget != (1, 1) and run.data.get("risk_free"):
        return True
    if name == "student_cvar":
        return run.study["name"] not in _TRADING_STUDIES
    has_unknown_scale = name == "convex" or bool(run.constraints.get("custom"))
    return has_unknown_scale or (name == "min_tracking_error" and run.config["solver"]["name"] == "conic")


def _has_wrong_inputs(run: _StoredRun) -> bool:
    reader_options = (value for key, value in {**run.data, **run.study}.items() if key.endswith("_options") and value)
    if any(settings.get("dated_by") == "period" for settings in reader_options):
        return True
    estimator, uncertainty = run.config["estimator"], run.config["uncertainty"]
    if estimator["name"] == "black_litterman":
        return bool(estimator["views"]) or (not estimator["market"] and run.data["name"] in _SOURCES_WITHOUT_HISTORY)
    return uncertainty["name"] in ("ellipsoid", "joint", "intervals") and uncertainty.get("confidence") is not None


def _has_wrong_draws(run: _StoredRun) -> bool:
    study, scenarios = run.study, run.config["scenarios"]
    has_history = run.data["name"] not in _SOURCES_WITHOUT_HISTORY
    if study["name"] == "monte_carlo":
        law_name = (study.get("law") or {}).get("name", "block_bootstrap" if has_history else "normal")
        if law_name in ("normal", "mixture", "student_t", *_COPULAS) or (law_name == "var" and has_history):
            return True
    if study["name"] == "bootstrap" and study["resample"] == "auto" and has_history:
        return bool(scenarios["name"] != "historical")
    if run.model["name"] == "tree" and scenarios["name"] in ("normal", "mixture", "student_t"):
        return True
    generators = scenarios.get("laws", [scenarios])
    return any(
        generator["name"] in _COPULAS or (generator["name"] == "student_t" and not generator.get("dof"))
        for generator in generators
    )


def _has_unusual_history(run: _StoredRun, history: History) -> bool:
    """A history that is too short for the former default block, or whose returns were too small for the solver."""
    if run.study["name"] == "monte_carlo" and history.rows < _MIN_ROWS_FOR_DEFAULT_BLOCK:
        return True
    min_scale = 1e-3 if run.model["name"] in ("tree", "kelly") else 1e-4
    return bool(np.nanmedian(np.abs(history.returns)) < min_scale)
