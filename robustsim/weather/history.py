"""A history of monthly contracts: their prices before each month, and what they then returned."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from robustsim.arrays import Dates, Flags, Floats
from robustsim.data.datasets import History, digest
from robustsim.data.reader.table import iso_labels
from robustsim.simulate.streams import Purpose, stream
from robustsim.weather.contracts import CAT, Contracts, Terms, contract_names
from robustsim.weather.outlook import Outlook
from robustsim.weather.record import COVERAGE, Record

if TYPE_CHECKING:
    from robustsim.trading.market import Market

_OPTION_PATHS = 2000


@dataclass(frozen=True, eq=False, kw_only=True)
class WeatherHistory(History):
    """A row is a month. A return is one contract's profit over its capital, and NaN if it was not listed.

    That is an excess return: the capital earns the riskless rate besides.
    """

    returns_are_excess: ClassVar[bool] = True
    record: Record
    terms: Terms
    prices: Floats
    """Known before each month, with one more row for the month to come."""
    strikes: Floats
    prices_given: bool = False
    """Whether they are the user's, and not simulated."""

    @cached_property
    def contracts(self) -> Contracts:
        return Contracts.on(len(self.record.stations), self.terms.kinds)

    def market(self) -> Market:
        from robustsim.weather.market import WeatherMarket  # which is built on this module

        return WeatherMarket(self)

    def summary(self) -> str:
        stations, months = len(self.record.stations), f"{self.labels[0][:7]} to {self.labels[-1][:7]}"
        return f"{len(self.assets)} contracts on {stations} stations, {self.rows:,} months, {months}"

    def fingerprint(self) -> str:
        arrays = self.record.temperatures, self.prices, self.strikes
        return digest(
            (self.assets, self.labels, self.terms),
            self.risk_free,
            *(np.nan_to_num(each, nan=np.inf) for each in arrays),
        )

    def coarse_fingerprint(self) -> str:
        """Without the last digits of what is fitted or simulated, which differ between processors."""
        arrays = self.record.temperatures, self.prices, self.strikes
        rounded = (np.nan_to_num(np.round(each, 4) + 0.0, nan=np.inf) for each in arrays)  # + 0.0 unsigns a zero
        return digest((self.assets, self.labels, self.terms), *rounded)

    def investable(self, first: int, month: int) -> Flags:
        """The contracts listed for a month, whose stations can be fitted from the months since `first`."""
        return np.asarray(~np.isnan(self.prices[month]) & self.record.active(first, month)[self.contracts.station])

    def outlook(self, first: int, month: int) -> Outlook:
        chosen, climate = self.investable(first, month), self.record.climate(first, month)
        forecast = climate.forecast(self.record.day(month + 1) - self.record.day(month))
        contracts = self.contracts.only(chosen, self.record.active(first, month))
        return Outlook(
            climate, forecast, contracts, self.terms, self.prices[month, chosen], self.strikes[month, chosen]
        )

    def extended(self, temperatures: Floats, months: int, seed: int, path: int) -> WeatherHistory:
        """With further months of temperatures, at simulated prices."""
        record = self.record.continued(temperatures, self.rows, months)
        quotes = [simulated_quotes(record, self.terms, self.rows + month, seed, path) for month in range(months)]
        prices, strikes = (
            np.vstack([old[:-1], new, np.full(len(self.assets), np.nan)])
            for old, new in zip((self.prices, self.strikes), zip(*quotes, strict=True), strict=True)
        )
        return build_market(record, self.terms, prices, strikes, float(self.risk_free[-1]), self.returns)


def simulated_quotes(record: Record, terms: Terms, month: int, seed: int, *path: int) -> tuple[Floats, Floats]:
    """Prices and strikes: what the days before the month lead one to expect, times a random factor near 1."""
    contracts, active = Contracts.on(len(record.stations), terms.kinds), record.active(0, month)
    prices, strikes = np.full((2, len(contracts.index)), np.nan)
    if not active.any():
        return prices, strikes
    random = stream(seed, Purpose.PRICES, int(record.get_month(month).astype(int)) + 12 * 1970, *path)
    factors = random.uniform(1 - terms.price_noise, 1 + terms.price_noise, len(prices))
    chosen, climate = active[contracts.station], record.climate(0, month, correlated=contracts.has_options)
    listed, forecast = contracts.only(chosen, active), climate.forecast(record.day(month + 1) - record.day(month))
    expected = listed.expected_index(forecast, terms.base)
    strikes[chosen] = terms.strike * expected
    worth = expected
    if listed.has_options:
        paths = forecast.temperatures(random.standard_normal((*forecast.expected.shape, _OPTION_PATHS)))
        worth = np.where(listed.right == 0, expected, listed.settle(paths, terms.base, strikes[chosen]).mean(axis=0))
    # The minimum is for the underlying degree days; a temperature sum has no natural zero.
    underlying = np.where(listed.right == 0, expected * factors[chosen], expected)
    prices[chosen] = np.where((underlying >= terms.min_price) | (listed.index == CAT), worth * factors[chosen], np.nan)
    return prices, strikes


def build_market(
    record: Record, terms: Terms, prices: Floats, strikes: Floats, risk_free: float, settled: Floats | None = None
) -> WeatherHistory:
    """`settled` has the returns of the first months, if they are known already."""
    contracts, months = Contracts.on(len(record.stations), terms.kinds), len(prices) - 1
    returns = np.full((months, prices.shape[1]), np.nan)
    known = 0 if settled is None else len(settled)
    returns[:known] = settled if settled is not None else np.nan
    for month in range(known, months):
        points = contracts.settle(record.settlement(month)[..., None], terms.base, strikes[month])[0]
        returns[month] = (points - prices[month]) * terms.tick / terms.capital
    void = np.isnan(returns) & ~np.isnan(prices[:-1])
    returns[void] = 0
    next_months = np.arange(record.get_month(1), record.get_month(months + 1))
    dates: Dates = next_months.astype("datetime64[D]") - np.timedelta64(1, "D")
    market = WeatherHistory(
        contract_names(record.stations, terms.kinds),
        iso_labels(dates),
        dates,
        returns,
        ~np.isnan(returns),
        12.0,
        np.full(months, risk_free),
        record=record,
        terms=terms,
        prices=prices,
        strikes=strikes,
    )
    if not void.any():
        return market
    month, contract = np.argwhere(void)[0]
    warning = (
        f"Contracts that lack over {1 - COVERAGE:.0%} of their month's days are void, and return 0: "
        f"{void.sum()} here. "
        f"The first is {market.assets[contract]} in {market.labels[month][:7]}."
    )
    return replace(market, warnings=(warning,))
