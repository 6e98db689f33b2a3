"""A user's own generator of scenarios."""

from abc import abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
import pandas as pd

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.data.window import Window
from robustsim.extend.answers import as_numbers
from robustsim.simulate.generators import Basis, Generator
from robustsim.simulate.laws import Law
from robustsim.user_random import seed_global_generators
from robustsim.usercode import Target, require_callable, users_code


class BaseScenarios(Generator):
    """Derive from this, give it a `name` and fields for its settings, and write `generate`.

    Its rows are equally likely scenarios of the next row. As `study.law` they are one history, in order.
    """

    knows_mean: ClassVar[bool] = False

    @abstractmethod
    def generate(self, returns: pd.DataFrame, count: int, rng: np.random.Generator) -> Any:
        """`count` rows of returns, a column per asset, from the past rows. `rng` follows the run's `seed`."""

    def fit(self, basis: Basis) -> Law:
        return _Generated(self, basis.window, basis.assets)


class CustomScenarios(Target, BaseScenarios):
    """Calls `target(returns, count, rng, **params)` for `count` scenarios of one row's returns."""

    name: ClassVar[str] = "custom"

    def check(self, data: Dataset, rows: int | None) -> None:
        super().check(data, rows)
        require_callable(self.resolve(), self.subject, "returns, count, rng and scenarios.params", 3, self.params)

    def generate(self, returns: pd.DataFrame, count: int, rng: np.random.Generator) -> Any:
        return self.resolve()(returns, count, rng, **self.fresh_params())


@dataclass(frozen=True, eq=False)
class _Generated(Law):
    generator: BaseScenarios
    window: Window
    assets: tuple[str, ...]

    def draw(self, count: int, random: np.random.Generator, sobol: bool = False) -> Floats:
        subject = self.generator.subject
        entropy = random.spawn(1)[0].bytes(48)  # spawning does not advance `random`
        with seed_global_generators(entropy), users_code(subject):
            answer = self.generator.generate(self.window.frame(self.assets), count, random)
        return as_numbers(answer, (count, len(self.assets)), self.assets, f"the scenarios of {subject}")
