import numpy as np
import pytest
from scipy import stats

from robustsim.simulate import noise_laws
from robustsim.weather.climate import autoregress, fit_climate
from robustsim.weather.record import Record
from robustsim.weather.synthetic import synthetic_climate

RANDOM = np.random.default_rng(0)
SKEWED = stats.zscore(stats.genhyperbolic(-0.5, 1.5, -0.6).rvs((20_000, 1), random_state=0))


def test_the_fit_recovers_known_parameters_through_gaps():
    random, days = np.random.default_rng(0), 30_000
    truth = synthetic_climate(4, 999, random)
    temperatures = truth.simulate(random.standard_normal((days, 4)))
    temperatures[random.random(temperatures.shape) < 0.02] = np.nan
    fit = fit_climate(temperatures, 999 + days, truth.stations)
    season = truth.season + np.outer(truth.season[:, 1], [days / 365.25, 0, 0, 0])
    assert np.all(np.abs(fit.season - season) < [0.7, 0.015, 0.5, 0.5])
    np.testing.assert_allclose(fit.lags, truth.lags, atol=0.03)
    np.testing.assert_allclose(fit.log_variance, truth.log_variance, atol=0.05)
    np.testing.assert_allclose(fit.factor, truth.factor, atol=0.03)


def test_a_forecast_is_the_recursion_with_each_shock_at_its_own_days_volatility():
    climate = synthetic_climate(3, 12_345, RANDOM)
    climate.state[:] = RANDOM.normal(0, 5, (3, 3))
    noise = RANDOM.standard_normal((31, 3))
    np.testing.assert_allclose(climate.forecast(31).temperatures(noise.T[..., None])[..., 0], climate.simulate(noise).T)


def test_the_variance_stays_positive_where_a_cosine_would_not():
    days = np.arange(5000)
    scale = np.where(np.cos(2 * np.pi * days / 365.25) > 0.7, 9, 0.5)
    assert fit_climate((60 + scale * RANDOM.standard_normal(5000))[:, None], 4999, ("A",)).volatility(days).min() > 0.2


@pytest.mark.parametrize("stations", [1, 5])
def test_the_recursion_keeps_the_order_of_its_sums(stations):
    """Simulated prices are in the data's fingerprint, so their last bits decide whether a folder can be resumed."""
    random = np.random.default_rng(0)
    lags, values = random.normal(0, 0.3, (stations, 3)), random.normal(size=(40, stations))
    ours = autoregress(values[3:], lags, values[:3])
    for day in range(37):
        values[day + 3] += (lags.T[::-1] * values[day : day + 3]).sum(axis=0)
    np.testing.assert_array_equal(ours, values[3:])


@pytest.mark.parametrize(("gaps", "steepness"), [(0, 0.7), (0.03, 0.7), (0.03, 3.5), (0, 9)])
def test_refits_from_running_sums_equal_the_direct_fit(gaps, steepness):
    random, first_month = np.random.default_rng(1), np.datetime64("2011-03")
    truth = synthetic_climate(4, int(first_month.astype("datetime64[D]").astype(int)) - 1, random)
    truth.log_variance[0, 1] = steepness
    start, end = (Record((), first_month, np.empty(0)).day(month) for month in (60, 64))
    days = truth.simulate(random.standard_normal((end, 4)))
    days[random.random(days.shape) < gaps] = np.nan
    days[end - 45 :, 2] = np.nan  # a station that stops reporting
    whole = Record(truth.stations, first_month, days)
    continued = Record(truth.stations, first_month, days[:start]).continued(days[start:], 60, 4)
    for window in (0, 60), (0, 61), (2, 62), (35, 63), (4, 64):
        ours, direct = continued.climate(*window), whole.climate(*window)
        assert (ours.stations, ours.last_day) == (direct.stations, direct.last_day)
        too_steep = np.hypot(*direct.log_variance[0, 1:]) > 4
        assert np.array_equal(ours.lags, direct.lags) == too_steep  # only then is it the direct fit itself
        for part in "season", "lags", "log_variance", "factor", "state", "errors":
            np.testing.assert_allclose(getattr(ours, part), getattr(direct, part), rtol=0, atol=1e-9, err_msg=part)


@pytest.mark.parametrize(
    ("name", "skew", "kurtosis"),
    [
        ("normal", None, None),
        *((name, skew, None) for name in ("chi_square", "two_point", "extreme_value") for skew in (-1.2, 0, 1.1396)),
        ("contaminated_normal", None, 8),
        ("contaminated_normal", None, 3),
        ("student_t", None, 3.8),
    ],
)
def test_each_law_has_the_moments_asked_for(name, skew, kurtosis):
    law = noise_laws.fit_noise(name, None, 1, skew, kurtosis)
    draws = noise_laws.Noise(law.samplers, 0.3, 1.5).draw((1_000_000,), np.random.default_rng(0))[0]
    assert (draws.mean(), draws.std(), stats.skew(draws)) == pytest.approx((0.3, 1.5, skew or 0), abs=0.025)
    assert kurtosis is None or stats.kurtosis(draws, fisher=False) == pytest.approx(kurtosis, rel=0.02)


@pytest.mark.parametrize(
    "name", ["empirical", "student_t", "hyperbolic", "generalized_hyperbolic", "chi_square", "contaminated_normal"]
)
def test_fitted_laws_are_standardised_and_follow_the_residuals(name):
    draws = noise_laws.fit_noise(name, lambda: SKEWED, 1).draw((400_000,), np.random.default_rng(0))[0]
    assert (draws.mean(), draws.std()) == pytest.approx((0, 1), abs=0.02)
    if name in ("student_t", "contaminated_normal"):
        assert stats.kurtosis(draws) > 1.5
    else:
        assert stats.skew(draws) == pytest.approx(stats.skew(SKEWED[:, 0]), abs=0.25)


def test_hyperbolic_density_equals_scipys():
    law, reference = (
        noise_laws.Hyperbolic(-1.5, 2.0, 0.7),
        stats.genhyperbolic(-1.5, np.sqrt(2 * 2.49), 0.7 * np.sqrt(2), scale=np.sqrt(2)),
    )
    points = np.linspace(-4, 4, 9)
    np.testing.assert_allclose(
        law.log_density(points), reference.logpdf(reference.mean() + reference.std() * points) + np.log(reference.std())
    )


def test_deviations_of_a_two_point_law_meet_their_closed_form():
    values = stats.zscore(np.repeat([1.0, 0.0], [10, 90]))
    assert noise_laws.forward_deviation(values) == pytest.approx(
        np.sqrt(0.8 / (2 * np.log(9)) / 0.09), rel=1e-5
    )  # Kearns and Saul
    assert noise_laws.forward_deviation(-values) == pytest.approx(1)
