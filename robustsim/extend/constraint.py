"""A user's own convex constraint."""

from abc import abstractmethod
from collections.abc import Callable
from typing import Any, ClassVar

import numpy as np

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.estimate.estimators import BOTH_MOMENTS
from robustsim.evidence import Evidence
from robustsim.extend.calling import TakesInputs
from robustsim.extend.convex import UsersConstraints
from robustsim.extend.inputs import gather, require_convex
from robustsim.mandate.base import NamedConstraint, Region
from robustsim.problems.problem import Limit
from robustsim.problems.terms import Expression
from robustsim.user_random import seed_global_generators
from robustsim.usercode import Target


class BaseConstraint(NamedConstraint, TakesInputs):
    """Derive from this, give it a `name` and fields for its settings, and write `constrain`.

    It is chosen by `constraints.custom.NAME`, and holds under every model. A rule's weights move to the nearest
    that keep it. In a tree it binds the first decision, which is the one that is traded.
    """

    batched: ClassVar[bool] = False

    @abstractmethod
    def constrain(self, weights: Any, /, *inputs: Any, **named: Any) -> Any:
        """A convex cvxpy constraint on `weights`, or a list of them.

        Add a parameter for each input that it needs: `assets`, `holdings`, `returns`, `mean`, `covariance` or `rng`.
        One that takes `holdings` spares the first purchase, as a turnover limit does.
        """

    @property
    def needs_holdings(self) -> bool:
        return "holdings" in self._wanted

    @property
    def binds_later_stages(self) -> bool:
        return False

    @property
    def reads(self) -> frozenset[str]:
        return BOTH_MOMENTS.intersection(self._wanted)

    def check(self, data: Dataset) -> None:
        self._require_inputs(data)
        require_convex(lambda trial, weights: self._term(trial, None).build(0, weights), data)

    def apply(self, region: Region) -> None:
        if region.evidence is not None and not (self.needs_holdings and region.held is None):
            region.limits.append(Limit(Expression((self._term(region.evidence, region.held),)), 0.0))

    def _function(self) -> tuple[Callable[..., Any], dict[str, Any]]:
        return self.constrain, {}

    def _term(self, evidence: Evidence, held: Floats | None) -> UsersConstraints:
        wanted = self._wanted
        gather(wanted, evidence, 0, held)  # so that an estimator's error is not taken for the constraint's

        def call(index: int, weights: Any) -> Any:
            entropy = evidence.derive_entropy(self.group, index)  # every call for one decision draws the same numbers
            inputs = gather(wanted, evidence, index, held) | self._create_rng_keywords(entropy)
            with seed_global_generators(entropy):
                return self.constrain(weights, **inputs)

        return UsersConstraints(np.ones(evidence.count), call, self.subject)


class CustomConstraint(Target, BaseConstraint):
    """Keeps `target(weights, **inputs, **params)`: a cvxpy constraint, or a list of them."""

    name: ClassVar[str] = "custom"

    def constrain(self, weights: Any, /, *inputs: Any, **named: Any) -> Any:
        return self.resolve()(weights, **named, **self.fresh_params())

    def _function(self) -> tuple[Callable[..., Any], dict[str, Any]]:
        return self.resolve(), self.params
