"""A user's method or function that builds cvxpy expressions, and the inputs that it names."""

from abc import abstractmethod
from collections.abc import Callable
from typing import Any, ClassVar

from robustsim.data.datasets import Dataset, require_history
from robustsim.extend.inputs import INPUTS
from robustsim.settings import Settings
from robustsim.usercode import create_rng_keywords, inputs_wanted, require_callable


class TakesInputs(Settings):
    _offered: ClassVar[tuple[str, ...]] = INPUTS

    @abstractmethod
    def _function(self) -> tuple[Callable[..., Any], dict[str, Any]]:
        """The user's own callable, and the keywords that the settings give it."""

    @property
    def _wanted(self) -> tuple[str, ...]:
        function, given = self._function()
        return inputs_wanted(function, [name for name in self._offered if name not in given])

    def _create_rng_keywords(self, entropy: bytes) -> dict[str, Any]:
        function, params = self._function()
        return create_rng_keywords(function, entropy, params)

    def _require_inputs(self, data: Dataset) -> None:
        function, given = self._function()
        keywords = dict.fromkeys(self._wanted) | self._create_rng_keywords(b"") | given
        require_callable(function, self.subject, "the weights, its inputs and its params", 1, keywords)
        if "returns" in self._wanted:
            require_history(data, f"With a parameter `returns`, {self.subject}")
