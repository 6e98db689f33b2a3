"""A user's own strategy."""

import copy
import inspect
from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any, ClassVar

import numpy as np
import pandas as pd

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, History, require_history, require_input
from robustsim.data.inputs import INPUTS
from robustsim.errors import InputError, StrategyError, listing
from robustsim.evidence import Evidence
from robustsim.models.base import Decisions, Question, Rule
from robustsim.models.fittable import fitted_weights, give_holdings, trades_from_holdings
from robustsim.solvers.solver import Solver
from robustsim.user_random import create_rng, derive_entropy, seed_global_generators, use_run_seed
from robustsim.usercode import Target, get_signature, requests_rng, require_callable, users_code


class Custom(Rule, Target):
    """Weights from `target`: an object, or its import path (`package.module:name` or `file.py:name`).

    A function is called as `target(returns, **params)` and returns the weights. A class is built with
    `params`; it, or a ready object, is given `fit(returns)` and then asked for `weights_`. `returns` is a
    DataFrame of past rows. Weights are a Series or dict by asset name, or a sequence in column order.

    The function, or `fit`, may name more parameters. `holdings` is a Series of the drifted weights, zeros at first.
    `forecasts`, `factors` and `membership` are those tables of the data, on the rows of `returns`. An object with
    `previous_weights` gets the holdings there, also within a scikit-learn pipeline or search.

    `rng`, also as a parameter of the class, is a NumPy generator that depends on `seed` and the decision alone. The
    global generators of NumPy and of `random` are seeded likewise.
    """

    name: ClassVar[str] = "custom"
    batched = False
    isolated = True
    scales_to_budget = False
    fits_slowly = True
    starts_from_cash = True

    @property
    def needs_holdings(self) -> bool:
        if "holdings" in self._parameters():
            return True
        if hasattr(target := self.resolve(), "fit"):
            entropy = derive_entropy(0, self.group, b"")
            with (
                suppress(StrategyError),  # the first decision reports it, with its date
                use_run_seed(0),
                seed_global_generators(entropy),
                users_code("the strategy"),
            ):
                return trades_from_holdings(self._fresh(target, create_rng(entropy)))
        return False

    def dated_inputs(self, data: Dataset) -> frozenset[str]:
        return frozenset(self._tables(data.inputs if isinstance(data, History) else ()))

    def check(self, data: Dataset, rows: int | None) -> None:
        require_history(data, "model=custom")
        target, tables = self.resolve(), sorted(self.dated_inputs(data))
        for name in tables:
            require_input(data, name, f"With a parameter `{name}`, {self.subject}")
        if hasattr(target, "fit") and not inspect.isclass(target):
            if self.params:
                raise InputError("model.params cannot be given to a ready object. Name its class instead.")
            return
        if not callable(target) or (inspect.isclass(target) and not hasattr(target, "fit")):
            raise InputError(f"model.target={self.target} must be a function, or have fit() and weights_.")
        positional = int(not inspect.isclass(target))
        inputs = dict.fromkeys([*tables, *self._parameters().keys() & {"holdings"}] if positional else ())
        if requests_rng(target, self.params):
            inputs["rng"] = None
        given = "the past returns and model.params"
        require_callable(target, f"model.target={self.target}", given, positional, inputs | self.params)

    def decide(self, question: Question, solver: Solver) -> Decisions:
        return self.project(question, self.propose(question.evidence, question.region.held), solver)

    def propose(self, evidence: Evidence, held: Floats | None = None) -> Floats:
        window, assets, target = evidence.window, evidence.assets, self.resolve()
        parameters, entropy = self._parameters(), evidence.derive_entropy(self.group)
        inputs: dict[str, Any] = {"holdings": _label_holdings(held, assets)} if "holdings" in parameters else {}
        for name in self._tables(evidence.inputs):
            if window.simulated or (window.picks is not None and name != "factors"):
                raise StrategyError(f"the strategy reads data.{name} by date, and this sample has no dates")
            table = evidence.inputs[name]
            inputs[name] = table.beside(window, table.names if name == "factors" else assets)
        with seed_global_generators(entropy), users_code("the strategy"):
            if hasattr(target, "fit"):
                rng = create_rng(entropy)
                estimator = self._fresh(target, rng)
                if "rng" in parameters and requests_rng(target.fit):
                    inputs["rng"] = rng
                if held is not None and trades_from_holdings(estimator):  # at first, it starts from its own
                    give_holdings(estimator, _label_holdings(held, assets))
                answer = fitted_weights(estimator, window.frame(assets), inputs)
            else:
                if "rng" in parameters and requests_rng(target):
                    inputs["rng"] = create_rng(entropy)
                answer = target(window.frame(assets), **inputs, **self.fresh_params())
        return _as_weights(answer, assets)[None]

    def _fresh(self, target: Any, rng: np.random.Generator) -> Any:
        if not inspect.isclass(target):
            return copy.deepcopy(target)
        return target(**self.fresh_params(), **({"rng": rng} if requests_rng(target, self.params) else {}))

    def _parameters(self) -> dict[str, Any]:
        """The defaults of the function's or `fit`'s parameters, after the returns, that `params` leaves open."""
        target = self.resolve()
        try:
            parameters = get_signature(getattr(target, "fit", target)).parameters
        except TypeError, ValueError:  # compiled functions have no signature
            return {}
        names = [name for name in parameters if name != "self"][1:]
        taken = () if hasattr(target, "fit") else self.params
        return {name: parameters[name].default for name in names if name not in taken}

    def _tables(self, available: Collection[str]) -> list[str]:
        """A parameter whose default is None takes its table if there is one. With any other, it is a plain setting."""
        return [
            name
            for name, default in self._parameters().items()
            if name in INPUTS and (default is inspect.Parameter.empty or (default is None and name in available))
        ]


def _label_holdings(held: Floats | None, assets: tuple[str, ...]) -> "pd.Series[float]":
    return pd.Series(0.0 if held is None else held.copy(), index=list(assets))


def _as_weights(answer: Any, assets: tuple[str, ...]) -> Floats:
    if isinstance(answer, pd.Series) and not answer.index.is_unique:
        raise StrategyError("the strategy returned a Series that names an asset twice")
    if isinstance(answer, Mapping | pd.Series):
        by_name = {str(name): weight for name, weight in answer.items()}
        if unknown := sorted(set(by_name) - set(assets)):
            raise StrategyError(f"the strategy gave weights to {listing(unknown)}, not among its columns")
        answer = [by_name.get(asset, 0.0) for asset in assets]
    try:
        weights = np.array(answer, dtype=float)
    except TypeError, ValueError:
        weights = np.empty(0)
    if weights.shape != (len(assets),):
        raise StrategyError(f"the strategy must return {len(assets)} weights, but returned {answer!r:.100}")
    if broken := [asset for asset, weight in zip(assets, weights, strict=True) if not np.isfinite(weight)]:
        raise StrategyError(f"the strategy's weight for {listing(broken)} is not a finite number")
    return weights
