"""The fast path for moment models: translates a problem for the compiled kernel, if it fits."""

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.factored import Factored, Matrices, dense
from robustsim.problems.problem import Limit, Problem
from robustsim.problems.terms import AbsoluteSum, Deviation, Expression, LargestAbsolute, Linear, Term, Variance
from robustsim.solvers.corners import cheapest_corner
from robustsim.solvers.newton import make_scratch
from robustsim.solvers.smooth_batch import solve_batch

_ROUNDING = 1e-12
_WIDEST_WRITTEN_OUT = 300  # assets, beyond which a factor model is left to the path that keeps its form


class SmoothSolver:
    """Keeps the last optimum as the next start."""

    def __init__(self) -> None:
        self._region: tuple[object, ...] = ()
        self._start = np.empty(0)

    @staticmethod
    def takes(problem: Problem) -> bool:
        long_only = bool(problem.lower.min() >= 0)
        return problem.is_fully_invested and all(_is_smooth(term, long_only) for term in _all_terms(problem))

    def solve(self, problem: Problem) -> tuple[Floats, Floats]:
        """Weights, and a bound on each one's relative error that is infinite where there is no certificate.

        Limits other than the return target are left out: an optimum that keeps them anyway is their optimum too.
        """
        terms = _all_terms(problem)
        matrices = _distinct([term.matrix for term in terms if isinstance(term, Variance | Deviation)])
        maxima = _distinct([term.weights for term in terms if isinstance(term, LargestAbsolute)])
        assets, lower = len(problem.assets), problem.lower
        upper = problem.tightest_upper()
        objectives = _coefficients(problem.objective, problem, matrices, maxima)
        losses, most_loss = objectives, np.inf
        if problem.target is not None:
            losses = _coefficients(problem.target.expression, problem, matrices, maxima)
            most_loss = float(problem.target.bound)
        stacked = _side_by_side([dense(each) for each in matrices], (problem.count, 0, assets, assets))
        slopes = _side_by_side([each / _largest(each)[:, None] for each in maxima], (problem.count, 0, assets))

        region = (problem.assets, lower.tobytes(), upper.tobytes())
        if region != self._region:
            self._region, self._start = region, _cold_start(lower, upper, stacked[0])
        scratch = make_scratch(assets, len(matrices), len(maxima))
        weights, gaps = solve_batch(objectives, losses, most_loss, stacked, slopes, lower, upper, self._start, scratch)

        gaps[~(np.abs(weights.sum(axis=1) - 1) <= _ROUNDING)] = np.inf
        for limit in problem.limits:
            gaps[~_keeps(limit, weights)] = np.inf
        return weights, gaps


def _keeps(limit: Limit, weights: Floats) -> Flags:
    values = np.zeros(len(weights))
    for term in limit.expression.terms:
        if isinstance(term, Linear):
            values += term.scale * np.einsum("in,in->i", term.coefficients, weights)
        elif isinstance(term, AbsoluteSum):
            values += term.scale * np.einsum("in,in->i", term.weights, np.abs(weights - term.centre))
        else:
            values += term.scale * [term.unscaled(index, x) for index, x in enumerate(weights)]
    return values <= limit.bound + _ROUNDING


def _all_terms(problem: Problem) -> tuple[Term, ...]:
    return problem.objective.terms + (problem.target.expression.terms if problem.target else ())


def _is_smooth(term: Term, long_only: bool) -> bool:
    if isinstance(term, AbsoluteSum):
        return long_only and not term.centre.any()
    if isinstance(term, Variance | Deviation):
        matrix = term.matrix
        is_wide = isinstance(matrix, Factored) and matrix.factors > 0 and matrix.specific.shape[1] > _WIDEST_WRITTEN_OUT
        return term.reference is None and not is_wide
    return isinstance(term, Linear) or (long_only and isinstance(term, LargestAbsolute))


def _distinct[Batched: Matrices](arrays: list[Batched]) -> list[Batched]:
    return list({id(array): array for array in arrays}.values())


def _largest(weights: Floats) -> Floats:
    largest = weights.max(axis=1)
    return np.where(largest > 0, largest, 1.0)


def _side_by_side(arrays: list[Floats], empty_shape: tuple[int, ...]) -> Floats:
    if len(arrays) == 1:
        return np.ascontiguousarray(arrays[0][:, None])  # no copy in the usual case
    return np.stack(arrays, axis=1) if arrays else np.empty(empty_shape)


def _coefficients(expression: Expression, problem: Problem, matrices: list[Matrices], maxima: list[Floats]) -> Floats:
    """The kernel's vector [c, q, r, w] for each problem."""
    assets = len(problem.assets)
    slots = {id(array): slot for arrays in (matrices, maxima) for slot, array in enumerate(arrays)}
    packed = np.zeros((problem.count, assets + 2 * len(matrices) + len(maxima)))
    for term in expression.terms:
        match term:
            case Linear(scale, values) | AbsoluteSum(scale, values):
                packed[:, :assets] += scale[:, None] * values
            case Variance(scale, matrix):
                packed[:, assets + slots[id(matrix)]] += scale
            case Deviation(scale, matrix):
                packed[:, assets + len(matrices) + slots[id(matrix)]] += scale
            case LargestAbsolute(scale, weights):
                packed[:, assets + 2 * len(matrices) + slots[id(weights)]] += scale * _largest(weights)
    return packed


def _cold_start(lower: Floats, upper: Floats, matrices: Floats) -> Floats:
    """Long-only optima hold few assets, so start from few, the calmest. With shorts, start from all."""
    room, spare = upper - lower, 1 - lower.sum()
    if lower.min() < 0:
        return lower + room * (spare / room.sum() if room.any() else 0.0)
    return cheapest_corner(np.einsum("kii->i", matrices), lower, upper)
