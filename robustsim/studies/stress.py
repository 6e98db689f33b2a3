"""One portfolio, held while the noise turns out otherwise than estimated (Gülpınar and Çanakoğlu 2016, section 7)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated, ClassVar

import numpy as np
import pandas as pd
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, History
from robustsim.errors import InputError, SolveError
from robustsim.estimate.estimators import Sample
from robustsim.mandate.cash import cash_income, cash_of
from robustsim.metrics.description import summary_statistics
from robustsim.metrics.performance import ratio
from robustsim.metrics.risk import tail_risk
from robustsim.simulate.noise_laws import BY_KURTOSIS, BY_SKEW, MOST_KURTOSIS, NoiseName
from robustsim.sizes import Size
from robustsim.solvers.pulse import beat
from robustsim.studies.base import Outcome, Piece, Plan, all_errors, cut
from robustsim.studies.measures.portfolio import riskless_mix
from robustsim.studies.optimize import Optimize
from robustsim.studies.reviews.stress import StressReview, compute_worst_case_metrics
from robustsim.trading.market import market_of
from robustsim.trading.shocks import Shocks
from robustsim.trading.strategy import Strategy

Skew = Annotated[float, Field(ge=-5, le=5)]
Kurtosis = Annotated[float, Field(ge=3, le=MOST_KURTOSIS)]
Deviation = Annotated[float, Field(gt=0)]
_COLUMNS = ("mean", "mean_se", "volatility", "skewness", "kurtosis", "var", "cvar", "cvar_se")


class Stress(Optimize):
    """The optimum is held for `horizon` rows on `paths` simulated paths.

    `noise`, `mean`, `deviation`, `skew` and `kurtosis` set the base case. Mean and deviation apply to each asset's
    row, in its own standard deviations, and the rest to the portfolio's; another market may apply them to
    its own shocks. The lists shift one at a time: skews by the chi-square law, kurtoses by the contaminated normal.
    If `crossed`, each of `noises` also meets each of `means` and `deviations`.

    Runs are ranked by `lowest_mean`, the minimum over all cases. The `stressed_*` metrics are those of the base case.
    """

    name: ClassVar[str] = "stress"
    review = StressReview
    measures_fit = False
    paths: int = Field(default=10_000, ge=20)
    horizon: int = Field(default=1, ge=1, le=100_000)
    noise: NoiseName = "normal"
    mean: float = 0.0
    deviation: Deviation = 1.0
    skew: Skew | None = None
    kurtosis: Kurtosis | None = None
    noises: tuple[NoiseName, ...] = ()
    means: tuple[float, ...] = (-0.5, -0.25, 0.25, 0.5)
    deviations: tuple[Deviation, ...] = (0.5, 0.75, 1.25, 1.5)
    skews: tuple[Skew, ...] = (-1.5, -0.75, 0.75, 1.5)
    kurtoses: tuple[Kurtosis, ...] = (4.0, 6.0, 8.0)
    crossed: bool = False

    def check(self, data: Dataset, strategy: Strategy) -> None:
        super().check(data, strategy)
        for key, value, laws in (("skew", self.skew, BY_SKEW), ("kurtosis", self.kurtosis, BY_KURTOSIS)):
            if value is not None and self.noise not in laws:
                raise InputError(f"study.{key} cannot be set for study.noise={self.noise}. Use {' or '.join(laws)}.")
        if self.horizon != 1:
            market_of(data).require_lasting(f"study.horizon={self.horizon}", "Here study.horizon must be 1.")
        fitted = [
            case.noise
            for _, case in self._cases()
            if case.noise != "normal" and case.skew is None and case.kurtosis is None
        ]
        if fitted and not isinstance(data, History):
            raise InputError(
                f"The noise law {fitted[0]} is fitted to residuals, which this data lacks. Set its skew or kurtosis."
            )

    def idle(self, data: Dataset, strategy: Strategy) -> Iterator[str]:
        yield from super().idle(data, strategy)
        if self.crossed and not (self.noises and (self.means or self.deviations)):
            yield "study.crossed changes nothing without study.noises, and study.means or study.deviations."

    def sizes(self, data: Dataset, strategy: Strategy) -> list[Size]:
        return [Size("scenarios", self.paths, "study.paths")]

    def plan(self, data: Dataset, strategy: Strategy) -> Plan:
        """Each part solves the same portfolio again, which costs far less than its paths."""
        return Plan(cut(len(self._cases()), 4))

    def compute(self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int) -> list[Piece]:
        sample = self._get_sample(data)
        evidence = sample.evidence(strategies[0], seed)
        solved = [self._solve(sample, evidence, each, detailed=part.start == 0) for each in strategies]
        held = {slot: piece.values[:, 0] for slot, piece in enumerate(solved) if not piece.errors}
        truth, market = replace(evidence, estimator=Sample()), market_of(data)
        results = np.full((len(strategies), len(part), len(_COLUMNS)), np.nan)
        for item in part:
            try:
                simulated = market.stressed(
                    truth, self._cases()[item][1], held.values(), self.paths, self.horizon, seed
                )
            except SolveError as error:
                return [Piece(piece.values, piece.tally, {item: error}) for piece in solved]
            for slot, invested in zip(held, simulated, strict=True):
                returns = invested + cash_income(evidence, held[slot], self.horizon)
                results[slot, item - part.start] = _describe(returns, self._tail(strategies[slot]))
                if item == 0:
                    solved[slot].measured.add(self.metrics, returns)
                beat()
        for piece, rows in zip(solved, results, strict=True):
            piece.tables = {
                **(piece.tables if part.start == 0 else {}),
                "stress": pd.DataFrame(rows, pd.Index(part), list(_COLUMNS)),
            }
        return solved

    def reduce(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        for error in all_errors(pieces).values():
            raise error
        outcome = super().reduce(data, strategy, pieces[:1])
        measured = pd.concat([piece.tables["stress"] for piece in pieces])
        cases = pd.DataFrame({"shift": shift, **shocks._asdict()} for shift, shocks in self._cases())
        cases = cases.astype({"skew": float, "kurtosis": float})
        cases = cases.rename(columns={key: f"noise_{key}" for key in ("mean", "deviation", "skew", "kurtosis")})
        base, sample = measured.iloc[0], self._get_sample(data)
        riskless = (1 + sample.risk_free) ** self.horizon - 1
        if cash := cash_of(pieces[0].values[:, 0]):
            riskless = float(riskless_mix(sample.evidence(strategy, 0), cash, riskless, self.horizon))
        metrics = {f"stressed_{name}": float(value) for name, value in base.items()} | {
            **compute_worst_case_metrics(measured),
            "paths": self.paths,
            "stressed_riskless_return": riskless,
        }
        measured["realised_shift"] = ratio(measured["mean"].to_numpy() - base["mean"], base["volatility"])
        measured["realised_deviation"] = ratio(measured["volatility"].to_numpy(), base["volatility"])
        return Outcome(
            outcome.metrics | metrics,
            outcome.tables | {"stress": cases.join(measured).set_index("shift")},
            outcome.warnings,
        )

    def outdated(self, data: Dataset, strategy: Strategy, format_version: int) -> bool:
        """Format 1 shifted independent factors, not the assets."""
        return True

    def _cases(self) -> list[tuple[str, Shocks]]:
        """Each with the name of what it shifts."""
        base = Shocks(self.noise, self.mean, self.deviation, self.skew, self.kurtosis)
        plain = base._replace(skew=None, kurtosis=None)
        laws = [plain._replace(noise=noise) for noise in self.noises]
        crossed = laws if self.crossed else []
        return [
            ("base", base),
            *(("law", law) for law in laws),
            *(("mean", base._replace(mean=mean)) for mean in self.means),
            *(("deviation", base._replace(deviation=deviation)) for deviation in self.deviations),
            *(("skew", plain._replace(noise="chi_square", skew=skew)) for skew in self.skews),
            *(("kurtosis", plain._replace(noise="contaminated_normal", kurtosis=each)) for each in self.kurtoses),
            *(("law_and_mean", law._replace(mean=mean)) for law in crossed for mean in self.means),
            *(("law_and_deviation", law._replace(deviation=each)) for law in crossed for each in self.deviations),
        ]


def _describe(returns: Floats, alpha: float) -> list[float]:
    shape, (var, cvar), root = summary_statistics(returns[:, None]), tail_risk(returns, alpha), np.sqrt(len(returns))
    cvar_error = np.maximum(-returns - var, 0).std(ddof=1) / (alpha * root)
    moments = (
        shape["mean"],
        shape["volatility"] / root,
        shape["volatility"],
        shape["skewness"],
        shape["excess_kurtosis"] + 3,
    )
    return [*(each.item() for each in moments), float(var), float(cvar), float(cvar_error)]
