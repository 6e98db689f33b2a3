"""Many problems of one shape, each started from the last that was certified."""

from typing import NamedTuple

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.jit import compiled_inner, small_part
from robustsim.solvers.kinked.build import writable
from robustsim.solvers.kinked.entry import call_kernel, kernel_address
from robustsim.solvers.kinked.problem import Limits, Objective, Risks
from robustsim.solvers.kinked.scratch import Scratch, make_scratch


class Solutions(NamedTuple):
    """By problem. Where the gap is infinite there is no certificate, and the weights and prices are NaN."""

    weights: Floats
    gaps: Floats
    prices: Floats


class Batch(NamedTuple):
    """Each array leads with an axis over the problems, of length one if they all share it."""

    objective: Objective
    risks: Risks
    limits: Limits


def solve_batch(objective: Objective, risks: Risks, limits: Limits, start: Floats | None = None) -> Solutions:
    """Solve the problems along the leading axis of whichever arrays have one."""
    batch = make_batch(objective, risks, limits)
    arrays = (*batch.objective, batch.risks.matrices, *batch.risks[2:4], *batch.limits[:2], *batch.limits[3:])
    return solve_stacked(batch, start, np.ones(max(map(len, arrays)), dtype=bool))


def make_batch(objective: Objective, risks: Risks, limits: Limits) -> Batch:
    """The kernel checks no shapes, so this does."""
    n, terms, m = risks.matrices.shape[-2], len(risks.matrix_of), len(limits.kind)
    lengths = {1}

    def batched(array: Floats, *shape: int) -> Floats:
        if array.shape != shape and array.shape[1:] != shape:
            raise ValueError(f"Expected an array of shape {shape}, or a batch of them, not {array.shape}.")
        stacked = writable(array[None] if array.shape == shape else array)
        lengths.add(len(stacked))
        return stacked

    objectives = Objective(*(batched(a, n) for a in objective[:5]), *(batched(a, terms) for a in objective[5:]))
    all_risks = risks._replace(
        matrices=batched(risks.matrices, *risks.matrices.shape[-3:]),
        diagonals=batched(risks.diagonals, terms, n),
        references=batched(risks.references, terms, n),
    )
    shapes = {"lower": (n,), "upper": (n,), "square": (m, terms), "root": (m, terms)}
    shapes |= dict.fromkeys(["linear", "absolute", "traded"], (m, n)) | dict.fromkeys(["low", "high", "penalty"], (m,))
    all_limits = Limits(kind=limits.kind, **{name: batched(getattr(limits, name), *shapes[name]) for name in shapes})
    if len(lengths) > 2:
        raise ValueError(f"The batch axes differ in length: {sorted(lengths - {1})}.")
    return Batch(objectives, all_risks, all_limits)


def solve_stacked(batch: Batch, start: Floats | None, wanted: Flags) -> Solutions:
    """The first begins at `start`, and later ones at the last optimum. Without `start`, each begins at its `held`."""
    count, (m, n) = len(wanted), batch.limits.linear.shape[1:]
    solutions = Solutions(np.zeros((count, n)), np.full(count, np.inf), np.zeros((count, m)))
    if start is not None:
        solutions.weights[:] = start
    _solve_each(kernel_address(), batch, wanted, start is None, solutions, make_scratch(batch.risks, batch.limits))
    solutions.weights[np.isinf(solutions.gaps)] = solutions.prices[np.isinf(solutions.gaps)] = np.nan
    return solutions


@small_part
def pick(batch: Batch, i: int) -> tuple[Objective, Risks, Limits]:
    """Views of one problem."""
    objective, risks, limits = batch
    return (
        Objective(
            objective.linear[i % len(objective.linear)],
            objective.absolute[i % len(objective.absolute)],
            objective.traded[i % len(objective.traded)],
            objective.impact[i % len(objective.impact)],
            objective.held[i % len(objective.held)],
            objective.square[i % len(objective.square)],
            objective.root[i % len(objective.root)],
        ),
        Risks(
            risks.matrices[i % len(risks.matrices)],
            risks.matrix_of,
            risks.diagonals[i % len(risks.diagonals)],
            risks.references[i % len(risks.references)],
            risks.factored,
        ),
        Limits(
            limits.lower[i % len(limits.lower)],
            limits.upper[i % len(limits.upper)],
            limits.kind,
            limits.linear[i % len(limits.linear)],
            limits.absolute[i % len(limits.absolute)],
            limits.traded[i % len(limits.traded)],
            limits.square[i % len(limits.square)],
            limits.root[i % len(limits.root)],
            limits.low[i % len(limits.low)],
            limits.high[i % len(limits.high)],
            limits.penalty[i % len(limits.penalty)],
        ),
    )


@compiled_inner
def _solve_each(
    kernel: int, batch: Batch, wanted: Flags, from_held: bool, solutions: Solutions, scratch: Scratch
) -> None:
    """Solve the wanted problems, each from its holdings or from the last certified answer."""
    last = -1
    for i in range(len(wanted)):
        if not wanted[i]:
            continue
        objective, risks, limits = pick(batch, i)
        x, prices, source = solutions.weights[i], solutions.prices[i], i if last < 0 else last
        for j in range(len(x)):
            x[j] = objective.held[j] if from_held else solutions.weights[source, j]
        for row in range(len(prices)):
            prices[row] = solutions.prices[source, row]
        solutions.gaps[i] = call_kernel(kernel, (objective, risks, limits, x, prices, scratch))
        if solutions.gaps[i] < np.inf:
            last = i
