"""Turns evidence into weights, for one strategy within one chunk."""

from dataclasses import replace

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.errors import InfeasibleError, NumericalError, SolveError
from robustsim.evidence import Evidence
from robustsim.mandate.base import allowed_region
from robustsim.mandate.costs import Tariff
from robustsim.mandate.risk_caps import Reference
from robustsim.models.base import Decisions, Model, Optimiser, Question
from robustsim.problems.terms import Expression
from robustsim.solvers.pulse import beat
from robustsim.solvers.solver import Solver, Tally
from robustsim.trading.strategy import Strategy

_COSTS_UNSEEN = (
    "constraints.cost_aversion changes nothing here: costs weigh as the mean does, and this objective gives the mean "
    "no weight. Set model.tau above 0 if there is one, or use constraints.trade_cost or max_turnover."
)
_RELAXED = (
    "Where the holdings left no way to meet every limit, the portfolio traded as far toward them as turnover allows, "
    "and so broke some. conflicts_relaxed counts those decisions."
)


class Decider:
    """Keeps the solver's warm start, and the tally of how each decision was reached."""

    def __init__(self, strategy: Strategy, halted: Flags | None = None) -> None:
        """`halted` is the default for the parameter of that name in `question` and `decide`."""
        self._halted = halted
        self.strategy, self.tally = strategy, Tally()
        self.solver = Solver(strategy.solver, self.tally, strategy.model.fast_paths())
        self._has_explained = False

    def question(
        self, evidence: Evidence, held: Floats | None = None, halted: Flags | None = None, tariff: Tariff | None = None
    ) -> Question:
        """`held` is the weights before trading, None for a purchase from all cash. `halted` assets keep theirs."""
        constraints = self.strategy.constraints
        charges = None if tariff is None else tariff.charges(evidence.count, held)
        default_reference = self._build_default_reference(evidence)
        region = allowed_region((*constraints, *default_reference), evidence.assets, held, evidence, charges)
        halted = self._halted if halted is None else halted
        if halted is not None:
            region.lower[halted] = region.upper[halted] = 0.0 if held is None else held[halted]
        if not region.relaxes:
            region.problem(Expression()).require_room()
        self.tally.warnings |= dict.fromkeys(region.warnings)
        if (
            region.costs.terms
            and isinstance(model := self.strategy.model.base_model, Optimiser)
            and not model.mean_weight(evidence)
        ):
            self.tally.warnings[_COSTS_UNSEEN] = None
        return Question(evidence, self.strategy.uncertainty, constraints, region)

    def decide(
        self, evidence: Evidence, held: Floats | None = None, halted: Flags | None = None, tariff: Tariff | None = None
    ) -> Decisions:
        """The model's answer to that question. A failure is recorded in it, not raised."""
        halted = self._halted if halted is None else halted
        try:
            question = self.question(evidence, held, halted, tariff)
            decisions = self._answer(question)
            if decisions.errors:
                decisions = self._settle_conflict(question, decisions, halted)
        except SolveError as error:
            decisions = _all_failed(evidence, error)
        self.tally.counts["failed"] += len(decisions.errors)
        beat()
        return decisions

    def switch_model(self, model: Model) -> None:
        """Go on with another model, from the same warm start."""
        self.strategy, self._has_explained = replace(self.strategy, model=model), False

    def _build_default_reference(self, evidence: Evidence) -> tuple[Reference, ...]:
        """Return the benchmark's weights, if the strategy tracks it and they are not equal weights."""
        if not self.strategy.tracks_benchmark:
            return ()
        if evidence.benchmark_asset is not None:
            return (Reference(weights={evidence.benchmark_asset: 1.0}),)
        if allowed_region(self.strategy.constraints, evidence.assets).is_neutral:
            return (Reference(weights=dict.fromkeys(evidence.assets, 0.0)),)
        return ()

    def _answer(self, question: Question) -> Decisions:
        try:
            if question.region.relaxes:
                question.region.problem(Expression()).require_room()
            return self.strategy.model.decide(question, self.solver)
        except SolveError as error:
            return _all_failed(question.evidence, error)

    def _settle_conflict(self, question: Question, decisions: Decisions, halted: Flags | None) -> Decisions:
        """Relax the limits if that is allowed and helps, or else say which of them clash.

        Naming them takes a dozen solves, so only the first failure of a chunk gets it: that is the one reported.
        """
        region, (index, error) = question.region, min(decisions.errors.items())
        if not (isinstance(error, InfeasibleError | NumericalError) and (region.limits or region.relaxes)):
            return decisions
        from robustsim.mandate.conflicts import explain_conflict, relaxed  # cvxpy takes a second to import

        pinned = halted if halted is not None and halted.any() else None
        if region.relaxes and (looser := relaxed(region, pinned)):
            decisions = self._answer(replace(question, uncertainty=self.strategy.uncertainty, region=looser))
            if not decisions.errors:
                self.tally.counts["relaxed"] += 1
                self.tally.warnings[_RELAXED] = None
        elif pinned is None and not self._has_explained:
            self._has_explained = True
            if conflict := explain_conflict(region, index):
                return replace(decisions, errors=decisions.errors | {index: InfeasibleError(conflict)})
        return decisions


def _all_failed(evidence: Evidence, error: SolveError) -> Decisions:
    nothing = np.full((evidence.count, len(evidence.assets)), np.nan)
    return Decisions(nothing, dict.fromkeys(range(evidence.count), error))
