"""Multi-stage investment on a scenario tree (Shen and Zhang 2006)."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, ClassVar

import numpy as np
from pydantic import Field

from robustsim.data.datasets import Dataset, GivenTree
from robustsim.errors import InputError, SolveError, listing
from robustsim.estimate.estimators import Estimator, Sample
from robustsim.mandate.base import Constraint, allowed_region
from robustsim.mandate.constraints import budget_of
from robustsim.mandate.sparsity import MaxAssets
from robustsim.models.base import Decisions, Model, Question, Report
from robustsim.models.tree_policy import describe_policy, draw_tree
from robustsim.plots import Drawing
from robustsim.problems.problem import FULLY_INVESTED
from robustsim.problems.terms import Expression
from robustsim.problems.tree import Disutility, TreeProblem, Utility
from robustsim.simulate.generators import Scenarios
from robustsim.sizes import Size
from robustsim.solvers.solver import Solver
from robustsim.solvers.tree import TreeSolver
from robustsim.uncertainty.base import Uncertainty
from robustsim.uncertainty.tree import TreeUncertainty


@dataclass(frozen=True, eq=False, kw_only=True)
class _RootDecision(Decisions):
    plan: TreeProblem


class Tree(Model):
    """Minimise the worst-case expected disutility of final wealth, which starts at 1, trading at every node.

    By default that is max(target - wealth, 0)^2 (Shen and Zhang 2006).

    Unless the data is a tree, one is grown with `branching` children per node at each stage, from
    `paths_per_leaf` simulated paths per leaf. A stage compounds `stage_rows` rows.
    """

    name: ClassVar[str] = "tree"
    uses = frozenset({"uncertainty", "estimator", "scenarios"})
    sets = frozenset({"none", "tree"})
    ignores = frozenset({"scenarios.count", "scenarios.sampling", "scenarios.horizon"})
    batched = False
    fits_slowly = True
    solves_slowly = True
    has_later_stages = True
    figures: ClassVar[Mapping[str, Drawing]] = {"nodes": draw_tree}
    target: float = Field(default=1.003, gt=0)
    utility: Utility = "squared_shortfall"
    aversion: float = Field(default=3.0, gt=0, le=100)
    branching: tuple[Annotated[int, Field(ge=1)], ...] = Field(default=(10, 10), min_length=1, max_length=50)
    paths_per_leaf: int = Field(default=10, ge=1)
    stage_rows: int = Field(default=1, ge=1)

    def depth(self, data: Dataset) -> int:
        return len(data.tree.stages if isinstance(data, GivenTree) else self.branching)

    def sizes(self, data: Dataset) -> list[Size]:
        if isinstance(data, GivenTree):
            return []
        nodes = [math.prod(self.branching[: depth + 1]) for depth in range(len(self.branching))]
        rows = nodes[-1] * self.paths_per_leaf * len(nodes) * self.stage_rows
        return [
            Size("nodes", sum(nodes), "model.branching"),
            Size("scenarios", rows, "model.branching, model.paths_per_leaf and model.stage_rows"),
        ]

    def check(self, data: Dataset, rows: int | None) -> None:
        if self.utility == "power" and self.aversion == 1:
            raise InputError("model.utility=power with model.aversion=1 is model.utility=log. Choose that.")
        grown = Tree(branching=self.branching, paths_per_leaf=self.paths_per_leaf, stage_rows=self.stage_rows)
        if isinstance(data, GivenTree) and grown != Tree():
            raise InputError(
                "data=tree fixes the tree, so model.branching, paths_per_leaf and stage_rows cannot apply."
            )

    def check_uncertainty(self, uncertainty: Uncertainty, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        uncertainty.check(data, rows, allows_shorts)
        if isinstance(uncertainty, TreeUncertainty):
            uncertainty.require_depth(self.depth(data))

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        if (budget := budget_of(constraints)) != FULLY_INVESTED:
            raise InputError(
                f"model=tree invests all its wealth at every node, so constraints.budget={budget} cannot apply. "
                "To let it hold cash, give cash a column of its own."
            )
        if any(isinstance(each, MaxAssets) for each in constraints):
            raise InputError("model=tree cannot keep constraints.max_assets, since its program must be convex.")
        if any(each.sees_charges for each in constraints):
            raise InputError(
                "model=tree minimises a disutility, in which the mean has no fixed weight for "
                "constraints.cost_aversion to take. Use constraints.trade_cost."
            )
        laws = scenarios.generators
        if len(laws) > 1 or (laws and isinstance(data, GivenTree)):
            raise InputError(
                f"A tree comes from one law or from data=tree, so scenarios={scenarios.name} cannot apply."
            )
        if estimator != Sample() and not any(law.uses_estimate for law in laws):
            raise InputError(
                f"estimator={estimator.name} shapes a tree only through scenarios=normal, student_t or a copula."
            )

    def idle(self, uncertainty: Uncertainty) -> Iterator[str]:
        unread = {"aversion": self.utility not in ("exponential", "power"), "target": self.utility in ("log", "power")}
        for key, is_unread in unread.items():
            if is_unread and getattr(self, key) != Tree.model_fields[key].default:
                yield f"model.{key} changes nothing here, since model.utility={self.utility} does not use it."

    def decide(self, question: Question, solver: Solver) -> Decisions:
        plan = self.problem(question)
        return _RootDecision(TreeSolver(solver).root(plan)[None], plan=plan)

    def explain(self, question: Question, decisions: Decisions, solver: Solver, detailed: bool) -> Report:
        assert isinstance(decisions, _RootDecision)
        if not detailed:
            return Report({}, {})
        return Report(*describe_policy(decisions.plan, decisions.only(), TreeSolver(solver)))

    def problem(self, question: Question, *replicate: int) -> TreeProblem:
        """Turnover limits and trading costs bind the root's decision only, which is the one that is traded."""
        evidence, uncertainty = question.evidence, question.uncertainty
        lasting = allowed_region([each for each in question.constraints if each.binds_later_stages], evidence.assets)
        first, later = question.region.problem(Expression()), lasting.problem(Expression())
        tree = evidence.tree(self.branching, self.paths_per_leaf, self.stage_rows, *replicate)
        sized = uncertainty if isinstance(uncertainty, TreeUncertainty) else TreeUncertainty(radius=0, theta=0)
        sets = sized.sets(tree, evidence.assets)
        for stage, stage_sets in zip(tree.stages, sets, strict=True):
            lowest = stage.returns - np.linalg.norm(stage_sets.shape, axis=1)
            if lowest.min() <= 0:
                names = (asset for asset, low in zip(evidence.assets, lowest.min(axis=0), strict=True) if low <= 0)
                raise SolveError(
                    f"{listing(names)} can lose over 100% at node "
                    f"{stage.names[int(lowest.min(axis=1).argmin())]}. Lower uncertainty.radius"
                )
        return TreeProblem(tree, sets, Disutility(self.utility, self.target, self.aversion), first, later)
