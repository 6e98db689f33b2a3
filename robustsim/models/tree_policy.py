"""What a tree model decides at every node, and its worst case on that tree."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from robustsim import plots
from robustsim.arrays import Floats
from robustsim.plots import Figure, figure, line
from robustsim.problems.tree import TreeProblem
from robustsim.solvers.tree import TreeSolver

_MOST_NODES = 1500


def describe_policy(
    problem: TreeProblem, root: Floats, solver: TreeSolver
) -> tuple[dict[str, float], dict[str, pd.DataFrame]]:
    """Metrics, and the tables `nodes` and `decisions`. Each node's wealth is its worst case."""
    policy, wealth = solver.follow(problem, root, lambda depth, weights: problem.worst_growth(depth, weights[0])[None])
    stages = problem.tree.stages
    names = [("root",), *(stage.names for stage in stages)]
    nodes = pd.concat(
        pd.DataFrame(
            {
                "parent": np.array(names[depth])[stage.parents],
                "stage": depth + 1,
                "probability": stage.probabilities,
                "wealth": wealth[depth][0],
            },
            index=pd.Index(stage.names, name="node"),
        )
        for depth, stage in enumerate(stages)
    )
    deciding = pd.Index([name for level in names[:-1] for name in level], name="node")
    decisions = pd.DataFrame(np.vstack([weights[0] for weights in policy]), deciding, list(problem.first.assets))
    metrics = {
        "objective": problem.worst_case(wealth[-1][0]) + problem.first.objective.value(0, root),
        "worst_wealth": float(wealth[-1].min()),
        "nodes": problem.tree.nodes,
    }
    return metrics, {"nodes": nodes, "decisions": decisions}


def draw_tree(nodes: pd.DataFrame) -> Iterator[Figure]:
    shown = nodes.sort_values("stage", kind="stable").head(_MOST_NODES)
    parents = [nodes["wealth"].get(parent, 1.0) for parent in shown["parent"]]
    stages = [each for stage in shown["stage"] for each in (stage - 1, stage, None)]
    wealth = [each for pair in zip(parents, shown["wealth"], strict=True) for each in (*pair, None)]
    branches = line("branch", stages, wealth, mode="lines+markers", line={"width": 0.6}, marker={"size": 4})
    some = f": the first {len(shown):,} of {len(nodes):,} nodes" if len(shown) < len(nodes) else ""
    yield figure(f"Scenario tree{some}", plots.axis("stage", dtick=1), "wealth per unit invested", [branches])
