"""Each term as cvxpy sees it: its numbers, and an expression that is parametric in them."""

from typing import Any

import cvxpy as cp
import numpy as np

from robustsim.arrays import Floats
from robustsim.estimate.moments import thin_root
from robustsim.problems.terms import (
    AbsoluteSum,
    Borrowing,
    Deviation,
    Form,
    Impact,
    LargestAbsolute,
    Linear,
    OwnForm,
    PolytopeLoss,
    Shortfall,
    Term,
    Variance,
)
from robustsim.problems.worst_terms import AdverseMoves, WorstWithBreaks


def has_conic_form(term: Term) -> bool:
    try:
        conic_form(term, 0, 1.0)
    except TypeError:
        return False
    return True


def conic_form(term: Term, index: int, unit: float) -> tuple[Form, tuple[Floats, ...]]:
    """The form of problem `index`'s term and its numbers, measured in `unit`."""
    scale = term.scale[index] / unit
    match term:
        case Linear(_, coefficients):
            return _linear, (scale * coefficients[index],)
        case Variance(_, matrix, reference):
            return _variance, _about(np.sqrt(scale) * thin_root(matrix[index]), reference)
        case Deviation(_, matrix, reference):
            return _deviation, _about(scale * thin_root(matrix[index]), reference)
        case Impact(_, weights, centre):
            return _impact, (scale * weights[index], centre)
        case Borrowing():
            return _borrowing, (np.array(scale),)
        case AbsoluteSum(_, weights, centre):
            return _absolute_sum, (scale * weights[index], centre)
        case LargestAbsolute(_, weights):
            return _largest_absolute, (scale * weights[index],)
        case PolytopeLoss(_, normals, bounds, units):
            return _polytope_loss, (normals, bounds / term.reach, scale * term.reach * units[index])
        case Shortfall(_, laws, alpha):
            return _shortfall, tuple(
                array for law in laws for array in (scale * law.returns, law.probabilities / alpha)
            )
        case WorstWithBreaks(_, returns, lows, highs, breaks):
            if not breaks:
                return _worst_row, (scale * returns,)
            return _worst_with_breaks, (
                scale * returns,
                scale * (returns - lows),
                scale * (returns - highs),
                np.array(float(breaks)),
            )
        case AdverseMoves(_, widths, normals, bounds):
            return _adverse_moves, (scale * widths, normals, bounds)
        case OwnForm():
            return term.conic_form(index, scale)
    raise TypeError(f"{type(term).__name__} has no conic form")


def _linear(x: Any, sides: list[Any], coefficients: Any) -> Any:
    return coefficients @ x


def _about(factor: Floats, reference: Floats | None) -> tuple[Floats, ...]:
    return (factor,) if reference is None else (factor, factor @ reference)


def _variance(x: Any, sides: list[Any], factor: Any, shift: Any = None) -> Any:
    return cp.sum_squares(factor @ x if shift is None else factor @ x - shift)


def _deviation(x: Any, sides: list[Any], factor: Any, shift: Any = None) -> Any:
    return cp.norm(factor @ x if shift is None else factor @ x - shift)


def _impact(x: Any, sides: list[Any], weights: Any, centre: Any) -> Any:
    distance, powered = cp.Variable(x.size), cp.Variable(x.size)
    sides += [x - centre <= distance, centre - x <= distance, cp.power(distance, 1.5) <= powered]
    return weights @ powered


def _borrowing(x: Any, sides: list[Any], rate: Any) -> Any:
    loan = cp.Variable(nonneg=True)
    sides.append(cp.sum(x) - 1 <= loan)
    return rate * loan


def _absolute_sum(x: Any, sides: list[Any], weights: Any, centre: Any) -> Any:
    distance = cp.Variable(x.size)
    sides += [x - centre <= distance, centre - x <= distance]
    return weights @ distance


def _largest_absolute(x: Any, sides: list[Any], weights: Any) -> Any:
    return cp.norm_inf(cp.multiply(weights, x))


def _polytope_loss(x: Any, sides: list[Any], normals: Any, bounds: Any, units: Any) -> Any:
    """The dual of the inner linear program."""
    prices = cp.Variable(bounds.size, nonneg=True)
    exposure = normals.T @ prices
    sides.append(exposure[: x.size] == -cp.multiply(units, x))
    if exposure.size > x.size:
        sides.append(exposure[x.size :] == 0)
    return bounds @ prices


def _shortfall(x: Any, sides: list[Any], *laws: Any) -> Any:
    """Rockafellar and Uryasev's form, for each law's returns and probabilities over alpha in turn."""
    worst = cp.Variable()
    for returns, shares in zip(laws[::2], laws[1::2], strict=True):
        var, excess = cp.Variable(), cp.Variable(shares.size, nonneg=True)
        sides += [excess >= -(returns @ x) - var, worst >= var + shares @ excess]
    return worst


def _worst_row(x: Any, sides: list[Any], returns: Any) -> Any:
    return cp.max(-returns @ x)


def _worst_with_breaks(x: Any, sides: list[Any], returns: Any, above_low: Any, below_high: Any, breaks: Any) -> Any:
    """The sum of a row's `breaks` largest harms is the least of `breaks * level + sum (harm - level)+`."""
    rows = returns.shape[0]
    level, excess = cp.Variable((rows, 1), nonneg=True), cp.Variable(returns.shape, nonneg=True)
    weights = np.ones((rows, 1)) @ cp.reshape(x, (1, x.size), order="C")
    sides += [excess + level >= cp.multiply(distance, weights) for distance in (above_low, below_high)]
    return cp.max(-returns @ x + breaks * level[:, 0] + cp.sum(excess, axis=1))


def _adverse_moves(x: Any, sides: list[Any], widths: Any, normals: Any, bounds: Any) -> Any:
    """The dual of the inner linear program."""
    prices, caps = cp.Variable(bounds.size, nonneg=True), cp.Variable(normals.shape[1], nonneg=True)
    cover = normals.T @ prices + caps
    sides += [cover[: x.size] >= cp.abs(cp.multiply(widths, x)), cover >= 0]
    return bounds @ prices + cp.sum(caps)
