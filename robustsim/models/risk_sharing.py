"""Rules that share out risk, and take no view of the means. Their weights are long."""

from abc import abstractmethod
from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

import numpy as np
import pandas as pd
from pydantic import Field

from robustsim.arrays import Floats, Ints
from robustsim.data.datasets import Dataset, require_history
from robustsim.data.names import require_known
from robustsim.errors import InputError, SolveError, listing
from robustsim.estimate.estimators import COVARIANCE
from robustsim.estimate.moments import correlation_of
from robustsim.evidence import Evidence
from robustsim.metrics.rounding import NO_VARIATION
from robustsim.metrics.tail import ScenarioSet
from robustsim.models.base import Decisions, Model, Question, Report, Rule
from robustsim.models.repeated import tallied_once
from robustsim.settings import TailProbability
from robustsim.simulate.generators import Scenarios
from robustsim.solvers.bisection import share_by_halves
from robustsim.solvers.cone import share_variance
from robustsim.solvers.parity import share_shortfall, share_variance_slowly
from robustsim.solvers.solver import Auto, Solver, Tally
from robustsim.uncertainty.base import Uncertainty

_TAIL = 0.05


class _RiskRule(Rule):
    """Where it has no weights on one date of a batch, the other dates keep theirs."""

    uses = frozenset({"estimator"})
    fewest_rows = 2

    @abstractmethod
    def share(self, evidence: Evidence, solver: Solver) -> Decisions:
        """Weights that sum to 1, before any constraint."""

    def propose(self, evidence: Evidence) -> Floats:
        return self.share(evidence, Solver(Auto(), Tally())).weights

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        return COVARIANCE

    def decide(self, question: Question, solver: Solver) -> Decisions:
        return tallied_once(solver, lambda: self._share_and_project(question, solver))

    def _share_and_project(self, question: Question, solver: Solver) -> Decisions:
        shared = self.share(question.evidence, solver)
        shared.weights[list(shared.errors)] = 1 / len(question.evidence.assets)  # only to fill the batch
        placed = self.project(question, shared.weights, solver)
        placed.weights[list(shared.errors)] = np.nan
        return Decisions(placed.weights, placed.errors | shared.errors)


def constant_assets(model: Model, evidence: Evidence) -> dict[int, SolveError]:
    """An error for each decision at which some asset has no risk."""
    constant = evidence.moments.variances <= NO_VARIATION**2
    return {
        index: SolveError(
            f"{model.subject} needs each asset to have some risk, and the returns of "
            f"{listing(np.array(evidence.assets)[constant[index]])} are constant. Leave that asset out"
        )
        for index in np.flatnonzero(constant.any(axis=1)).tolist()
    }


class InverseVolatility(_RiskRule):
    """Weights in proportion to 1 over each asset's volatility."""

    name: ClassVar[str] = "inverse_volatility"

    def share(self, evidence: Evidence, solver: Solver) -> Decisions:
        inverses = 1 / np.sqrt(np.maximum(evidence.moments.variances, NO_VARIATION**2))
        return Decisions(inverses / inverses.sum(axis=1, keepdims=True), constant_assets(self, evidence))


class HierarchicalRiskParity(_RiskRule):
    """Clusters the assets at distances sqrt((1 - correlation) / 2), and halves the list of leaves again and again.

    Two halves share their weight in inverse proportion to the variances of their inverse-variance portfolios (López
    de Prado 2016). With `ordering=plain` the weights depend on the order of the columns; `optimal` first turns the
    branches so that neighbouring leaves are as near as can be, which still leaves the direction to that order.
    `variance` sorts the assets by variance first, so that the order of the columns has no effect.
    """

    name: ClassVar[str] = "hrp"
    linkage: Literal["single", "complete", "average", "ward"] = "single"
    ordering: Literal["plain", "optimal", "variance"] = "plain"

    def share(self, evidence: Evidence, solver: Solver) -> Decisions:
        from scipy.cluster.hierarchy import linkage  # slow to import

        assets, errors = len(evidence.assets), constant_assets(self, evidence)
        weights, pairs = np.ones((evidence.count, assets)), np.triu(np.ones((assets, assets), dtype=bool), 1)
        for index, covariance in enumerate(evidence.moments.covariance if assets > 1 else ()):
            if index not in errors:
                columns: Ints | slice = slice(None)
                if self.ordering == "variance":
                    columns = np.argsort(np.diagonal(covariance), kind="stable")
                covariance = covariance[columns][:, columns]
                distances = np.sqrt(np.maximum(1 - correlation_of(covariance)[pairs], 0) / 2)
                merges = linkage(distances, self.linkage, optimal_ordering=self.ordering == "optimal")
                weights[index, columns] = share_by_halves(np.ascontiguousarray(covariance), merges)
        riskless = SolveError("model=hrp met two clusters that have no risk. Use more rows, or estimator=ledoit_wolf")
        return Decisions(
            weights, dict.fromkeys(np.flatnonzero(np.isnan(weights.sum(axis=1))).tolist(), riskless) | errors
        )


class RiskParity(_RiskRule):
    """Each asset contributes its share of the `risk`: equal shares, or in proportion to `budgets`.

    Minimises `y'Sy / 2`, or the CVaR of the past rows at tail `alpha`, less `sum_j budget_j ln y_j`, and scales y to
    sum to 1 (Maillard et al. 2010; Spinu 2013).
    """

    name: ClassVar[str] = "risk_parity"
    risk: Literal["variance", "cvar"] = "variance"
    budgets: dict[str, Annotated[float, Field(gt=0)]] | None = None
    alpha: TailProbability = _TAIL

    def check(self, data: Dataset, rows: int | None) -> None:
        if self.risk == "cvar":
            require_history(data, "model.risk=cvar")
        if self.budgets is not None:
            require_known(self.budgets, data.assets, "model.budgets")
            if missing := [asset for asset in data.assets if asset not in self.budgets]:
                raise InputError(f"model.budgets leaves out {listing(missing)}. Give each asset a share above 0.")

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        return COVARIANCE if self.risk == "variance" else frozenset()

    def idle(self, uncertainty: Uncertainty) -> Iterator[str]:
        if self.risk == "variance" and self.alpha != _TAIL:
            yield "model.alpha changes nothing here: it is the tail of model.risk=cvar."

    def share(self, evidence: Evidence, solver: Solver) -> Decisions:
        budgets, errors = self._budgets(evidence.assets), {}
        weights, certified = np.empty((evidence.count, len(budgets))), np.zeros(evidence.count, dtype=bool)
        if self.risk == "variance":
            errors = constant_assets(self, evidence)
            if solver.is_fast:
                weights, gaps = share_variance(evidence.moments.covariance, budgets)
                certified = solver.tally.certify(gaps)
        for index in (each for each in np.flatnonzero(~certified).tolist() if each not in errors):
            try:
                if self.risk == "variance":
                    weights[index] = share_variance_slowly(evidence.moments.covariance[index], budgets)
                else:
                    law = ScenarioSet.equally_likely(evidence.windows[index].returns)
                    weights[index] = share_shortfall(law, self.alpha, budgets)[0]
                solver.tally.counts["general"] += 1
            except SolveError as error:
                errors[index] = error
        return Decisions(weights, errors)

    def explain(self, question: Question, decisions: Decisions, solver: Solver, detailed: bool) -> Report:
        """The shares are those of the parity portfolio, before any constraint moved it."""
        if not detailed:
            return Report({}, {})
        evidence, budgets = question.evidence, self._budgets(question.evidence.assets)
        if self.risk == "variance":
            (weights,) = self.propose(evidence)
            marginal = evidence.moments.covariance[0] @ weights
        else:
            weights, marginal = share_shortfall(ScenarioSet.equally_likely(evidence.sample), self.alpha, budgets)
        columns = {"budget": budgets, "parity_weight": weights, "risk_share": weights * marginal / (weights @ marginal)}
        return Report({}, {"risk_budgets": pd.DataFrame(columns, pd.Index(evidence.assets, name="asset"))})

    def _budgets(self, assets: tuple[str, ...]) -> Floats:
        """Those of the assets that can be held now, scaled to sum to 1."""
        budgets = np.array([self.budgets[asset] if self.budgets else 1.0 for asset in assets])
        return np.asarray(budgets / budgets.sum())
