"""Shen and Zhang's study on one 20 x 20 tree with 30 perturbations; the rivals are spared the two root problems"""

import numpy as np

from benchmarks.harness import certified, race, timed_sweep
from robustsim.config.expansion import configure
from robustsim.problems.tree import TreeProblem
from robustsim.simulate.streams import Purpose, stream
from robustsim.simulate.trees import perturbed_returns
from robustsim.solvers.recourse import LastStages
from robustsim.solvers.tree import TreeSolver
from robustsim.trading.decider import Decider
from robustsim.trading.market import whole_sample

SIZE, BRANCHES, PERTURBATIONS = 0.1, 20, 30
STUDY = (
    *("data=var", "scenarios=var", "study=tree", "study.trees=1", "model=tree"),
    f"model.branching=[{BRANCHES},{BRANCHES}]",
    *("uncertainty=tree", f"uncertainty.radius={SIZE}", f"uncertainty.theta={SIZE}"),
)


def main() -> None:
    seconds, results = timed_sweep(*STUDY)
    sweep = configure(STUDY)
    (cell,) = sweep.cells.values()
    evidence, decider = whole_sample(cell.data.load(sweep.limits)).evidence(cell.strategy, 0), Decider(cell.strategy)
    robust = cell.strategy.model.problem(decider.question(evidence), 0)
    problems = robust.nominal(), robust
    wealth, weights = (
        np.stack(each, axis=1) for each in zip(*(_recourse(decider, robust, one) for one in problems), strict=True)
    )
    last = robust.tree.stages[-1]
    returns, chances = (array[last.families[0][1]] for array in (last.returns, last.probabilities))

    def values(portfolios: np.ndarray) -> np.ndarray:
        found = np.empty(portfolios.shape[:-1])
        for node, policy in np.ndindex(found.shape[:2]):
            same = np.full(PERTURBATIONS, node)
            stages = LastStages(
                returns[same], chances[same], wealth[node, policy], problems[policy].sets[-1], robust.loss
            )
            found[node, policy] = stages.value(portfolios[node, policy])
        return found

    def excess(theirs: np.ndarray) -> np.ndarray:
        ours = values(weights[: len(theirs)])
        return (values(theirs) - ours) / ours.mean(axis=(0, 2), keepdims=True)  # some nodes cannot fall short

    question = {"returns": returns, "chances": chances, "wealth": wealth, "size": SIZE, "target": robust.loss.target}
    title = f"per solve ({certified(results)})"
    race(title, {"whole study": seconds}, "tree", ("DAQP and Clarabel", "cvxpy"), question, excess, 2 * PERTURBATIONS)


def _recourse(decider: Decider, robust: TreeProblem, problem: TreeProblem) -> tuple[np.ndarray, np.ndarray]:
    """The wealth after the study's first stage, and our weights there. Axes: node, perturbed tree."""
    random = stream(0, Purpose.SAMPLE, 0)
    first = perturbed_returns(robust.tree.stages[0], robust.sets[0].shape, PERTURBATIONS, random)
    solver = TreeSolver(decider.solver)
    root = solver.root(problem)
    policy, wealth = solver.follow(problem, root, lambda depth, _: np.ones(1) if depth else first @ root)
    return wealth[0].T, policy[1].swapaxes(0, 1)
