"""Are your forecasts worth trading on, and how far should the optimiser trust them?"""

import robustsim as rs

prices = rs.read("prices.csv", start="1980")
# The row dated t is the return per month that is expected at the close of t, so it may use that row's prices.
forecasts = 0.008 + 0.3 * (prices.pct_change().rolling(12).mean() - 0.008)

model, signal = rs.MeanVariance(tau=0.5), rs.Forecast()
results = rs.compare(
    prices,
    {
        "history": rs.Strategy(model),
        "trusted": rs.Strategy(model, estimator=signal),
        "doubted": [rs.Strategy(model, rs.Ellipsoid(radius=radius), signal) for radius in (0.1, 0.3)],
    },
    study=rs.Backtest(window=60, cost=0.001),
    forecasts=forecasts,
    risk_free=0.04,
)
print(results)
