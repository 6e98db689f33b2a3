"""Portfolio protection: mean return against the worst return of a period (Mankaï and Guesmi 2014)."""

import math
from typing import ClassVar

import numpy as np
import pandas as pd
from pydantic import Field
from scipy.optimize import linprog

from robustsim.arrays import Floats, Ints
from robustsim.data.datasets import Dataset, require_history
from robustsim.data.names import require_known
from robustsim.errors import InputError
from robustsim.estimate.estimators import MEAN
from robustsim.evidence import Evidence
from robustsim.mandate.cash import cash_income, cash_of
from robustsim.metrics.guarantees import bertsimas_sim_bound, optimised_bound
from robustsim.models.base import Goal, Optimiser, Report
from robustsim.problems import terms
from robustsim.problems.terms import Expression
from robustsim.problems.worst_terms import AdverseMoves, WorstWithBreaks
from robustsim.simulate.generators import Scenarios
from robustsim.uncertainty.base import Uncertainty
from robustsim.uncertainty.moments import Box
from robustsim.uncertainty.polytope import Polytope, face_inequalities
from robustsim.uncertainty.returns import BertsimasSim, Breaks

LEVEL_ROUNDING = 1e-9
"""A return this little below a level still reaches it."""


class Protection(Optimiser):
    """Maximise mean + aversion * worst return; with an infinite `aversion`, the worst return alone.

    Returns are per row, and the model is Mankaï and Guesmi's (2014).

    The set is of returns, not of means. With none, it is the past rows. The box, the budget and the polytope
    move each return by a share z of its range: its largest past distance from the mean. `Polytope.faces` then
    limit those shares, and without faces they add up to at most `radius * sqrt(assets)`.
    """

    name: ClassVar[str] = "protection"
    uses = frozenset({"uncertainty", "estimator"})
    sets = frozenset({"none", "box", "bertsimas_sim", "polytope", "breaks"})
    ignores = frozenset({"uncertainty.width", "uncertainty.over"})
    batched = False
    sign = -1.0
    tradeoff = "aversion"
    default_tradeoffs = (100.0, 3.0, 1.0, 0.3, 0.1, 0.05, 0.03, 0.02, 0.01, 0.0)
    aversion: float = Field(default=10.0, ge=0, allow_inf_nan=True)

    def check(self, data: Dataset, rows: int | None) -> None:
        require_history(data, "model=protection")

    def check_uncertainty(self, uncertainty: Uncertainty, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        if not isinstance(uncertainty, Polytope):
            uncertainty.check(data, rows, allows_shorts)
        elif uncertainty.faces:
            for face in uncertainty.faces:
                require_known(face.weights, data.assets, "uncertainty.faces")
            normals, bounds = face_inequalities(uncertainty.faces, data.assets)
            if linprog(np.zeros(len(data.assets)), normals, uncertainty.radius * bounds, bounds=(0, 1)).status:
                raise InputError("uncertainty.faces contradict each other: no shares between 0 and 1 satisfy them all.")

    def mean_weight(self, evidence: Evidence) -> float:
        return 1.0 if math.isinf(self.aversion) else 1 + self.aversion

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        return MEAN

    def goal(self, evidence: Evidence, uncertainty: Uncertainty) -> Goal:
        mean_loss, risk = terms.linear(-evidence.moments.mean), worst_term(evidence, uncertainty)
        worst_loss = Expression((risk,)) + (mean_loss if isinstance(risk, AdverseMoves) else Expression())
        return Goal(worst_loss if math.isinf(self.aversion) else worst_loss.times(self.aversion) + mean_loss, mean_loss)

    def report(self, evidence: Evidence, uncertainty: Uncertainty, weights: Floats) -> Report:
        risk, x = worst_term(evidence, uncertainty), np.where(np.abs(weights) > 1e-9, weights, 0.0)
        if isinstance(risk, AdverseMoves):
            moves = np.where(x < 0, 1, -1) * risk.factors(x) * risk.widths
            return describe_scenario(evidence, uncertainty, weights, evidence.estimate.mean + moves, None)
        losses = risk.losses(x)
        row = int(np.argmax(losses >= losses.max() - 1e-9 * risk.size(0, x)))  # an optimum ties several: the first
        scenario = np.where(x == 0, risk.returns[row], risk.scenarios(x, np.array([row]))[0])
        rows = np.where(scenario == risk.returns[row], row, np.argmax(risk.returns == scenario, axis=0))
        return describe_scenario(evidence, uncertainty, weights, scenario, rows)


def ranges(evidence: Evidence) -> Floats:
    return np.asarray(np.abs(evidence.sample - evidence.estimate.mean).max(axis=0))


def worst_term(evidence: Evidence, uncertainty: Uncertainty) -> WorstWithBreaks | AdverseMoves:
    sample, one, count = evidence.sample, np.ones(1), len(evidence.assets)
    match uncertainty:
        case Box(radius=radius):
            return AdverseMoves(one, radius * ranges(evidence), np.ones((1, count)), count * one)
        case Polytope(radius=radius, faces=faces) if faces:
            normals, bounds = face_inequalities(faces, evidence.assets)
            return AdverseMoves(one, ranges(evidence), normals, radius * bounds)
        case Polytope(radius=radius):
            return AdverseMoves(one, ranges(evidence), np.ones((1, count)), radius * math.sqrt(count) * one)
        case BertsimasSim(radius=radius):
            return AdverseMoves(one, ranges(evidence), np.ones((1, count)), radius * one)
    breaks = uncertainty.breaks if isinstance(uncertainty, Breaks) else 0
    return WorstWithBreaks(one, sample, sample.min(axis=0), sample.max(axis=0), breaks)


def describe_scenario(
    evidence: Evidence, uncertainty: Uncertainty, weights: Floats, returns: Floats, rows: Ints | None
) -> Report:
    """The level that a scenario sets, and the Bertsimas-Sim budgets that correspond to it.

    The induced budget adds up the scenario's shares of each range. The equivalent one is the least that gives
    these weights the same level, and so the one that their bound is for. That bound takes the ranges as known and
    the assets as independent, so it is cut to what the past rows can show.
    """
    mean, widths, dates = evidence.estimate.mean, ranges(evidence), evidence.window.dates
    shares, level = (returns - mean) / np.where(widths > 0, widths, 1), float(returns @ weights)
    exposures = np.cumsum(np.append(0, -np.sort(-widths * np.abs(weights))))
    equivalent = float(np.interp(mean @ weights - level - 1e-10 * exposures[-1], exposures, np.arange(len(exposures))))
    budget = uncertainty.radius if isinstance(uncertainty, BertsimasSim) else equivalent
    table = pd.DataFrame(
        {"weight": weights, "return": returns, "share_of_range": shares}, pd.Index(evidence.assets, name="asset")
    )
    if rows is not None:
        table["date"] = (rows + 1).astype(str) if dates is None else np.datetime_as_string(dates[rows])
    paper = bertsimas_sim_bound(budget, len(weights))
    positions = np.append(weights, cash) if (cash := cash_of(weights)) else weights  # cash is one more to choose
    shown = optimised_bound(1, 1, evidence.sample @ weights, level - LEVEL_ROUNDING, positions)
    metrics = {
        "protection_level": level + cash_income(evidence, weights),
        "induced_budget": float(np.abs(shares).sum()),
        "equivalent_budget": equivalent,
        "bertsimas_sim_bound": min(paper, shown),
        "paper_bertsimas_sim": paper,
    }
    return Report(metrics, {"scenario": table})
