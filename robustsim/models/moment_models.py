"""The models of Arabacı (2020). m is the worst-case mean and s the worst-case standard deviation, per row."""

import math
from collections.abc import Iterator
from typing import ClassVar, Literal

from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, require_history
from robustsim.errors import InputError, SolveError
from robustsim.estimate.estimators import BOTH_MOMENTS, COVARIANCE
from robustsim.estimate.mixture import fewest_rows
from robustsim.evidence import Evidence
from robustsim.mandate.cash import cash_income
from robustsim.metrics.risk import normal_cvar_factor, student_cvar_factor
from robustsim.models.base import MOMENT_SETS, Goal, Optimiser, Report
from robustsim.problems.terms import Expression
from robustsim.settings import TailProbability
from robustsim.simulate.generators import Scenarios
from robustsim.simulate.laws import Law, Mixed
from robustsim.uncertainty.base import NoUncertainty, Uncertainty

CVAR_TRADEOFFS = (0.0, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0, 128.0, 256.0)


class MeanVariance(Optimiser):
    """Minimise s^2 - tau m (Markowitz 1952). With tau = 0 this is minimum variance.

    m and s^2 are the worst-case mean and variance per row, of returns as fractions, and `min_return` is a floor on m.
    """

    name: ClassVar[str] = "mean_variance"
    uses = frozenset({"uncertainty", "estimator"})
    sets = MOMENT_SETS
    default_tradeoffs = (0.0, 0.02, 0.05, 0.1, 0.15, 0.25, 0.4, 0.6, 1.0, 2.0)
    tau: float = Field(default=0.5, ge=0)

    @property
    def weighs_mean(self) -> bool:
        return bool(self.tau) or self.min_return is not None

    def mean_weight(self, evidence: Evidence) -> float:
        return self.tau

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        return BOTH_MOMENTS if self.weighs_mean else COVARIANCE

    def goal(self, evidence: Evidence, uncertainty: Uncertainty) -> Goal:
        moments = evidence.moments
        loss = uncertainty.worst_loss(moments)
        risk = uncertainty.worst_variance(moments)
        return Goal(risk + loss.times(self.tau), loss, moments.warning)


class WorstCaseVaR(Optimiser):
    """Minimise sqrt((1 - alpha) / alpha) s - m, the largest VaR of any law (El Ghaoui et al. 2003).

    m and s are the worst-case mean and standard deviation per row, and `alpha` is the probability of the tail.
    """

    name: ClassVar[str] = "worst_case_var"
    uses = frozenset({"uncertainty", "estimator"})
    sets = MOMENT_SETS
    tradeoff = "alpha"
    default_tradeoffs = (0.01, 0.1, 0.3, 0.5, 0.7, 0.85, 0.93, 0.97, 0.99, 0.999)
    alpha: TailProbability = 0.05

    def goal(self, evidence: Evidence, uncertainty: Uncertainty) -> Goal:
        moments = evidence.moments
        loss = uncertainty.worst_loss(moments)
        risk = uncertainty.worst_deviation(moments).times(math.sqrt((1 - self.alpha) / self.alpha))
        return Goal(risk + loss, loss, moments.warning)


class WorstCaseVaRFrontierPoint(WorstCaseVaR):
    """A point of `study=frontier`. There `alpha` is only a trade-off, and must approach 1 to reach the highest mean."""

    alpha: float = Field(default=0.05, gt=0, lt=1)


class NormalCVaR(Optimiser):
    """Minimise z(alpha) s - (1 + tau) m: the CVaR of normal returns, less tau times their mean.

    z(a) = pdf(ppf(a)) / a for the standard normal. m and s are the worst-case mean and standard deviation per row
    (Arabacı 2020).
    """

    name: ClassVar[str] = "normal_cvar"
    uses = frozenset({"uncertainty", "estimator"})
    sets = MOMENT_SETS
    default_tradeoffs = CVAR_TRADEOFFS
    alpha: TailProbability = 0.05
    tau: float = Field(default=0.0, ge=0)

    @property
    def _deviations(self) -> float:
        """The CVaR of a return with no mean, in standard deviations."""
        return float(normal_cvar_factor(self.alpha))

    def mean_weight(self, evidence: Evidence) -> float:
        return 1 + self.tau

    def goal(self, evidence: Evidence, uncertainty: Uncertainty) -> Goal:
        moments = evidence.moments
        loss = uncertainty.worst_loss(moments)
        risk = uncertainty.worst_deviation(moments).times(self._deviations)
        return Goal(risk + loss.times(1 + self.tau), loss, moments.warning)


class StudentCVaR(NormalCVaR):
    """Minimise c s - (1 + tau) m: the CVaR of returns that follow Student's t with `dof` degrees of freedom.

    c is the CVaR of that law at unit variance. Without `match_covariance` the estimated covariance is taken as the
    dispersion matrix, as in Isaksson (2016), and c is sqrt(dof / (dof - 2)) times larger.
    """

    name: ClassVar[str] = "student_cvar"
    dof: float = Field(default=5.0, gt=2)
    match_covariance: bool = True

    @property
    def _deviations(self) -> float:
        dispersion = (self.dof - 2) / self.dof if self.match_covariance else 1.0
        return student_cvar_factor(self.alpha, self.dof) * math.sqrt(dispersion)


class MixtureCVaR(Optimiser):
    """Minimise sum_i z(alpha / rho_i) s_i - (1 + tau rho_i) m_i over two normals with probabilities rho_i.

    This is Kocuk and Cornuéjols's (2020) stand-in for the mixture's CVaR. Each component has an uncertainty
    set of its own; `uncertain` can restrict that to the more probable (`common`) or less probable (`rare`) one.
    """

    name: ClassVar[str] = "mixture_cvar"
    uses = frozenset({"uncertainty"})
    sets = Optimiser.sets - {"bootstrap"}  # whose level is for the means of all rows, not for a component's
    batched = False
    fits_slowly = True
    default_tradeoffs = CVAR_TRADEOFFS
    alpha: TailProbability = Field(default=0.01, lt=0.5)
    tau: float = Field(default=0.0, ge=0)
    uncertain: Literal["both", "common", "rare"] = "both"

    def check(self, data: Dataset, rows: int | None) -> None:
        require_history(data, "model=mixture_cvar")
        needed = fewest_rows(len(data.assets))
        if rows is not None and rows < needed:
            raise InputError(
                f"model=mixture_cvar needs at least {needed} rows to fit two normals to {len(data.assets)} "
                f"assets, and has {rows}. Use more rows, fewer assets, or model=normal_cvar."
            )

    def idle(self, uncertainty: Uncertainty) -> Iterator[str]:
        if self.uncertain != "both" and isinstance(uncertainty, NoUncertainty):
            yield "model.uncertain changes nothing here, since there is no set. Choose one with uncertainty=."

    def goal(self, evidence: Evidence, uncertainty: Uncertainty) -> Goal:
        shares = evidence.mixture.shares
        if self.alpha >= shares.min():
            raise SolveError(
                f"model.alpha={self.alpha:g} must be below the probability of the rarer component, "
                f"which is {shares.min():.4f}. Lower model.alpha"
            )
        objective, worst_loss = Expression(), Expression()
        for role, share, moments in zip(("common", "rare"), shares, evidence.mixture_moments, strict=True):
            own_set = uncertainty if self.uncertain in ("both", role) else NoUncertainty()
            loss = own_set.worst_loss(moments)
            risk = own_set.worst_deviation(moments).times(normal_cvar_factor(self.alpha / share))
            objective += risk + loss.times(1 + self.tau * share)
            worst_loss += loss.times(share)
        return Goal(objective, worst_loss, evidence.moments.warning)

    def mean_weight(self, evidence: Evidence) -> float:
        return 2 + self.tau  # both components' means count in full

    def own_law(self, truth: Evidence) -> Law:
        return Mixed(truth.mixture)

    def report(self, evidence: Evidence, uncertainty: Uncertainty, weights: Floats) -> Report:
        mixture = evidence.mixture
        metrics = {
            "mixture_cvar": Mixed(mixture).measures(weights, self.alpha)["exact_cvar"] - cash_income(evidence, weights),
            "mixture_rare_share": float(mixture.shares[1]),
            "mixture_log_likelihood": mixture.log_likelihood,
        }
        return Report(metrics, {})
