"""A model with everything that it is combined with."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from robustsim.arrays import Flags, Ints
from robustsim.data.datasets import Dataset, History
from robustsim.data.names import require_known
from robustsim.data.window import Window
from robustsim.errors import InfeasibleError, InputError
from robustsim.estimate.estimators import AutoEstimator, Estimator, Sample
from robustsim.evidence import Evidence
from robustsim.mandate.base import Constraint, NamedConstraint, allowed_region, reads_estimates
from robustsim.mandate.constraints import compute_reach, idle_constraints
from robustsim.mandate.risk_caps import Reference
from robustsim.models.base import Model
from robustsim.problems.terms import Expression
from robustsim.registry import from_description
from robustsim.settings import Settings
from robustsim.simulate.generators import Historical, Scenarios
from robustsim.sizes import Size
from robustsim.solvers.branching import holdings_limit, require_places
from robustsim.solvers.solver import Auto, Conic
from robustsim.uncertainty.base import NoUncertainty, Uncertainty


@dataclass(frozen=True)
class Strategy:
    """A model, with the uncertainty set, estimator, scenarios and constraints that it is used with.

    By default the estimates are the sample's own (with a shrunk covariance if assets outnumber rows) and are taken as
    certain, the scenarios are the past rows, and the portfolio is long-only and fully invested. `solver="conic"` turns
    the fast paths off. An option that has no public class is given as a dict of its `name` and keys.
    """

    model: Model
    uncertainty: Uncertainty = field(default_factory=NoUncertainty)
    estimator: Estimator = field(default_factory=AutoEstimator)
    scenarios: Scenarios = field(default_factory=Historical)
    constraints: tuple[Constraint, ...] = ()
    solver: Auto | Conic = field(default_factory=Auto)

    def __post_init__(self) -> None:
        given: Any = self.constraints or ()
        constraints = given if isinstance(given, list | tuple) else (given,)
        parts = {
            "model": _part(self.model, Model, "MeanVariance() or Custom(target=function)"),
            "uncertainty": _part(self.uncertainty or NoUncertainty(), Uncertainty, "Ellipsoid()"),
            "estimator": _part(self.estimator or AutoEstimator(), Estimator, "LedoitWolf()"),
            "scenarios": _part(self.scenarios or Historical(), Scenarios, "StudentT()"),
            "constraints": tuple(_required(each, Constraint, "Bounds(max_weight=0.2)") for each in constraints),
        }
        if not isinstance(self.solver, Auto | Conic):
            parts["solver"] = from_description("solver", str(self.solver or Auto.name), "solver", Settings, "solver")
        for name, part in parts.items():
            object.__setattr__(self, name, part)

    @property
    def needs_holdings(self) -> bool:
        return self.model.needs_holdings or any(constraint.needs_holdings for constraint in self.constraints)

    @property
    def has_reference(self) -> bool:
        return any(isinstance(each, Reference) for each in self.constraints)

    @property
    def tracks_benchmark(self) -> bool:
        """Whether it limits or minimizes tracking error, with no explicit reference."""
        reads_reference = self.model.base_model.reads_reference or any(
            each.reads_reference for each in self.constraints
        )
        return reads_reference and not self.has_reference

    @property
    def fits_slowly(self) -> bool:
        return bool(self.scenarios.generators) or self.model.fits_slowly

    @property
    def solves_slowly(self) -> bool:
        """Whether it is likely to take the general path."""
        limited = any(isinstance(each, NamedConstraint) or not each.batched for each in self.constraints)
        is_conic = isinstance(self.solver, Conic)
        return limited or is_conic or self.model.base_model.solves_slowly or self.uncertainty.solves_slowly

    @property
    def drawn_scenarios(self) -> int:
        """How many scenarios the model draws from the decision's own evidence. A wrapper's resamples draw their own."""
        return self._count_scenarios(self.model)

    def _count_scenarios(self, model: Model) -> int:
        drawn = model.minimises_over_scenarios or self.scenarios.replaces_rows
        return sum(each.count for each in self.scenarios.generators) if drawn else 0

    def sizes(self, data: Dataset) -> list[Size]:
        laws_key = "scenarios.count" if len(self.scenarios.generators) < 2 else "count in scenarios.laws"
        scenario_count = self._count_scenarios(self.model.base_model)
        drawn = [
            Size("scenarios", scenario_count, laws_key),
            Size("results", scenario_count * self.scenarios.span, f"{laws_key} and scenarios.horizon"),
        ]
        return [*drawn, *self.model.sizes(data)]

    @property
    def batched(self) -> bool:
        """Whether it decides many windows in one call."""
        return self.model.batched and self.estimator.batched and all(each.batched for each in self.constraints)

    @property
    def rolls(self) -> bool:
        """Whether a walk can state its problem once for many windows, though it is not batched."""
        return self.model.rolls and not self.scenarios.generators and self.estimator.batched

    def evidence(self, data: Dataset, seed: int, assets: tuple[str, ...], windows: Sequence[Window]) -> Evidence:
        return Evidence(data, self.estimator, self.scenarios, seed, assets, windows)

    def check(self, data: Dataset, rows: int | None) -> None:
        """Refuse what cannot work on this data. `rows` is the length of the shortest sample, if known."""
        used = self.model.uses | ({"estimator"} if reads_estimates(self.constraints) else set())
        for part, default in (
            (self.uncertainty, NoUncertainty()),
            (self.estimator, Sample()),
            (self.scenarios, Historical()),
        ):
            if part.group not in used and part != default:
                raise InputError(f"model={self.model.name} has no use for {part.group}={part.name}. Leave it out.")
        if self.uncertainty.name not in self.model.sets:
            raise InputError(
                f"model={self.model.name} cannot use uncertainty={self.uncertainty.name}. "
                f"It takes uncertainty={', '.join(sorted(self.model.sets))}."
            )
        for key in self.model.base_model.ignores:
            group, name = key.split(".")
            part = getattr(self, group)
            if name in type(part).model_fields and getattr(part, name) != type(part).model_fields[name].default:
                raise InputError(f"{key} would have no effect, since model={self.model.name} does not read it.")
        self.model.check_parts(data, self.estimator, self.scenarios, self.constraints)
        for constraint in self.constraints:
            require_known(constraint.named_assets(), data.assets, "A constraint")
            constraint.check(data)
        region = allowed_region(self.constraints, data.assets)
        reach = compute_reach(self.constraints, region)
        for constraint in self.constraints:
            constraint.check_units(reach, data)
        self.check_benchmark(data, data.assets)
        self.check_constraints(data.assets)
        self.model.check(data, rows)
        self.estimator.check(data, rows)
        self.uncertainty.check_estimator(self.estimator, data, rows)
        if self.model.reads_scenarios:
            self.scenarios.check(data, rows)
        self.model.check_uncertainty(self.uncertainty, data, rows, allows_shorts=bool(region.lower.min() < 0))

    def check_benchmark(self, data: Dataset, assets: tuple[str, ...]) -> None:
        """Reject tracking error against a named benchmark that is not one of `assets`."""
        if not (isinstance(data, History) and data.benchmark is not None and self.tracks_benchmark):
            return
        if data.benchmark_asset not in assets:
            raise InputError(
                "The tracking error constraint or objective needs the weights of data.benchmark, which is not an "
                "asset that can always be held. Set constraints.reference to its weights, such as {A:0.6,B:0.4}, or "
                "to equal (in Python, add rs.Reference), or include the benchmark's column in data.assets."
            )

    def check_decisions(self, data: History, last_rows: Ints, window: int, eligible: Flags) -> None:
        """Refuse if a table by date lacks what the decisions on those rows need, for the assets that they may hold."""
        for estimator in self._estimators:
            estimator.check_decisions(data, last_rows, window, eligible)

    def require_dates(self, data: Dataset, study: str, resamples_rows: bool = False) -> None:
        """Refuse a study whose samples are made up, if tables are read by date. Factors can follow resampled rows."""
        readers = [(each.subject, each.dated_inputs) for each in self._estimators]
        readers += [(each.subject, each.dated_inputs(data)) for each in self.model.parts() if isinstance(each, Model)]
        for reader, inputs in readers:
            if lacking := sorted(inputs - {"factors"} if resamples_rows else inputs):
                raise InputError(
                    f"{reader} reads data.{lacking[0]} by date, and the samples of {study} have no dates. "
                    "Use study=backtest or study=optimize."
                )

    @property
    def _estimators(self) -> list[Estimator]:
        """Its own, and any that the set compares with it."""
        return [self.estimator, *(part for part in self.uncertainty.parts() if isinstance(part, Estimator))]

    def idle(self, data: Dataset) -> Iterator[str]:
        """A warning for each setting that is accepted, and cannot move the weights."""
        model, estimator = self.model, self.estimator
        read = model.reads(self.uncertainty, self.scenarios).union(*(each.reads for each in self.constraints))
        if estimator.changes and not estimator.changes & read:
            yield (
                f"estimator={estimator.name} changes nothing here: it acts on the "
                f"{' and '.join(sorted(estimator.changes))}, which model={model.name} does not use with these settings."
            )
        yield from model.idle(self.uncertainty)
        for constraint in self.constraints if model.has_later_stages else ():
            if not (constraint.binds_later_stages or constraint.needs_holdings):
                yield f"{constraint.subject} binds the first decision only, and changes nothing at later stages."
        region = allowed_region(self.constraints, data.assets)
        is_shifted_alike = region.lower.min() >= 0 and region.budget.low == region.budget.high
        if is_shifted_alike and getattr(model.base_model, "min_return", 0) is None:
            yield from self.uncertainty.idle_without_shorts()
        if model.base_model.minimises_over_scenarios:
            yield from (warning for generator in self.scenarios.generators for warning in generator.idle())
        yield from model.idle_constraints(self.constraints)
        yield from idle_constraints(self.constraints, data.assets)

    def check_constraints(self, assets: tuple[str, ...], when: str = "") -> None:
        """Refuse constraints that no portfolio of these assets meets."""
        region = allowed_region(self.constraints, assets)
        try:
            (problem := region.problem(Expression())).require_room()
            if limit := holdings_limit(problem):
                require_places(problem, int(limit.bound))
        except InfeasibleError as error:
            raise InputError(f"The constraints cannot be met{when}: {error}. Loosen them.") from None
        if region.budget.high <= 0 <= region.lower.min():
            raise InputError(
                f"constraints.budget={region.budget} holds nothing without shorts. Add constraints=long_short."
            )
        if region.limits and not problem.allows_equal_weights():
            from robustsim.mandate.conflicts import explain_conflict  # cvxpy takes a second to import

            if conflict := explain_conflict(region):
                raise InputError(f"The constraints cannot be met{when}: {conflict}.")


def _part(given: Any, kind: type[Settings], example: str) -> Any:
    if isinstance(given, Mapping):
        return from_description(kind.group, given, kind.group, kind, "option")
    return _required(given, kind, example)


def _required(given: Any, kind: type[Settings], example: str) -> Any:
    if not isinstance(given, kind):
        raise InputError(f"{kind.group} must be an object such as robustsim.{example}, not {given!r}.")
    return given
