"""Your own rule, estimator and metric, judged beside a built-in model."""

import robustsim as rs


def winners(returns, months):
    """Equal weights in the four assets that gained most."""
    best = (1 + returns.tail(months)).prod().nlargest(4).index
    return dict.fromkeys(best, 1 / 4)


class Medians(rs.BaseEstimator):
    def estimate(self, returns):
        return returns.median(), returns.cov()


results = rs.compare(
    rs.read("prices.csv", start="2000"),
    {
        "winners": [rs.Strategy(rs.Custom(target=winners, params={"months": months})) for months in (6, 12)],
        "medians": rs.Strategy(rs.MeanVariance(), estimator=Medians()),
        "means": rs.Strategy(rs.MeanVariance()),
    },
    study=rs.Backtest(window=60, rebalance="quarterly", cost=0.001, metrics={"worst_month": lambda each: each.min()}),
    risk_free=0.015,
)
print(results)
