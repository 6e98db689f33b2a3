"""Rescaling a user's cvxpy expressions, without changing their meaning, so that the solver sees numbers near 1.

The solver's tolerances are absolute: unscaled, a cap of 1e-10 on a variance would count as met by any portfolio.
Magnitudes are measured at fixed probe weights. A subexpression with variables of the user's own is left unscaled.
"""

from typing import Any

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.problems.terms import build_probe_weights

_MIN_MAGNITUDE, _MAX_MAGNITUDE = 1e-3, 1e3  # magnitudes in this range need no scaling
_ROUNDING_MAGNITUDE = 1e-17  # below this, a value is taken as the rounding error of 0


def rescale_expression(expression: Any, weights: Any) -> Any:
    """Rewrite each homogeneous atom f(u) of degree k as s^k f(u / s), where s is the magnitude of u.

    cvxpy adds variables for these atoms, and scaling the whole expression would leave them tiny.
    """
    if not expression.args or expression.is_affine():
        return expression
    arguments = [rescale_expression(argument, weights) for argument in expression.args]
    degree, argument_count = _get_homogeneity(expression)
    if argument_count:
        magnitude = np.max([np.max(_measure_magnitude(argument, weights)) for argument in arguments[:argument_count]])
        if magnitude > _ROUNDING_MAGNITUDE and _is_badly_scaled(magnitude**degree):
            arguments[:argument_count] = [argument / magnitude for argument in arguments[:argument_count]]
            return float(magnitude**degree) * expression.copy(arguments)
    is_unchanged = all(new is old for new, old in zip(arguments, expression.args, strict=True))
    return expression if is_unchanged else expression.copy(arguments)


def rescale_constraint(constraint: Any, weights: Any) -> Any:
    """Divide each row of an equality or an inequality by the magnitude of its two sides."""
    import cvxpy as cp

    if type(constraint) not in (cp.constraints.Inequality, cp.constraints.Equality):
        return constraint
    left, right = (rescale_expression(side, weights) for side in constraint.args)
    magnitudes = np.maximum(_measure_magnitude(left, weights), _measure_magnitude(right, weights))
    divisors = np.where((magnitudes > _ROUNDING_MAGNITUDE) & _is_badly_scaled(magnitudes), magnitudes, 1.0)
    if np.any(divisors != 1):
        return type(constraint)(cp.multiply(1 / divisors, left - right), cp.Constant(0.0))
    return constraint if left is constraint.args[0] and right is constraint.args[1] else type(constraint)(left, right)


def _get_homogeneity(atom: Any) -> tuple[float, int]:
    """The atom's degree, and the count of leading arguments that it is positively homogeneous in, or 0."""
    import cvxpy as cp

    if isinstance(atom, cp.quad_over_lin):
        return 2.0, 1
    if isinstance(atom, cp.atoms.elementwise.power.Power) and atom.p.value is not None:
        return float(atom.p.value), 1
    is_degree_one = isinstance(
        atom, cp.abs | cp.maximum | cp.minimum | cp.max | cp.min | cp.Pnorm | cp.norm1 | cp.norm_inf | cp.sum_largest
    )
    return 1.0, len(atom.args) if is_degree_one else 0


def _measure_magnitude(expression: Any, weights: Any) -> Floats:
    """The largest absolute value of each entry over the probes. NaN if it has variables other than `weights`."""
    if any(variable is not weights for variable in expression.variables()):
        return np.array(np.nan)
    probe, original_value, values = build_probe_weights(weights.size), weights.value, []
    try:
        with np.errstate(all="ignore"):  # a probe may lie outside the domain
            for point in (probe, probe[::-1] ** 2 * weights.size):
                weights.save_value(point)
                value = expression.value
                values.append(np.abs(value.toarray() if hasattr(value, "toarray") else value))
    finally:
        weights.save_value(original_value)
    return np.asarray(np.max(values, axis=0))


def _is_badly_scaled(magnitudes: Floats) -> Flags:
    return np.isfinite(magnitudes) & ((magnitudes < _MIN_MAGNITUDE) | (magnitudes > _MAX_MAGNITUDE))
