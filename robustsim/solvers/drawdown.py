"""The fast path for drawdowns: the simplex method, on a working set of troughs and of peaks.

A row's drawdown is the highest level so far, less its own. If only some rows may be peaks, and only some are counted,
the risk can only fall, and the rows between two peaks share one variable for their highest level. An optimum whose
whole tail is counted, with its true peaks, is the true one.
"""

import math

import numpy as np

from robustsim.arrays import Flags, Floats, Ints, read_only
from robustsim.metrics.downside import peak_rows
from robustsim.problems.problem import Problem
from robustsim.problems.scenario_terms import DrawdownAtRisk
from robustsim.solvers.hinge_program import HingeProgram
from robustsim.solvers.hinge_solve import Statement, assemble, settle, vacant_cuts
from robustsim.solvers.hinges import STEEP

_MOST_ROUNDS = 60
_TIE = 1e-9  # in the program's unit of losses


class DrawdownSolver:
    """Keeps the last optimum as the next start."""

    def __init__(self) -> None:
        self._starts: dict[tuple[str, ...], Floats] = {}

    @staticmethod
    def takes(problem: Problem) -> bool:
        return isinstance(next(iter(problem.objective.terms), None), DrawdownAtRisk) and HingeProgram.takes(problem)

    def solve(self, problem: Problem) -> tuple[Floats, Floats]:
        """Weights, and a bound on their relative error that is infinite if there is no certificate."""
        risk, assets = problem.objective.terms[0], len(problem.assets)
        assert isinstance(risk, DrawdownAtRisk)
        levels = np.cumsum(np.vstack([np.zeros(assets), risk.returns]), axis=0)
        offsets = np.arange(len(levels), dtype=np.float64) * risk.offset
        program, tail = HingeProgram(problem, levels), max(risk.alpha * len(risk.returns), 1.0)
        z = program.point(self._starts.get(problem.assets, np.full(assets, 1 / assets)), 0.0)
        counted, may_peak = np.zeros((2, len(levels)), dtype=bool)
        gap = np.inf
        for turn in range(_MOST_ROUNDS):
            level = (levels @ z[:assets] + offsets) / program.unit
            peaks = peak_rows(level)
            depths = level[peaks] - level
            depths[0] = -np.inf  # the start is a peak, and not a row
            in_tail = depths > z[-1] + 1e-13
            if turn and counted[in_tail].all() and may_peak[peaks[in_tail]].all():
                self._starts = {problem.assets: z[:assets]} if gap < np.inf else {}
                return program.verdict(z, gap)
            deepest = np.argsort(-depths)[: min(math.ceil(1.5 * tail) + assets, len(depths) - 1)]
            counted[deepest] = True
            may_peak |= _level_with(level, np.unique(peaks[deepest]))
            if not turn:
                z[-1] = depths[deepest[math.ceil(tail) - 1]]
            gap = _solve_on(program, levels, offsets, np.flatnonzero(counted), np.flatnonzero(may_peak), 1 / tail, z)
            if not np.isfinite(z).all():
                break
        return program.verdict(z, np.inf)


def _level_with(level: Floats, peaks: Ints) -> Flags:
    """An optimum often ties two peaks, and needs both."""
    return np.asarray((np.abs(level - level[peaks, None]) <= _TIE).any(axis=0))


def _solve_on(
    program: HingeProgram, levels: Floats, offsets: Floats, rows: Ints, peaks: Ints, share: float, z: Floats
) -> float:
    """Move z to the optimum with those rows and peaks, and return its gap.

    Hinges have no constant term, so nonzero `offsets` multiply an extra variable that is fixed at 1.
    """
    assets, own, constant_count = levels.shape[1], len(z) - 1, int(offsets.any())
    last_peaks, run_of_row = np.unique(np.searchsorted(peaks, rows, side="right") - 1, return_inverse=True)
    peaks, runs = peaks[: last_peaks[-1] + 1], np.arange(len(last_peaks))

    # Each run's highest level is above its own peaks, and above that of the run before.
    below = np.zeros((len(peaks) + len(runs) - 1, own + len(runs) + constant_count + 1))
    below[: len(peaks), :assets] = peak_levels = levels[peaks] / program.unit
    below[np.arange(len(peaks)), own + np.searchsorted(last_peaks, np.arange(len(peaks)))] = -1.0
    below[len(peaks) + runs[:-1], own + runs[:-1]], below[len(peaks) + runs[:-1], own + runs[1:]] = 1.0, -1.0
    returns = np.zeros((len(rows), own + len(runs) + constant_count))
    returns[:, :assets], returns[np.arange(len(rows)), own + run_of_row] = levels[rows], -program.unit

    box, peak_offsets = program.statement.box, offsets[peaks] / program.unit
    if constant_count:
        below[: len(peaks), -2], returns[:, -1] = peak_offsets, offsets[rows]
    reach = 1 + float(np.abs(peak_levels).max(axis=0) @ np.abs(box[-2:, :assets]).max(axis=0))
    statement = _widened(program.statement, below, reach + float(np.abs(peak_offsets).max()))
    if constant_count:
        statement.box[:, -2] = 1.0, 1.0, 0.0, 1.0, 1.0
    highest = np.maximum.accumulate(peak_levels @ z[:assets] + peak_offsets)[last_peaks]
    point, cuts = np.concatenate([z[:-1], highest, np.ones(constant_count), z[-1:]]), vacant_cuts(statement)
    hinges = assemble(statement, cuts, read_only(returns), np.arange(len(rows)), np.full(len(rows), share))
    gap = settle(statement, hinges, cuts, point, False)
    z[:-1], z[-1] = point[:own], point[-1]
    return gap


def _widened(statement: Statement, below: Floats, reach: float) -> Statement:
    """With more variables before the threshold, each within `reach` of 0, and the hard limits `below @ z <= 0`."""
    (count, parts, size), wide = statement.forms.shape, below.shape[1]
    forms, box = np.zeros((count + len(below), parts, wide)), np.empty((len(statement.box), wide))
    forms[count:, -1], box.T[:] = below, (-reach, -reach, 0.0, -reach, reach)
    for new, old in ((forms[:count], statement.forms), (box, statement.box)):
        new[..., : size - 1], new[..., -1] = old[..., :-1], old[..., -1]
    sides = np.concatenate([statement.sides, np.broadcast_to((0.0, STEEP), (len(below), 2))])
    return statement._replace(forms=forms, sides=sides, box=box)
