"""The decision at every node of a tree, each the optimum of that node's own problem at its own wealth."""

from collections.abc import Callable

import numpy as np

from robustsim.arrays import Floats
from robustsim.problems.tree import TreeProblem
from robustsim.solvers.pulse import beat
from robustsim.solvers.recourse import LastStages, solve_last_stages
from robustsim.solvers.solver import Solver

_BATCH = 2000


class TreeSolver:
    def __init__(self, solver: Solver) -> None:
        self._fast, self._tally = solver.is_fast, solver.tally

    def root(self, problem: TreeProblem) -> Floats:
        from robustsim.solvers.tree_conic import solve_tree  # cvxpy takes a second to import

        weights = solve_tree(problem)
        self._tally.counts["general"] += 1
        beat()
        return weights

    def follow(
        self, problem: TreeProblem, root: Floats, growth: Callable[[int, Floats], Floats]
    ) -> tuple[list[Floats], list[Floats]]:
        """The weights at each depth from the root's on, and the wealth at each stage, in one or more worlds.

        `growth(depth, weights)` says how wealth really grows into each node of a stage. Axes: world, node, asset.
        """
        policy, wealth = [root[None, None]], [problem.wealth * growth(0, root[None, None])]
        for depth, stage in enumerate(problem.tree.stages[1:]):
            policy.append(self._recourse(problem, depth, wealth[-1]))
            wealth.append(wealth[-1][:, stage.parents] * growth(depth + 1, policy[-1]))
        return policy, wealth

    def _recourse(self, problem: TreeProblem, depth: int, wealth: Floats) -> Floats:
        weights = np.empty((*wealth.shape, len(problem.later.assets)))
        certified = np.zeros(wealth.shape, dtype=bool)
        if self._fast and depth + 2 == len(problem.tree.stages):
            last = problem.tree.stages[-1]
            for parents, children in last.families:
                pairs = np.indices((len(wealth), len(parents))).reshape(2, -1)
                for worlds, rows in (pairs[:, start : start + _BATCH] for start in range(0, pairs.shape[1], _BATCH)):
                    nodes = parents[rows]
                    stages = LastStages(
                        last.returns[children[rows]],
                        last.probabilities[children[rows]],
                        wealth[worlds, nodes],
                        problem.sets[-1],
                        problem.loss,
                    )
                    weights[worlds, nodes], gaps = solve_last_stages(stages, problem.later)
                    certified[worlds, nodes] = self._tally.certify(gaps)
        for world, node in np.argwhere(~certified).tolist():
            weights[world, node] = self.root(problem.below(depth, node, float(wealth[world, node])))
        return weights
