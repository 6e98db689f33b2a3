"""Sets that are built from the rows themselves, and not only from the estimates."""

from typing import Self

from pydantic import PrivateAttr

from robustsim.evidence import Evidence
from robustsim.uncertainty.base import Uncertainty


class FittedSet(Uncertainty):
    _evidence: Evidence | None = PrivateAttr(default=None)
    _allows_shorts: bool = PrivateAttr(default=True)

    def fitted(self, evidence: Evidence, allows_shorts: bool) -> Self:
        fitted = self.model_copy()
        fitted._evidence, fitted._allows_shorts = evidence, allows_shorts
        return fitted

    @property
    def evidence(self) -> Evidence:
        assert self._evidence is not None, "a Question fits its set"
        return self._evidence

    @property
    def reads_covariance(self) -> bool:
        return True
