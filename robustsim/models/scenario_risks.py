"""The risks over scenarios that a model can name."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

import numpy as np

from robustsim.data.datasets import Dataset, require_history
from robustsim.errors import InputError
from robustsim.evidence import Evidence
from robustsim.mandate.cash import rate_on_cash
from robustsim.models.base import Question
from robustsim.problems.scenario_terms import (
    DrawdownAtRisk,
    EntropicVaR,
    Semideviation,
    Semivariance,
    mean_absolute_return,
)
from robustsim.problems.terms import Expression, Shortfall
from robustsim.simulate.generators import Scenarios
from robustsim.solvers.drawdown import DrawdownSolver
from robustsim.solvers.expansion import ExpansionSolver
from robustsim.solvers.solver import Auto, FastPath, Solver, Tally

Threshold = Literal["mean", "zero"]
DRAWDOWNS = frozenset({"cdar", "max_drawdown"})
TAIL = 0.05
_WITH_TAIL = frozenset({"cvar", "evar", "cdar"})
_WITH_THRESHOLD = frozenset({"semivariance", "semideviation"})


def scenario_risk(
    risk: str, evidence: Evidence, alpha: float, threshold: Threshold, *, shift: float = 0.0, offset: float = 0.0
) -> Expression:
    """The `risk` of the return `(r + shift)'x + offset`. CVaR and EVaR omit the constant `-offset`."""
    one = np.ones(1)
    if risk in DRAWDOWNS:
        rows = evidence.sample + shift
        return Expression((DrawdownAtRisk(one, rows, alpha if risk == "cdar" else 1 / len(rows), offset),))
    scenario_sets = evidence.scenario_sets
    if shift:
        scenario_sets = tuple(replace(scenarios, returns=scenarios.returns + shift) for scenarios in scenario_sets)
    if risk == "cvar":
        return Expression((Shortfall(one, scenario_sets, alpha),))
    (law,) = scenario_sets
    if risk == "evar":
        return Expression((EntropicVaR(one, law, alpha),))
    if risk == "mad" or threshold == "mean":
        law, offset = replace(law, returns=law.returns - law.probabilities @ law.returns), 0.0
    if risk == "mad":
        return Expression((mean_absolute_return(law),))
    unbiased = one * len(law.returns) / max(len(law.returns) - 1, 1)
    if risk == "semivariance":
        return Expression((Semivariance(unbiased, law, offset),))
    assert not offset, "the semideviation takes a shift, not an offset"
    return Expression((Semideviation(unbiased**0.5, law),))


def get_deducted_rate(question: Question) -> float:
    """The risk-free return per scenario that `question.judged` has deducted: 0 for a fully invested portfolio."""
    return 0.0 if question.judged is question.evidence else rate_on_cash(question.evidence)


def scenario_paths() -> list[FastPath]:
    return [ExpansionSolver(Solver(Auto(), Tally()).solve_fast), DrawdownSolver()]


def too_few_scenarios(risk: str, evidence: Evidence, alpha: float) -> str | None:
    count = min(len(law.returns) for law in evidence.scenario_sets)
    if count > len(evidence.assets) and (risk not in _WITH_TAIL or count * alpha >= 1):
        return None
    tail = f" and model.alpha={alpha:g}" if risk in _WITH_TAIL else ""
    return (
        f"{count} scenarios are too few for {len(evidence.assets)} assets{tail}: the optimum fits them by chance and "
        "understates risk. Use more rows."
    )


def check_scenarios(risk: str, data: Dataset, scenarios: Scenarios) -> None:
    if risk in DRAWDOWNS:
        require_history(data, f"model.risk={risk}")
        if scenarios.generators:
            raise InputError(
                f"model.risk={risk} follows the past rows in their order, so scenarios={scenarios.name} cannot apply."
            )
    elif risk != "cvar" and len(scenarios.generators) > 1:
        raise InputError(f"model.risk={risk} takes one law, so scenarios={scenarios.name} cannot apply.")


def idle_keys(risk: str, alpha: float, threshold: Threshold) -> Iterator[str]:
    if alpha != TAIL and risk not in _WITH_TAIL:
        yield f"model.alpha changes nothing here: model.risk={risk} has no tail."
    if threshold != "mean" and risk not in _WITH_THRESHOLD:
        yield f"model.threshold changes nothing here: model.risk={risk} has none."
