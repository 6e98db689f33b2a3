"""A user's cvxpy expressions, as terms that the general path solves."""

import re
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar

import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import InfeasibleError, NumericalError, StrategyError
from robustsim.extend.scaling import rescale_constraint, rescale_expression
from robustsim.problems.terms import Form, OwnForm, build_probe_weights
from robustsim.usercode import users_code

_SOLVER_ROUNDING, _SMALL_VIOLATION, _SMALL_VALUE = 1e-8, 1e-6, 1e-4
_NOT_EXPRESSIBLE = re.compile(
    r"non-variable|be (either a )?constant|NumPy function on|built-in|Strict inequalities|truth value of a constraint",
    re.IGNORECASE,
)
"""How cvxpy words its refusal to build a term at all, such as a product of variables."""


class NotConvexError(StrategyError):
    """Refused before work starts, if a trial call shows it."""


@dataclass(frozen=True, eq=False)
class _UsersTerm(OwnForm):
    reusable: ClassVar[bool] = False
    call: Callable[[int, Any], Any]
    """Gives the user's answer for one problem of the batch, in cvxpy's weights."""
    subject: str

    def _answer(self, index: int, weights: Any) -> Any:
        try:
            with users_code(self.subject):
                return self.call(index, weights)
        except StrategyError as error:
            if _cvxpy_cannot_express(error.__cause__):
                raise NotConvexError(f"{self.subject} is not convex by cvxpy's rules. {error}") from error.__cause__
            raise

    def _checked(self, answer: Any) -> list[Any]:
        import cvxpy as cp

        constraints = list(answer) if isinstance(answer, list | tuple) else [answer]
        for each in constraints:
            if not isinstance(each, cp.Constraint):
                raise StrategyError(f"{self.subject} must give cvxpy constraints on the weights, not {each!r:.100}")
            self._require_solvable(each, each.is_dcp)
        return constraints

    def _require_solvable(self, part: Any, is_convex: Callable[[], bool]) -> None:
        if not all(_is_known(leaf.value) for leaf in (*part.constants(), *part.parameters())):
            raise StrategyError(f"{self.subject} holds a NaN, or a parameter with no value, in {_brief(part)}")
        is_integer = any(each.attributes["boolean"] or each.attributes["integer"] for each in part.variables())
        with users_code(self.subject):  # cvxpy looks for eigenvalues here, which can fail
            is_allowed = not is_integer and is_convex()
        if not is_allowed:
            raise NotConvexError(f"{self.subject} is not convex by cvxpy's rules, in {_brief(part)}")


@dataclass(frozen=True, eq=False)
class UsersObjective(_UsersTerm):
    """A convex function of the weights: the least value over any other variables that it brings."""

    def build(self, index: int, weights: Any) -> tuple[Any, list[Any]]:
        """The expression, and the constraints on its own variables."""
        import cvxpy as cp

        expression, sides = split_objective(self._answer(index, weights))
        if not (isinstance(expression, cp.Expression) and expression.is_scalar()):
            raise StrategyError(f"{self.subject} must give one cvxpy number to minimise, not {expression!r:.100}")
        self._require_solvable(expression, expression.is_convex)
        return cp.sum(expression), self._checked(sides)

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        def form(x: Any, sides: list[Any]) -> Any:
            expression, own = self.build(index, x)
            sides += [rescale_constraint(constraint, x) for constraint in own]
            return scale * rescale_expression(expression, x)

        return form, ()

    def unscaled(self, index: int, x: Floats) -> float:
        weights = _variable(x)
        expression, sides = self.build(index, weights)
        if _has_other_variables([expression, *sides], weights):
            return _least_at_its_scale(expression, [*sides, weights == x])
        with np.errstate(all="ignore"):  # outside its domain it is simply not finite
            return float(expression.value)

    def size(self, index: int, x: Floats) -> float:
        """Also evaluates a point near x, since the function may be 0 at x, or be dominated by a constant."""
        values = np.array([self.unscaled(index, x), self.unscaled(index, x * build_probe_weights(len(x)) * len(x))])
        if not len(values := values[np.isfinite(values)]):
            return 0.0
        magnitude, variation = float(np.abs(values).max()), float(np.ptp(values))
        return min(magnitude, 1e3 * variation) if variation > 1e-14 * magnitude else magnitude

    def estimate_magnitude(self, index: int, asset_count: int) -> float:
        equal_weights = np.full(asset_count, 1 / asset_count)
        return self.size(index, equal_weights) or self.size(index, -equal_weights)


@dataclass(frozen=True, eq=False)
class UsersConstraints(_UsersTerm):
    """By how much the weights break some constraints. As a limit of 0, it is those constraints."""

    def build(self, index: int, weights: Any) -> list[Any]:
        return [rescale_constraint(constraint, weights) for constraint in self._checked(self._answer(index, weights))]

    def estimate_slope(self, index: int, asset_count: int) -> float:
        return 1.0  # `build` has normalised the constraints

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        def form(x: Any, sides: list[Any]) -> Any:
            sides += self.build(index, x)
            return -1.0

        return form, ()

    def unscaled(self, index: int, x: Floats) -> float:
        import cvxpy as cp

        weights = _variable(x)
        constraints = self.build(index, weights)
        if not _has_other_variables(constraints, weights):
            with np.errstate(all="ignore"):
                violations = [np.max(each.violation()) for each in constraints]
            violation = float(np.nan_to_num(violations, nan=np.inf, posinf=np.inf).max(initial=0.0))
            # A constraint's magnitude may be as low as 1e-3, so a small violation is measured in weights instead.
            if not _SOLVER_ROUNDING < violation <= _SMALL_VIOLATION:
                return violation
        return _least(cp.norm_inf(weights - x), constraints)  # how far some weight must move


def split_objective(answer: Any) -> tuple[Any, list[Any]]:
    """What to minimise, and the constraints on its own variables, from any of the forms that a user may return."""
    import cvxpy as cp

    expression, sides = answer if isinstance(answer, tuple) and len(answer) == 2 else (answer, [])
    if isinstance(expression, cp.Minimize | cp.Maximize):
        expression = expression.expr if isinstance(expression, cp.Minimize) else -expression.expr
    return expression, list(sides) if isinstance(sides, list | tuple) else [sides]


def _cvxpy_cannot_express(error: BaseException | None) -> bool:
    if error is None or not _NOT_EXPRESSIBLE.search(str(error)):
        return False
    return "cvxpy" in Path(traceback.extract_tb(error.__traceback__)[-1].filename).parts


def _is_known(numbers: Any) -> bool:
    stored = numbers.tocoo().data if hasattr(numbers, "tocoo") else numbers  # it may be sparse
    return numbers is not None and not np.isnan(stored).any()


def _variable(x: Floats) -> Any:
    import cvxpy as cp  # takes a second

    return cp.Variable(len(x), name="weights", value=x)


def _has_other_variables(parts: list[Any], weights: Any) -> bool:
    return any(variable is not weights for part in parts for variable in part.variables())


def _least(expression: Any, constraints: list[Any]) -> float:
    import cvxpy as cp

    from robustsim.solvers.conic import run_clarabel

    program = cp.Problem(cp.Minimize(expression), constraints)
    try:
        run_clarabel(program, lambda: True)
    except InfeasibleError:
        return np.inf
    return float(program.value)


def _least_at_its_scale(expression: Any, constraints: list[Any]) -> float:
    """The solver's tolerances are absolute, so a small value needs a second look, in its own unit."""
    rough = _least(expression, constraints)
    if 0 < abs(rough) < _SMALL_VALUE:
        with suppress(NumericalError):  # it was the rounding of a true zero
            if np.isfinite(relative := _least(expression / abs(rough), constraints)):
                return relative * abs(rough)
    return rough


def _brief(part: Any) -> str:
    text = " ".join(str(part).split())
    return text if len(text) <= 80 else f"{text[:77]}..."
