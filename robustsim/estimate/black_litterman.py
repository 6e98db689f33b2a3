"""Black and Litterman's (1992) blend of equilibrium returns and an investor's views."""

from collections.abc import Sequence
from typing import Annotated, ClassVar

import numpy as np
from pydantic import Field

from robustsim.arrays import Flags, Floats
from robustsim.data.datasets import Dataset, GivenMoments, History
from robustsim.data.names import require_known
from robustsim.data.window import Window
from robustsim.errors import InputError, SolveError, listing
from robustsim.estimate.estimators import Rates, Refinement
from robustsim.estimate.moments import Estimate, sample_estimate
from robustsim.metrics.rounding import NO_VARIATION
from robustsim.settings import Settings

# A view is implausible if it passes both: a yearly return per unit held, and a yearly Sharpe ratio.
_LARGE_RETURN, _LARGE_SHARPE = 0.25, 3.0
_RISK_AVERSION = 2.5
_RANK_TOLERANCE = 1e-12  # a variance below this share of its scale is rounding error
_VIEW_TOLERANCE = 1e-6  # the residual, relative to the means, up to which a view with confidence 1 holds


class View(Settings):
    """The portfolio `weights` is expected to return `value` per row, the riskless rate included.

    On its own, a view moves that portfolio's mean the share `confidence` of the way to `value`.
    """

    group: ClassVar[str] = "estimator.views"
    weights: dict[str, float] = Field(min_length=1)
    value: float
    confidence: float = Field(default=0.5, gt=0, le=1)


class BlackLitterman(Refinement):
    """The prior mean is `rate + risk_aversion * S @ market`, with covariance `tau * S`; views update it.

    With the views' portfolios as the rows of P and their values as q, the mean moves by
    `tau S P' (tau P S P' + Omega)^-1 (q - P prior)` (Black and Litterman 1992). Omega is the diagonal of `tau P S P'`
    times `(1 - confidence) / confidence`. The doubt that remains is added to the covariance. All is per row.

    `rate` is the riskless return of the last row seen, which cancels in a view whose weights sum to 0. `market`
    holds capitalisations or weights, and is equal weights if left out. With given moments and no `market`, the given
    means are the prior. A view waits until all its assets can be held. A view on a portfolio with no variance moves
    only the means of its own assets.
    """

    name: ClassVar[str] = "black_litterman"
    views: tuple[View, ...] = ()
    market: dict[str, Annotated[float, Field(gt=0)]] | None = None
    risk_aversion: float = Field(default=_RISK_AVERSION, gt=0)
    tau: float = Field(default=0.05, gt=0)

    def check(self, data: Dataset, rows: int | None) -> None:
        for view in self.views:
            require_known(view.weights, data.assets, "estimator.views")
        if certain_views := [view for view in self.views if view.confidence == 1]:
            picks, values = _build_pick_matrix(certain_views, data.assets), _collect_values(certain_views)
            residuals = values - picks @ np.linalg.lstsq(picks, values)[0]
            if (is_violated := np.abs(residuals) > _VIEW_TOLERANCE * np.abs(values).max()).any():
                raise InputError(self._describe_conflict(certain_views, is_violated))
        if self.market is not None:
            require_known(self.market, data.assets, "estimator.market")
            if missing := [asset for asset in data.assets if asset not in self.market]:
                raise InputError(f"estimator.market lacks {listing(missing)}. Give every asset a size.")

    def warnings(self, data: Dataset) -> tuple[str, ...]:
        unused_settings = (
            (
                "Without estimator.market the given means are the prior and estimator.risk_aversion changes nothing, "
                "except in study=monte_carlo, whose prior is the equilibrium.",
            )
            if self._uses_given_means(data) and self.risk_aversion != _RISK_AVERSION
            else ()
        )
        return unused_settings + tuple(
            f"estimator.views: the view on {listing(view.weights)} expects {view.value:g} per row, which is "
            "implausibly large for this data. If it is a yearly figure, divide it by the rows in a year."
            for view in self.views
            if _is_implausible(view, data)
        )

    def fit_all(
        self, windows: Sequence[Window], assets: tuple[str, ...], data: Dataset, rates: Rates
    ) -> list[Estimate]:
        # Samples that are simulated from given moments stand in for those moments.
        refine = self.refine_given_moments if isinstance(data, GivenMoments) else self.refine
        return [
            refine(sample_estimate(window.returns), assets, rate) for window, rate in zip(windows, rates(), strict=True)
        ]

    def refine(self, estimate: Estimate, assets: tuple[str, ...], rate: float = 0.0) -> Estimate:
        sizes = np.array([self.market[asset] if self.market else 1.0 for asset in assets])
        equilibrium_mean = rate + self.risk_aversion * estimate.covariance @ sizes / sizes.sum()
        return self._apply_views(estimate._replace(mean=equilibrium_mean), assets)

    def refine_given_moments(self, estimate: Estimate, assets: tuple[str, ...], rate: float) -> Estimate:
        return self._apply_views(estimate, assets) if self.market is None else self.refine(estimate, assets, rate)

    def _uses_given_means(self, data: Dataset) -> bool:
        return isinstance(data, GivenMoments) and self.market is None

    def _apply_views(self, prior: Estimate, assets: tuple[str, ...]) -> Estimate:
        """Return the posterior mean, and the covariance of returns plus that of the posterior mean."""
        is_risky = np.diagonal(prior.covariance) > NO_VARIATION**2
        mean, mean_covariance = prior.mean, self.tau * prior.covariance * np.outer(is_risky, is_risky)
        if views := [view for view in self.views if set(view.weights) <= set(assets)]:
            picks, values = _build_pick_matrix(views, assets), _collect_values(views)
            confidences = np.array([view.confidence for view in views])
            undiversified_variances = (np.abs(picks) @ np.sqrt(np.diagonal(mean_covariance))) ** 2
            has_variance = np.sum(picks @ mean_covariance * picks, axis=1) > _RANK_TOLERANCE * undiversified_variances
            # With no variance the formula is 0 / 0. Its limit, as independent noise on each asset vanishes, is the
            # update under an identity covariance.
            if (is_constant := ~has_variance & picks.any(axis=1)).any():
                constant_views = picks[is_constant], values[is_constant], confidences[is_constant]
                mean, _ = _compute_posterior(mean, np.eye(len(assets)), *constant_views)
            if has_variance.any():
                risky_views = picks[has_variance], values[has_variance], confidences[has_variance]
                mean, mean_covariance = _compute_posterior(mean, mean_covariance, *risky_views)
            tolerances = _VIEW_TOLERANCE * (np.abs(picks) @ (np.abs(prior.mean) + np.abs(mean)) + np.abs(values).max())
            if (is_violated := (confidences == 1) & (np.abs(values - picks @ mean) > tolerances)).any():
                raise SolveError(f"the covariance is singular, so {self._describe_conflict(views, is_violated)}")
        return Estimate(mean, prior.covariance + (mean_covariance + mean_covariance.T) / 2, prior.rows)

    def _describe_conflict(self, views: Sequence[View], is_violated: Flags) -> str:
        violated_views = [view for view, flag in zip(views, is_violated, strict=True) if flag]
        descriptions = (
            f"view {number} ({', '.join(f'{asset}: {weight:g}' for asset, weight in view.weights.items())}; "
            f"value {view.value:g})"
            for number, view in enumerate(self.views, start=1)
            if view in violated_views
        )
        return (
            f"estimator.views with confidence=1 contradict each other: {' and '.join(descriptions)} cannot all hold. "
            "Remove one, or lower its confidence."
        )


def _build_pick_matrix(views: Sequence[View], assets: tuple[str, ...]) -> Floats:
    return np.array([[view.weights.get(asset, 0.0) for asset in assets] for view in views])


def _collect_values(views: Sequence[View]) -> Floats:
    return np.array([view.value for view in views])


def _compute_posterior(
    mean: Floats, mean_covariance: Floats, picks: Floats, values: Floats, confidences: Floats
) -> tuple[Floats, Floats]:
    """Update `mean` and its covariance by views whose portfolios all have a positive variance."""
    view_covariance = picks @ mean_covariance @ picks.T
    scales = np.sqrt(np.diagonal(view_covariance) / confidences)  # of the view's variance plus Omega
    correlation = view_covariance / np.outer(scales, scales)
    np.fill_diagonal(correlation, 1.0)
    precision = np.linalg.pinv(correlation, _RANK_TOLERANCE, hermitian=True) / np.outer(scales, scales)
    gain = mean_covariance @ picks.T @ precision
    return mean + gain @ (values - picks @ mean), mean_covariance - gain @ picks @ mean_covariance


def _is_implausible(view: View, data: Dataset) -> bool:
    columns, weights = [data.assets.index(asset) for asset in view.weights], np.array(list(view.weights.values()))
    if isinstance(data, History):
        returns = data.returns[:, columns] @ weights
        returns = returns[~np.isnan(returns)]
        variance, pace = returns.var() if len(returns) > 1 else np.inf, data.periods_per_year
    else:
        variance, pace = weights @ data.covariance[np.ix_(columns, columns)] @ weights, None
    if pace is None:  # with no calendar to go by, a whole standard deviation per row is too much
        return bool(view.value**2 > variance)
    is_large = abs(view.value) * pace > _LARGE_RETURN * np.abs(weights).max()
    return bool(is_large and view.value**2 * pace > _LARGE_SHARPE**2 * variance)
