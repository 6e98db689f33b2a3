"""Nominal against robust policies on perturbed trees (Shen and Zhang 2006, section 5.2)."""

from collections.abc import Sequence
from typing import ClassVar

import numpy as np
import pandas as pd
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, GivenTree
from robustsim.errors import InputError, SolveError
from robustsim.metrics.intervals import mean_with_interval
from robustsim.models.tree import Tree
from robustsim.problems.tree import TreeProblem
from robustsim.simulate.streams import Purpose, stream
from robustsim.simulate.trees import perturbed_probabilities, perturbed_returns
from robustsim.sizes import Size
from robustsim.solvers.tree import TreeSolver
from robustsim.studies.base import (
    Outcome,
    Piece,
    Plan,
    Study,
    all_errors,
    cut,
    decided_otherwise,
    report_lost_replicates,
)
from robustsim.studies.measures.own_metrics import Measured
from robustsim.studies.reviews.tree import TreeReview
from robustsim.trading.decider import Decider
from robustsim.trading.market import whole_sample
from robustsim.trading.strategy import Strategy
from robustsim.uncertainty.tree import TreeUncertainty

_COLUMNS = ("nominal_mean", "nominal_std", "robust_mean", "robust_std")


class TreeStudy(Study):
    """Each of `trees` estimated trees is solved nominally and robustly, and then turns out otherwise.

    In each of its `perturbations`, drawn from the uncertainty set, both policies re-solve at every node with the
    wealth they really have, and their disutility is measured on the same `paths`.
    """

    name: ClassVar[str] = "tree"
    review = TreeReview
    trees: int = Field(default=20, ge=1)
    perturbations: int = Field(default=30, ge=2)
    paths: int = Field(default=500, ge=2, le=10**12)

    def check(self, data: Dataset, strategy: Strategy) -> None:
        if not isinstance(strategy.model, Tree) or not isinstance(strategy.uncertainty, TreeUncertainty):
            raise InputError("study=tree sets a robust tree against its nominal twin. Add model=tree uncertainty=tree.")
        if strategy.needs_holdings:
            raise InputError("study=tree starts from cash, so limits and costs of trading have no meaning in it.")
        sample = whole_sample(data)
        sample.check(strategy, sample.rows)

    def sizes(self, data: Dataset, strategy: Strategy) -> list[Size]:
        given = [Size("nodes", data.tree.nodes, "data.path")] if isinstance(data, GivenTree) else []
        nodes = sum(size.amount for size in (*given, *strategy.model.sizes(data)) if size.limit == "nodes")
        return [
            Size("scenarios", nodes * self.perturbations, "study.perturbations"),
            Size("results", self.trees * self.perturbations * len(_COLUMNS), "study.trees and study.perturbations"),
        ]

    def plan(self, data: Dataset, strategy: Strategy) -> Plan:
        assert isinstance(strategy.model, Tree)
        if isinstance(data, GivenTree):
            deciding = data.tree.nodes - len(data.tree.stages[-1].parents)
        else:
            deciding = int(np.cumprod(strategy.model.branching[:-1]).sum())
        return Plan(cut(self.trees, 4), 2 * (1 + self.perturbations * deciding), shared=False)

    def compute(self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int) -> list[Piece]:
        (strategy,) = strategies
        assert isinstance(strategy.model, Tree)
        evidence, decider = whole_sample(data).evidence(strategy, seed), Decider(strategy)
        piece = Piece(np.full((len(part), self.perturbations, len(_COLUMNS)), np.nan), decider.tally)
        for item in part:
            try:
                problem = strategy.model.problem(decider.question(evidence), item)
                piece.values[item - part.start] = self._compare(
                    problem, TreeSolver(decider.solver), stream(seed, Purpose.SAMPLE, item), piece.measured
                )
            except SolveError as error:
                piece.errors[item + 1] = error
                piece.tally.counts["failed"] += 1
        return [piece]

    def reduce(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        errors = all_errors(pieces)
        warnings = (*whole_sample(data).warnings, *report_lost_replicates(errors, self.trees, "tree"))
        values = np.concatenate([piece.values for piece in pieces]).reshape(-1, len(_COLUMNS))
        numbers = pd.Index(np.repeat(np.arange(1, self.trees + 1), self.perturbations), name="tree")
        perturbations = pd.DataFrame(values, numbers, list(_COLUMNS)).drop(list(errors))
        means = perturbations[["nominal_mean", "robust_mean"]].groupby("tree")
        trees = means.agg(["mean", "std", "min", "max"])
        trees.columns = pd.Index(
            [f"{policy}_{name}" for policy in ("nominal", "robust") for name in ("mean", "spread", "min", "max")]
        )
        perturbations.insert(0, "perturbation", means.cumcount().to_numpy() + 1)

        metrics = {str(name): float(value) for name, value in trees.mean().items()} | {"trees": len(trees)}
        for name, statistic, sign in (
            ("spread_fall", "spread", -1),
            ("mean_rise", "mean", 1),
            ("worst_fall", "max", -1),
        ):
            nominal = trees[f"nominal_{statistic}"]
            change = sign * (trees[f"robust_{statistic}"] - nominal) / nominal.abs().where(nominal != 0)
            metrics |= mean_with_interval(name, change.to_numpy())
        return Outcome(metrics, {"trees": trees, "perturbations": perturbations}, warnings)

    def outdated(self, data: Dataset, strategy: Strategy, format_version: int) -> bool:
        return decided_otherwise(data, strategy)

    def _compare(
        self, robust: TreeProblem, solver: TreeSolver, random: np.random.Generator, measured: Measured
    ) -> Floats:
        stages, returns, chances = robust.tree.stages, [], np.ones((self.perturbations, 1))
        for stage, sets in zip(stages, robust.sets, strict=True):
            returns.append(perturbed_returns(stage, sets.shape, self.perturbations, random))
            chances = chances[:, stage.parents] * perturbed_probabilities(stage, sets.theta, self.perturbations, random)
        visits = random.multinomial(self.paths, chances / chances.sum(axis=1, keepdims=True))

        def growth(depth: int, weights: Floats) -> Floats:
            return np.asarray(np.sum(returns[depth] * weights[:, stages[depth].parents], axis=2))

        columns = []
        for problem in (robust.nominal(), robust):
            wealth = solver.follow(problem, solver.root(problem), growth)[1][-1]
            losses = problem.loss(wealth)
            mean = np.sum(visits * losses, axis=1) / self.paths
            columns += [mean, np.sqrt(np.sum(visits * (losses - mean[:, None]) ** 2, axis=1) / (self.paths - 1))]
        if self.metrics:  # of the robust policy, which came last
            measured.add(
                self.metrics, *(np.repeat(ends - 1, counts) for ends, counts in zip(wealth, visits, strict=True))
            )
        return np.column_stack(columns)
